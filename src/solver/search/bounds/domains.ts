import type { Range } from '../../../kernel/box.ts';
import { isEqual, type Multiset } from '../../../kernel/multiset.ts';
import type { End } from '../../../kernel/walk.ts';
import { magnitude } from '../../../language/magnitude.ts';
import { numberTerm, type Condition, type IntegerTerm } from '../../../language/syntax.ts';
import { domainSize, type Domain } from '../../../representations/domain.ts';
import { isOneOrder } from '../../../representations/representation.ts';
import type { Ranges } from '../../narrowing/ranges.ts';
import { Work } from '../../work.ts';
import { TUPLES_PER_REVISION, type Context } from '../context.ts';
import { EMPTY, type DomainId, type Domains } from '../domains.ts';
import { Numbering } from '../memo.ts';
import { valuesByRank } from '../sorted.ts';

function isAtMost(term: IntegerTerm, limit: number): Condition {
  return { kind: 'comparison', operator: '≤', left: term, right: numberTerm(limit) };
}

/** Domains of any size, kept as their bounds. They are all of integers, or all of multisets. */
export class BoundsDomains implements Domains {
  readonly fixed: (Multiset | null)[] = [];
  private readonly domains: Domain[] = [];
  private readonly hulls: (Ranges | null)[] = [];
  private readonly sizes = new Map<DomainId, bigint>();
  /** A domain's bounds as one vector. */
  private readonly key: Int32Array;
  private readonly numbering: Numbering;
  private readonly keepsCounts: boolean;

  constructor(
    private readonly context: Context,
    readonly areIntegers: boolean,
  ) {
    const { universe, representation, usage } = context;
    const elements = areIntegers ? 1 : universe.counts.length;
    this.keepsCounts = areIntegers || representation.occurrences;
    const intervals = areIntegers ? 0 : representation.orders.length;
    this.key = new Int32Array((this.keepsCounts ? 2 * elements + 4 : 0) + 2 * elements * intervals);
    this.numbering = new Numbering(this.key.length, usage);
  }

  idOf(domain: Domain | null): DomainId {
    if (!domain) return EMPTY;
    const { box, intervals } = domain;
    let at = 0;
    if (this.keepsCounts) {
      at = this.write(box.most, this.write(box.least, at));
      if (!domain.isInteger) at = this.write(box.variety, this.write(box.length, at));
    }
    for (const { lower, upper } of intervals) at = this.write(upper, this.write(lower, at));
    const id = this.numbering.add(this.key);
    if (id < this.domains.length) return id;
    this.domains.push(domain);
    this.hulls.push(null);
    // A domain is fixed when the bounds that search branches on meet. Its other bounds
    // may be loose, if a revision ran out of work.
    const lower = this.keepsCounts ? box.least : intervals[0].lower;
    this.fixed.push(isEqual(lower, this.keepsCounts ? box.most : intervals[0].upper) ? lower : null);
    this.context.usage.bytes += 400 + 16 * at;
    this.context.usage.tuples += at;
    return id;
  }

  domainOf(id: DomainId): Domain {
    return this.domains[id];
  }

  sizeOf(id: DomainId): bigint {
    const { universe, representation, usage } = this.context;
    if (!this.sizes.has(id)) {
      const listed = isOneOrder(representation) ? null : valuesByRank(this.context, this.domains[id]);
      this.sizes.set(
        id,
        listed ? BigInt(listed.length) : domainSize(universe, representation, this.domains[id]),
      );
      usage.tuples += 100 * this.key.length;
    }
    return this.sizes.get(id)!;
  }

  hullOf(id: DomainId): Ranges {
    return (this.hulls[id] ??= this.context.closures.hullOf(this.domains[id]));
  }

  within(id: DomainId, ranges: Ranges): DomainId {
    return this.idOf(this.context.closures.within(this.domains[id], ranges));
  }

  withBound(id: DomainId, end: End, value: Multiset, isPast: boolean): DomainId {
    const domain = this.context.closures.withBound(this.domains[id], end, value, isPast);
    return domain === this.domains[id] ? id : this.idOf(domain);
  }

  rangeOf(id: DomainId, term: IntegerTerm): Range {
    return [this.minimum(id, term), 0 - this.minimum(id, { kind: 'negation', of: term })];
  }

  atMost(id: DomainId, term: IntegerTerm, limit: number): DomainId {
    const { revisers, usage } = this.context;
    const { domain, exact } = revisers
      .of({ condition: isAtMost(term, limit), scope: [0] })
      .revise([this.domains[id]], 0);
    usage.tuples += TUPLES_PER_REVISION;
    usage.exact &&= exact;
    return this.idOf(domain);
  }

  private write(numbers: readonly number[], from: number): number {
    for (let i = 0; i < numbers.length; i++) this.key[from + i] = numbers[i];
    return from + numbers.length;
  }

  /** A term's least value in a domain, or a lower bound on it if the work runs out. */
  private minimum(id: DomainId, term: IntegerTerm): number {
    const { universe, revisers, usage, deadline } = this.context;
    const { limit } = revisers.of({ condition: isAtMost(term, 0), scope: [0] });
    const search = revisers.supportSearch({ term }, [0])();
    const found = search.minimum([this.domains[id]], new Work(limit, deadline));
    usage.tuples += TUPLES_PER_REVISION;
    if (typeof found !== 'string') return search.evaluate(found);
    usage.exact = false;
    return -magnitude(term, universe);
  }
}
