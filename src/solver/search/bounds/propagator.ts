import type { Evaluator } from '../../../language/evaluate.ts';
import type { Condition } from '../../../language/syntax.ts';
import { domainHas, type Domain } from '../../../representations/domain.ts';
import { censusOf } from '../../census.ts';
import { ENDS } from '../../measures.ts';
import type { Reviser } from '../../reviser.ts';
import { evaluatorOf } from '../../shapes.ts';
import type { Support } from '../../supports/support.ts';
import { TUPLES_PER_REVISION, type Context } from '../context.ts';
import { EMPTY, type DomainId, type Domains } from '../domains.ts';
import type { Propagator, SearchNetwork, PropagatorResult } from '../propagators/network.ts';

/** Revises with the stepper's reviser, which never lists a domain. */
export class BoundsPropagator implements Propagator {
  readonly scope: readonly number[];
  private reviser: Reviser | undefined;
  private readonly holds: Evaluator<boolean>;
  /** For each place, the supports that its last revision found. */
  private readonly lastSupports: (Support[] | undefined)[] = [];

  constructor(
    private readonly context: Context,
    private readonly condition: Condition,
    private readonly domains: readonly Domains[],
    /** The places that it narrows. */
    private readonly places: readonly number[],
  ) {
    this.scope = [...domains.keys()];
    this.holds = evaluatorOf(condition, context.universe, context.representation.inUse);
  }

  run(network: SearchNetwork): PropagatorResult {
    const { ids } = network;
    const values = this.domains.map(({ fixed }, place) => fixed[ids[place]]);
    this.context.usage.tuples += censusOf(this.condition).nodes;
    if (values.every((value) => value !== null)) return this.holds(values) ? 'done' : 'failed';
    // Fixed variables are skipped: if one has no support, revising an unfixed one fails too.
    for (const place of this.places.filter((each) => !values[each])) {
      const id = this.reviseOne(ids, place);
      if (id === EMPTY) return 'failed';
      network.narrow(place, id);
    }
    return 'done';
  }

  /** The new domain at one place. */
  reviseOne(ids: Int32Array, place: number): DomainId {
    const { revisers, usage } = this.context;
    this.reviser ??= revisers.of({ condition: this.condition, scope: this.scope });
    const before = this.domains.map((domains, i) => domains.domainOf(ids[i]));
    const { domain, bounds, exact } = this.reviser.revise(before, place, this.knownSupports(before, place));
    usage.tuples += TUPLES_PER_REVISION;
    usage.exact &&= exact;
    if (!domain) return EMPTY;
    const supports = [...new Set(bounds.flatMap(({ support }) => (support ? [support] : [])))];
    const added = supports.length - (this.lastSupports[place]?.length ?? 0);
    usage.bytes += added * ids.length * (48 + 8 * domain.box.most.length);
    this.lastSupports[place] = supports;
    return domain === before[place] ? ids[place] : this.domains[place].idOf(domain);
  }

  /**
   * Residual supports, which need no search. The last revision's supports are tried again, with a domain's lower
   * bound in place of any pruned value, and with this variable at each end of its intervals.
   */
  private knownSupports(domains: readonly Domain[], place: number): Support[] {
    const { representation } = this.context;
    const has = (value: Support[number], i: number): boolean => domainHas(representation, domains[i], value);
    const isSupport = (tuple: Support): boolean => this.holds(tuple) && tuple.every(has);
    const mended = (this.lastSupports[place] ?? []).map((last) =>
      last.map((value, i) =>
        has(value, i) ? value : (domains[i].intervals.at(0)?.lower ?? domains[i].box.least),
      ),
    );
    const atEnds = domains[place].intervals.flatMap((interval) =>
      ENDS.flatMap((end) => mended.map((tuple) => tuple.with(place, interval[end]))),
    );
    return [...mended, ...atEnds].filter(isSupport);
  }
}
