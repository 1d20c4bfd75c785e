import type { Box } from './box.ts';
import { bindingKeys, countBox, suffixTallies, totalWithin } from './counting.ts';
import type { Tally } from './tally.ts';
import { isEqual, type Multiset, type Universe } from './multiset.ts';
import type { Key } from './order.ts';

// The boxes of an interval leave a stretch of elements with no bounds at all, and fix all the others but
// the stretch's neighbours. The tables that rank multisets have counted such stretches already.

/** The elements from `start` up to, but not including, `end`. */
interface Stretch {
  readonly start: number;
  readonly end: number;
}

function stretchOf({ counts }: Universe, box: Box): Stretch | null {
  const isOpen = (least: number, i: number): boolean => least < box.most[i];
  const isFree = (i: number): boolean => box.least[i] === 0 && box.most[i] === counts[i];
  const [first, last] = [box.least.findIndex(isOpen), box.least.findLastIndex(isOpen)];
  if (first === last) return { start: 0, end: 0 };
  for (let i = first + 1; i < last; i++) if (!isFree(i)) return null;
  return { start: isFree(first) ? first : first + 1, end: isFree(last) ? last + 1 : last };
}

/** Counts depend on copies alone, so any stretch of a universe such as {1..64:8} is like its last elements. */
function isLikeTheEnd(counts: Multiset, { start, end }: Stretch): boolean {
  return isEqual(counts.slice(start, end), counts.slice(counts.length - (end - start)));
}

function tallyOf(counts: Multiset, stretch: Stretch, keys: readonly Key[]): Tally {
  const { start, end } = stretch;
  if (isLikeTheEnd(counts, stretch)) return suffixTallies(counts, keys)[counts.length - (end - start)];
  if (start === 0) return suffixTallies(counts.toReversed(), keys)[counts.length - end];
  return suffixTallies(counts.slice(0, end), keys)[start];
}

function countAround(counts: Multiset, box: Box, stretch: Stretch): bigint {
  const { start, end } = stretch;
  const keys = bindingKeys(box);
  const tally = tallyOf(counts, stretch, keys);
  const countFrom = (i: number, length: number, variety: number): bigint => {
    if (i === start) i = end;
    if (i === counts.length) return totalWithin(tally, box, keys, length, variety);
    let total = 0n;
    for (let count = box.least[i]; count <= box.most[i]; count++) {
      total += countFrom(i + 1, length + count, variety + Math.min(1, count));
    }
    return total;
  };
  return countFrom(0, 0, 0);
}

/** Whether the universe's own two tables are enough to count a box. */
export function isQuickToCount(universe: Universe, box: Box): boolean {
  const stretch = stretchOf(universe, box);
  return stretch !== null && (stretch.start === 0 || isLikeTheEnd(universe.counts, stretch));
}

/** The same as `countBoxes`, and far quicker on the boxes of intervals and of their overlaps. */
export function countIntervalBoxes(universe: Universe, disjoint: readonly Box[]): bigint {
  return (
    disjoint
      .map((box) => ({ box, stretch: stretchOf(universe, box) }))
      // Stretches that end together share a table, and few tables are kept.
      .sort((a, b) => (a.stretch?.end ?? 0) - (b.stretch?.end ?? 0))
      .reduce(
        (total, { box, stretch }) =>
          total + (stretch ? countAround(universe.counts, box, stretch) : countBox(box)),
        0n,
      )
  );
}
