import type { Experiment, KeyConstraint, Results } from '../../../analysis/experiment.ts';
import { duel, type ClosureStatistics } from '../../../analysis/summary.ts';
import { isSetUniverse } from '../../../kernel/multiset.ts';
import { DEFINITION_1 } from '../../../kernel/order.ts';
import { listOf, plural, valueNoun } from '../../../ui/words.ts';
import { factorText, percentText } from '../words.ts';

/** Puts numbers to the paper's conclusion that one order is "usually tighter" than another. */
function duelSentence(results: Results, a: string, b: string): string {
  const { tighter, looser, factor } = duel(results, a, b);
  if (tighter === 0 && looser === 0) return `${a} and ${b} tie on every domain.`;
  const rest = looser === 0 ? 'never looser' : `looser on ${percentText(looser)}`;
  return `${a} is tighter than ${b} on ${percentText(tighter)} of domains and ${rest}; the median factor is ${factorText(factor)}.`;
}

/** The paper's two duels, and then each of the user's orders beside the best of the paper's, with the winner first. */
export function duelSentences({ universe, own = [] }: Experiment, results: Results): string[] {
  const champion = isSetUniverse(universe) ? DEFINITION_1.name : 'LVL';
  const challenges = own
    .filter((name) => name !== champion)
    .map((name) => {
      const { tighter, looser } = duel(results, name, champion);
      return tighter >= looser
        ? duelSentence(results, name, champion)
        : duelSentence(results, champion, name);
    });
  if (isSetUniverse(universe)) return [duelSentence(results, champion, 'SB'), ...challenges];
  return [duelSentence(results, 'LVL', 'LL'), duelSentence(results, 'VLL', 'VL'), ...challenges];
}

/** LVL beside LL in plain words. On sets those coincide, so length-lex stands beside subset bounds. */
export function headlineOf({ universe }: Experiment, results: Results): string {
  const [change, a, b] = isSetUniverse(universe)
    ? ['Going from subset bounds to length-lex', DEFINITION_1.name, 'SB']
    : ['Comparing variety after length', 'LVL', 'LL'];
  const { tighter, looser } = duel(results, a, b);
  const share = (some: number): string => (some === 0 ? 'none' : percentText(some));
  return `${change} tightens ${share(tighter)} of random domains and loosens ${share(looser)}.`;
}

export function exactnessSentence(
  summaries: readonly ClosureStatistics[],
  { density, length, variety }: Experiment,
): string {
  const always = summaries.filter(({ exact }) => exact === 1).map(({ name }) => name);
  if (always.length === summaries.length)
    return 'Every closure is exact: nothing between its bounds is left out of a domain.';
  if (always.length > 0)
    return `${listOf(always)} ${plural(always.length, 'is', 'are')} always exact: ${plural(always.length, 'its', 'their')} bounds can say just what the constraints do.`;
  if (length === 'free' && variety === 'free')
    return 'With no constraint a domain is scattered over the whole universe, so bounds of any kind let most of it in.';
  return density < 100
    ? 'None is always exact, since a random domain has gaps that no bounds can leave out.'
    : 'None is always exact.';
}

const DRAWN: Record<KeyConstraint, (key: string) => string> = {
  fixed: (key) => `the first pair’s ${key}`,
  range: (key) => `a ${key} between the two pairs’`,
  free: (key) => `any ${key}`,
};

export function methodSentence({ universe, length, variety, density }: Experiment): string {
  const kept =
    density < 100
      ? `Each is kept with a chance of ${density}%, and an empty domain is drawn again`
      : 'All of them are kept';
  return (
    'For each domain D, two (cardinality, variety) pairs are drawn evenly from those that occur in the universe. ' +
    `The candidates are the ${valueNoun(universe)}s with ${DRAWN[length]('cardinality')} and ${DRAWN[variety]('variety')}. ${kept}. ` +
    'What is measured is the size of the whole closure, whether or not its values meet the constraints. ' +
    'The paper leaves both of these choices open; its “always exact” speaks of a density of 100%.'
  );
}
