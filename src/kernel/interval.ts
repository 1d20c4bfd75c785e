import {
  attainedEnd,
  boxBetween,
  isEmptyBox,
  narrowBox,
  subtractBox,
  wholeBox,
  type Box,
  type Range,
} from './box.ts';
import { countBoxes } from './counting.ts';
import { keyValue, unsigned } from './key.ts';
import type { Multiset, Universe } from './multiset.ts';
import {
  boxKeysOf,
  compare,
  criteriaOf,
  criterionValue,
  isCounted,
  type Criterion,
  type Order,
} from './order.ts';
import { orderingOf, valuesFrom, type Ordering } from './ordering.ts';
import { checkSortable } from './table.ts';
import { forEachInBox, Walk, type End } from './walk.ts';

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

export function intervalValues(ordering: Ordering, interval: Interval): Multiset[] {
  return valuesFrom(ordering, ordering.rank(interval.lower), Number(intervalSize(ordering, interval)));
}

/** The first and the last multiset of a universe. */
export function wholeInterval(universe: Universe, order: Order): Interval {
  const box = wholeBox(universe);
  if (!isCounted(order)) {
    const { unrank, size } = orderingOf(universe, order);
    return { lower: unrank(0n), upper: unrank(size - 1n) };
  }
  // If every criterion ascends, ∅ is first and U is last.
  const ascends = !order.descending && !order.keys.some((key) => unsigned(key).descending);
  return ascends ? { lower: box.least, upper: box.most } : intervalAroundBoxes(order, [box])!;
}

/** The least interval around some multisets: their closure. Null if there are none. */
export function intervalAround(order: Order, multisets: readonly Multiset[]): Interval | null {
  if (multisets.length === 0) return null;
  return {
    lower: multisets.reduce((a, b) => (compare(order, a, b) <= 0 ? a : b)),
    upper: multisets.reduce((a, b) => (compare(order, a, b) >= 0 ? a : b)),
  };
}

/** The closure of the multisets in some boxes that pass a test, found by trying each. */
export function intervalAroundMatches(
  order: Order,
  boxes: readonly Box[],
  matches: (multiset: Multiset) => boolean,
): Interval | null {
  let [lower, upper]: (Multiset | undefined)[] = [];
  if (!isCounted(order)) checkSortable(order, countBoxes(boxes));
  // The first key rules out most multisets, at a quarter of the cost of two whole comparisons.
  let [least, most] = [Infinity, -Infinity];
  const include = (multiset: Multiset): void => {
    if (!matches(multiset)) return;
    const value = order.keys.length > 0 ? keyValue(order.keys[0], multiset) : 0;
    if (value <= least && (!lower || compare(order, multiset, lower) < 0))
      [lower, least] = [multiset.slice(), value];
    if (value >= most && (!upper || compare(order, multiset, upper) > 0))
      [upper, most] = [multiset.slice(), value];
  };
  for (const box of boxes) forEachInBox(box, include);
  return lower && upper ? { lower, upper } : null;
}

/** The closure of a union of non-empty boxes. */
export function intervalAroundBoxes(order: Order, boxes: readonly Box[]): Interval | null {
  if (boxes.length === 0) return null;
  if (!isCounted(order)) return intervalAroundMatches(order, boxes, () => true);
  return { lower: endOfBoxes(order, boxes, 'lower'), upper: endOfBoxes(order, boxes, 'upper') };
}

/** The first or last multiset, in a counted order, of one or more non-empty boxes. */
export function endOfBoxes(order: Order, boxes: readonly Box[], end: End): Multiset {
  // Each key keeps only the boxes that attain its best value, so few are left to walk.
  let best = boxes;
  for (const { on, descending } of boxKeysOf(order)) {
    const wantsLeast = (end === 'lower') !== descending;
    const values = best.map((box) => attainedEnd(box, on, wantsLeast ? 0 : 1));
    const value = values.reduce((a, b) => (wantsLeast ? Math.min(a, b) : Math.max(a, b)));
    best = best.filter((_, i) => values[i] === value).map((box) => narrowBox(box, on, [value, value]));
  }
  const ends = best.map((box) => new Walk(box, order, end === 'upper').current);
  return intervalAround(order, ends)![end];
}

/** A criterion's value, negated if greater ones come first. */
function signedValue({ on, descending }: Criterion, multiset: Multiset): number {
  return descending ? -criterionValue(on, multiset) : criterionValue(on, multiset);
}

function narrowSigned(box: Box, { on, descending }: Criterion, range: Range): Box {
  if (typeof on === 'object') throw new TypeError(`A box cannot bound the key ${on.name}.`);
  return narrowBox(box, on, descending ? [0 - range[1], 0 - range[0]] : range);
}

/**
 * An interval of a counted order as disjoint non-empty boxes, earliest first: at most two for each key and
 * element. The bounds may hold more copies than the universe does.
 */
export function intervalBoxes(universe: Universe, order: Order, { lower, upper }: Interval): Box[] {
  if (compare(order, lower, upper) > 0) return [];
  const criteria = criteriaOf(order, universe.counts.length);
  const agreeing = (box: Box, criterion: Criterion, bound: Multiset): Box => {
    const value = signedValue(criterion, bound);
    return narrowSigned(box, criterion, [value, value]);
  };

  let shared = wholeBox(universe);
  let depth = 0;
  for (
    ;
    depth < criteria.length && signedValue(criteria[depth], lower) === signedValue(criteria[depth], upper);
    depth++
  ) {
    shared = agreeing(shared, criteria[depth], lower);
  }
  if (depth === criteria.length) return isEmptyBox(shared) ? [] : [shared];
  const deciding = criteria[depth];

  /** The boxes inside one bound: for each later criterion, the multisets that first differ from the bound there, and then the bound itself. */
  const besideBound = (bound: Multiset, innerSide: (value: number) => Range): Box[] => {
    let box = agreeing(shared, deciding, bound);
    const boxes = criteria.slice(depth + 1).map((criterion) => {
      const differing = narrowSigned(box, criterion, innerSide(signedValue(criterion, bound)));
      box = agreeing(box, criterion, bound);
      return differing;
    });
    return [...boxes, box];
  };
  return [
    ...besideBound(lower, (value) => [value + 1, Infinity]).reverse(),
    narrowSigned(shared, deciding, [signedValue(deciding, lower) + 1, signedValue(deciding, upper) - 1]),
    ...besideBound(upper, (value) => [-Infinity, value - 1]),
  ].filter((box) => !isEmptyBox(box));
}

/** All that comes strictly before a lower bound, or strictly after an upper one, in a counted order. */
export function boxesBeyond(universe: Universe, order: Order, bound: Multiset, end: End): Box[] {
  const side = { ...wholeInterval(universe, order), [end === 'lower' ? 'upper' : 'lower']: bound };
  return intervalBoxes(universe, order, side).flatMap((box) => subtractBox(box, boxBetween(bound, bound)));
}
