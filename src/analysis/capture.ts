import { wholeBox } from '../kernel/box.ts';
import { intervalSize } from '../kernel/interval.ts';
import { universeSize, type Universe } from '../kernel/multiset.ts';
import { PLAIN_COLEX, PLAIN_LEX, type TieBreak } from '../kernel/order.ts';
import { orderingOf } from '../kernel/ordering.ts';
import { printElement } from '../kernel/print.ts';
import type { OnProgress } from '../kernel/progress.ts';
import { MOST_SORTED, MultisetTable } from '../kernel/table.ts';
import { forEachInBox } from '../kernel/walk.ts';
import { InputError } from '../language/errors.ts';
import { orderOrProblem, parseOrder } from '../language/order.ts';
import { printOrder, reversedKey } from '../language/orderText.ts';
import type { MultisetSet } from '../representations/set.ts';

/** The result of looking for an order in which a set is an interval. */
export interface Capture {
  /** The keys that were combined. */
  readonly keys: readonly string[];
  /** How many orders were tried. An order and its reverse have the same closures, and count as one. */
  readonly tried: number;
  /** The definitions with the smallest closure and, among those, the fewest keys. The simplest is first. */
  readonly orders: readonly string[];
  readonly keyCount: number;
  /** The size of their closure. */
  readonly size: bigint;
  readonly members: bigint;
  readonly exact: boolean;
}

const GENERAL_KEYS = ['|x|', '‖x‖', 'sum(x)', 'max(e in U)(x[e])', 'sum(e in U)(x[e] * x[e])'];

const TIE_BREAKS: readonly Omit<TieBreak, 'first'>[] = [
  { direction: 'lex' },
  { direction: 'colex' },
  { direction: 'lex', descending: true },
  { direction: 'colex', descending: true },
];

/** The keys that the search combines, simplest first. Past the limit on sorting, only |x| and ‖x‖ are left. */
export function captureKeys(universe: Universe): string[] {
  const occurrences = universe.elements.map((element) => `occ(${printElement(element)}, x)`);
  return [...GENERAL_KEYS, ...occurrences].filter(
    (key) => !(orderOrProblem(`order(${key})`, universe) instanceof InputError),
  );
}

/**
 * Every sequence of up to two keys, shortest first. The first key is never reversed, since reversing a whole order
 * changes no closure.
 */
function keySequences(keys: readonly string[]): string[][] {
  const pairs = (second: (key: string) => string): string[][] =>
    keys.flatMap((a) => keys.filter((b) => b !== a).map((b) => [a, second(b)]));
  return [[], ...keys.map((key) => [key]), ...pairs((key) => key), ...pairs(reversedKey)];
}

/** The size of a set's closure under some keys, with each of the tie-breaks in turn. */
type ClosureSizes = (keys: readonly string[]) => bigint[];

function byCounting(universe: Universe, set: MultisetSet): ClosureSizes {
  return (keys) =>
    TIE_BREAKS.map((tieBreak) => {
      const order = parseOrder(printOrder({ keys, ...tieBreak }), universe);
      return intervalSize(orderingOf(universe, order), set.interval(order)!);
    });
}

/** Sizes each closure without sorting, by counting the multisets between the set's first and last members. */
function byListing(universe: Universe, set: MultisetSet, keys: readonly string[]): ClosureSizes {
  const table = new MultisetTable(universe);
  const { size } = table;
  const members: number[] = [];
  forEachInBox(wholeBox(universe), (multiset) => set.has(multiset) && members.push(table.indexOf(multiset)));
  const tieRanks = { lex: table.ranks(PLAIN_LEX), colex: table.ranks(PLAIN_COLEX) };
  const columns = new Map(
    keys.map((key) => [key, table.keyRanks(parseOrder(`order(${key})`, universe).keys[0])]),
  );
  const [bands, positions] = [new Float64Array(size), new Float64Array(size)];
  return (sequence) => {
    // A position is a number whose digits are the ranks on each key and on the tie-break.
    bands.fill(0);
    for (const key of sequence) {
      const sign = columns.has(key) ? 1 : -1;
      const { ranks, count } = columns.get(key) ?? columns.get(reversedKey(key))!;
      for (let i = 0; i < size; i++) bands[i] = bands[i] * count + sign * ranks[i];
    }
    return TIE_BREAKS.map(({ direction, descending }) => {
      const [ranks, sign] = [tieRanks[direction], descending ? -1 : 1];
      for (let i = 0; i < size; i++) positions[i] = bands[i] * size + sign * ranks[i];
      let [first, last, between] = [Infinity, -Infinity, 0];
      for (const i of members) {
        first = Math.min(first, positions[i]);
        last = Math.max(last, positions[i]);
      }
      for (let i = 0; i < size; i++) if (first <= positions[i] && positions[i] <= last) between++;
      return BigInt(between);
    });
  };
}

/**
 * Tries up to two keys with each tie-break. Once an order is exact, none with more keys is tried. Null if the set
 * is empty.
 */
export function findCapturingOrders(
  universe: Universe,
  set: MultisetSet,
  onProgress?: OnProgress,
): Capture | null {
  if (set.size === 0n) return null;
  const keys = captureKeys(universe);
  const closureSizes =
    universeSize(universe) > MOST_SORTED ? byCounting(universe, set) : byListing(universe, set, keys);
  const sequences = keySequences(keys);
  let best = { size: universeSize(universe) + 1n, keyCount: 0, orders: [] as string[] };
  let tried = 0;
  for (const [done, sequence] of sequences.entries()) {
    if (best.size === set.size && sequence.length > best.keyCount) break;
    onProgress?.(done, sequences.length);
    // With no key, -lex and -colex are the reverses of lex and colex.
    const sizes = closureSizes(sequence).slice(0, sequence.length === 0 ? 2 : undefined);
    tried += sizes.length;
    sizes.forEach((size, i) => {
      if (size < best.size) best = { size, keyCount: sequence.length, orders: [] };
      if (size === best.size && sequence.length === best.keyCount)
        best.orders.push(printOrder({ keys: sequence, ...TIE_BREAKS[i] }));
    });
  }
  return { ...best, keys, tried, members: set.size, exact: best.size === set.size };
}
