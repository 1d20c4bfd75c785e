import { cardinality, variety, type Multiset } from './multiset.ts';

export type Key = 'length' | 'variety';
export type Direction = 'lex' | 'colex';

/** An order is data: keys compared in turn, then the occurrence vector scanned in a direction. */
export interface Order {
  readonly name: string;
  readonly keys: readonly Key[];
  readonly direction: Direction;
  /** More copies come first. Only Definition 1 does this. */
  readonly descending?: boolean;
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

/** Length-lex on sets, as Gervet and Van Hentenryck define it. None of the eight equals it. */
export const DEFINITION_1 = {
  name: 'Def1',
  keys: ['length'],
  direction: 'lex',
  descending: true,
} as const satisfies Order;

/** Definitions 3 and 4, with no key before them. HYBRID keeps bounds in the second. */
export const PLAIN_LEX: Order = { name: 'lex', keys: [], direction: 'lex' };
export const PLAIN_COLEX: Order = { name: 'colex', keys: [], direction: 'colex' };

/** Every order that a user can name. */
export const NAMED_ORDERS: readonly Order[] = [...Object.values(ORDERS), DEFINITION_1];

export function findOrder(name: string): Order | undefined {
  const wanted = name.trim().toLowerCase();
  return NAMED_ORDERS.find((order) => order.name.toLowerCase() === wanted);
}

export function measure(key: Key, multiset: Multiset): number {
  return key === 'length' ? cardinality(multiset) : variety(multiset);
}

/** The first element, in scanning direction, on which two multisets differ; -1 if none. */
function firstDifference(direction: Direction, a: Multiset, b: Multiset): number {
  if (direction === 'lex') {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return i;
  } else {
    for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return i;
  }
  return -1;
}

/** -1, 0 or 1 as a comes before b, is b, or comes after b. */
export function compare(order: Order, a: Multiset, b: Multiset): number {
  for (let k = 0; k < order.keys.length; k++) {
    const difference = measure(order.keys[k], a) - measure(order.keys[k], b);
    if (difference !== 0) return difference < 0 ? -1 : 1;
  }
  const element = firstDifference(order.direction, a, b);
  if (element < 0) return 0;
  return a[element] < b[element] === !order.descending ? -1 : 1;
}

/** What settles a comparison: a key, or else the occurrences of one element. */
export type Decider = { readonly key: Key } | { readonly key: Direction; readonly element: number };

export function decider(order: Order, a: Multiset, b: Multiset): Decider | null {
  const key = order.keys.find((candidate) => measure(candidate, a) !== measure(candidate, b));
  if (key) return { key };
  const element = firstDifference(order.direction, a, b);
  return element < 0 ? null : { key: order.direction, element };
}

/** Element indices in the sequence that a direction scans them. */
export function scanSequence(direction: Direction, elements: number): number[] {
  return Array.from({ length: elements }, (_, i) => (direction === 'lex' ? i : elements - 1 - i));
}
