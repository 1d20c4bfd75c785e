import { scanSequence, type Order } from '../../kernel/order.ts';
import type { Block } from './block.ts';
import type { Cell, Cells } from './cells.ts';
import { narrowBelow } from './integers.ts';

/** An order on two blocks, as a lexicographic comparison of two lists of cells. */
export interface Comparison {
  readonly earlier: readonly Cell[];
  readonly later: readonly Cell[];
}

export function comparisonIn(order: Order, a: Block, b: Block): Comparison {
  const levels = (keys: Block, counts: Block): Cell[] => [
    ...order.keys.map((key) => keys[key]),
    ...scanSequence(order.direction, a.counts.length).map((element) => counts.counts[element]),
  ];
  return order.descending
    ? { earlier: levels(a, b), later: levels(b, a) }
    : { earlier: levels(a, a), later: levels(b, b) };
}

/** The first level, from `level` on, that is not known to be a tie. */
export function firstOpenLevel({ least, most }: Cells, { earlier, later }: Comparison, level = 0): number {
  while (
    level < earlier.length &&
    least[earlier[level]] === most[later[level]] &&
    most[earlier[level]] === least[later[level]]
  ) {
    level++;
  }
  return level;
}

function canHold(
  { least, most }: Cells,
  { earlier, later }: Comparison,
  strict: boolean,
  from: number,
): boolean {
  for (let level = from; level < earlier.length; level++) {
    if (least[earlier[level]] !== most[later[level]]) return least[earlier[level]] < most[later[level]];
  }
  return !strict;
}

function enforce(cells: Cells, comparison: Comparison, strict: boolean): void {
  const { earlier, later } = comparison;
  const level = firstOpenLevel(cells, comparison);
  if (level === earlier.length) return strict ? cells.fail() : undefined;
  narrowBelow(cells, earlier[level], later[level], canHold(cells, comparison, strict, level + 1) ? 0 : 1);
}

/** Keeps the earlier block at or before the later. */
export function requirePrecedence(cells: Cells, comparison: Comparison): void {
  cells.rule([...comparison.earlier, ...comparison.later], () => enforce(cells, comparison, false), 0.5);
}

/** A new cell that is 1 if the earlier block is at or before the later, and 0 if not. */
export function truthOfPrecedence(cells: Cells, comparison: Comparison): Cell {
  const { earlier, later } = comparison;
  const truth = cells.add(earlier.every((cell, level) => cell === later[level]) ? 1 : 0, 1);
  const opposite = { earlier: later, later: earlier };
  const apply = (): void => {
    cells.narrow(
      truth,
      canHold(cells, opposite, true, 0) ? 0 : 1,
      canHold(cells, comparison, false, 0) ? 1 : 0,
    );
    if (cells.least[truth] === 1) enforce(cells, comparison, false);
    else if (cells.most[truth] === 0) enforce(cells, opposite, true);
  };
  cells.rule([truth, ...earlier, ...later], apply, 1);
  return truth;
}
