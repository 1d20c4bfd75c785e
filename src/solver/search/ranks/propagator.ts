import type { BoundsPropagator } from '../bounds/propagator.ts';
import { TUPLES_PER_REVISION, type Context, type Usage } from '../context.ts';
import { EMPTY, type DomainId } from '../domains.ts';
import type { Propagator, SearchNetwork, PropagatorResult } from '../propagators/network.ts';
import type { RankDomains } from './domains.ts';
import { NO_RESULT, RAISED, type RankRelation } from './relation.ts';
import { OUTSIDE, type RankBounds, type Values } from './values.ts';

/** Revises by trying tuples of ranks, from each end of a domain inwards. */
export class RankPropagator implements Propagator {
  readonly scope: readonly number[];
  private readonly values: readonly Values[];
  private readonly usage: Usage;
  private readonly mostTuples: number;
  /** For each place and value, the last support found, each rank plus one. */
  private readonly lastSupports: (Uint16Array | undefined)[] = [];

  // The state of the revision under way.
  private readonly tuple: Int32Array;
  private readonly members: Uint16Array[] = [];
  private readonly bounds: RankBounds[] = [];
  /** For each place, the closure of its values in the supports found so far. */
  private readonly closures: readonly RankBounds[];
  /** For each stored outcome, whether `tryPairs` has met it. */
  private isMet: Uint8Array | undefined;
  private place = 0;
  private outer = 0;
  private giveUpAt = 0;

  /** `onBounds` takes over any revision that has too many tuples to try. */
  constructor(
    context: Context,
    private readonly relation: RankRelation,
    private readonly domains: readonly RankDomains[],
    /** The places that it narrows. */
    private readonly places: readonly number[],
    private readonly onBounds: BoundsPropagator,
  ) {
    this.values = domains.map(({ values }) => values);
    this.usage = context.usage;
    this.mostTuples = context.tuning.mostTuples ?? TUPLES_PER_REVISION;
    this.scope = [...domains.keys()];
    this.tuple = new Int32Array(domains.length);
    this.closures = this.values.map(({ measures }) => new Int32Array(2 * measures.length));
  }

  run(network: SearchNetwork): PropagatorResult {
    const { ids } = network;
    const { places } = this;
    const { inputs, result } = this.relation;
    for (let place = 0; place < ids.length; place++) {
      this.load(place, ids[place]);
      this.values[place].clear(this.closures[place]);
    }
    const last = inputs[inputs.length - 1];
    this.outer = this.members[inputs[0]].length <= this.members[last].length ? inputs[0] : last;
    for (const place of places) if (place !== result && !this.reviseOne(network, place)) return 'failed';
    // The result goes last: its revision costs most, and gains from the others'.
    return !places.includes(result) || this.reviseOne(network, result) ? 'done' : 'failed';
  }

  private reviseOne(network: SearchNetwork, place: number): boolean {
    const { usage } = this;
    const [domains, closure] = [this.domains[place], this.closures[place]];
    this.place = place;
    this.giveUpAt = usage.tuples + this.mostTuples;
    if (place === this.relation.result) this.encloseResults();
    else domains.enclose(closure, this.members[place], this.hasSupport);
    const id =
      usage.tuples > this.giveUpAt
        ? this.onBounds.reviseOne(network.ids, place)
        : domains.idOfClosure(closure, this.members[place]);
    if (id === EMPTY) return false;
    network.narrow(place, id);
    this.load(place, id);
    return true;
  }

  private load(place: number, id: DomainId): void {
    this.members[place] = this.domains[place].members(id);
    this.bounds[place] = this.domains[place].bounds[id];
  }

  /**
   * Whether a value has a support. It also returns true once too many tuples
   * have been tried, to end a scan that is then discarded.
   */
  private readonly hasSupport = (value: number): boolean => {
    this.tuple[this.place] = value;
    return this.lastSupportHolds(value) || this.complete(0);
  };

  /** One pass over the inputs finds every result, where a search for each result would repeat that pass. */
  private encloseResults(): void {
    const members = this.members[this.place];
    this.lastSupportHolds(members[0]);
    this.lastSupportHolds(members[members.length - 1]);
    if (this.isEveryBoundSupported()) return;
    if (this.relation.inputs.length === 2) this.tryPairs();
    else this.complete(0);
  }

  /** As `complete` on two inputs. Most pairs give a result that was met before, and those cost one look at the table. */
  private tryPairs(): void {
    const { relation, tuple, outer, usage } = this;
    const inner = relation.inputs[0] + relation.inputs[1] - outer;
    const columns = this.members[inner];
    const isMet = (this.isMet ??= new Uint8Array(this.values[this.place].size + RAISED)).fill(0);
    for (const value of this.members[outer]) {
      const row = relation.rowOf(outer, (tuple[outer] = value));
      for (let i = 0; i < columns.length; i++) {
        if (isMet[row[columns[i]]]) continue;
        tuple[inner] = columns[i];
        if (this.tryTuple()) return;
        isMet[row[columns[i]]] = 1;
      }
      if ((usage.tuples += columns.length >> 2) > this.giveUpAt) return;
    }
  }

  private isEveryBoundSupported(): boolean {
    const closure = this.closures[this.place];
    const bounds = this.bounds[this.place];
    for (let i = 0; i < bounds.length; i++) if (closure[i] !== bounds[i]) return false;
    return true;
  }

  /** Tries every value of the inputs from the i-th on, and returns true as soon as `tryTuple` does. */
  private complete(i: number): boolean {
    const { inputs } = this.relation;
    if (i === inputs.length) return this.tryTuple();
    if (inputs[i] === this.place) return this.complete(i + 1);
    const members = this.members[inputs[i]];
    for (let k = 0; k < members.length; k++) {
      this.tuple[inputs[i]] = members[k];
      if (this.complete(i + 1)) return true;
    }
    return false;
  }

  /**
   * Returns true if the caller can stop: an input's value has a support, every bound of the result has one,
   * or too many tuples have been tried.
   */
  private tryTuple(): boolean {
    const { result } = this.relation;
    if (++this.usage.tuples > this.giveUpAt) return true;
    const outcome = this.relation.outcome(this.tuple, this.outer);
    if (outcome === OUTSIDE) return false;
    if (result !== NO_RESULT) {
      const values = this.values[result];
      if (!values.isWithin(this.bounds[result], outcome)) return false;
      if (this.place === result && values.isWithin(this.closures[result], outcome)) return false;
      this.tuple[result] = outcome;
    }
    this.keepSupport();
    return this.place !== result || this.isEveryBoundSupported();
  }

  private keepSupport(): void {
    const { tuple, place, values } = this;
    const arity = tuple.length;
    if (arity === 1) return;
    if (!this.lastSupports[place]) this.usage.bytes += 2 * values[place].size * arity;
    const supports = (this.lastSupports[place] ??= new Uint16Array(values[place].size * arity));
    for (let i = 0; i < arity; i++) {
      supports[tuple[place] * arity + i] = tuple[i] + 1;
      values[i].widen(this.closures[i], tuple[i]);
    }
  }

  private lastSupportHolds(value: number): boolean {
    const { values } = this;
    const supports = this.lastSupports[this.place];
    const arity = this.tuple.length;
    const at = value * arity;
    if (!supports || supports[at] === 0) return false;
    for (let i = 0; i < arity; i++)
      if (!values[i].isWithin(this.bounds[i], supports[at + i] - 1)) return false;
    for (let i = 0; i < arity; i++) values[i].widen(this.closures[i], supports[at + i] - 1);
    return true;
  }
}
