// Search makes up for weak propagation, so no test of answers can notice it. These hold each constraint to its strength.
import { expect, test } from 'vitest';
import { allMultisets } from '../../testing/oracle.ts';
import { BOUNDS_CONSISTENT, fixpointFrom, holdsTo, readings, SOUND } from '../../testing/rules.ts';
import { Work } from '../work.ts';
import {
  combined,
  isInRange,
  narrowMax,
  narrowMin,
  narrowProduct,
  narrowSum,
  weightedSum,
} from './arithmetic.ts';
import { IntSolver } from './intSolver.ts';
import { isLexLessEq } from './lex.ts';
import { intVarsOf, multisetVar } from './multisetVar.ts';
import { isSameMultiset } from './operators.ts';

/** Integer variables from `least` to `most`, and then the result of a function on them. */
function onIntegers(arity, [least, most], post, meaning) {
  const tuples = allMultisets(Array(arity).fill(most - least)).map((tuple) =>
    tuple.map((value) => value + least),
  );
  const postAll = (cp) => {
    const operands = Array.from({ length: arity }, () => cp.intVar(least, most));
    return [...operands, post(cp, ...operands)];
  };
  return [postAll, tuples.map((tuple) => [...tuple, Number(meaning(...tuple))])];
}

const binary = (narrow) => (cp, a, b) => combined(cp, narrow, a, b);
const weighted =
  (constant, ...weights) =>
  (cp, ...xs) =>
    weightedSum(
      cp,
      constant,
      xs.map((x, i) => [x, weights[i]]),
    );

test.each([
  ['a + b', 2, binary(narrowSum), (a, b) => a + b],
  ['min(a, b)', 2, binary(narrowMin), Math.min],
  ['max(a, b)', 2, binary(narrowMax), Math.max],
  ['1 + a - b + c', 3, weighted(1, 1, -1, 1), (a, b, c) => 1 + a - b + c],
  ['2a - 2b', 2, weighted(0, 2, -2), (a, b) => 2 * a - 2 * b],
  ['0 ≤ a ≤ 1', 1, (cp, a) => isInRange(cp, a, [0, 1]), (a) => a >= 0 && a <= 1],
  [
    '(a, b) ≤lex (c, d)',
    4,
    (cp, a, b, c, d) => isLexLessEq(cp, { earlier: [a, b], later: [c, d] }),
    (a, b, c, d) => a < c || (a === c && b <= d),
  ],
])('%s is bounds consistent', (_, arity, post, meaning) =>
  holdsTo(BOUNDS_CONSISTENT, ...onIntegers(arity, [-2, 3], post, meaning)),
);

test.each([
  ['a × b', 2, binary(narrowProduct), (a, b) => a * b],
  ['3a - 2b + 6c', 3, weighted(0, 3, -2, 6), (a, b, c) => 3 * a - 2 * b + 6 * c],
])('%s loses no solution', (_, arity, post, meaning) =>
  holdsTo(SOUND, ...onIntegers(arity, [-3, 3], post, meaning)),
);

test('a product bounds both of its factors', () => {
  const cp = new IntSolver();
  const [post] = onIntegers(2, [2, 9], binary(narrowProduct), (a, b) => a * b);
  expect(fixpointFrom(cp, post(cp), [null, null, [4, 7]])).toEqual([
    [2, 3],
    [2, 3],
    [4, 7],
  ]);
});

test('2a + 2b = 7 fails at once, however wide the domains', () => {
  const cp = new IntSolver();
  cp.narrow(weighted(0, 2, 2)(cp, cp.intVar(-1e6, 1e6), cp.intVar(-1e6, 1e6)), 7, 7);
  expect(cp.propagate(new Work(100))).toBe(false);
});

test('length, variety and the least counts of a multiset are tight', () => {
  const counts = [3, 1, 2, 3];
  holdsTo(
    (i, end) => i < 2 || end === 0,
    (cp) => intVarsOf(multisetVar(cp, counts)),
    allMultisets(counts).map(readings),
  );
});

const COUNTS = [2, 1, 2];
const PAIRS = allMultisets(COUNTS).flatMap((a) => allMultisets(COUNTS).map((b) => [a, b]));

test('a = b loses no solution, and once true narrows each side by the other', () => {
  const post = (cp) => {
    const [a, b] = [multisetVar(cp, COUNTS), multisetVar(cp, COUNTS)];
    return [isSameMultiset(cp, a, b), ...intVarsOf(a), ...intVarsOf(b)];
  };
  const postTrue = (cp) => {
    const [truth, ...rest] = post(cp);
    cp.narrow(truth, 1, 1);
    return rest.filter((_, i) => i % (COUNTS.length + 2) >= 2);
  };
  holdsTo(
    SOUND,
    post,
    PAIRS.map(([a, b]) => [Number(String(a) === String(b)), ...readings(a), ...readings(b)]),
  );
  holdsTo(
    BOUNDS_CONSISTENT,
    postTrue,
    allMultisets(COUNTS).map((m) => [...m, ...m]),
  );
});
