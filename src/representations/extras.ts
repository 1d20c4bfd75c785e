import { intersectUnions } from '../kernel/box.ts';
import { intervalBoxes, type Interval } from '../kernel/interval.ts';
import type { Multiset } from '../kernel/multiset.ts';
import type { Ordering } from '../kernel/ordering.ts';
import { endOfBoxes } from '../kernel/walk.ts';
import type { MultisetSet } from './set.ts';

type Membership = Pick<MultisetSet, 'has' | 'complement'>;

/** Without boxes this passes over members one by one, of which there are never more than can be listed. */
function firstOutside(ordering: Ordering, set: Membership, interval: Interval): Multiset | null {
  const complement = set.complement?.();
  const { universe, order } = ordering;
  if (complement) {
    for (const box of intervalBoxes(universe, order, interval)) {
      const outside = intersectUnions([box], complement);
      if (outside.length > 0) return endOfBoxes(order, outside, 'lower');
    }
    return null;
  }
  for (const multiset of ordering.values(ordering.rank(interval.lower))) {
    if (ordering.compare(multiset, interval.upper) > 0) break;
    if (!set.has(multiset)) return multiset;
  }
  return null;
}

/** The closure's first extra value after `after`, going round to its start. Null if it is exact. */
export function nextExtra(
  ordering: Ordering,
  set: Membership,
  closure: Interval,
  after: Multiset | null,
): Multiset | null {
  const inside =
    after && ordering.compare(closure.lower, after) <= 0 && ordering.compare(after, closure.upper) < 0;
  const later =
    inside && firstOutside(ordering, set, { ...closure, lower: ordering.unrank(ordering.rank(after) + 1n) });
  return later || firstOutside(ordering, set, closure);
}
