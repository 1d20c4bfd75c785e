import type { Box } from './box.ts';
import { bindingKeys, countBox, suffixTables, totalWithin } from './counting.ts';
import type { CountTable } from './countTable.ts';
import { isEqual, type Multiset, type Universe } from './multiset.ts';
import type { BoxKey } from './key.ts';

// A box of an interval leaves consecutive elements free, bounds the one on each side of them, and fixes
// the rest. A free element may have any count. The tables for ranking already count the free elements, so only
// those two are enumerated.

/** The free elements: from `start` up to, but not including, `end`. */
interface FreeElements {
  readonly start: number;
  readonly end: number;
}

/** Null if the box does not have the shape of an interval's box. */
function freeElementsOf({ counts }: Universe, box: Box): FreeElements | null {
  const isOpen = (least: number, i: number): boolean => least < box.most[i];
  const isFree = (i: number): boolean => box.least[i] === 0 && box.most[i] === counts[i];
  const [first, last] = [box.least.findIndex(isOpen), box.least.findLastIndex(isOpen)];
  if (first === last) return { start: 0, end: 0 };
  for (let i = first + 1; i < last; i++) if (!isFree(i)) return null;
  return { start: isFree(first) ? first : first + 1, end: isFree(last) ? last + 1 : last };
}

/** Whether the free elements have the same copies as the universe's last ones, and so the same table. */
function matchesSuffix(counts: Multiset, { start, end }: FreeElements): boolean {
  return isEqual(counts.slice(start, end), counts.slice(counts.length - (end - start)));
}

function tableOf(counts: Multiset, free: FreeElements, keys: readonly BoxKey[]): CountTable {
  const { start, end } = free;
  if (matchesSuffix(counts, free)) return suffixTables(counts, keys)[counts.length - (end - start)];
  if (start === 0) return suffixTables(counts.toReversed(), keys)[counts.length - end];
  return suffixTables(counts.slice(0, end), keys)[start];
}

function countAround(counts: Multiset, box: Box, free: FreeElements): bigint {
  const { start, end } = free;
  const keys = bindingKeys(box);
  const table = tableOf(counts, free, keys);
  const countFrom = (i: number, length: number, variety: number): bigint => {
    if (i === start) i = end;
    if (i === counts.length) return totalWithin(table, box, keys, length, variety);
    let total = 0n;
    for (let count = box.least[i]; count <= box.most[i]; count++) {
      total += countFrom(i + 1, length + count, variety + Math.min(1, count));
    }
    return total;
  };
  return countFrom(0, 0, 0);
}

/** Whether the tables for lex and colex ranks are enough to count a box. */
export function isQuickToCount(universe: Universe, box: Box): boolean {
  const free = freeElementsOf(universe, box);
  return free !== null && (free.start === 0 || matchesSuffix(universe.counts, free));
}

/** The same as `countBoxes`, and far quicker on the boxes of intervals and of their overlaps. */
export function countIntervalBoxes(universe: Universe, disjoint: readonly Box[]): bigint {
  return (
    disjoint
      .map((box) => ({ box, free: freeElementsOf(universe, box) }))
      // Boxes whose free elements end together share a table. Few tables are cached, so group them.
      .sort((a, b) => (a.free?.end ?? 0) - (b.free?.end ?? 0))
      .reduce(
        (total, { box, free }) => total + (free ? countAround(universe.counts, box, free) : countBox(box)),
        0n,
      )
  );
}
