import { boxBetween, wholeBox, type Box } from '../../../kernel/box.ts';
import { intervalHas, type Interval } from '../../../kernel/interval.ts';
import { isEqual, type Multiset, type Universe } from '../../../kernel/multiset.ts';
import { compare, isCounted } from '../../../kernel/order.ts';
import { orderingOf } from '../../../kernel/ordering.ts';
import type { End } from '../../../kernel/walk.ts';
import { integerDomain, type Domain } from '../../../representations/domain.ts';
import { isOneOrder, type Representation } from '../../../representations/representation.ts';
import {
  countsOf,
  holds,
  intersect,
  isPoint,
  join,
  rangesHave,
  rangesOf,
  tighten,
  type Ranges,
} from '../../narrowing/ranges.ts';
import type { Deadline } from '../../work.ts';
import { Criteria } from './criteria.ts';

/** The work of trying one multiset, which may mean computing its keys. */
const SCAN_WORK = 5000;

const OPPOSITE = { lower: 'upper', upper: 'lower' } as const;

/** Goes between a domain and its ranges of counts, length and variety, with no search and no listing. */
export class Closures {
  private readonly whole: Box;
  /** For each order, its criteria as read from each end. */
  private readonly criteria: readonly Record<End, Criteria>[];
  /** False if an order has a computed key. Its intervals are not a few boxes, so they are scanned. */
  private readonly isCounted: boolean;

  constructor(
    private readonly universe: Universe,
    private readonly representation: Representation,
    private readonly deadline: Deadline,
  ) {
    const elements = universe.counts.length;
    this.whole = wholeBox(universe);
    this.isCounted = representation.orders.every(isCounted);
    this.criteria = representation.orders.map((order) => ({
      lower: new Criteria(order, elements, false),
      upper: new Criteria(order, elements, true),
    }));
  }

  /** The least ranges around a domain's values. Under a computed key they are the universe's, until it is fixed. */
  hullOf({ box, intervals, isInteger }: Domain): Ranges {
    if (isInteger) return [box.least[0], box.most[0]];
    const fixed = intervals.find(({ lower, upper }) => isEqual(lower, upper))?.lower;
    if (fixed) return rangesOf(boxBetween(fixed, fixed));
    return this.hullWithin(rangesOf(box), this.isCounted ? intervals : [])!;
  }

  /** The closure of a domain's values that lie in some ranges, or null if there are none. */
  within({ box, intervals, isInteger }: Domain, ranges: Ranges): Domain | null {
    if (!isInteger) return this.closureOf(intersect(rangesOf(box), ranges), intervals);
    const [lower, upper] = intersect([box.least[0], box.most[0]], ranges);
    return lower <= upper ? integerDomain(lower, upper) : null;
  }

  /** The closure of what is left once a bound in the first order has moved to a value, or just past it. */
  withBound(domain: Domain, end: End, value: Multiset, isPast: boolean): Domain | null {
    const { box, intervals } = domain;
    const inset =
      compare(this.representation.orders[0], value, intervals[0][end]) * (end === 'lower' ? 1 : -1);
    if (inset < (isPast ? 0 : 1)) return domain;
    const ranges = rangesOf(box);
    const moved = (bound: Multiset): Interval[] =>
      intervals.with(
        0,
        end === 'lower'
          ? { lower: bound, upper: intervals[0].upper }
          : { lower: intervals[0].lower, upper: bound },
      );
    const bound = isPast ? this.endOf(ranges, moved(value), 0, end, true) : value;
    if (!bound || !isOneOrder(this.representation)) return bound && this.closureOf(ranges, moved(bound));
    const [interval] = moved(bound);
    return compare(this.representation.inUse, interval.lower, interval.upper) <= 0
      ? { box, intervals: [interval] }
      : null;
  }

  private closureOf(ranges: Ranges, intervals: readonly Interval[]): Domain | null {
    const { occurrences, keys } = this.representation;
    const { whole } = this;
    if (!tighten(ranges)) return null;
    const only = intervals.length > 0 && isPoint(ranges) ? countsOf(ranges, 0) : null;
    if (only && !this.has(ranges, intervals, only)) return null;
    const closed: Interval[] = only ? intervals.map(() => ({ lower: only, upper: only })) : [];
    for (let i = closed.length; i < intervals.length; i++) {
      const lower = this.endOf(ranges, intervals, i, 'lower', false);
      if (!lower) return null;
      closed.push({ lower, upper: this.endOf(ranges, intervals, i, 'upper', false)! });
    }
    if (!occurrences) return { box: whole, intervals: closed };
    const hull = closed.length > 0 ? this.hullWithin(ranges, closed)! : ranges;
    const at = hull.length - 4;
    const box: Box = {
      least: countsOf(hull, 0),
      most: countsOf(hull, 1),
      length: keys.includes('length') ? [hull[at], hull[at + 1]] : whole.length,
      variety: keys.includes('variety') ? [hull[at + 2], hull[at + 3]] : whole.variety,
    };
    return { box, intervals: closed };
  }

  private hullWithin(ranges: Ranges, intervals: readonly Interval[]): Ranges | null {
    let hull: Ranges | null = null;
    const widen = (box: Ranges): unknown => (hull = hull ? join(hull, box) : box);
    if (tighten(ranges))
      this.forEachBox(ranges, intervals, -1, widen, (part) => hull !== null && holds(hull, part));
    return hull;
  }

  /** Visits tight boxes that make up what some tight ranges share with each interval but the one `leftOut`. */
  private forEachBox(
    ranges: Ranges,
    intervals: readonly Interval[],
    leftOut: number,
    visit: (box: Ranges) => unknown,
    isCovered?: (part: Ranges) => boolean,
  ): void {
    const from = (i: number, box: Ranges): false => {
      if (i === intervals.length) visit(box);
      else if (i === leftOut) from(i + 1, box);
      else {
        const criteria = this.criteria[i].lower;
        const first = criteria.positionOf(intervals[i].lower);
        criteria.someBox(
          box,
          first,
          criteria.positionOf(intervals[i].upper),
          (part) => from(i + 1, part),
          isCovered,
        );
      }
      return false;
    };
    from(0, ranges);
  }

  /** The outermost multiset in the i-th order that lies in the ranges and in every interval. */
  private endOf(
    ranges: Ranges,
    intervals: readonly Interval[],
    i: number,
    end: End,
    isPast: boolean,
  ): Multiset | null {
    const bound = intervals[i][end];
    if (!isPast && this.has(ranges, intervals, bound)) return bound;
    if (!this.isCounted) return this.scan(ranges, intervals, i, end);
    const order = this.representation.orders[i];
    const criteria = this.criteria[i][end];
    const first = criteria.positionOf(bound);
    // No position lies between this one and the bound's own.
    if (isPast) first[first.length - 1]++;
    let found: Multiset | null = null;
    criteria.someBox(ranges, first, criteria.positionOf(intervals[i][OPPOSITE[end]]), (outer) => {
      this.forEachBox(outer, intervals, i, (box) => {
        const value = criteria.firstOf(box);
        if (!found || compare(order, value, found) === (end === 'lower' ? -1 : 1)) found = value;
      });
      return found !== null;
    });
    return found;
  }

  /** Tries each multiset after a bound in turn. */
  private scan(ranges: Ranges, intervals: readonly Interval[], i: number, end: End): Multiset | null {
    const { rank, unrank } = orderingOf(this.universe, this.representation.orders[i]);
    const step = end === 'lower' ? 1n : -1n;
    const last = rank(intervals[i][OPPOSITE[end]]);
    for (let at = rank(intervals[i][end]) + step; step * at <= step * last; at += step) {
      const value = unrank(at);
      if (this.has(ranges, intervals, value)) return value;
      this.deadline.checkAfter(SCAN_WORK);
    }
    return null;
  }

  private has(ranges: Ranges, intervals: readonly Interval[], value: Multiset): boolean {
    const { orders } = this.representation;
    return (
      rangesHave(ranges, value) && intervals.every((interval, i) => intervalHas(orders[i], interval, value))
    );
  }
}
