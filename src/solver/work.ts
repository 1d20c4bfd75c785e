/** Thrown from inside a computation whose time limit has passed. What it was working on is of no further use. */
export class OutOfTime extends Error {}

/** A few milliseconds of work. */
const WORK_BETWEEN_CHECKS = 500_000;

/** A time limit that can end a search in the middle of a revision. It never changes what a revision finds. */
export class Deadline {
  /** The time, by `Date.now`. */
  at = Infinity;
  private untilCheck = WORK_BETWEEN_CHECKS;

  /** Reads the clock now and then, since that costs more than a small step of work. */
  checkAfter(work: number): void {
    if ((this.untilCheck -= work) > 0) return;
    this.untilCheck = WORK_BETWEEN_CHECKS;
    if (Date.now() >= this.at) throw new OutOfTime();
  }
}

/**
 * A budget, counted in numbers read and never in time, so that a result is the same on every machine.
 * A second of computing is a few hundred million units.
 */
export class Work {
  spent = 0;

  constructor(
    readonly limit: number,
    readonly deadline?: Deadline,
  ) {}

  get left(): number {
    return this.limit - this.spent;
  }

  spend(units: number): void {
    this.spent += units;
    this.deadline?.checkAfter(units);
  }
}

export const WORK_LIMITS = {
  /** One revision of one arc. */
  revision: 50_000_000,
  /** All the revisions on the way to a fixpoint. X ≺ Y with Y ≺ X removes one of 10^60 values at a time. */
  run: 1_000_000_000,
  /** Counting the values that occur in solutions. */
  solutions: 100_000_000,
  /** Narrowing one constraint's ranges, or moving one bound to a value that fits them. */
  ranges: 200_000,
} as const;
