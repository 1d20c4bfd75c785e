import { intersectUnions, isEmptyBox, narrowKey, wholeBox, type Box } from '../kernel/box.ts';
import { intervalAround, intervalBoxes, type Interval } from '../kernel/interval.ts';
import type { Multiset } from '../kernel/multiset.ts';
import type { Order } from '../kernel/order.ts';
import type { Ordering } from '../kernel/ordering.ts';
import { endOfBoxes, Walk } from '../kernel/walk.ts';
import type { MultisetSet } from './set.ts';

type Membership = Pick<MultisetSet, 'has' | 'complement'>;

/** A closure along one order: its first and last values, and any further bounds on what lies between. */
export interface ClosureAlong extends Interval {
  readonly within?: readonly Box[];
}

/** It passes over members one by one, of which there are never more than can be listed. */
function firstUnlisted(order: Order, { has }: Membership, box: Box, keys = order.keys): Multiset | null {
  if (isEmptyBox(box)) return null;
  if (keys.length === 0) {
    const walk = new Walk(box, order.direction, order.descending);
    walk.enter(box);
    while (has(walk.current)) if (!walk.advance()) return null;
    return walk.current;
  }
  const [key, ...rest] = keys;
  for (let value = box[key][0]; value <= box[key][1]; value++) {
    const found = firstUnlisted(order, { has }, narrowKey(box, key, [value, value]), rest);
    if (found) return found;
  }
  return null;
}

function firstOutside(
  { universe, order }: Ordering,
  set: Membership,
  closure: ClosureAlong,
): Multiset | null {
  const complement = set.complement?.();
  const within = closure.within ?? [wholeBox(universe)];
  const candidates = complement ? intersectUnions(within, complement) : within;
  for (const box of intervalBoxes(universe, order, closure)) {
    const parts = intersectUnions([box], candidates);
    if (complement && parts.length > 0) return endOfBoxes(order, parts, 'lower');
    const firsts = parts.map((part) => firstUnlisted(order, set, part)).filter((first) => first !== null);
    if (firsts.length > 0) return intervalAround(order, firsts)!.lower;
  }
  return null;
}

/** The closure's first extra value after `after`, going round to its start. Null if it is exact. */
export function nextExtra(
  ordering: Ordering,
  set: Membership,
  closure: ClosureAlong,
  after: Multiset | null,
): Multiset | null {
  const inside =
    after && ordering.compare(closure.lower, after) <= 0 && ordering.compare(after, closure.upper) < 0;
  const later =
    inside && firstOutside(ordering, set, { ...closure, lower: ordering.unrank(ordering.rank(after) + 1n) });
  return later || firstOutside(ordering, set, closure);
}
