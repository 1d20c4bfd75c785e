import { longestIn, tallyAt, type Tally } from './tally.ts';
import type { Key } from './order.ts';

/** A run of ranks whose multisets agree on an order's keys. A key that the order lacks reads 0. */
export interface Band {
  readonly length: number;
  readonly variety: number;
  readonly start: bigint;
  /** One past the last rank. */
  readonly end: bigint;
}

/** The non-empty bands, in order. */
export function bandsOf(tally: Tally, keys: readonly Key[]): Band[] {
  const [lengths, varieties] = [longestIn(tally) + 1, tally.rows.length];
  const bands: Band[] = [];
  let start = 0n;
  const add = (length: number, variety: number): void => {
    const size = tallyAt(tally, length, variety);
    if (size > 0n) bands.push({ length, variety, start, end: (start += size) });
  };
  if (keys[0] === 'length') {
    for (let l = 0; l < lengths; l++) for (let v = 0; v < varieties; v++) add(l, v);
  } else {
    for (let v = 0; v < varieties; v++) for (let l = 0; l < lengths; l++) add(l, v);
  }
  return bands;
}

/** Bands merged where they agree on one key: the runs of an order's leading key. */
export function mergeBands(bands: readonly Band[], key: Key): Band[] {
  const merged: Band[] = [];
  for (let first = 0, last = 0; last < bands.length; last++) {
    if (bands[last + 1]?.[key] === bands[last][key]) continue;
    merged.push({ ...bands[first], end: bands[last].end });
    first = last + 1;
  }
  return merged;
}

/** The index of the first band that passes a test which, once passed, holds for all later bands. */
export function firstBand(bands: readonly Band[], reached: (band: Band) => boolean): number {
  let [low, high] = [0, bands.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (reached(bands[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The bands that hold any rank from `start` up to, but not including, `end`. */
export function bandsBetween(bands: readonly Band[], start: bigint, end: bigint): readonly Band[] {
  return bands.slice(
    firstBand(bands, (band) => band.end > start),
    firstBand(bands, (band) => band.start >= end),
  );
}
