import type { Multiset, Universe } from '../../kernel/multiset.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { PropagatorOptions } from '../propagators.ts';
import type { Branch, Requirement } from './branch.ts';

/** Settings that change the speed and the memory used. Only a limit on revisions can change a count. */
export interface Tuning extends PropagatorOptions {
  /** Universes of up to this many multisets are numbered and searched by rank. At most 32,768. */
  readonly rankedUpTo?: number;
  /** What is remembered is all dropped when it passes this size. */
  readonly cacheBytes?: number;
  /** The tuples that a revision may look up before it hands over to the general propagator. */
  readonly tableSteps?: number;
}

/** What a store is given. Each constraint has a variable. */
export interface Problem {
  readonly universe: Universe;
  readonly representation: Representation;
  readonly variables: number;
  readonly constraints: readonly Requirement[];
}

export const CACHE_BYTES = 96 * 2 ** 20;

/** `unfinished` hands control back after a short spell of work: call again to go on. */
export type Outcome = 'consistent' | 'failed' | 'unfinished';

/** The domains at the current node, and those saved at each choice whose second branch is still to come. */
export interface Store {
  /** False once some revision has reached its work limit. */
  readonly exact: boolean;
  propagate(): Outcome;
  /** Saves the domains and takes the first branch on the first unfixed variable. False if there is none. */
  descend(): boolean;
  /** Returns to the latest choice and takes its second branch. `bound` is given if it is newer than that choice. */
  backtrack(bound: Requirement | null): void;
  /** The branch last taken. */
  branch(): Branch;
  domains(): Domain[];
  /** Each variable's value, once all are fixed. */
  values(): Multiset[];
}
