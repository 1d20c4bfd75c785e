import type { Multiset } from '../../../kernel/multiset.ts';
import { isCounted, type Order } from '../../../kernel/order.ts';
import type { Evaluator } from '../../../language/evaluate.ts';
import type { Condition } from '../../../language/syntax.ts';
import { censusOf } from '../../census.ts';
import { ENDS } from '../../measures.ts';
import { bytesOfDecomposition, canDecompose } from '../../narrowing/decomposition.ts';
import { RangeNarrowing } from '../../narrowing/rangeNarrowing.ts';
import type { Ranges } from '../../narrowing/ranges.ts';
import { evaluatorOf } from '../../shapes.ts';
import type { Context } from '../context.ts';
import { EMPTY, type DomainId } from '../domains.ts';
import { Memo, MISSING, Numbering } from '../memo.ts';
import type { Propagator, SearchNetwork, PropagatorResult } from './network.ts';
import type { Projection } from './projection.ts';

/** The work that takes about as long as trying one tuple. */
const WORK_PER_TUPLE = 4;

const FAILED = -1;
const UNCHANGED = -2;

/** What the constraints of one shape make of their variables' ranges. Each answer is computed once. */
export class RangeCache {
  /** The order in which to move the bounds of the last unfixed multiset, if that is wanted. */
  readonly order: Order | null;
  /** For each narrowing in turn, the number of each variable's ranges. */
  readonly narrowed: number[] = [];
  /** Null if the condition is too large, and is only evaluated. */
  private readonly narrowing: (() => RangeNarrowing) | null;
  private readonly evaluate: Evaluator<boolean>;
  private readonly nodes: number;
  private readonly keys: Numbering;
  /** For each key: FAILED, UNCHANGED, or where its ranges start in `narrowed`. */
  private readonly entries: number[] = [];
  private readonly fitted: Memo;
  private readonly hulls: Ranges[] = [];

  constructor(
    private readonly context: Context,
    condition: Condition,
    readonly projections: readonly Projection[],
    checksForward: boolean,
  ) {
    const { universe, representation, usage, deadline, revisers } = context;
    const { occurrences, inUse } = representation;
    this.evaluate = evaluatorOf(condition, universe, inUse);
    this.nodes = censusOf(condition).nodes;
    this.narrowing = canDecompose(condition, universe)
      ? revisers.pool.lazy(
          bytesOfDecomposition(condition, universe),
          () => new RangeNarrowing(universe, inUse, condition, projections.length, this.order, deadline),
        )
      : null;
    this.order = checksForward && this.narrowing && !occurrences && isCounted(inUse) ? inUse : null;
    this.keys = new Numbering(projections.length, usage);
    this.fitted = new Memo(usage);
  }

  holds(values: readonly Multiset[]): boolean {
    this.context.usage.tuples += this.nodes;
    return this.evaluate(values);
  }

  /** `hulls` has the number of each variable's ranges. */
  keyOf(hulls: Int32Array): number {
    const key = this.keys.add(hulls);
    if (key === this.entries.length) this.entries.push(this.narrow(hulls));
    return key;
  }

  entryAt(key: number): number {
    return this.entries[key];
  }

  /** The domain of the one unfixed multiset, with its bounds moved to values that fit. `values` has the fixed ones. */
  fit(key: number, hulls: Int32Array, values: (Multiset | null)[], place: number, id: DomainId): DomainId {
    const known = this.fitted.get(key, id, 0);
    if (known !== MISSING) return known;
    const { variable } = this.projections[place];
    const [interval] = variable.domains.domainOf(id).intervals;
    let [result, isLoaded] = [id, false];
    for (const end of ENDS) {
      values[place] = interval[end];
      if (result === EMPTY || (!values.includes(null) && this.holds(values as Multiset[]))) continue;
      isLoaded ||= this.load(hulls);
      const value = this.narrowing!().nearestFit(place, end, interval[end]);
      this.countWork();
      result = value ? variable.domains.withBound(result, end, value, false) : EMPTY;
    }
    return this.fitted.add(key, id, 0, variable.applyUnary(result));
  }

  private narrow(hulls: Int32Array): number {
    const { narrowed, projections } = this;
    const narrowing = this.narrowing?.();
    if (!narrowing) return UNCHANGED;
    if (!this.load(hulls)) return FAILED;
    if (narrowing.work.left < 0) this.context.usage.exact = false;
    const start = narrowed.length;
    let isChanged = false;
    for (let place = 0; place < hulls.length; place++) {
      const ranges = narrowing.rangesAt(place, this.hulls[place]);
      const number = ranges ? projections[place].numberOf(ranges) : hulls[place];
      narrowed.push(number);
      isChanged ||= number !== hulls[place];
    }
    if (!isChanged) narrowed.length = start;
    this.context.usage.bytes += 16 * (narrowed.length - start + 1);
    return isChanged ? start : UNCHANGED;
  }

  private load(hulls: Int32Array): boolean {
    for (let place = 0; place < hulls.length; place++)
      this.hulls[place] = this.projections[place].ranges[hulls[place]];
    const isConsistent = this.narrowing!().load(this.hulls);
    this.countWork();
    return isConsistent;
  }

  private countWork(): void {
    this.context.usage.tuples += (this.narrowing!().work.spent / WORK_PER_TUPLE) | 0;
  }
}

/**
 * Narrows each variable's ranges of counts, length and variety, and moves its bounds to values within them. An order's
 * ranges say little, so once one multiset is left unfixed its bounds must also fit the constraint: forward checking.
 */
export class RangePropagator implements Propagator {
  private readonly hulls: Int32Array;
  private readonly values: (Multiset | null)[];

  constructor(
    readonly scope: readonly number[],
    private readonly cache: RangeCache,
  ) {
    this.hulls = new Int32Array(scope.length);
    this.values = scope.map(() => null);
  }

  run(network: SearchNetwork): PropagatorResult {
    const { scope, cache, hulls, values } = this;
    const { projections } = cache;
    const { ids } = network;
    let unfixed = 0;
    let unfixedMultisets = 0;
    let last = 0;
    for (let place = 0; place < scope.length; place++) {
      values[place] = projections[place].variable.domains.fixed[ids[scope[place]]];
      if (values[place]) continue;
      unfixed++;
      if (projections[place].variable.domains.areIntegers) continue;
      unfixedMultisets++;
      last = place;
    }
    if (unfixed === 0) return cache.holds(values as Multiset[]) ? 'done' : 'failed';

    for (let place = 0; place < scope.length; place++)
      hulls[place] = projections[place].of(ids[scope[place]]);
    const key = cache.keyOf(hulls);
    const entry = cache.entryAt(key);
    if (entry === FAILED) return 'failed';
    let result: PropagatorResult = 'done';
    for (let place = 0; entry !== UNCHANGED && place < scope.length; place++) {
      const ranges = cache.narrowed[entry + place];
      if (ranges === hulls[place]) continue;
      const id = projections[place].within(ids[scope[place]], ranges);
      if (id === EMPTY) return 'failed';
      if (id === ids[scope[place]]) continue;
      network.narrow(scope[place], id);
      // The new domain may have narrower ranges than were asked for, or be ready to be checked.
      const projection = projections[place];
      if (cache.order || projection.variable.domains.fixed[id] || projection.of(id) !== ranges)
        result = 'again';
    }
    if (result === 'again' || unfixedMultisets !== 1 || !cache.order) return result;

    const id = cache.fit(key, hulls, values, last, ids[scope[last]]);
    if (id === EMPTY) return 'failed';
    if (id === ids[scope[last]]) return 'done';
    network.narrow(scope[last], id);
    return 'again';
  }
}
