import {
  boxBetween,
  subtractBox,
  isEmptyBox,
  narrowElement,
  narrowKey,
  wholeBox,
  type Box,
  type Range,
} from './box.ts';
import type { Multiset, Universe } from './multiset.ts';
import { compare, measure, scanSequence, type Order } from './order.ts';
import type { Ordering } from './ordering.ts';
import { endOfBoxes, type End } from './walk.ts';

/** Definition 5's ⟨m, M⟩: both bounds, and all that an order puts between them. */
export interface Interval {
  readonly lower: Multiset;
  readonly upper: Multiset;
}

export function intervalHas(order: Order, { lower, upper }: Interval, multiset: Multiset): boolean {
  return compare(order, lower, multiset) <= 0 && compare(order, multiset, upper) <= 0;
}

export function intervalSize(ordering: Ordering, { lower, upper }: Interval): bigint {
  return ordering.rank(upper) - ordering.rank(lower) + 1n;
}

/** The least interval around some multisets: their closure. Null if there are none. */
export function intervalAround(order: Order, multisets: readonly Multiset[]): Interval | null {
  if (multisets.length === 0) return null;
  return {
    lower: multisets.reduce((a, b) => (compare(order, a, b) <= 0 ? a : b)),
    upper: multisets.reduce((a, b) => (compare(order, a, b) >= 0 ? a : b)),
  };
}

/** The closure of a union of non-empty boxes. */
export function intervalAroundBoxes(order: Order, boxes: readonly Box[]): Interval | null {
  if (boxes.length === 0) return null;
  return { lower: endOfBoxes(order, boxes, 'lower'), upper: endOfBoxes(order, boxes, 'upper') };
}

/** One thing that an order compares. Its values are negated if greater ones come first. */
interface Level {
  readonly of: (multiset: Multiset) => number;
  readonly narrow: (box: Box, range: Range) => Box;
}

function levelsOf(order: Order, elements: number): Level[] {
  const keys = order.keys.map((key): Level => ({
    of: (m) => measure(key, m),
    narrow: (box, range) => narrowKey(box, key, range),
  }));
  const counts = scanSequence(order.direction, elements).map((i): Level => ({
    of: (m) => (order.descending ? -m[i] : m[i]),
    narrow: (box, range) => narrowElement(box, i, order.descending ? [0 - range[1], 0 - range[0]] : range),
  }));
  return [...keys, ...counts];
}

/**
 * An interval as disjoint non-empty boxes, earliest first: at most two for each key and element.
 * The bounds may hold more copies than the universe does.
 */
export function intervalBoxes(universe: Universe, order: Order, { lower, upper }: Interval): Box[] {
  if (compare(order, lower, upper) > 0) return [];
  const levels = levelsOf(order, universe.counts.length);
  const agreeing = (box: Box, level: Level, bound: Multiset): Box =>
    level.narrow(box, [level.of(bound), level.of(bound)]);

  let shared = wholeBox(universe);
  let depth = 0;
  for (; depth < levels.length && levels[depth].of(lower) === levels[depth].of(upper); depth++) {
    shared = agreeing(shared, levels[depth], lower);
  }
  if (depth === levels.length) return isEmptyBox(shared) ? [] : [shared];

  /** The boxes that follow a bound for ever more levels and then turn inwards, and last the bound itself. */
  const flank = (bound: Multiset, inwards: (value: number) => Range): Box[] => {
    let box = agreeing(shared, levels[depth], bound);
    const boxes = levels.slice(depth + 1).map((level) => {
      const turned = level.narrow(box, inwards(level.of(bound)));
      box = agreeing(box, level, bound);
      return turned;
    });
    return [...boxes, box];
  };
  return [
    ...flank(lower, (value) => [value + 1, Infinity]).reverse(),
    levels[depth].narrow(shared, [levels[depth].of(lower) + 1, levels[depth].of(upper) - 1]),
    ...flank(upper, (value) => [-Infinity, value - 1]),
  ].filter((box) => !isEmptyBox(box));
}

/** All that comes strictly before a lower bound, or strictly after an upper one. */
export function boxesBeyond(universe: Universe, order: Order, bound: Multiset, end: End): Box[] {
  const { least, most } = wholeBox(universe);
  const side = end === 'lower' ? { lower: least, upper: bound } : { lower: bound, upper: most };
  return intervalBoxes(universe, order, side).flatMap((box) => subtractBox(box, boxBetween(bound, bound)));
}
