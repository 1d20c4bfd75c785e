export const NONE = -1;

/**
 * Domains, and a queue of revisions that wait to narrow them. `ArcNetwork` implements it for the stepper and
 * `propagate`, and `SearchNetwork` is the fast path for search.
 */
export interface Network {
  /** Takes the next revision from the queue, or gives NONE. */
  next(): number;
  /** Makes a revision, and queues those that watch a variable that it narrows. False if a domain empties. */
  revise(revision: number): boolean;
  /** Whether to hand control back. A fixpoint can take very long, since a bound may move one value at a time. */
  mustPause(): boolean;
}

/** After `paused`, a further call goes on from the same place. */
export type FixpointResult = 'consistent' | 'failed' | 'paused';

/** Revises until nothing waits. The domains that result do not depend on the order of the queue. */
export function fixpoint(network: Network): FixpointResult {
  while (!network.mustPause()) {
    const revision = network.next();
    if (revision === NONE) return 'consistent';
    if (!network.revise(revision)) return 'failed';
  }
  return 'paused';
}
