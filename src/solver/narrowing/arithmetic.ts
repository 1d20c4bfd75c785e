import type { Range } from '../../kernel/box.ts';
import type { IntVar, IntSolver } from './intSolver.ts';

/** a + gap ≤ b */
export function narrowBelow(cp: IntSolver, a: IntVar, b: IntVar, gap = 0): void {
  cp.narrow(a, -Infinity, cp.max[b] - gap);
  cp.narrow(b, cp.min[a] + gap, Infinity);
}

/** x ≤ a + b */
export function narrowBelowSum(cp: IntSolver, x: IntVar, a: IntVar, b: IntVar): void {
  const { min, max } = cp;
  cp.narrow(x, -Infinity, max[a] + max[b]);
  cp.narrow(a, min[x] - max[b], Infinity);
  cp.narrow(b, min[x] - max[a], Infinity);
}

/** a + b = sum */
export function narrowSum(cp: IntSolver, a: IntVar, b: IntVar, sum: IntVar): void {
  const { min, max } = cp;
  cp.narrow(sum, min[a] + min[b], max[a] + max[b]);
  cp.narrow(a, min[sum] - max[b], max[sum] - min[b]);
  cp.narrow(b, min[sum] - max[a], max[sum] - min[a]);
}

/** min(a, b) = result */
export function narrowMin(cp: IntSolver, a: IntVar, b: IntVar, result: IntVar): void {
  const { min, max } = cp;
  cp.narrow(result, Math.min(min[a], min[b]), Math.min(max[a], max[b]));
  cp.narrow(a, min[result], min[b] > max[result] ? max[result] : Infinity);
  cp.narrow(b, min[result], min[a] > max[result] ? max[result] : Infinity);
}

/** max(a, b) = result */
export function narrowMax(cp: IntSolver, a: IntVar, b: IntVar, result: IntVar): void {
  const { min, max } = cp;
  cp.narrow(result, Math.max(min[a], min[b]), Math.max(max[a], max[b]));
  cp.narrow(a, max[b] < min[result] ? min[result] : -Infinity, max[result]);
  cp.narrow(b, max[a] < min[result] ? min[result] : -Infinity, max[result]);
}

/** max(0, a − b) = result */
export function narrowExcess(cp: IntSolver, a: IntVar, b: IntVar, result: IntVar): void {
  const { min, max } = cp;
  cp.narrow(result, Math.max(0, min[a] - max[b]), Math.max(0, max[a] - min[b]));
  cp.narrow(a, min[result] > 0 ? min[result] + min[b] : -Infinity, max[result] + max[b]);
  cp.narrow(b, min[a] - max[result], min[result] > 0 ? max[a] - min[result] : Infinity);
}

/** |a − b| = result */
export function narrowDistance(cp: IntSolver, a: IntVar, b: IntVar, result: IntVar): void {
  const { min, max } = cp;
  cp.narrow(
    result,
    Math.max(0, min[a] - max[b], min[b] - max[a]),
    Math.max(max[a] - min[b], max[b] - min[a]),
  );
  const keepApart = (x: IntVar, y: IntVar): void => {
    const [canBeBelow, canBeAbove] = [max[y] - min[x] >= min[result], max[x] - min[y] >= min[result]];
    cp.narrow(
      x,
      canBeBelow ? min[y] - max[result] : min[y] + min[result],
      canBeAbove ? max[y] + max[result] : max[y] - min[result],
    );
  };
  keepApart(a, b);
  keepApart(b, a);
}

/** The parts add up to `sum`. */
export function narrowTotal(cp: IntSolver, parts: readonly IntVar[], sum: IntVar): void {
  const { min, max } = cp;
  let low = 0;
  let high = 0;
  for (let i = 0; i < parts.length; i++) {
    low += min[parts[i]];
    high += max[parts[i]];
  }
  cp.narrow(sum, low, high);
  const up = max[sum] - low;
  const down = high - min[sum];
  for (let i = 0; i < parts.length; i++) cp.narrow(parts[i], max[parts[i]] - down, min[parts[i]] + up);
}

/** a × b = result */
export function narrowProduct(cp: IntSolver, a: IntVar, b: IntVar, result: IntVar): void {
  const { min, max } = cp;
  if (min[a] < 0 || min[b] < 0) {
    const corners = [min[a] * min[b], min[a] * max[b], max[a] * min[b], max[a] * max[b]];
    return cp.narrow(result, Math.min(...corners), Math.max(...corners));
  }
  cp.narrow(result, min[a] * min[b], max[a] * max[b]);
  narrowFactor(cp, a, b, result);
  narrowFactor(cp, b, a, result);
}

function narrowFactor(cp: IntSolver, factor: IntVar, other: IntVar, product: IntVar): void {
  const { min, max } = cp;
  cp.narrow(
    factor,
    max[other] > 0 ? Math.ceil(min[product] / max[other]) : 0,
    min[other] > 0 ? Math.floor(max[product] / min[other]) : Infinity,
  );
}

/** New variables for x div d and x mod d, where d is positive. The quotient is rounded towards 0. */
export function division(cp: IntSolver, x: IntVar, d: number): Record<'div' | 'mod', IntVar> {
  const div = cp.intVar(Math.trunc(cp.min[x] / d), Math.trunc(cp.max[x] / d));
  const mod = weightedSum(cp, 0, [
    [x, 1],
    [div, -d],
  ]);
  const propagate = (): void => {
    const { min, max } = cp;
    // The remainder is less than d in size, and has the sign of x.
    cp.narrow(mod, min[x] < 0 ? 1 - d : 0, max[x] > 0 ? d - 1 : 0);
    cp.narrow(x, min[mod] > 0 ? 1 : -Infinity, max[mod] < 0 ? -1 : Infinity);
    cp.narrow(div, Math.trunc(min[x] / d), Math.trunc(max[x] / d));
  };
  propagate();
  cp.post([x, mod], propagate);
  return { div, mod };
}

/** A new variable for the result of one of the operations above. */
export function combined(cp: IntSolver, narrow: typeof narrowSum, a: IntVar, b: IntVar): IntVar {
  const result = cp.intVar(-Infinity, Infinity);
  narrow(cp, a, b, result);
  cp.post([a, b, result], () => narrow(cp, a, b, result));
  return result;
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** A new variable for a constant plus a weighted sum. */
export function weightedSum(
  cp: IntSolver,
  constant: number,
  terms: readonly (readonly [IntVar, number])[],
): IntVar {
  const merged = new Map<IntVar, number>();
  for (const [x, weight] of terms) merged.set(x, (merged.get(x) ?? 0) + weight);
  const parts = [...merged.keys()].filter((x) => merged.get(x) !== 0);
  const weights = parts.map((x) => merged.get(x)!);
  const sum = cp.intVar(-Infinity, Infinity);
  const propagate = (): void => {
    const { min, max } = cp;
    let low = constant;
    let high = constant;
    let stride = 0;
    for (let i = 0; i < parts.length; i++) {
      low += weights[i] * (weights[i] > 0 ? min : max)[parts[i]];
      high += weights[i] * (weights[i] > 0 ? max : min)[parts[i]];
      if (stride !== 1 && !cp.isFixed(parts[i])) stride = gcd(weights[i], stride);
    }
    cp.narrow(sum, low, high);
    // The sum moves in multiples of the unfixed weights' gcd, which refutes 2a + 2b = 7 with no search.
    const up = max[sum] - low - (stride > 1 ? (max[sum] - low) % stride : 0);
    const down = high - min[sum] - (stride > 1 ? (high - min[sum]) % stride : 0);
    cp.narrow(sum, high - down, low + up);
    const slack = Math.min(up, down);
    for (let i = 0; i < parts.length; i++) {
      if (Math.abs(weights[i]) * (max[parts[i]] - min[parts[i]]) <= slack) continue;
      const rise = Math.floor(weights[i] > 0 ? up / weights[i] : down / -weights[i]);
      const fall = Math.floor(weights[i] > 0 ? down / weights[i] : up / -weights[i]);
      cp.narrow(parts[i], max[parts[i]] - fall, min[parts[i]] + rise);
    }
  };
  propagate();
  cp.post([...parts, sum], propagate);
  return sum;
}

/** Reification: a new variable that is 1 if x lies in a range, and 0 if not. */
export function isInRange(cp: IntSolver, x: IntVar, [from, to]: Range): IntVar {
  const truth = cp.intVar(0, 1);
  cp.post([x, truth], () => {
    const { min, max } = cp;
    if (max[x] < from || min[x] > to) cp.narrow(truth, 0, 0);
    else if (min[x] >= from && max[x] <= to) cp.narrow(truth, 1, 1);
    else if (min[truth] === 1) cp.narrow(x, from, to);
    else if (max[truth] === 0) {
      cp.narrow(x, min[x] >= from ? to + 1 : -Infinity, max[x] <= to ? from - 1 : Infinity);
    }
  });
  return truth;
}

export function negated(cp: IntSolver, truth: IntVar): IntVar {
  return weightedSum(cp, 1, [[truth, -1]]);
}
