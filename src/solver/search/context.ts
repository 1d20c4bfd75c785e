import type { Universe } from '../../kernel/multiset.ts';
import type { Representation } from '../../representations/representation.ts';
import type { ReviserOptions, Revisers } from '../revisers.ts';
import type { Deadline } from '../work.ts';
import type { Closures } from './bounds/closures.ts';
import type { Planner } from './propagators/plan.ts';

/** Settings that change the speed and the memory used. Only `revisionLimit` and `fewValues` can change a count. */
export interface Tuning extends ReviserOptions {
  /** The most values that are listed by rank. It cannot be raised above 32,768. */
  readonly mostRanked?: number;
  /** Quick propagation looks for supports only in domains with at most this many values. */
  readonly fewValues?: bigint;
  /** The caches are all dropped when together they pass this size. */
  readonly cacheBytes?: number;
  /** The tuples that a revision on ranks may try before it hands over to the reviser on bounds. */
  readonly mostTuples?: number;
}

/** One revision on bounds takes about as long as trying this many tuples. */
export const TUPLES_PER_REVISION = 50_000;

/** What a search has used up. */
export class Usage {
  /** The size of the caches. */
  bytes = 0;
  /** The tuples tried, or their equal in time, since the search last paused. */
  tuples = 0;
  /** False once some revision has reached its work limit. */
  exact = true;
  /** True once quick propagation has weakened some constraint. */
  isWeakened = false;
}

/** What the parts of a search share. */
export interface Context {
  readonly universe: Universe;
  readonly representation: Representation;
  readonly planOf: Planner;
  readonly revisers: Revisers;
  readonly closures: Closures;
  readonly deadline: Deadline;
  readonly usage: Usage;
  readonly tuning: Tuning;
}
