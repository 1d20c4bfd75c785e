import type { Work } from '../work.ts';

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
export class IntSolver {
  min = new Float64Array(64);
  max = new Float64Array(64);
  private readonly constraintsOn: IntConstraint[][] = [];
  private readonly queue: IntConstraint[] = [];
  /** Three numbers for each change: the variable, and its old bounds. */
  private trail = new Float64Array(192);
  private trailed = 0;
  private failed = false;
  /** The length of the queue. The array is only reused, since shortening it is slow. */
  private queued = 0;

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
    if (this.trailed === this.trail.length) this.trail = doubled(this.trail);
    this.trail[this.trailed++] = x;
    this.trail[this.trailed++] = this.min[x];
    this.trail[this.trailed++] = this.max[x];
    this.min[x] = min;
    this.max[x] = max;
    const constraints = this.constraintsOn[x];
    for (let i = 0; i < constraints.length; i++) this.schedule(constraints[i]);
  }

  private schedule(constraint: IntConstraint): void {
    if (!constraint.scheduled) this.queue[this.queued++] = constraint;
    constraint.scheduled = true;
  }

  fail(): void {
    this.failed = true;
  }

  /** Propagates until nothing is scheduled or the work runs out. Returns false if a domain has emptied. */
  propagate(work: Work): boolean {
    let served = 0;
    while (served < this.queued && !this.failed && work.left >= 0) {
      const constraint = this.queue[served++];
      constraint.scheduled = false;
      work.spend(constraint.cost);
      constraint.propagate();
    }
    while (served < this.queued) this.queue[served++].scheduled = false;
    this.queued = 0;
    return !this.failed;
  }

  /** Returns a mark for `restoreState`. Call it only at a fixpoint, since the queue is not saved. */
  saveState(): number {
    return this.trailed;
  }

  restoreState(saved: number): void {
    const { trail, min, max } = this;
    for (let at = this.trailed - 3; at >= saved; at -= 3) {
      min[trail[at] | 0] = trail[at + 1];
      max[trail[at] | 0] = trail[at + 2];
    }
    this.trailed = Math.min(this.trailed, saved);
    this.failed = false;
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
