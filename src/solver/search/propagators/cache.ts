import { fixpoint, type FixpointResult } from '../../fixpoint.ts';
import type { Usage } from '../context.ts';
import { Memo, MISSING, Numbering } from '../memo.ts';
import { SearchNetwork, type Propagator, type PropagatorResult } from './network.ts';

// A cache entry is one of these two, or else 2i + u. There i is the index of the narrowed domains in `results`, and
// u is 1 if they are not yet a fixpoint.
export const UNCHANGED = -1;
export const FAILED = -2;

/** The fixpoints of a few propagators on a few variables. Each is computed once, and looked up from then on. */
export class FixpointCache {
  readonly results: Numbering;
  /** The entries. For up to three variables, the key is the first one's domain, the middle one's and the last one's. */
  readonly memo: Memo;
  /** Numbers the keys that are too long for the memo. */
  private readonly keys: Numbering;
  private readonly network: SearchNetwork;

  /** A fixpoint that tries more than `mostTuples` is left unfinished, so that the search can pause. */
  constructor(
    propagators: readonly Propagator[],
    arity: number,
    private readonly usage: Usage,
    private readonly mostTuples: number,
  ) {
    this.results = new Numbering(arity, usage);
    this.keys = new Numbering(arity, usage);
    this.memo = new Memo(usage);
    this.network = new SearchNetwork(propagators, new Int32Array(arity), usage);
  }

  /** The entry for the domains that `ids` gives to the variables of `scope`. */
  lookUp(ids: Int32Array, scope: Int32Array): number {
    const { length } = scope;
    const a = length > 3 ? this.keys.add(this.load(ids, scope)) : ids[scope[0]];
    const b = length > 3 ? 0 : ids[scope[length >> 1]];
    const c = length > 3 ? 0 : ids[scope[length - 1]];
    const entry = this.memo.get(a, b, c);
    return entry === MISSING ? this.memo.add(a, b, c, this.compute(ids, scope)) : entry;
  }

  private load(ids: Int32Array, scope: Int32Array): Int32Array {
    const own = this.network.ids;
    for (let place = 0; place < own.length; place++) own[place] = ids[scope[place]];
    return own;
  }

  private compute(ids: Int32Array, scope: Int32Array): number {
    const { network } = this;
    const own = this.load(ids, scope);
    network.schedule();
    let result: FixpointResult;
    let isUnchanged: boolean;
    // An unfinished result must narrow something, or the propagator would find the same entry again for ever.
    do {
      network.pauseAt = this.usage.tuples + this.mostTuples;
      result = fixpoint(network);
      isUnchanged = own.every((id, place) => id === ids[scope[place]]);
    } while (result === 'paused' && isUnchanged);
    network.clear();
    if (result === 'failed') return FAILED;
    if (isUnchanged) return UNCHANGED;
    return 2 * this.results.add(own) + (result === 'paused' ? 1 : 0);
  }
}

/** A constraint whose revision is nearly always one look-up. */
export class CachedPropagator implements Propagator {
  readonly isLookUp = true;
  private readonly variables: Int32Array;
  private readonly first: number;
  private readonly middle: number;
  private readonly last: number;

  constructor(
    readonly scope: readonly number[],
    private readonly cache: FixpointCache,
  ) {
    this.variables = Int32Array.from(scope);
    this.first = scope[0];
    this.middle = scope[scope.length >> 1];
    this.last = scope[scope.length - 1];
  }

  run(network: SearchNetwork): PropagatorResult {
    const { variables, cache } = this;
    const { ids } = network;
    // Most of a search is spent on this line, so it skips the general look-up.
    let entry =
      variables.length > 3 ? MISSING : cache.memo.get(ids[this.first], ids[this.middle], ids[this.last]);
    if (entry === MISSING) entry = cache.lookUp(ids, variables);
    if (entry < 0) return entry === UNCHANGED ? 'done' : 'failed';
    const { vectors } = cache.results;
    const start = (entry >> 1) * variables.length;
    for (let place = 0; place < variables.length; place++)
      network.narrow(variables[place], vectors[start + place]);
    return entry & 1 ? 'again' : 'done';
  }
}
