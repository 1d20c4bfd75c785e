import type { End } from '../../kernel/walk.ts';
import { cellsOf } from '../narrowing/block.ts';
import type { Cell } from '../narrowing/cells.ts';
import { firstOpenLevel } from '../narrowing/precedence.ts';
import type { Formula } from './formula.ts';

/** The variable whose bound is sought. Its values are tried from that end, so good supports come first. */
export interface Lean {
  readonly place: number;
  readonly end: End;
}

/** A cell to split, and the end of its range to try first. */
export interface Branch {
  readonly cell: Cell;
  readonly end: End;
  /** The greatest value of the lower part, where one place to cut is better than the others. */
  readonly cut?: number;
}

/** Says where a search splits next: at a fence, then at a number that the formula reads, then at a count. */
export class Branching {
  /** The variables' own cells among those mentioned, each with its variable's place. */
  private readonly numbers: readonly (readonly [Cell, number])[];

  constructor(private readonly formula: Formula) {
    const { variables, mentioned } = formula.circuit;
    this.numbers = variables.flatMap((block, place) =>
      cellsOf(block)
        .filter((cell) => mentioned.has(cell))
        .map((cell) => [cell, place] as const),
    );
  }

  /** Null once every variable is a box that lies wholly within its intervals. */
  atFence(lean: Lean): Branch | null {
    const leaning = this.atFenceOf(lean.place);
    if (leaning) return { ...leaning, end: lean.end };
    for (let place = 0; place < this.formula.fences.length; place++) {
      const branch = place === lean.place ? null : this.atFenceOf(place);
      if (branch) return branch;
    }
    return null;
  }

  /** Away from the fence first, where most values lie. */
  private atFenceOf(place: number): Branch | null {
    const { cells } = this.formula.circuit;
    for (const { comparison } of this.formula.fences[place]) {
      const level = firstOpenLevel(cells, comparison);
      if (level === comparison.earlier.length) continue;
      const [earlier, later] = [comparison.earlier[level], comparison.later[level]];
      if (cells.most[earlier] < cells.least[later]) continue;
      return cells.isFixed(earlier)
        ? { cell: later, end: 'upper', cut: cells.least[later] }
        : { cell: earlier, end: 'lower', cut: cells.most[earlier] - 1 };
    }
    return null;
  }

  atNumber(lean: Lean): Branch | null {
    for (const [cell, place] of this.numbers) {
      if (!this.formula.circuit.cells.isFixed(cell))
        return { cell, end: place === lean.place ? lean.end : 'lower' };
    }
    return null;
  }

  /** Null if the element's count is fixed in every variable. */
  atElement(element: number, lean: Lean): Branch | null {
    const { cells, variables } = this.formula.circuit;
    const leaning = variables[lean.place].counts[element];
    if (!cells.isFixed(leaning)) return { cell: leaning, end: lean.end };
    const open = variables.find(({ counts }) => !cells.isFixed(counts[element]));
    return open ? { cell: open.counts[element], end: 'lower' } : null;
  }
}
