import { firstPassing } from './binarySearch.ts';
import { keyValue, unsigned, type BoxKey } from './key.ts';
import type { Multiset } from './multiset.ts';
import { boxKeysOf, type Order } from './order.ts';
import { longestIn, countAt, type CountTable } from './countTable.ts';

/** A run of ranks whose multisets agree on all of an order's keys. */
export interface Band {
  /** The value of each key in turn. */
  readonly values: readonly number[];
  /** The length and the variety of its multisets. Each is 0 unless it is one of the keys. */
  readonly length: number;
  readonly variety: number;
  readonly start: bigint;
  /** One past the last rank. */
  readonly end: bigint;
}

/** The non-empty bands of a counted order, from the table of the whole universe. */
export function countedBands(table: CountTable, order: Order): Band[] {
  const keys = order.keys.map(unsigned);
  const most = { length: longestIn(table), variety: table.rows.length - 1 };
  const valuesOf = (key: BoxKey): number[] => {
    const values = Array.from({ length: most[key] + 1 }, (_, value) => value);
    return keys.find(({ on }) => on === key)?.descending ? values.reverse() : values;
  };
  const [lengths, varieties] = [valuesOf('length'), valuesOf('variety')];
  const bands: Band[] = [];
  let start = 0n;
  const add = (length: number, variety: number): void => {
    const size = countAt(table, length, variety);
    if (size === 0n) return;
    const values = keys.map(
      ({ on, descending }) => (descending ? -1 : 1) * (on === 'length' ? length : variety) + 0,
    );
    bands.push({ values, length, variety, start, end: (start += size) });
  };
  if (keys[0]?.on === 'length') for (const l of lengths) for (const v of varieties) add(l, v);
  else for (const v of varieties) for (const l of lengths) add(l, v);
  return bands;
}

/** The bands of a sorted order, from the rank at which each ends. */
export function sortedBands(ends: Int32Array, at: (rank: number) => Multiset, order: Order): Band[] {
  const held = boxKeysOf(order).map(({ on }) => on);
  let start = 0n;
  return Array.from(ends, (end) => {
    const multiset = at(end - 1);
    const read = (key: BoxKey): number => (held.includes(key) ? keyValue(key, multiset) : 0);
    const values = order.keys.map((key) => keyValue(key, multiset));
    return { values, length: read('length'), variety: read('variety'), start, end: (start = BigInt(end)) };
  });
}

/** Bands merged where they agree on the keys up to and including the one at index `depth`. */
export function mergeBands(bands: readonly Band[], depth: number): readonly Band[] {
  if (depth + 1 === bands[0]?.values.length) return bands;
  const merged: Band[] = [];
  for (let first = 0, last = 0; last < bands.length; last++) {
    if (bands[last + 1]?.values.every((value, k) => k > depth || value === bands[last].values[k])) continue;
    merged.push({ ...bands[first], end: bands[last].end });
    first = last + 1;
  }
  return merged;
}

/** The bands that hold any rank from `start` up to, but not including, `end`. */
export function bandsBetween(bands: readonly Band[], start: bigint, end: bigint): readonly Band[] {
  return bands.slice(
    firstPassing(bands, (band) => band.end > start),
    firstPassing(bands, (band) => band.start >= end),
  );
}
