import { isSetUniverse, type Multiset, type Universe } from '../kernel/multiset.ts';
import { printCount } from '../kernel/print.ts';
import { spell } from '../kernel/spelling.ts';

export { orderTitle } from '../kernel/order.ts';
export { bandLabels, counted, listOf, orderRecipe, plural, unbroken } from '../kernel/phrases.ts';

/** What the values of a universe are called. */
export const valueNoun = (universe: Universe): string => (isSetUniverse(universe) ? 'set' : 'multiset');

/** Cut at a comma, and marked as cut, if it would not fit. */
export function abridged(multisetText: string, most: number): string {
  if (multisetText.length <= most) return multisetText;
  const comma = multisetText.lastIndexOf(',', most - 3);
  return `${multisetText.slice(0, comma > 0 ? comma + 1 : most - 2)}…${multisetText.at(-1)}`;
}

/** A multiset on its own, cut if it is long. Two bounds take `spellBounds`, which keeps their difference. */
export function brief(multiset: Multiset, universe: Universe, most = 40): string {
  return abridged(spell(multiset, universe), most);
}

/** A count as plain text, for a figure: every digit if there are few, or else the leading ones. */
export function countText(count: bigint | number): string {
  if (count < 1e9) return printCount(count);
  const [mantissa, exponent] = Number(count).toExponential(1).split('e+');
  return `${mantissa}×10${exponent.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}`;
}
