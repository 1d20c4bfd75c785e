// A computed key can be costly, and its order was sorted at set-up. So these compare ranks, and never compute it again.
import { intervalHas } from '../../kernel/interval.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { isCounted } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import type { Domain } from '../../representations/domain.ts';
import { compareTowards, type BoundValue, type Measure } from '../measures.ts';
import type { Context } from './context.ts';

/** Some values of a measure, least first. */
export function sortedOn(universe: Universe, measure: Measure, values: readonly BoundValue[]): BoundValue[] {
  if (measure.kind !== 'position' || isCounted(measure.order))
    return values.toSorted((a, b) => compareTowards(measure, 'lower', a, b));
  const { rank } = orderingOf(universe, measure.order);
  const ranked = values.map((value) => ({ value, at: Number(rank(value as Multiset)) }));
  return ranked.sort((a, b) => a.at - b.at).map(({ value }) => value);
}

/** A multiset domain's values, if one of its orders has a computed key. Otherwise null. */
export function valuesByRank(
  { universe, representation, deadline }: Context,
  domain: Domain,
): Multiset[] | null {
  const { orders } = representation;
  const sorted = orders.findIndex((order) => !isCounted(order));
  if (sorted < 0 || domain.isInteger) return null;
  const tests = orders.map((order, i) => {
    const interval = domain.intervals[i];
    if (isCounted(order)) return (value: Multiset) => intervalHas(order, interval, value);
    const { rank } = orderingOf(universe, order);
    const [first, last] = [rank(interval.lower), rank(interval.upper)];
    return (value: Multiset) => i === sorted || (first <= rank(value) && rank(value) <= last);
  });
  const { rank, unrank } = orderingOf(universe, orders[sorted]);
  const { lower, upper } = domain.intervals[sorted];
  const values: Multiset[] = [];
  for (let at = rank(lower), last = rank(upper); at <= last; at++) {
    const value = unrank(at);
    if (tests.every((holds) => holds(value))) values.push(value);
    deadline.checkAfter(20 * value.length);
  }
  return values;
}
