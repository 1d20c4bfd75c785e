import type { Box } from '../../kernel/box.ts';
import { cardinality, variety, type Multiset } from '../../kernel/multiset.ts';

/**
 * A box as one flat array, since search makes millions: the least and the greatest value of each count, then of the
 * length, and then of the variety. An integer has only its one count.
 */
export type Ranges = number[];

/** Further from zero than any count or integer variable, and still a small integer to the engine. */
export const FAR = 2 ** 30 - 1;

export function rangesOf({ least, most, length, variety: distinct }: Box): Ranges {
  const ranges: Ranges = Array<number>(2 * least.length + 4);
  let at = 0;
  for (let element = 0; element < least.length; element++) {
    ranges[at++] = least[element];
    ranges[at++] = most[element];
  }
  ranges[at++] = length[0];
  ranges[at++] = length[1];
  ranges[at++] = distinct[0];
  ranges[at] = distinct[1];
  return ranges;
}

/** The least counts (end 0) or the greatest (end 1). */
export function countsOf(ranges: Ranges, end: 0 | 1): Multiset {
  const counts: number[] = [];
  for (let at = end; at < ranges.length - 4; at += 2) counts.push(ranges[at]);
  return counts;
}

export function rangesHave(ranges: Ranges, vector: Multiset): boolean {
  let at = 0;
  for (let i = 0; i < vector.length; i++, at += 2)
    if (vector[i] < ranges[at] || vector[i] > ranges[at + 1]) return false;
  if (at === ranges.length) return true;
  const length = cardinality(vector);
  if (length < ranges[at] || length > ranges[at + 1]) return false;
  const distinct = variety(vector);
  return ranges[at + 2] <= distinct && distinct <= ranges[at + 3];
}

export function isPoint(ranges: Ranges): boolean {
  for (let at = 0; at < ranges.length; at += 2) if (ranges[at] !== ranges[at + 1]) return false;
  return true;
}

export function holds(outer: Ranges, inner: Ranges): boolean {
  for (let at = 0; at < outer.length; at += 2)
    if (inner[at] < outer[at] || inner[at + 1] > outer[at + 1]) return false;
  return true;
}

/** Narrows `ranges` to their overlap with `other`. */
export function intersect(ranges: Ranges, other: Ranges): Ranges {
  for (let at = 0; at < other.length; at += 2) {
    if (other[at] > ranges[at]) ranges[at] = other[at];
    if (other[at + 1] < ranges[at + 1]) ranges[at + 1] = other[at + 1];
  }
  return ranges;
}

/** Widens `ranges` to hold `other`. */
export function join(ranges: Ranges, other: Ranges): Ranges {
  for (let at = 0; at < other.length; at += 2) {
    if (other[at] < ranges[at]) ranges[at] = other[at];
    if (other[at + 1] > ranges[at + 1]) ranges[at + 1] = other[at + 1];
  }
  return ranges;
}

/** Room for `tighten` to sort in. */
const capacities: number[] = [0];

/**
 * Narrows a multiset's ranges until some multiset in them attains each bound. False if they hold none. An element is
 * forced if it must occur, and optional if it may.
 */
export function tighten(ranges: Ranges): boolean {
  const keys = ranges.length - 4;
  // `capacities` gets the optional elements' upper bounds, greatest first.
  let forced = 0;
  let optional = 0;
  let shortest = 0;
  let longest = 0;
  for (let at = 0; at < keys; at += 2) {
    const most = ranges[at + 1];
    if (ranges[at] > most) return false;
    if (ranges[at] > 0) {
      forced++;
      shortest += ranges[at];
      longest += most;
    } else if (most > 0) {
      let place = optional++;
      for (; place > 0 && capacities[place - 1] < most; place--) capacities[place] = capacities[place - 1];
      capacities[place] = most;
    }
  }
  capacities[optional] = 0;

  // From `needed` to `allowed` optional elements occur. The longest multiset takes those of greatest capacity.
  const leastLength = ranges[keys];
  const mostLength = ranges[keys + 1];
  const allowed = Math.min(optional, ranges[keys + 3] - forced, mostLength - shortest);
  let needed = Math.max(0, ranges[keys + 2] - forced);
  /** The greatest length with one optional element fewer than are needed, or with none. */
  let longestWithFewer = longest;
  for (let taken = 0; taken < allowed; taken++) {
    if (longest < leastLength && needed <= taken) needed = taken + 1;
    if (taken < needed) longestWithFewer = longest;
    longest += capacities[taken];
  }
  if (needed > allowed || longest < leastLength || leastLength > mostLength) return false;
  ranges[keys] = Math.max(leastLength, shortest + needed);
  ranges[keys + 1] = Math.min(mostLength, longest);
  ranges[keys + 2] = forced + needed;
  ranges[keys + 3] = forced + allowed;

  // `spare` copies can be added to the shortest multiset, and `surplus` taken from the longest.
  const spare = mostLength - shortest - needed;
  const surplus = longest - leastLength;
  for (let at = 0; at < keys; at += 2) {
    const least = ranges[at];
    const most = ranges[at + 1];
    if (least > 0) {
      ranges[at] = Math.max(least, most - surplus);
      ranges[at + 1] = Math.min(most, least + spare);
    } else if (most > 0) {
      if (needed === optional || most - capacities[allowed] > surplus)
        ranges[at] = Math.max(1, most - surplus);
      // The element can be one of those that are needed, unless it is too small. Then it must come on top of them.
      if (needed > 0 && longestWithFewer + most >= leastLength) ranges[at + 1] = Math.min(most, spare + 1);
      else ranges[at + 1] = needed < allowed ? Math.min(most, spare) : 0;
    }
  }
  return true;
}
