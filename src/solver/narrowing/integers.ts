import type { Range } from '../../kernel/box.ts';
import type { Cell, Cells } from './cells.ts';

/** a + gap ≤ b */
export function narrowBelow(cells: Cells, a: Cell, b: Cell, gap = 0): void {
  cells.narrow(a, -Infinity, cells.most[b] - gap);
  cells.narrow(b, cells.least[a] + gap, Infinity);
}

/** a + b = sum */
export function narrowSum(cells: Cells, a: Cell, b: Cell, sum: Cell): void {
  const { least, most } = cells;
  cells.narrow(sum, least[a] + least[b], most[a] + most[b]);
  cells.narrow(a, least[sum] - most[b], most[sum] - least[b]);
  cells.narrow(b, least[sum] - most[a], most[sum] - least[a]);
}

/** min(a, b) = result */
export function narrowMin(cells: Cells, a: Cell, b: Cell, result: Cell): void {
  const { least, most } = cells;
  cells.narrow(result, Math.min(least[a], least[b]), Math.min(most[a], most[b]));
  cells.narrow(a, least[result], least[b] > most[result] ? most[result] : Infinity);
  cells.narrow(b, least[result], least[a] > most[result] ? most[result] : Infinity);
}

/** max(a, b) = result */
export function narrowMax(cells: Cells, a: Cell, b: Cell, result: Cell): void {
  const { least, most } = cells;
  cells.narrow(result, Math.max(least[a], least[b]), Math.max(most[a], most[b]));
  cells.narrow(a, most[b] < least[result] ? least[result] : -Infinity, most[result]);
  cells.narrow(b, most[a] < least[result] ? least[result] : -Infinity, most[result]);
}

/** a × b = result */
export function narrowProduct(cells: Cells, a: Cell, b: Cell, result: Cell): void {
  const { least, most } = cells;
  const corners = [least[a] * least[b], least[a] * most[b], most[a] * least[b], most[a] * most[b]];
  cells.narrow(result, Math.min(...corners), Math.max(...corners));
  if (least[a] < 0 || least[b] < 0) return;
  const divide = (factor: Cell, by: Cell): void =>
    cells.narrow(
      factor,
      most[by] > 0 ? Math.ceil(least[result] / most[by]) : 0,
      least[by] > 0 ? Math.floor(most[result] / least[by]) : Infinity,
    );
  divide(a, b);
  divide(b, a);
}

/** A new cell that one of the functions above ties to two others. */
export function combined(cells: Cells, narrow: typeof narrowSum, a: Cell, b: Cell): Cell {
  const result = cells.add(-Infinity, Infinity);
  narrow(cells, a, b, result);
  cells.rule([a, b, result], () => narrow(cells, a, b, result));
  return result;
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** A new cell for a constant plus weighted cells. */
export function weightedSum(
  cells: Cells,
  constant: number,
  terms: readonly (readonly [Cell, number])[],
): Cell {
  const merged = new Map<Cell, number>();
  for (const [cell, weight] of terms) merged.set(cell, (merged.get(cell) ?? 0) + weight);
  const parts = [...merged.keys()].filter((cell) => merged.get(cell) !== 0);
  const weights = parts.map((cell) => merged.get(cell)!);
  const sum = cells.add(-Infinity, Infinity);
  const apply = (): void => {
    const { least, most } = cells;
    let [low, high, stride] = [constant, constant, 0];
    for (let i = 0; i < parts.length; i++) {
      low += weights[i] * (weights[i] > 0 ? least : most)[parts[i]];
      high += weights[i] * (weights[i] > 0 ? most : least)[parts[i]];
      if (stride !== 1 && !cells.isFixed(parts[i])) stride = gcd(weights[i], stride);
    }
    cells.narrow(sum, low, high);
    // The sum moves in strides, which refutes 2a + 2b = 7 without trying anything.
    const up = most[sum] - low - (stride > 1 ? (most[sum] - low) % stride : 0);
    const down = high - least[sum] - (stride > 1 ? (high - least[sum]) % stride : 0);
    cells.narrow(sum, high - down, low + up);
    for (let i = 0; i < parts.length; i++) {
      const rise = Math.floor(weights[i] > 0 ? up / weights[i] : down / -weights[i]);
      const fall = Math.floor(weights[i] > 0 ? down / weights[i] : up / -weights[i]);
      cells.narrow(parts[i], most[parts[i]] - fall, least[parts[i]] + rise);
    }
  };
  apply();
  cells.rule([...parts, sum], apply);
  return sum;
}

/** A new cell that is 1 if a cell's value lies in a range, and 0 if not. */
export function truthOfRange(cells: Cells, cell: Cell, [from, to]: Range): Cell {
  const truth = cells.add(0, 1);
  cells.rule([cell, truth], () => {
    const { least, most } = cells;
    if (most[cell] < from || least[cell] > to) cells.narrow(truth, 0, 0);
    else if (least[cell] >= from && most[cell] <= to) cells.narrow(truth, 1, 1);
    else if (least[truth] === 1) cells.narrow(cell, from, to);
    else if (most[truth] === 0) {
      cells.narrow(cell, least[cell] >= from ? to + 1 : -Infinity, most[cell] <= to ? from - 1 : Infinity);
    }
  });
  return truth;
}

export function negated(cells: Cells, truth: Cell): Cell {
  return weightedSum(cells, 1, [[truth, -1]]);
}
