import { boxBetween } from '../kernel/box.ts';
import type { Multiset } from '../kernel/multiset.ts';
import type { End } from '../kernel/walk.ts';
import type { Domain } from '../representations/domain.ts';
import {
  boundOf,
  compareTowards,
  ENDS,
  INTEGER_MEASURE,
  valueOn,
  withBound,
  type BoundValue,
  type Measure,
} from './measures.ts';
import type { SupportResult, Support, Supports } from './supports/support.ts';
import { Work, type Deadline } from './work.ts';

/** What a revision found out about one bound. */
export interface Bound {
  readonly measure: Measure;
  readonly end: End;
  readonly from: BoundValue;
  readonly to: BoundValue;
  readonly moved: boolean;
  /** A tuple that attains `to`. Null if the work ran out, and then the bound has stayed where it was. */
  readonly support: Support | null;
}

export interface Revision {
  /** Null if no value has a support. The very same object as before if no bound moved. */
  readonly domain: Domain | null;
  /** Every bound that the representation keeps, or none if the domain is null. */
  readonly bounds: readonly Bound[];
  /** False if the work ran out before some bound was found. */
  readonly exact: boolean;
  readonly work: number;
}

/** Bounds consistency (Definition 9) for one constraint. Its answers depend only on the domains in its scope. */
export class Reviser {
  constructor(
    readonly scope: readonly number[],
    private readonly supports: () => Supports,
    private readonly measures: readonly Measure[],
    /** The work allowed to one revision. */
    readonly limit: number,
    private readonly deadline?: Deadline,
  ) {}

  /**
   * Moves each bound of the variable at `place` to the outermost value with a support. A place is an index into the
   * constraint's scope. `known` supports, which must lie within the domains, spare
   * the search for any bound that they attain.
   */
  revise(domains: readonly Domain[], place: number, known: readonly Support[] = []): Revision {
    const scoped = this.scope.map((variable) => domains[variable]);
    const supports = this.supports();
    const found = [...known];
    const bounds: Bound[] = [];
    let domain = scoped[place];
    let work = 0;
    const { measures } = this;
    for (const measure of domain.isInteger ? [INTEGER_MEASURE] : measures) {
      for (const end of ENDS) {
        const from = boundOf(domain, measure, end);
        /** Positive if a support lies further inside the domain than a value. */
        const inset = (support: Support, than: BoundValue): number =>
          compareTowards(measure, end, valueOn(measure, support[place]), than);
        let best: SupportResult | undefined = found[0];
        for (const support of found) if (inset(support, valueOn(measure, best[place])) < 0) best = support;
        if (!best || inset(best, from) > 0) {
          // A bound gets half of the remaining work, so that a hard one leaves some for those after it.
          const share = new Work((this.limit - work) / 2, this.deadline);
          best = supports.outermost(scoped, { place, measure, end }, share, best);
          work += share.spent;
          if (best === 'none') return { domain: null, bounds: [], exact: true, work };
          if (best !== 'unknown') found.push(best);
        }
        const support = best === 'unknown' ? null : best;
        const moved = support !== null && inset(support, from) > 0;
        const to = moved ? valueOn(measure, support[place]) : from;
        if (moved) domain = withBound(domain, measure, end, to);
        bounds.push({ measure, end, from, to, moved, support });
      }
    }
    return { domain, bounds, exact: bounds.every(({ support }) => support), work };
  }

  /** A support for one value of the variable at `place`, within the other variables' domains. `allowance` lowers a finite work limit. */
  supportOf(domains: readonly Domain[], place: number, value: Multiset, allowance = Infinity): SupportResult {
    const work = new Work(this.limit === Infinity ? Infinity : Math.min(this.limit, allowance));
    const scoped = this.scope.map((variable) => domains[variable]);
    scoped[place] = {
      ...scoped[place],
      box: boxBetween(value, value),
      intervals: scoped[place].intervals.map(() => ({ lower: value, upper: value })),
    };
    return this.supports().outermost(scoped, { place, measure: { kind: 'length' }, end: 'lower' }, work);
  }
}
