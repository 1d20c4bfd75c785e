import { keyName, keyValue, unsigned, type Key } from './key.ts';
import type { Multiset, Universe } from './multiset.ts';
import { decider, DEFINITION_1, type Order } from './order.ts';
import { printCount } from './print.ts';

/** "LL", "LL and VL", "LL, VL and LVL". */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function plural(count: number | bigint, one: string, many = `${one}s`): string {
  return Number(count) === 1 ? one : many;
}

/** A count with its noun, as in "1 fail" or "2,931 fails". */
export function counted(count: number, noun: string): string {
  return `${printCount(count)} ${plural(count, noun)}`;
}

function tieBreakName({ direction, descending }: Order): string {
  return descending ? `-${direction}` : direction;
}

/** The names of an order's keys, and then of its tie-break. Definition 1 calls its own -lex just lex. */
export function orderWords(order: Order): string[] {
  return [...order.keys.map(keyName), order.name === DEFINITION_1.name ? 'lex' : tieBreakName(order)];
}

/** What an order compares, in turn. The name length-lex already says that, so it gets its authors instead. */
export function orderRecipe(order: Order): string {
  return order.name === DEFINITION_1.name ? 'Gervet and Van Hentenryck' : orderWords(order).join(', ');
}

/** Labels for a band, longest first: "length 3", "len 3" and "3". Reversing length or variety does not change them. */
export function bandLabels(key: Key, value: number): string[] {
  const { on, descending } = unsigned(key);
  const plain = descending ? -value : value;
  const names = typeof on === 'string' ? [on, on.slice(0, 3)] : [`${on.name} =`];
  return [...names.map((name) => `${name} ${plain}`), `${plain}`];
}

/** A short formula that a line does not break within. */
export function unbroken(text: string): string {
  return text.replaceAll(' ', '\u00A0');
}

/** The key that puts one multiset before another, with the two values that it compared. */
export function decisionSentence(
  order: Order,
  earlier: Multiset,
  later: Multiset,
  { elements }: Universe,
): string {
  const found = decider(order, earlier, later)!;
  if (!('element' in found))
    return `by ${keyName(found.key)}: ${keyValue(found.key, earlier)} < ${keyValue(found.key, later)}`;
  const { element } = found;
  if (order.name === DEFINITION_1.name) return `by lex: only it has ${elements[element]}`;
  return `by ${tieBreakName(order)}: occ(${elements[element]}) is ${earlier[element]} ${order.descending ? '>' : '<'} ${later[element]}`;
}
