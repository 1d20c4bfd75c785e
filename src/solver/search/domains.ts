import type { Range } from '../../kernel/box.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import type { End } from '../../kernel/walk.ts';
import type { IntegerTerm } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Ranges } from '../narrowing/ranges.ts';

/** A domain's number, so that a domain is compared, saved and hashed as one integer. */
export type DomainId = number;

/** The number of the domain with no values. */
export const EMPTY: DomainId = -1;

/**
 * Numbers the domains that a search meets, and answers questions about one at a time. `BoundsDomains` does so
 * at any size. `RankDomains` is far faster, but lists the values. In a term, the variable has index 0.
 */
export interface Domains {
  readonly areIntegers: boolean;
  /** For each domain, its value if it has only one. */
  readonly fixed: readonly (Multiset | null)[];
  idOf(domain: Domain): DomainId;
  domainOf(id: DomainId): Domain;
  sizeOf(id: DomainId): number | bigint;
  /** Ranges of counts, length and variety that hold a domain. Under a counted order they are the least. */
  hullOf(id: DomainId): Ranges;
  /** The closure of the values that lie in some ranges. */
  within(id: DomainId, ranges: Ranges): DomainId;
  /** The closure of what is left once a bound in the first order has moved inwards to a value, or just past it. */
  withBound(id: DomainId, end: End, value: Multiset, isPast: boolean): DomainId;
  /** A range that holds a term's value throughout a domain. */
  rangeOf(id: DomainId, term: IntegerTerm): Range;
  /** The closure of the values for which a term is at most `limit`. */
  atMost(id: DomainId, term: IntegerTerm, limit: number): DomainId;
}
