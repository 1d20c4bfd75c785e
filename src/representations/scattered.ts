import type { Box } from '../kernel/box.ts';
import { intervalAroundBoxes, type Interval } from '../kernel/interval.ts';
import type { Universe } from '../kernel/multiset.ts';
import { countIntervalBoxes } from '../kernel/stretch.ts';
import { domainBoxes, type Domain } from './domain.ts';
import type { Representation } from './representation.ts';

/** A domain that is not empty, and need not be one interval of any order. */
export interface Scattered {
  readonly representation: Representation;
  readonly domain: Domain;
}

/** Its size, and its first and last values in the order in use. */
export interface Survey extends Interval {
  readonly size: bigint;
}

/** A lex and a colex interval of a wide universe overlap in thousands of boxes, so this can take seconds. */
export function survey(universe: Universe, { representation, domain }: Scattered): Survey {
  const boxes = domainBoxes(universe, representation, domain);
  return { ...intervalAroundBoxes(representation.inUse, boxes)!, size: countIntervalBoxes(universe, boxes) };
}

/** What the bounds allow, leaving aside those in the order in use. These boxes are always few. */
export function otherBounds(universe: Universe, { representation, domain }: Scattered): Box[] {
  const isOther = (_: unknown, i: number): boolean => representation.orders[i] !== representation.inUse;
  return domainBoxes(
    universe,
    { ...representation, orders: representation.orders.filter(isOther) },
    { ...domain, intervals: domain.intervals.filter(isOther) },
  );
}
