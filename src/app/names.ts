import { recentCache } from '../kernel/cache.ts';
import { declaredNames } from '../language/declared.ts';
import { titlesOf } from '../scenario/ownOrders.ts';
import type { Scenario } from '../scenario/schema.ts';
import { followPage, sceneInPage } from '../store/page.ts';
import { universeOf } from '../store/universe.ts';
import { declareNames } from '../ui/translation/notation.ts';

const cache = recentCache<string[]>(2);
const namesInModel = (text: string): string[] => cache(text, () => [...declaredNames(text).keys()]);

function namesInView({ tab, universe, propagate, search }: Scenario): readonly string[] {
  if (tab === 'propagate') return namesInModel(propagate.model);
  return tab === 'search' ? namesInModel(search.model ?? '') : universeOf(universe).elements;
}

const namesIn = (scenario: Scenario): string[] => [
  ...namesInView(scenario),
  ...titlesOf(scenario.orders.own),
];

/** Keeps the user's names for elements, variables and orders from being translated. */
export function followNames(): void {
  declareNames(namesIn(sceneInPage().scenario));
  followPage(({ scenario }) => declareNames(namesIn(scenario)));
}
