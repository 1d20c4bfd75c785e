import type { Universe } from '../../../kernel/multiset.ts';
import { spellBounds } from '../../../kernel/spelling.ts';
import type { Bounds } from '../../../solver/conversion.ts';
import { countText, plural, unbroken } from '../../../ui/words.ts';
import type { ConversionStage } from './stages.ts';

const values = (count: bigint): string => `${countText(count)} ${plural(count, 'value')}`;

export function boundsText(universe: Universe, bounds: Bounds | null): string {
  if (!bounds) return 'no value';
  const [lower, upper] = spellBounds(bounds.lower, bounds.upper, universe, 24);
  return bounds.kept === 'SB' ? `${lower} ⊆ X ⊆ ${upper}` : `⟨${lower}, ${upper}⟩`;
}

function conversionSentence({ bounds, size, source }: ConversionStage): string {
  const added = size - source!.size;
  if (bounds!.kept === 'LL') {
    return added === 0n
      ? 'Going to LL lets nothing in: these values are neighbours in that order.'
      : `Going to LL lets in ${values(added)}: an interval keeps all that lies between its ends, whatever elements it has.`;
  }
  return added === 0n
    ? 'Going to subset bounds lets nothing in: the interval already holds all that lies between them.'
    : `Going to subset bounds lets in ${values(added)}: they bound each element alone, and forget length and position.`;
}

function routeSentences(
  universe: Universe,
  [, , pruned, back, direct]: readonly ConversionStage[],
  constraint: string,
): string[] {
  if (!pruned.exact || !direct.exact)
    return ['The engine reached its work limit. No solution is lost, but these bounds may not be tight.'];
  if (!back.bounds) return [`No value satisfies ${constraint}, and both ways find that out.`];
  const [route, own] = [back, direct].map(({ bounds }) => unbroken(boundsText(universe, bounds)));
  const subject = `On ${constraint}, going through LL (length, lex)`;
  if (back.size === direct.size)
    return [`${subject} gives the same as propagating on subset bounds.`, `Both end with ${route}.`];
  return [
    `${subject} prunes less: it keeps ${values(back.size - direct.size)} more.`,
    `The proof’s route loses no solution, and ends with ${route}. Bounds consistency (BC) on subset bounds leaves ${own}.`,
  ];
}

function roundTripSentence([first, , last]: readonly ConversionStage[]): string {
  const trip =
    first.bounds!.kept === 'SB'
      ? 'From subset bounds to LL (length, lex)'
      : 'From LL (length, lex) to subset bounds';
  return last.size === first.size
    ? `${trip} and back, the domain keeps just its ${values(first.size)}.`
    : `${trip} and back, the domain grows from ${values(first.size)} to ${countText(last.size)}.`;
}

/** What the stages show: a headline, and then its reasons. */
export function stageSentences(
  universe: Universe,
  stages: readonly ConversionStage[],
  constraint: string,
): string[] {
  return stages.some(({ step }) => step === 'enforce')
    ? routeSentences(universe, stages, constraint.trim())
    : [roundTripSentence(stages), ...stages.slice(1).map(conversionSentence)];
}
