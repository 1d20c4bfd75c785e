import type { Work } from '../work.ts';

/** An integer known to lie in a range: an index into `Cells`. */
export type Cell = number;

interface Rule {
  readonly cost: number;
  readonly apply: () => void;
  waiting: boolean;
}

/** What calling a rule costs, beside the cells that it reads. */
const CALL_COST = 4;

/**
 * Integer ranges, and rules that narrow them. A rule has only to be sound: whatever the rules let
 * through is still tested against the constraint itself.
 */
export class Cells {
  least = new Float64Array(64);
  most = new Float64Array(64);
  private readonly readers: Rule[][] = [];
  private readonly agenda: Rule[] = [];
  /** Cell, least and most before each change. */
  private readonly trail: number[] = [];
  private failed = false;

  add(least: number, most: number): Cell {
    const cell = this.readers.push([]) - 1;
    if (cell === this.least.length) [this.least, this.most] = [doubled(this.least), doubled(this.most)];
    this.least[cell] = least;
    this.most[cell] = most;
    return cell;
  }

  /** Applies a rule whenever a cell that it reads has narrowed, and once to begin with. */
  rule(reads: readonly Cell[], apply: () => void, costPerCell = 2): void {
    const rule = { cost: CALL_COST + costPerCell * reads.length, apply, waiting: true };
    for (const cell of reads) this.readers[cell].push(rule);
    this.agenda.push(rule);
  }

  isFixed(cell: Cell): boolean {
    return this.least[cell] === this.most[cell];
  }

  narrow(cell: Cell, least: number, most: number): void {
    if (least > this.least[cell] || most < this.most[cell]) this.change(cell, least, most);
  }

  private change(cell: Cell, least: number, most: number): void {
    least = Math.max(least, this.least[cell]);
    most = Math.min(most, this.most[cell]);
    if (least > most) return this.fail();
    this.trail.push(cell, this.least[cell], this.most[cell]);
    this.least[cell] = least;
    this.most[cell] = most;
    for (const rule of this.readers[cell]) {
      if (!rule.waiting) this.agenda.push(rule);
      rule.waiting = true;
    }
  }

  fail(): void {
    this.failed = true;
  }

  /** Applies rules until none narrows anything or the work runs out. False if a range has emptied. */
  settle(work: Work): boolean {
    const { agenda } = this;
    for (let i = 0; i < agenda.length; i++) {
      agenda[i].waiting = false;
      if (this.failed || work.spent > work.limit) continue;
      work.spent += agenda[i].cost;
      agenda[i].apply();
    }
    agenda.length = 0;
    return !this.failed;
  }

  /** A point to come back to. Take it when the cells are settled. */
  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    const { trail } = this;
    while (trail.length > mark) {
      const most = trail.pop()!;
      const least = trail.pop()!;
      const cell = trail.pop()!;
      this.least[cell] = least;
      this.most[cell] = most;
    }
    this.failed = false;
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
