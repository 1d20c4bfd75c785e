import { keyValue, unsigned, type BoxKey, type ComputedKey, type Key } from './key.ts';
import type { Multiset } from './multiset.ts';

export type Direction = 'lex' | 'colex';

/** How occurrence vectors are compared once all the keys tie. */
export interface TieBreak {
  readonly direction: Direction;
  /** More copies come first: -lex or -colex. */
  readonly descending?: boolean;
  /** Indices of the elements that lex reads before the rest. Colex reads the same sequence from its end. */
  readonly first?: readonly number[];
}

/** An order is data: keys compared in turn, and then a tie-break. */
export interface Order<Keys extends Key = Key> extends TieBreak {
  readonly name: string;
  readonly keys: readonly Keys[];
}

export const ORDERS = {
  LL: { name: 'LL', keys: ['length'], direction: 'lex' },
  VL: { name: 'VL', keys: ['variety'], direction: 'lex' },
  LVL: { name: 'LVL', keys: ['length', 'variety'], direction: 'lex' },
  VLL: { name: 'VLL', keys: ['variety', 'length'], direction: 'lex' },
  LC: { name: 'LC', keys: ['length'], direction: 'colex' },
  VC: { name: 'VC', keys: ['variety'], direction: 'colex' },
  LVC: { name: 'LVC', keys: ['length', 'variety'], direction: 'colex' },
  VLC: { name: 'VLC', keys: ['variety', 'length'], direction: 'colex' },
} as const satisfies Record<string, Order>;

export type OrderName = keyof typeof ORDERS;
export const ORDER_NAMES = Object.keys(ORDERS) as readonly OrderName[];

/** Length-lex on sets, as Gervet and Van Hentenryck define it. Links and the library know it as Def1. */
export const DEFINITION_1 = {
  name: 'Def1',
  keys: ['length'],
  direction: 'lex',
  descending: true,
} as const satisfies Order;

/** What the page calls Definition 1's order. Text may use either name. */
const LENGTH_LEX = 'length-lex';

/** Definitions 3 and 4, with no key before them. HYBRID keeps bounds in the second. */
export const PLAIN_LEX: Order = { name: 'lex', keys: [], direction: 'lex' };
export const PLAIN_COLEX: Order = { name: 'colex', keys: [], direction: 'colex' };

export const NAMED_ORDERS: readonly Order[] = [...Object.values(ORDERS), DEFINITION_1];

export function findOrder(name: string): Order | undefined {
  const wanted = name.trim().toLowerCase();
  if (wanted === LENGTH_LEX) return DEFINITION_1;
  return NAMED_ORDERS.find((order) => order.name.toLowerCase() === wanted);
}

/** What an order is called on the page. */
export function orderTitle({ name }: Pick<Order, 'name'>): string {
  return name === DEFINITION_1.name ? LENGTH_LEX : name;
}

/** Equal for orders with the same definition, whatever their names, so it can key a cache. */
export function definitionOf({ keys, direction, descending = false, first = [] }: Order): string {
  return JSON.stringify([keys, direction, descending, first]);
}

/** Whether the keys are only length and variety. Such an order is ranked by counting, and any other by sorting. */
export function isCounted({ keys }: Order): boolean {
  return keys.every((key) => typeof key === 'string');
}

/** Length and variety as an order's keys have them, in turn. A repeat can decide nothing, so it is left out. */
export function boxKeysOf({ keys }: Order): { readonly on: BoxKey; readonly descending: boolean }[] {
  return keys
    .map(unsigned)
    .flatMap(({ on, descending }, k, all) =>
      typeof on === 'string' && all.findIndex((key) => key.on === on) === k ? [{ on, descending }] : [],
    );
}

/** Element indices in the sequence that a tie-break reads them. */
export function scanSequence({ direction, first }: TieBreak, elements: number): number[] {
  let sequence = Array.from({ length: elements }, (_, i) => i);
  if (first) sequence = [...new Set([...first.filter((element) => element < elements), ...sequence])];
  return direction === 'lex' ? sequence : sequence.reverse();
}

/** One number that an order compares: a key, or the occurrences of the element with this index. */
export interface Criterion {
  readonly on: BoxKey | ComputedKey | number;
  /** Greater values come first. */
  readonly descending: boolean;
}

/** An order as one lexicographic comparison. Intervals, the solver and the export all read it in this form. */
export function criteriaOf(order: Order, elements: number): Criterion[] {
  const { keys, descending = false } = order;
  return [...keys.map(unsigned), ...scanSequence(order, elements).map((on) => ({ on, descending }))];
}

export function criterionValue(on: Criterion['on'], multiset: Multiset): number {
  return typeof on === 'number' ? multiset[on] : keyValue(on, multiset);
}

/** The first element, as a tie-break reads them, on which two multisets differ; -1 if none. */
function firstDifference(tieBreak: TieBreak, a: Multiset, b: Multiset): number {
  if (tieBreak.first) return scanSequence(tieBreak, a.length).find((i) => a[i] !== b[i]) ?? -1;
  if (tieBreak.direction === 'lex') {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return i;
  } else {
    for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return i;
  }
  return -1;
}

/** -1, 0 or 1 as a comes before b, is b, or comes after b. */
export function compare(order: Order, a: Multiset, b: Multiset): number {
  for (let k = 0; k < order.keys.length; k++) {
    const difference = keyValue(order.keys[k], a) - keyValue(order.keys[k], b);
    if (difference !== 0) return difference < 0 ? -1 : 1;
  }
  const element = firstDifference(order, a, b);
  if (element < 0) return 0;
  return a[element] < b[element] === !order.descending ? -1 : 1;
}

/** What settles a comparison: a key, or else the occurrences of one element. */
type Decider = { readonly key: Key } | { readonly key: Direction; readonly element: number };

export function decider(order: Order, a: Multiset, b: Multiset): Decider | null {
  const key = order.keys.find((candidate) => keyValue(candidate, a) !== keyValue(candidate, b));
  if (key) return { key };
  const element = firstDifference(order, a, b);
  return element < 0 ? null : { key: order.direction, element };
}
