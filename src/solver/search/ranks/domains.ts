import { firstPassing } from '../../../kernel/binarySearch.ts';
import type { Range } from '../../../kernel/box.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import { compare } from '../../../kernel/order.ts';
import type { End } from '../../../kernel/walk.ts';
import { compileInteger, type Evaluator } from '../../../language/evaluate.ts';
import type { IntegerTerm } from '../../../language/syntax.ts';
import type { Domain } from '../../../representations/domain.ts';
import { censusOf } from '../../census.ts';
import { rangesHave, type Ranges } from '../../narrowing/ranges.ts';
import type { Context, Usage } from '../context.ts';
import { EMPTY, type DomainId, type Domains } from '../domains.ts';
import { Numbering } from '../memo.ts';
import { TermValues } from './termValues.ts';
import type { RankBounds, Values } from './values.ts';

const DOMAIN_BYTES = 400;

/** Domains over listed values. A value is its rank, so a bound is an integer and a closure is a scan. */
export class RankDomains implements Domains {
  readonly fixed: (Multiset | null)[] = [];
  readonly bounds: RankBounds[] = [];
  private readonly lists: (Uint16Array | null)[] = [];
  /** For each domain, the values of the one that it was narrowed from. Its own are picked from them when needed. */
  private readonly supersets: Uint16Array[] = [];
  private readonly hulls: (Ranges | null)[] = [];
  private readonly terms = new Map<IntegerTerm, TermValues>();
  private readonly numbering: Numbering;
  private readonly everyValue: Uint16Array;
  private readonly scratch: Uint16Array;
  private readonly closure: RankBounds;
  private readonly usage: Usage;

  constructor(
    private readonly context: Context,
    readonly values: Values,
    readonly areIntegers: boolean,
  ) {
    this.usage = context.usage;
    this.closure = new Int32Array(2 * values.measures.length);
    this.numbering = new Numbering(this.closure.length, this.usage);
    this.scratch = new Uint16Array(values.size);
    this.everyValue = new Uint16Array(values.size).map((_, value) => value);
  }

  idOf(domain: Domain): DomainId {
    return this.closureOf(this.pick(this.values.boundsOf(domain), this.everyValue), () => true);
  }

  domainOf(id: DomainId): Domain {
    return this.values.domainOf(this.bounds[id]);
  }

  sizeOf(id: DomainId): number {
    return this.members(id).length;
  }

  hullOf(id: DomainId): Ranges {
    if (!this.hulls[id]) this.usage.bytes += 100 + 16 * this.context.universe.counts.length;
    return (this.hulls[id] ??= this.context.closures.hullOf(this.domainOf(id)));
  }

  within(id: DomainId, ranges: Ranges): DomainId {
    const { multisets } = this.values;
    return this.closureOf(this.members(id), (value) => rangesHave(ranges, multisets[value]));
  }

  withBound(id: DomainId, end: End, value: Multiset, isPast: boolean): DomainId {
    const members = this.members(id);
    const [order] = this.context.representation.orders;
    // The members are listed in the first order, so those on one side of the value are next to each other.
    const least = (end === 'lower') === isPast ? 1 : 0;
    const cut = firstPassing(
      members,
      (member) => compare(order, this.values.multisets[member], value) >= least,
    );
    const kept = end === 'lower' ? members.subarray(cut) : members.subarray(0, cut);
    return kept.length === members.length ? id : this.closureOf(kept, () => true);
  }

  rangeOf(id: DomainId, term: IntegerTerm): Range {
    const termValues = this.valuesOf(term);
    const range = termValues.rangeWithin(this.bounds[id]);
    if (range) return range;
    this.usage.tuples += this.members(id).length >> 2;
    return termValues.rangeOver(this.members(id));
  }

  atMost(id: DomainId, term: IntegerTerm, limit: number): DomainId {
    const { results } = this.valuesOf(term);
    return this.closureOf(this.members(id), (value) => results[value] <= limit);
  }

  /** A domain's values, by rank. */
  members(id: DomainId): Uint16Array {
    return (this.lists[id] ??= this.pick(this.bounds[id], this.supersets[id]));
  }

  /** Widens `closure` by each listed value that passes. Values that could not widen it are not tested. */
  enclose(closure: RankBounds, list: Uint16Array, passes: (value: number) => boolean): void {
    let low = 0;
    let high = list.length - 1;
    while (low <= high && !this.admit(closure, list[low], passes)) low++;
    while (high > low && !this.admit(closure, list[high], passes)) high--;
    // A single measure needs only its two ends. With more, any value between them may widen another bound.
    if (closure.length > 2) while (++low < high) this.admit(closure, list[low], passes);
  }

  /**
   * The number of the domain with these bounds, whose values are all in `superset`. Each bound must be attained,
   * unless the bounds are empty as `Values.clear` leaves them.
   */
  idOfClosure(bounds: RankBounds, superset: Uint16Array): DomainId {
    if (bounds[1] < 0) return EMPTY;
    const id = this.numbering.add(bounds);
    if (id < this.bounds.length) return id;
    this.bounds.push(bounds.slice());
    this.lists.push(null);
    this.hulls.push(null);
    this.supersets.push(superset);
    const isFixed = bounds.every((bound, i) => bound === bounds[i ^ 1]);
    this.fixed.push(isFixed ? this.values.multisets[this.members(id)[0]] : null);
    this.usage.bytes += DOMAIN_BYTES + bounds.byteLength;
    return id;
  }

  private valuesOf(term: IntegerTerm): TermValues {
    if (!this.terms.has(term)) {
      const { universe, representation, deadline } = this.context;
      const [evaluate, nodes] = [compileInteger(term, universe, representation.inUse), censusOf(term).nodes];
      const timed: Evaluator<number> = (values) => (deadline.checkAfter(nodes), evaluate(values));
      this.terms.set(term, new TermValues(this.values, timed));
      this.usage.bytes += 16 * this.values.size;
      this.usage.tuples += 4 * this.values.size;
    }
    return this.terms.get(term)!;
  }

  private admit(closure: RankBounds, value: number, passes: (value: number) => boolean): boolean {
    this.usage.tuples++;
    if (this.values.isWithin(closure, value)) return true;
    if (!passes(value)) return false;
    this.values.widen(closure, value);
    return true;
  }

  private closureOf(list: Uint16Array, passes: (value: number) => boolean): DomainId {
    this.values.clear(this.closure);
    this.enclose(this.closure, list, passes);
    return this.idOfClosure(this.closure, list);
  }

  /** The values of `superset` that lie within some bounds. */
  private pick(bounds: RankBounds, superset: Uint16Array): Uint16Array {
    const { values, scratch, usage } = this;
    if (bounds.length === 2) return this.everyValue.subarray(bounds[0], bounds[1] + 1);
    let size = 0;
    for (let i = 0; i < superset.length; i++)
      if (values.isWithin(bounds, superset[i])) scratch[size++] = superset[i];
    usage.tuples += superset.length;
    usage.bytes += 2 * size;
    return scratch.slice(0, size);
  }
}
