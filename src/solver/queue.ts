import type { Constraint } from '../language/syntax.ts';

/** A constraint and one of its variables. A constraint with no variable has one arc, whose variable is null. */
export interface Arc {
  readonly constraint: number;
  readonly variable: number | null;
  /** Whether the constraint has at most one variable. Such arcs are revised before all others. */
  readonly urgent: boolean;
}

/** Constraint by constraint as written, and within each in order of first mention. Links hold these indices. */
export function arcsOf({
  constraints,
}: {
  readonly constraints: readonly Pick<Constraint, 'scope'>[];
}): Arc[] {
  return constraints.flatMap(({ scope }, constraint) =>
    (scope.length > 0 ? scope : [null]).map((variable) => ({
      constraint,
      variable,
      urgent: scope.length <= 1,
    })),
  );
}

const ABSENT = -1;

/** Two lines, urgent arcs and the rest, each first in, first out. An arc waits at most once. */
export class ArcQueue {
  size = 0;
  // Each line is a ring, closed by a sentinel that is numbered after the arcs.
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly sentinels: readonly [number, number];

  constructor(
    private readonly arcs: readonly Arc[],
    waiting: Iterable<number>,
  ) {
    this.next = new Int32Array(arcs.length + 2).fill(ABSENT);
    this.previous = new Int32Array(arcs.length + 2);
    this.sentinels = [arcs.length, arcs.length + 1];
    for (const sentinel of this.sentinels) this.next[sentinel] = this.previous[sentinel] = sentinel;
    for (const arc of waiting) this.add(arc);
  }

  has(arc: number): boolean {
    return this.next[arc] !== ABSENT;
  }

  add(arc: number): void {
    if (this.has(arc)) return;
    const sentinel = this.sentinels[this.arcs[arc].urgent ? 0 : 1];
    const last = this.previous[sentinel];
    this.next[last] = this.previous[sentinel] = arc;
    this.previous[arc] = last;
    this.next[arc] = sentinel;
    this.size++;
  }

  remove(arc: number): void {
    if (!this.has(arc)) return;
    this.next[this.previous[arc]] = this.next[arc];
    this.previous[this.next[arc]] = this.previous[arc];
    this.next[arc] = ABSENT;
    this.size--;
  }

  first(): number | undefined {
    for (const sentinel of this.sentinels) if (this.next[sentinel] !== sentinel) return this.next[sentinel];
    return undefined;
  }

  toArray(): number[] {
    const waiting: number[] = [];
    for (const sentinel of this.sentinels) {
      for (let arc = this.next[sentinel]; arc !== sentinel; arc = this.next[arc]) waiting.push(arc);
    }
    return waiting;
  }
}
