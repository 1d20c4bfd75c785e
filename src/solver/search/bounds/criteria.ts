import type { Multiset } from '../../../kernel/multiset.ts';
import { criteriaOf, criterionValue, type Criterion, type Order } from '../../../kernel/order.ts';
import { countsOf, FAR, tighten, type Ranges } from '../../narrowing/ranges.ts';

/** A multiset's value on each criterion of an order, negated where greater values come first. */
type Position = number[];

/** An order, or its reverse, as a lexicographic comparison of the numbers that `Ranges` bound. */
export class Criteria {
  private readonly criteria: readonly Criterion[];
  /** Where each criterion's range is in `Ranges`. A computed key has none, so no box can be searched by it. */
  private readonly places: readonly number[];
  private readonly signs: readonly number[];

  constructor(order: Order, elements: number, isReversed: boolean) {
    this.criteria = criteriaOf(order, elements);
    this.places = this.criteria.map(
      ({ on }) => 2 * (typeof on === 'number' ? on : elements + (on === 'length' ? 0 : 1)),
    );
    this.signs = this.criteria.map(({ descending }) => (descending === isReversed ? 1 : -1));
  }

  positionOf(multiset: Multiset): Position {
    const { criteria, signs } = this;
    const position: Position = signs.slice();
    for (let k = 0; k < criteria.length; k++) {
      const { on } = criteria[k];
      position[k] = (signs[k] * (typeof on === 'number' ? multiset[on] : criterionValue(on, multiset))) | 0;
    }
    return position;
  }

  /** The first multiset of tight ranges, which it overwrites. */
  firstOf(ranges: Ranges): Multiset {
    const { places, signs } = this;
    for (let k = 0; k < places.length; k++) {
      const at = places[k];
      if (ranges[at] === ranges[at + 1]) continue;
      if (signs[k] > 0) ranges[at + 1] = ranges[at];
      else ranges[at] = ranges[at + 1];
      tighten(ranges);
    }
    return countsOf(ranges, 0);
  }

  /**
   * Splits the multisets of `ranges` that lie from `first` to `last` into tight boxes, at most two for each criterion.
   * It visits them in order until `visit` returns true, and then returns true itself. With `isCovered` it visits the
   * largest first instead, and skips any part for which that returns true.
   */
  someBox(
    ranges: Ranges,
    first: Position,
    last: Position,
    visit: (box: Ranges) => boolean,
    isCovered?: (part: Ranges) => boolean,
  ): boolean {
    const { places, signs } = this;

    /** The criteria before the k-th tie with `first`, with `last`, with both or with neither. */
    const split = (k: number, tiesFirst: boolean, tiesLast: boolean): boolean => {
      if (isCovered?.(ranges)) return false;
      if (k === places.length || !(tiesFirst || tiesLast)) {
        const box = ranges.slice();
        return tighten(box) && visit(box);
      }
      const from = tiesFirst ? first[k] : -FAR;
      const to = tiesLast ? last[k] : FAR;
      if (from >= to) return from === to && narrowed(k, from, to, true, true);
      return (
        (!isCovered && tiesFirst && narrowed(k, from, from, true, false)) ||
        narrowed(k, from + 1, to - 1, false, false) ||
        (!!isCovered && tiesFirst && narrowed(k, from, from, true, false)) ||
        (tiesLast && narrowed(k, to, to, false, true))
      );
    };

    const narrowed = (
      k: number,
      from: number,
      to: number,
      tiesFirst: boolean,
      tiesLast: boolean,
    ): boolean => {
      const at = places[k];
      const least = ranges[at];
      const most = ranges[at + 1];
      ranges[at] = Math.max(least, signs[k] > 0 ? from : 0 - to);
      ranges[at + 1] = Math.min(most, signs[k] > 0 ? to : 0 - from);
      const isDone = ranges[at] <= ranges[at + 1] && split(k + 1, tiesFirst, tiesLast);
      ranges[at] = least;
      ranges[at + 1] = most;
      return isDone;
    };

    return split(0, true, true);
  }
}
