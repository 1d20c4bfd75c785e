import type { Condition } from '../../../language/syntax.ts';
import type { Propagator } from '../../propagator.ts';
import type { Context } from './context.ts';
import { EMPTY } from './domains.ts';
import { NO_RESULT, Relation } from './relation.ts';
import { OUTSIDE, type Bounds } from './values.ts';

/** A general revision takes about as long as this many steps. */
export const GENERAL_STEPS = 50_000;

/** Definition 9 for one shape of constraint, by trying tuples of ranks. Variables are named by place. */
export class Table {
  /** Every place, with the result last: its revision is the dearest, and gains from the others'. */
  readonly places: readonly number[];
  private readonly relation: Relation;
  private propagator: Propagator | undefined;
  /** For each place and value, the last support found, each rank plus one. */
  private readonly lastSupports: (Uint16Array | undefined)[] = [];

  // The revision under way.
  private readonly tuple: Int32Array;
  private readonly lists: Uint16Array[] = [];
  private readonly bounds: Bounds[] = [];
  /** For each place, the closure of its values in the supports found so far. */
  private readonly closures: readonly Bounds[];
  private place = 0;
  private steady = 0;
  private giveUpAt = 0;

  constructor(
    private readonly context: Context,
    private readonly condition: Condition,
    arity: number,
  ) {
    const { inputs, result } = (this.relation = new Relation(context, condition, arity));
    this.places = result === NO_RESULT ? inputs : [...inputs, result];
    this.tuple = new Int32Array(arity);
    this.closures = this.places.map(() => new Int32Array(2 * context.values.measures.length));
  }

  /** Narrows the numbered domains at some places. False if one empties. */
  revise(scoped: Int32Array, places: readonly number[]): boolean {
    const { domains, values, ledger, tableSteps } = this.context;
    const { inputs, result } = this.relation;
    for (let place = 0; place < scoped.length; place++) {
      this.load(place, scoped[place]);
      values.clear(this.closures[place]);
    }
    const last = inputs[inputs.length - 1];
    this.steady = this.lists[inputs[0]].length <= this.lists[last].length ? inputs[0] : last;
    for (const place of places) {
      this.place = place;
      this.giveUpAt = ledger.steps + tableSteps;
      if (place === result) this.encloseResults();
      else domains.enclose(this.closures[place], this.lists[place], this.hasSupport);
      scoped[place] =
        ledger.steps > this.giveUpAt ? this.reviseInGeneral(scoped) : domains.numberOf(this.closures[place]);
      if (scoped[place] === EMPTY) return false;
      this.load(place, scoped[place]);
    }
    return true;
  }

  private load(place: number, domain: number): void {
    this.lists[place] = this.context.domains.members(domain);
    this.bounds[place] = this.context.domains.bounds[domain];
  }

  /** Also true once the steps have run out, which ends the scan. Its closure is then not used. */
  private readonly hasSupport = (value: number): boolean => {
    this.tuple[this.place] = value;
    return this.lastSupportHolds(value) || this.complete(0);
  };

  /** One pass over the inputs finds every result, where a search for each would repeat it. */
  private encloseResults(): void {
    const list = this.lists[this.place];
    this.lastSupportHolds(list[0]);
    this.lastSupportHolds(list[list.length - 1]);
    if (!this.isAllSupported()) this.complete(0);
  }

  private isAllSupported(): boolean {
    const closure = this.closures[this.place];
    const bounds = this.bounds[this.place];
    for (let i = 0; i < bounds.length; i++) if (closure[i] !== bounds[i]) return false;
    return true;
  }

  /** Tries the values of the inputs from the i-th on. True as soon as there is no call to go on. */
  private complete(i: number): boolean {
    const { inputs } = this.relation;
    if (i === inputs.length) return this.tryTuple();
    if (inputs[i] === this.place) return this.complete(i + 1);
    const list = this.lists[inputs[i]];
    for (let k = 0; k < list.length; k++) {
      this.tuple[inputs[i]] = list[k];
      if (this.complete(i + 1)) return true;
    }
    return false;
  }

  private tryTuple(): boolean {
    const { values, ledger } = this.context;
    const { result } = this.relation;
    if (++ledger.steps > this.giveUpAt) return true;
    const outcome = this.relation.outcome(this.tuple, this.steady);
    if (outcome === OUTSIDE) return false;
    if (result !== NO_RESULT) {
      if (!values.isWithin(this.bounds[result], outcome)) return false;
      if (this.place === result && values.isWithin(this.closures[result], outcome)) return false;
      this.tuple[result] = outcome;
    }
    this.keepSupport();
    return this.place !== result || this.isAllSupported();
  }

  private keepSupport(): void {
    const { tuple, place } = this;
    const { values, ledger } = this.context;
    if (tuple.length === 1) return;
    if (!this.lastSupports[place]) ledger.bytes += 2 * values.size * tuple.length;
    const supports = (this.lastSupports[place] ??= new Uint16Array(values.size * tuple.length));
    for (let i = 0; i < tuple.length; i++) {
      supports[tuple[place] * tuple.length + i] = tuple[i] + 1;
      values.widen(this.closures[i], tuple[i]);
    }
  }

  private lastSupportHolds(value: number): boolean {
    const { values } = this.context;
    const supports = this.lastSupports[this.place];
    const arity = this.tuple.length;
    const at = value * arity;
    if (!supports || supports[at] === 0) return false;
    for (let i = 0; i < arity; i++) if (!values.isWithin(this.bounds[i], supports[at + i] - 1)) return false;
    for (let i = 0; i < arity; i++) values.widen(this.closures[i], supports[at + i] - 1);
    return true;
  }

  private reviseInGeneral(scoped: Int32Array): number {
    const { domains, ledger, propagators } = this.context;
    this.propagator ??= propagators.of({ condition: this.condition, scope: [...scoped.keys()] });
    const before = Array.from(scoped, (domain) => domains.toDomain(domain));
    const { domain, exact } = this.propagator.revise(before, this.place);
    ledger.steps += GENERAL_STEPS;
    ledger.exact &&= exact;
    if (domain === before[this.place]) return scoped[this.place];
    return domain ? domains.from(domain) : EMPTY;
  }
}
