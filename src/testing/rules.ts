// Holds a pruning rule on integer bounds to a list of its solutions.
import fc from 'fast-check';
import { expect } from 'vitest';
import { IntSolver } from '../solver/narrowing/intSolver.ts';
import { Work } from '../solver/work.ts';
import { length, variety } from './oracle.ts';

const range = (min, max) =>
  fc.tuple(fc.integer({ min, max }), fc.integer({ min, max })).map((ends) => ends.toSorted((a, b) => a - b));
const hull = (values) => [Math.min(...values) + 0, Math.max(...values) + 0];

/** The bounds at the fixpoint once the variables are narrowed to `ranges`. Null on failure. */
export function fixpointFrom(cp, variables, ranges) {
  // One variable at a time, so that a constraint must be woken by each.
  ranges.forEach((bounds, i) => {
    if (bounds) cp.narrow(variables[i], ...bounds);
    cp.propagate(new Work(Infinity));
  });
  return cp.propagate(new Work(Infinity)) ? variables.map((x) => [cp.min[x] + 0, cp.max[x] + 0]) : null;
}

/** `post` makes the variables and `tuples` are their solutions. On random ranges, none may be lost, and each bound that `isTight` names must be attained. */
export function holdsTo(isTight, post, tuples) {
  const whole = tuples[0].map((_, i) => hull(tuples.map((tuple) => tuple[i])));
  const narrowed = whole.map((bounds) =>
    fc.oneof(range(...bounds), { arbitrary: fc.constant(null), weight: Math.floor(whole.length / 4) }),
  );
  const check = (ranges) => {
    const cp = new IntSolver();
    const variables = post(cp);
    cp.propagate(new Work(Infinity));
    const found = fixpointFrom(cp, variables, ranges);
    const isWithin = (bounds) => (tuple) =>
      tuple.every((value, i) => !bounds[i] || (bounds[i][0] <= value && value <= bounds[i][1]));
    const solutions = tuples.filter(isWithin(ranges));
    const tight = (bounds) => bounds?.flatMap((ends, i) => ends.filter((_, end) => isTight(i, end))) ?? [];
    expect(solutions.filter((tuple) => !found || !isWithin(found)(tuple))).toEqual([]);
    expect(tight(found)).toEqual(
      tight(solutions.length > 0 ? whole.map((_, i) => hull(solutions.map((tuple) => tuple[i]))) : null),
    );
  };
  fc.assert(fc.property(fc.tuple(...narrowed), check), { numRuns: 400 });
}

export const [BOUNDS_CONSISTENT, SOUND] = [() => true, () => false];

/** A multiset's values for `intVarsOf`. */
export const readings = (m) => [length(m), variety(m), ...m];
