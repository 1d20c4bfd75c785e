import { racerOf, type Racer } from '../../scenario/search.ts';
import { orderTitle } from '../../ui/words.ts';
import { DEFINITION_1 } from '../../kernel/order.ts';

const SETTINGS = ['propagation', 'variables', 'values'] as const;
type Setting = (typeof SETTINGS)[number];

const WORDS: Record<Racer[Setting], string> = {
  exact: 'exact',
  quick: 'quick',
  declared: 'as declared',
  smallest: 'first-fail',
  lower: 'lower',
  upper: 'upper',
  split: 'split',
};

function labelWith(racer: Racer, isNamed: (setting: Setting) => boolean): string {
  const title = racer.representation.replaceAll(DEFINITION_1.name, orderTitle(DEFINITION_1));
  const named = SETTINGS.filter(isNamed).map((setting) => WORDS[racer[setting]]);
  return named.length > 0 ? `${title} (${named.join(', ')})` : title;
}

const differs = (racer: Racer, others: readonly Racer[]) => (setting: Setting) =>
  others.some((other) => other[setting] !== racer[setting]);

/** A racer with each setting that is not the paper's or not a rival's, as in "LVL (quick, split)". */
export function racerLabel(racer: Racer, rivals: readonly Racer[] = []): string {
  return labelWith(racer, differs(racer, [racerOf(racer.representation), ...rivals]));
}

/** Names for a sentence, with only the settings that tell the racers apart. */
export function racerNames(racers: readonly Racer[]): string[] {
  return racers.map((racer) => labelWith(racer, differs(racer, racers)));
}
