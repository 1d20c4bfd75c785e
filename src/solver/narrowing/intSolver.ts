import { fixpoint, NONE, type Network } from '../fixpoint.ts';
import { Work } from '../work.ts';

/** An integer variable that keeps only its bounds. It is an index into its solver's `min` and `max`. */
export type IntVar = number;

interface IntConstraint {
  readonly cost: number;
  readonly propagate: () => void;
  scheduled: boolean;
}

/** The work of calling a constraint, apart from reading its variables. */
const CALL_COST = 4;

/**
 * A small solver on integer bounds, laid out like MiniCP's. Its constraints need only be sound, because
 * every support is confirmed by evaluation.
 */
export class IntSolver implements Network {
  min = new Float64Array(64);
  max = new Float64Array(64);
  private readonly constraintsOn: IntConstraint[][] = [];
  private readonly queue: IntConstraint[] = [];
  /** Three numbers for each change: the variable, and its old bounds. */
  private readonly trail: number[] = [];
  private failed = false;
  /** The head of the queue: the constraints before this index have been propagated. */
  private served = 0;
  private work = new Work(Infinity);

  intVar(min: number, max: number): IntVar {
    const x = this.constraintsOn.push([]) - 1;
    if (x === this.min.length) [this.min, this.max] = [doubled(this.min), doubled(this.max)];
    this.min[x] = min;
    this.max[x] = max;
    return x;
  }

  /** Adds a constraint. It is scheduled now, and again whenever a variable in its scope narrows. */
  post(scope: readonly IntVar[], propagate: () => void, costPerVariable = 2): void {
    const constraint = { cost: CALL_COST + costPerVariable * scope.length, propagate, scheduled: false };
    for (const x of scope) this.constraintsOn[x].push(constraint);
    this.schedule(constraint);
  }

  isFixed(x: IntVar): boolean {
    return this.min[x] === this.max[x];
  }

  /** Removes the values outside `min` to `max`. Most calls remove none, so that test is kept small enough to inline. */
  narrow(x: IntVar, min: number, max: number): void {
    if (min > this.min[x] || max < this.max[x]) this.change(x, min, max);
  }

  private change(x: IntVar, min: number, max: number): void {
    min = Math.max(min, this.min[x]);
    max = Math.min(max, this.max[x]);
    if (min > max) return this.fail();
    this.trail.push(x, this.min[x], this.max[x]);
    this.min[x] = min;
    this.max[x] = max;
    for (const constraint of this.constraintsOn[x]) this.schedule(constraint);
  }

  private schedule(constraint: IntConstraint): void {
    if (!constraint.scheduled) this.queue.push(constraint);
    constraint.scheduled = true;
  }

  fail(): void {
    this.failed = true;
  }

  /** Propagates until nothing is scheduled or the work runs out. Returns false if a domain has emptied. */
  propagate(work: Work): boolean {
    this.work = work;
    if (!this.failed) fixpoint(this);
    while (this.served < this.queue.length) this.queue[this.served++].scheduled = false;
    this.served = this.queue.length = 0;
    return !this.failed;
  }

  mustPause(): boolean {
    return this.work.left < 0;
  }

  next(): number {
    return this.served < this.queue.length ? this.served++ : NONE;
  }

  revise(place: number): boolean {
    const constraint = this.queue[place];
    constraint.scheduled = false;
    this.work.spend(constraint.cost);
    constraint.propagate();
    return !this.failed;
  }

  /** Returns a mark for `restoreState`. Call it only at a fixpoint, since the queue is not saved. */
  saveState(): number {
    return this.trail.length;
  }

  restoreState(saved: number): void {
    const { trail } = this;
    while (trail.length > saved) {
      const max = trail.pop()!;
      const min = trail.pop()!;
      const x = trail.pop()!;
      this.min[x] = min;
      this.max[x] = max;
    }
    this.failed = false;
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
