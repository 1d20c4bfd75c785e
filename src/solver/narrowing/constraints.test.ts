// Search makes up for weak propagation, so no test of answers can notice it. These hold each constraint to its strength.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allMultisets, length, variety } from '../../testing/oracle.ts';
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
import { isSameMultiset, Operations } from './operators.ts';

const range = (min, max) =>
  fc.tuple(fc.integer({ min, max }), fc.integer({ min, max })).map((ends) => ends.toSorted((a, b) => a - b));
const hull = (values) => [Math.min(...values) + 0, Math.max(...values) + 0];

/** The bounds at the fixpoint once the variables are narrowed to `ranges`. Null on failure. */
function fixpointFrom(cp, variables, ranges) {
  // One variable at a time, so that a constraint must be woken by each.
  ranges.forEach((bounds, i) => {
    if (bounds) cp.narrow(variables[i], ...bounds);
    cp.propagate(new Work(Infinity));
  });
  return cp.propagate(new Work(Infinity)) ? variables.map((x) => [cp.min[x] + 0, cp.max[x] + 0]) : null;
}

/** `post` makes the variables and `tuples` are their solutions. On random ranges, none may be lost, and each bound that `isTight` names must be attained. */
function holdsTo(isTight, post, tuples) {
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

const [BOUNDS_CONSISTENT, SOUND] = [() => true, () => false];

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

const readings = (m) => [length(m), variety(m), ...m];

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
const ON_COUNTS = { '∩': Math.min, '∪': Math.max, '⊎': (a, b) => a + b, '∖': (a, b) => Math.max(0, a - b) };

function postOperation(cp, operator, counts) {
  const [a, b] = [multisetVar(cp, counts), multisetVar(cp, counts)];
  return [a, b, new Operations(cp, 'venn').of(operator, a, b)];
}

test.each(Object.keys(ON_COUNTS))(
  'a %s b loses no solution, and is bounds consistent on one element',
  (operator) => {
    const tuple = ([a, b]) => [a, b, a.map((count, i) => ON_COUNTS[operator](count, b[i]))];
    holdsTo(
      SOUND,
      (cp) => postOperation(cp, operator, COUNTS).flatMap(intVarsOf),
      PAIRS.map((pair) => tuple(pair).flatMap(readings)),
    );
    holdsTo(
      BOUNDS_CONSISTENT,
      (cp) => postOperation(cp, operator, [4]).map(({ counts }) => counts[0]),
      allMultisets([4, 4]).map(([a, b]) => tuple([[a], [b]]).flat()),
    );
  },
);

test.each([
  ['∩', 'variety', [3, 3], [1, 3]],
  ['∩', 'length', [7, 7], [4, 7]],
  ['∪', 'variety', [2, 2], [2, 4]],
  ['∖', 'length', [7, 7], [0, 3]],
  ['⊎', 'variety', [2, 2], [2, 4]],
  ['⊎', 'length', [3, 3], [6, 6]],
])('in {1..5:2}, a %s b has its %s bounded by theirs alone', (operator, key, each, expected) => {
  const cp = new IntSolver();
  const variables = postOperation(cp, operator, Array(5).fill(2)).map((m) => m[key]);
  expect(fixpointFrom(cp, variables, [each, each])[2]).toEqual(expected);
});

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
