import type { IntegerTerm } from '../../../language/syntax.ts';
import type { Usage } from '../context.ts';
import { EMPTY, type DomainId } from '../domains.ts';
import { Memo, MISSING } from '../memo.ts';
import type { Propagator, SearchNetwork, PropagatorResult } from './network.ts';
import type { Variable } from './variable.ts';

/** A term of a sum that has one variable, such as ‖Z‖. */
export class Summand {
  /** For each domain met: the term's least value, and the lowest limit on it that is known to move no bound. */
  readonly ranges: number[] = [];
  private readonly places: Memo;
  private readonly narrowed: Memo;

  constructor(
    private readonly term: IntegerTerm,
    private readonly variable: Variable,
    private readonly usage: Usage,
  ) {
    this.places = new Memo(usage);
    this.narrowed = new Memo(usage);
  }

  /** Where a domain's range is in `ranges`. */
  findRange(id: DomainId): number {
    const known = this.places.get(id, 0, 0);
    if (known !== MISSING) return known;
    this.usage.bytes += 16;
    return this.places.add(id, 0, 0, this.ranges.push(...this.variable.domains.rangeOf(id, this.term)) - 2);
  }

  atMost(id: DomainId, limit: number): DomainId {
    const known = this.narrowed.get(id, limit, 0);
    if (known !== MISSING) return known;
    const { variable, term } = this;
    const result = variable.applyUnary(variable.domains.atMost(id, term, limit));
    // The values past the limit all lie between the bounds, so this limit need not be tried again.
    if (result === id) this.ranges[this.findRange(id) + 1] = limit;
    return this.narrowed.add(id, limit, 0, result);
  }
}

/** Propagates `sum ≤ number`. No summand may exceed its least value by more than the slack. */
export class SumPropagator implements Propagator {
  private readonly variables: Int32Array;
  // For each summand: the domain that it had when last seen, its least value there, and the slack that it can use.
  private readonly seen: Int32Array;
  private readonly least: Int32Array;
  private readonly width: Int32Array;
  /** The limit, less the summands' least values. */
  private slack: number;

  constructor(
    readonly scope: readonly number[],
    private readonly summands: readonly Summand[],
    limit: number,
  ) {
    this.variables = Int32Array.from(scope);
    this.seen = new Int32Array(scope.length).fill(EMPTY);
    this.least = new Int32Array(scope.length);
    this.width = new Int32Array(scope.length);
    this.slack = limit | 0;
  }

  run(network: SearchNetwork): PropagatorResult {
    const { variables, seen, least, width } = this;
    const { ids } = network;
    let widest = 0;
    for (let place = 0; place < variables.length; place++) {
      if (seen[place] !== ids[variables[place]]) this.update(place, ids[variables[place]]);
      widest = Math.max(widest, width[place]);
    }
    const { slack } = this;
    if (slack < 0) return 'failed';
    if (widest <= slack) return 'done';
    let result: PropagatorResult = 'done';
    for (let place = 0; place < variables.length; place++) {
      if (width[place] <= slack) continue;
      const id = this.summands[place].atMost(seen[place], least[place] + slack);
      if (id === seen[place]) {
        this.update(place, id);
        continue;
      }
      if (id === EMPTY) return 'failed';
      network.narrow(variables[place], id);
      this.update(place, id);
      // Narrowing also applies the variable's unary constraints, which may use up
      // slack or leave a bound that is too great.
      if (this.slack < slack || width[place] > slack) result = 'again';
    }
    return result;
  }

  private update(place: number, id: DomainId): void {
    const summand = this.summands[place];
    const at = summand.findRange(id);
    const least = summand.ranges[at];
    this.slack += this.least[place] - least;
    this.seen[place] = id;
    this.least[place] = least;
    this.width[place] = summand.ranges[at + 1] - least;
  }
}
