import type { Branch, CountBranch, PositionBranch } from '../branch.ts';
import type { Usage } from '../context.ts';
import { EMPTY, type DomainId, type Domains } from '../domains.ts';
import { FAILED, FixpointCache, UNCHANGED } from './cache.ts';
import type { Propagator } from './network.ts';

const ONLY_PLACE = Int32Array.of(0);

/**
 * A variable's domains with its unary constraints, such as |X| = 4. Those are applied to each new domain before it
 * is cached, so they never wait in the queue. Variables with the same values
 * and unary constraints share one of these.
 */
export class Variable {
  readonly unary: FixpointCache | null;
  private readonly ids = new Int32Array(1);

  constructor(
    readonly domains: Domains,
    unary: readonly Propagator[],
    usage: Usage,
  ) {
    this.unary = unary.length > 0 ? new FixpointCache(unary, 1, usage, Infinity) : null;
  }

  /** The fixpoint of the unary constraints within a domain. */
  applyUnary(id: DomainId): DomainId {
    if (id === EMPTY || !this.unary) return id;
    this.ids[0] = id;
    const entry = this.unary.lookUp(this.ids, ONLY_PLACE);
    if (entry === FAILED) return EMPTY;
    return entry === UNCHANGED ? id : this.unary.results.vectors[entry >> 1];
  }

  /** What one of the branches on a domain leaves of it. */
  apply(id: DomainId, branch: Branch): DomainId {
    return this.applyUnary('value' in branch ? this.onPosition(id, branch) : this.onCount(id, branch));
  }

  private onPosition(id: DomainId, { operator, value }: PositionBranch): DomainId {
    const { domains } = this;
    if (operator === '≻') return domains.withBound(id, 'lower', value, true);
    const below = domains.withBound(id, 'upper', value, operator === '≺');
    return operator === '=' && below !== EMPTY ? domains.withBound(below, 'lower', value, false) : below;
  }

  private onCount(id: DomainId, { operator, element, count }: CountBranch): DomainId {
    const ranges = this.domains.hullOf(id).slice();
    if (operator === '=' || operator === '>') ranges[2 * element] = operator === '>' ? count + 1 : count;
    if (operator !== '>') ranges[2 * element + 1] = operator === '<' ? count - 1 : count;
    return this.domains.within(id, ranges);
  }
}
