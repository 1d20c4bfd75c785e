import { boxHas, intersectUnions, isEmptyBox, wholeBox, type Box } from '../kernel/box.ts';
import { intervalBoxes, intervalHas, intervalSize, type Interval } from '../kernel/interval.ts';
import type { Multiset, Universe } from '../kernel/multiset.ts';
import { orderingOf } from '../kernel/ordering.ts';
import { countIntervalBoxes } from '../kernel/stretch.ts';
import { isOneOrder, type Representation } from './representation.ts';

/** The bounds that a representation keeps, as plain data. Its values are those within all of them. */
export interface Domain {
  /** Bounds on occurrences, length and variety. Those that are not kept stay as wide as the universe. */
  readonly box: Box;
  /** One for each of the representation's orders. */
  readonly intervals: readonly Interval[];
}

export function wholeDomain(universe: Universe, { orders }: Representation): Domain {
  const box = wholeBox(universe);
  return { box, intervals: orders.map(() => ({ lower: box.least, upper: box.most })) };
}

export function domainHas({ orders }: Representation, domain: Domain, multiset: Multiset): boolean {
  return (
    boxHas(domain.box, multiset) &&
    orders.every((order, i) => intervalHas(order, domain.intervals[i], multiset))
  );
}

/** The domain's values as disjoint non-empty boxes. */
export function domainBoxes(universe: Universe, { orders }: Representation, domain: Domain): Box[] {
  return orders.reduce(
    (boxes, order, i) => intersectUnions(boxes, intervalBoxes(universe, order, domain.intervals[i])),
    isEmptyBox(domain.box) ? [] : [domain.box],
  );
}

export function domainSize(universe: Universe, representation: Representation, domain: Domain): bigint {
  return isOneOrder(representation)
    ? intervalSize(orderingOf(universe, representation.inUse), domain.intervals[0])
    : countIntervalBoxes(universe, domainBoxes(universe, representation, domain));
}
