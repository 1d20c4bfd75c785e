import type { Multiset, Universe } from '../kernel/multiset.ts';
import { DEFINITION_1, type Order } from '../kernel/order.ts';
import { printCount, printMultiset } from '../kernel/print.ts';

/** "LL", "LL and VL", "LL, VL and LVL". */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function plural(count: number | bigint, one: string, many = `${one}s`): string {
  return Number(count) === 1 ? one : many;
}

/** Cut at a comma, and marked as cut, if it would not fit. */
export function abridged(multisetText: string, most: number): string {
  if (multisetText.length <= most) return multisetText;
  const comma = multisetText.lastIndexOf(',', most - 3);
  return `${multisetText.slice(0, comma > 0 ? comma + 1 : most - 2)}…${multisetText.at(-1)}`;
}

export function orderTitle({ name }: Order): string {
  return name === DEFINITION_1.name ? 'Def. 1' : name;
}

/** What an order compares, in turn. */
export function orderRecipe({ name, keys, direction }: Order): string {
  return name === DEFINITION_1.name ? 'length-lex on sets' : [...keys, direction].join(', ');
}

export function brief(multiset: Multiset, universe: Universe, most = 40): string {
  return abridged(printMultiset(multiset, universe), most);
}

/** A short formula that a line does not break within. */
export function unbroken(text: string): string {
  return text.replaceAll(' ', '\u00A0');
}

/** A count as plain text, for a figure: every digit if there are few, or else the leading ones. */
export function countText(count: bigint | number): string {
  if (count < 1e9) return printCount(count);
  const [mantissa, exponent] = Number(count).toExponential(1).split('e+');
  return `${mantissa}×10${exponent.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}`;
}
