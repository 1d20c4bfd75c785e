import type { Ranges } from '../../narrowing/ranges.ts';
import type { Branch, CountBranch, PositionBranch } from '../branch.ts';
import type { Usage } from '../context.ts';
import { EMPTY, type DomainId, type Domains } from '../domains.ts';
import { Memo, MISSING, Numbering } from '../memo.ts';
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
  /** The ranges met so far, by number. */
  readonly ranges: Ranges[] = [];
  private numbering: Numbering | undefined;
  private readonly hulls: Memo;
  private readonly narrowed: Memo;
  private readonly ids = new Int32Array(1);

  constructor(
    readonly domains: Domains,
    unary: readonly Propagator[],
    private readonly usage: Usage,
  ) {
    this.unary = unary.length > 0 ? new FixpointCache(unary, 1, usage, Infinity) : null;
    this.hulls = new Memo(usage);
    this.narrowed = new Memo(usage);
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

  numberOf(ranges: Ranges): number {
    const number = (this.numbering ??= new Numbering(ranges.length, this.usage)).add(ranges);
    if (number === this.ranges.length) {
      this.ranges.push(ranges);
      this.usage.bytes += 64 + 12 * ranges.length;
    }
    return number;
  }

  /** The number of the least ranges around a domain. */
  hullOf(id: DomainId): number {
    const known = this.hulls.get(id, 0, 0);
    return known === MISSING ? this.hulls.add(id, 0, 0, this.numberOf(this.domains.hullOf(id))) : known;
  }

  /** What is left of a domain within the ranges that have this number. */
  within(id: DomainId, ranges: number): DomainId {
    const known = this.narrowed.get(id, ranges, 0);
    if (known !== MISSING) return known;
    return this.narrowed.add(id, ranges, 0, this.applyUnary(this.domains.within(id, this.ranges[ranges])));
  }

  private onPosition(id: DomainId, { operator, value }: PositionBranch): DomainId {
    const { domains } = this;
    if (operator === '≻') return domains.withBound(id, 'lower', value, true);
    const below = domains.withBound(id, 'upper', value, operator === '≺');
    return operator === '=' && below !== EMPTY ? domains.withBound(below, 'lower', value, false) : below;
  }

  private onCount(id: DomainId, { operator, element, count }: CountBranch): DomainId {
    const ranges = this.ranges[this.hullOf(id)].slice();
    if (operator === '=' || operator === '>') ranges[2 * element] = operator === '>' ? count + 1 : count;
    if (operator !== '>') ranges[2 * element + 1] = operator === '<' ? count - 1 : count;
    return this.domains.within(id, ranges);
  }
}
