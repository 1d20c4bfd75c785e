import type { Range } from '../../kernel/box.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import type { IntegerTerm } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Branch } from './branch.ts';

/** A domain's number, so that a domain is compared, saved and hashed as one integer. */
export type DomainId = number;

/** The number of the domain with no values. */
export const EMPTY: DomainId = -1;

/**
 * Numbers the domains that a search meets, and answers questions about one at a time. `BoundsDomains` does so
 * at any size. `RankDomains` is far faster, but lists the values. In a term, the variable has index 0.
 */
export interface Domains {
  /** For each domain, its value if it has only one. */
  readonly fixed: readonly (Multiset | null)[];
  idOf(domain: Domain): DomainId;
  domainOf(id: DomainId): Domain;
  sizeOf(id: DomainId): number | bigint;
  /** The closure of the values that satisfy a branch. */
  apply(id: DomainId, branch: Branch): DomainId;
  /** A range that holds a term's value throughout a domain. */
  rangeOf(id: DomainId, term: IntegerTerm): Range;
  /** The closure of the values for which a term is at most `limit`. */
  atMost(id: DomainId, term: IntegerTerm, limit: number): DomainId;
}

/** Definition 9 for one constraint, whose variables are numbered by their places in its scope. */
export interface Reviser {
  /** Narrows the domains at some places, in `ids` itself. False if one empties. */
  revise(ids: Int32Array, places: readonly number[]): boolean;
}
