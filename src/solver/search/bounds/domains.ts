import type { Range } from '../../../kernel/box.ts';
import { isEqual, type Multiset } from '../../../kernel/multiset.ts';
import { orderingOf, type Ordering } from '../../../kernel/ordering.ts';
import { magnitude } from '../../../language/magnitude.ts';
import { numberTerm, type Condition, type IntegerTerm } from '../../../language/syntax.ts';
import { domainSize, type Domain } from '../../../representations/domain.ts';
import { isOneOrder } from '../../../representations/representation.ts';
import { withBound, type Measure } from '../../measures.ts';
import { Work } from '../../work.ts';
import type { Branch } from '../branch.ts';
import { REVISION_EFFORT, type Context } from '../context.ts';
import { EMPTY, type DomainId, type Domains } from '../domains.ts';

/** A constraint that always holds. Revising it tightens a domain's other bounds after one of them has moved. */
const WITHIN_UNIVERSE: Condition = {
  kind: 'inclusion',
  operator: '⊆',
  left: { kind: 'variable', index: 0 },
  right: { kind: 'universe' },
};

function isAtMost(term: IntegerTerm, limit: number): Condition {
  return { kind: 'comparison', operator: '≤', left: term, right: numberTerm(limit) };
}

/** Domains of any size, kept as their bounds and narrowed by the same propagators as in the stepper. */
export class BoundsDomains implements Domains {
  readonly fixed: (Multiset | null)[] = [];
  private readonly domains: Domain[] = [];
  private readonly ids = new Map<string, DomainId>();
  private ordering: Ordering | undefined;

  constructor(private readonly context: Context) {}

  idOf(domain: Domain): DomainId {
    const { representation, usage } = this.context;
    const { box, intervals } = domain;
    const isBox = representation.occurrences || domain.isInteger;
    const key = JSON.stringify(isBox ? domain : intervals);
    if (!this.ids.has(key)) {
      this.ids.set(key, this.domains.push(domain) - 1);
      // A domain is fixed when the bounds that search branches on meet. Its other bounds
      // may be loose, if a revision ran out of work.
      const [lower, upper] = isBox ? [box.least, box.most] : [intervals[0].lower, intervals[0].upper];
      this.fixed.push(isEqual(lower, upper) ? lower : null);
      usage.bytes += 500 + 10 * key.length;
    }
    return this.ids.get(key)!;
  }

  domainOf(id: DomainId): Domain {
    return this.domains[id];
  }

  /** Moves the bound itself, since a revision might run out of work and leave the search where it was. */
  apply(id: DomainId, branch: Branch): DomainId {
    const { representation } = this.context;
    const [measure, at]: [Measure, Multiset | number] =
      'element' in branch
        ? [{ kind: 'occurrences', element: branch.element }, branch.count]
        : [{ kind: 'position', order: representation.orders[0], interval: 0 }, branch.value];
    let cut = this.domains[id];
    if (branch.operator === '=') cut = withBound(cut, measure, 'lower', at);
    if ('=⪯≤'.includes(branch.operator)) cut = withBound(cut, measure, 'upper', at);
    else if ('≻>'.includes(branch.operator)) cut = withBound(cut, measure, 'lower', this.neighbour(at, 1));
    else cut = withBound(cut, measure, 'upper', this.neighbour(at, -1));
    return isOneOrder(representation) || cut.isInteger ? this.idOf(cut) : this.revise(cut, WITHIN_UNIVERSE);
  }

  sizeOf(id: DomainId): bigint {
    return domainSize(this.context.universe, this.context.representation, this.domains[id]);
  }

  rangeOf(id: DomainId, term: IntegerTerm): Range {
    const { box } = this.domains[id];
    if (term.kind === 'integer') return [box.least[0], box.most[0]];
    if (
      term.kind === 'occurrences' &&
      term.of.kind === 'variable' &&
      this.context.representation.occurrences
    ) {
      return [box.least[term.element], box.most[term.element]];
    }
    return [this.minimum(id, term), -this.minimum(id, { kind: 'negation', of: term })];
  }

  atMost(id: DomainId, term: IntegerTerm, limit: number): DomainId {
    return this.revise(this.domains[id], isAtMost(term, limit));
  }

  private neighbour(bound: Multiset | number, step: number): Multiset | number {
    if (typeof bound === 'number') return bound + step;
    const { universe, representation } = this.context;
    this.ordering ??= orderingOf(universe, representation.orders[0]);
    return this.ordering.unrank(this.ordering.rank(bound) + BigInt(step));
  }

  /** A term's least value in a domain, or a lower bound on it if the work runs out. */
  private minimum(id: DomainId, term: IntegerTerm): number {
    const { universe, propagators, usage } = this.context;
    const { limit } = propagators.of({ condition: isAtMost(term, 0), scope: [0] });
    const search = propagators.supportSearch({ term }, [0])();
    const found = search.minimum([this.domains[id]], new Work(limit));
    usage.effort += REVISION_EFFORT;
    if (typeof found !== 'string') return search.evaluate(found);
    usage.exact = false;
    return -magnitude(term, universe);
  }

  private revise(before: Domain, condition: Condition): DomainId {
    const { propagators, usage } = this.context;
    const { domain, exact } = propagators.of({ condition, scope: [0] }).revise([before], 0);
    usage.effort += REVISION_EFFORT;
    usage.exact &&= exact;
    return domain ? this.idOf(domain) : EMPTY;
  }
}
