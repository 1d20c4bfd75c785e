import type { Range } from '../../../kernel/box.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import { compileInteger } from '../../../language/evaluate.ts';
import type { IntegerTerm } from '../../../language/syntax.ts';
import type { Domain } from '../../../representations/domain.ts';
import { satisfies, type Branch } from '../branch.ts';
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
  private readonly terms = new Map<IntegerTerm, TermValues>();
  private readonly numbering: Numbering;
  private readonly everyValue: Uint16Array;
  private readonly scratch: Uint16Array;
  private readonly closure: RankBounds;
  private readonly usage: Usage;

  constructor(
    private readonly context: Context,
    readonly values: Values,
  ) {
    this.usage = context.usage;
    this.closure = new Int32Array(2 * values.measures.length);
    this.numbering = new Numbering(this.closure.length, this.usage);
    this.scratch = new Uint16Array(values.size);
    this.everyValue = new Uint16Array(values.size).map((_, value) => value);
  }

  idOf(domain: Domain): DomainId {
    return this.closureOf(this.within(this.values.boundsOf(domain), this.everyValue), () => true);
  }

  domainOf(id: DomainId): Domain {
    return this.values.domainOf(this.bounds[id]);
  }

  sizeOf(id: DomainId): number {
    return this.members(id).length;
  }

  apply(id: DomainId, branch: Branch): DomainId {
    const { multisets } = this.values;
    const order = this.context.representation.orders[0];
    return this.closureOf(this.members(id), (value) => satisfies(order, multisets[value], branch));
  }

  rangeOf(id: DomainId, term: IntegerTerm): Range {
    const termValues = this.valuesOf(term);
    const range = termValues.rangeWithin(this.bounds[id]);
    if (range) return range;
    this.usage.effort += this.members(id).length >> 2;
    return termValues.rangeOver(this.members(id));
  }

  atMost(id: DomainId, term: IntegerTerm, limit: number): DomainId {
    const { results } = this.valuesOf(term);
    return this.closureOf(this.members(id), (value) => results[value] <= limit);
  }

  /** A domain's values, by rank. */
  members(id: DomainId): Uint16Array {
    return (this.lists[id] ??= this.within(this.bounds[id], this.supersets[id]));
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
    this.supersets.push(superset);
    const isFixed = bounds.every((bound, i) => bound === bounds[i ^ 1]);
    this.fixed.push(isFixed ? this.values.multisets[this.members(id)[0]] : null);
    this.usage.bytes += DOMAIN_BYTES + bounds.byteLength;
    return id;
  }

  private valuesOf(term: IntegerTerm): TermValues {
    if (!this.terms.has(term)) {
      const { universe, representation } = this.context;
      this.terms.set(term, new TermValues(this.values, compileInteger(term, universe, representation.inUse)));
      this.usage.bytes += 16 * this.values.size;
      this.usage.effort += 4 * this.values.size;
    }
    return this.terms.get(term)!;
  }

  private admit(closure: RankBounds, value: number, passes: (value: number) => boolean): boolean {
    this.usage.effort++;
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

  private within(bounds: RankBounds, superset: Uint16Array): Uint16Array {
    const { values, scratch, usage } = this;
    if (bounds.length === 2) return this.everyValue.subarray(bounds[0], bounds[1] + 1);
    let size = 0;
    for (let i = 0; i < superset.length; i++)
      if (values.isWithin(bounds, superset[i])) scratch[size++] = superset[i];
    usage.effort += superset.length;
    usage.bytes += 2 * size;
    return scratch.slice(0, size);
  }
}
