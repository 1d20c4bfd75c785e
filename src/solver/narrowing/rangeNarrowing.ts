import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { criteriaOf, criterionValue, type Criterion, type Order } from '../../kernel/order.ts';
import type { End } from '../../kernel/walk.ts';
import type { Condition } from '../../language/syntax.ts';
import { censusOf } from '../census.ts';
import { Work, WORK_LIMITS, type Deadline } from '../work.ts';
import { Decomposition } from './decomposition.ts';
import type { IntVar } from './intSolver.ts';
import { linkKeys } from './multisetVar.ts';
import { FAR, holds, type Ranges } from './ranges.ts';

const MOST_LEVELS = 256;

function holdsAll(outer: readonly Ranges[], inner: readonly Ranges[]): boolean {
  for (let place = 0; place < outer.length; place++)
    if (outer[place] !== inner[place] && !holds(outer[place], inner[place])) return false;
  return true;
}

/** Propagates one condition as an ordinary solver does: on its variables' ranges, with no search for supports. */
export class RangeNarrowing {
  /** The work that the last call took. */
  work = new Work(0);
  private readonly decomposition: Decomposition;
  /** For each variable, the integer variable behind each of its ranges. */
  private readonly numbers: readonly (readonly IntVar[])[];
  private readonly criteria: readonly Criterion[];
  private readonly isFalse: boolean;
  /** The work allowed to one call. Bounds can creep, one value at a time, through a range of millions. */
  private readonly workLimit: number;
  /** Earlier loads, each within the one before. Search mostly narrows, so a load can go on from one of them. */
  private readonly levels: { readonly hulls: readonly Ranges[]; readonly saved: number }[];

  /** The condition's variables are numbered from 0. */
  constructor(
    universe: Universe,
    inUse: Order,
    condition: Condition,
    arity: number,
    /** The order for `nearestFit`, if that will be called. It must have no computed key. */
    order: Order | null,
    private readonly deadline?: Deadline,
  ) {
    const integers = censusOf(condition).integers;
    this.decomposition = new Decomposition(universe, inUse, arity, integers, 'counts');
    const { cp, variables } = this.decomposition;
    this.criteria = order ? criteriaOf(order, universe.counts.length) : [];
    // Only fixing a value count by count needs its length and variety to follow. Otherwise its domain sees to that.
    if (order) variables.forEach((m, place) => integers.has(place) || linkKeys(cp, m));
    this.numbers = variables.map(({ counts, length, variety }, place) =>
      integers.has(place) ? counts : [...counts, length, variety],
    );
    const truth = this.decomposition.condition(condition);
    const first = new Work(Infinity, deadline);
    cp.propagate(first);
    this.workLimit = WORK_LIMITS.ranges + 20 * first.spent;
    cp.narrow(truth, 1, 1);
    this.isFalse = !cp.propagate(new Work(this.workLimit, deadline));
    this.levels = [
      { hulls: this.numbers.map((own) => own.flatMap(() => [-FAR, FAR])), saved: cp.saveState() },
    ];
  }

  /** Narrows from these ranges, one for each variable. False if they hold no solution. */
  load(hulls: readonly Ranges[]): boolean {
    const { cp } = this.decomposition;
    const { levels } = this;
    const work = (this.work = new Work(this.workLimit, this.deadline));
    if (this.isFalse) return false;
    while (!holdsAll(levels[levels.length - 1].hulls, hulls)) levels.pop();
    const level = levels[levels.length - 1];
    cp.restoreState(level.saved);
    for (let place = 0; place < hulls.length; place++) {
      const numbers = this.numbers[place];
      const hull = hulls[place];
      if (hull === level.hulls[place]) continue;
      for (let i = 0; i < numbers.length; i++) cp.narrow(numbers[i], hull[2 * i], hull[2 * i + 1]);
    }
    if (!cp.propagate(work)) return false;
    if (work.left >= 0 && levels.length < MOST_LEVELS)
      levels.push({ hulls: hulls.slice(), saved: cp.saveState() });
    return true;
  }

  /** A variable's ranges after `load`, or null if they are still those of `hull`. */
  rangesAt(place: number, hull: Ranges): Ranges | null {
    const { min, max } = this.decomposition.cp;
    const numbers = this.numbers[place];
    let ranges: Ranges | null = null;
    for (let i = 0; i < numbers.length; i++) {
      const least = min[numbers[i]] | 0;
      const most = max[numbers[i]] | 0;
      if (least === hull[2 * i] && most === hull[2 * i + 1]) continue;
      ranges ??= hull.slice();
      ranges[2 * i] = least;
      ranges[2 * i + 1] = most;
    }
    return ranges;
  }

  /**
   * After `load`, the nearest value from a bound inwards that fits the other variables' ranges, or null if none does.
   * If the work runs out it gives the bound itself.
   */
  nearestFit(place: number, end: End, bound: Multiset): Multiset | null {
    const { cp, variables } = this.decomposition;
    const { criteria } = this;
    const own = this.decomposition.criterionVars(criteria, { kind: 'variable', index: place });
    const work = (this.work = new Work(this.workLimit, this.deadline));

    /** Fixes the criteria from the k-th on, each to the first value that leaves a way to fix the rest. */
    const fixFrom = (k: number, tiesBound: boolean): boolean => {
      if (k === own.length) return cp.propagate(work);
      const x = own[k];
      const ascends = (end === 'lower') !== criteria[k].descending;
      const start = criterionValue(criteria[k].on, bound);
      const skipTo = (value: number): void =>
        cp.narrow(x, ascends ? value : -Infinity, ascends ? Infinity : value);
      if (tiesBound) skipTo(start);
      while (cp.propagate(work) && work.left >= 0) {
        const value = ascends ? cp.min[x] : cp.max[x];
        const saved = cp.saveState();
        cp.narrow(x, value, value);
        if (fixFrom(k + 1, tiesBound && value === start)) return true;
        cp.restoreState(saved);
        skipTo(value + (ascends ? 1 : -1));
      }
      return false;
    };

    const loaded = cp.saveState();
    const found = fixFrom(0, true) ? variables[place].counts.map((x) => cp.min[x] | 0) : null;
    cp.restoreState(loaded);
    return work.left < 0 ? bound : found;
  }
}
