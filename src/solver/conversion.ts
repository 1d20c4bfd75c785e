import { boxBetween, hullOfBoxes, wholeBox } from '../kernel/box.ts';
import { intervalBoxes, type Interval } from '../kernel/interval.ts';
import type { Multiset, Universe } from '../kernel/multiset.ts';
import { ORDERS } from '../kernel/order.ts';
import type { Condition } from '../language/syntax.ts';
import { domainHas, domainSize, type Domain } from '../representations/domain.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { Revisers } from './revisers.ts';

/** Either of the two kinds of bounds that Theorem 2 converts between. For SB they are the glb and the lub. */
export interface Bounds extends Interval {
  readonly kept: 'SB' | 'LL';
}

/** The work allowed to a revision: a few hundredths of a second, since it runs between keystrokes. */
const REVISION_LIMIT = 3_000_000;

function domainOf(universe: Universe, { kept, lower, upper }: Bounds): Domain {
  return kept === 'SB'
    ? { box: boxBetween(lower, upper), intervals: [] }
    : { box: wholeBox(universe), intervals: [{ lower, upper }] };
}

export function boundsSize(universe: Universe, bounds: Bounds): bigint {
  return domainSize(universe, parseRepresentation(bounds.kept), domainOf(universe, bounds));
}

export function boundsHave(universe: Universe, bounds: Bounds, multiset: Multiset): boolean {
  return domainHas(parseRepresentation(bounds.kept), domainOf(universe, bounds), multiset);
}

/** The tightest bounds of the other kind that keep every value. */
export function convert(universe: Universe, bounds: Bounds): Bounds {
  // The glb is the one shortest value and the lub the one longest, so LL has the same two ends.
  if (bounds.kept === 'SB') return { ...bounds, kept: 'LL' };
  const { least, most } = hullOfBoxes(intervalBoxes(universe, ORDERS.LL, bounds))!;
  return { kept: 'SB', lower: least, upper: most };
}

export interface Enforced {
  /** Null if no value satisfies the constraint. */
  readonly bounds: Bounds | null;
  /** False if the work ran out. No solution is lost, but the bounds may not be tight. */
  readonly exact: boolean;
}

/** Bounds consistency on a constraint over one variable. */
export function enforce(universe: Universe, bounds: Bounds, condition: Condition): Enforced {
  const { kept } = bounds;
  const { domain, exact } = new Revisers(universe, parseRepresentation(kept), {
    revisionLimit: REVISION_LIMIT,
  })
    .of({ condition, scope: [0] })
    .revise([domainOf(universe, bounds)], 0);
  if (!domain) return { bounds: null, exact };
  const ends = kept === 'LL' ? domain.intervals[0] : { lower: domain.box.least, upper: domain.box.most };
  return { bounds: { kept, ...ends }, exact };
}
