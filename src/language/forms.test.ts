import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { closure, propagate, solve } from '../index.ts';
import { orderInUse, REPRESENTATIONS } from '../testing/consistency.ts';
import { naturalAnswers, naturalModels } from '../testing/naturalModels.ts';
import { readAloud } from './aloud.ts';
import { attempt } from './errors.ts';
import { notices, parseModel, parseUniverse } from './library.ts';
import { integerConstants } from './model.ts';
import { printExpression, printModel } from './print.ts';
import { parseSet, printSet } from './set.ts';

const HEAD = `universe {1,2,2,3}
let R = 1..3
let w = [5, 7, 6]
let c = [[1, 2], [3, 4]]
let d = [{1}, {2,3}]
var X, Y, B[1..2]
int k in 0..9, P[R] in R
`;

function linesOf(text) {
  const model = parseModel(text);
  return model.constraints.map(({ condition }) => printExpression(condition, model));
}

function solutionsOf(model, representation) {
  const found = [];
  const onSolution = (solution, _, integers) => found.push(keyOf({ ...solution, ...integers }));
  solve(model, representation, { mode: 'all', onSolution });
  return found.sort(byText);
}

const byText = (a, b) => (a < b ? -1 : 1);
const keyOf = (at) => ['B[1]', 'B[2]', 'k', 'P[1]', 'P[2]'].map((name) => at[name]).join(' ');

describe('random models with the natural forms', () => {
  test('have the solutions and optimum of brute force, in every representation', () => {
    const check = (random, representation, propagation) => {
      const { solutions, optimum } = naturalAnswers(random, orderInUse(representation));
      const model = parseModel(random.text);
      expect(solutionsOf(model, representation), random.text).toEqual(solutions.map(keyOf).sort(byText));
      expect(solve(parseModel(random.optimising), representation, { propagation }).objective).toBe(optimum);

      const { status, integers } = propagate(model, representation);
      if (solutions.length > 0) expect(status).toBe('consistent');
      const outside = solutions.filter(({ k }) => k < integers.k.lower || k > integers.k.upper);
      expect(outside).toEqual([]);
    };
    const choices = [fc.constantFrom(...REPRESENTATIONS), fc.constantFrom('exact', 'quick')];
    fc.assert(fc.property(naturalModels, ...choices, check), { numRuns: Number(process.env.RUNS ?? 60) });
  });

  test('print so that they read back', () => {
    const check = ({ text }) => {
      const head = text.split('\n').filter((line) => /^(universe|let|var|int) /.test(line));
      const reread = parseModel([...head, ...linesOf(text)].join('\n'));
      expect(solutionsOf(reread, 'LL'), text).toEqual(solutionsOf(parseModel(text), 'LL'));
    };
    fc.assert(fc.property(naturalModels, check), { numRuns: Number(process.env.RUNS ?? 25) });
  });
});

test.each([
  ['forall(e in X ∩ {2,3})(e in Y)', '2 ∈ X ∩ {2,3} → 2 ∈ Y', '3 ∈ X ∩ {2,3} → 3 ∈ Y'],
  ['exists(e in X where e < 3)(k = e)', '1 ∈ X and k = 1 or 2 ∈ X and k = 2'],
  ['forall(V in B)(|V| = 1)', '|B[1]| = 1', '|B[2]| = 1'],
  ['forall(V in [Y, B])(X ⊆ V)', 'X ⊆ Y', 'X ⊆ B[1]', 'X ⊆ B[2]'],
  ['max(v in P)(v) = min(V in d)(|V|)', 'max(P[1], P[2], P[3]) = 1'],
  ['w[P[1]] = 7', 'w[P[1]] = 7'],
  ['w[k] = 7; P[k] = 1', 'w[k] = 7', 'k ≥ 1 and k ≤ 3', 'P[k] = 1'],
  ['c[2, P[1]] = 4', 'c[2, P[1]] = 4', 'P[1] ≤ 2'],
  ['k in {1, 8}; k in R; |X| in {}', 'k = 1 or k = 8', '1 ≤ k', 'k ≤ 3', 'false'],
  ['min(X) < max(d[2])', '|X| ≥ 1 and min(X) < 3'],
  ['minimize max(X)', '|X| ≥ 1'],
  ['X symdiff Y diff d[1] superset R', '(X △ Y) ∖ {1} ⊇ {1,2,3}'],
  ['k = card(R) + max(R) or FALSE', 'k = 6 or false'],
])('%j is read', (body, ...lines) => expect(linesOf(HEAD + body)).toEqual(lines));

test('a case over an array names its variable, and a range constraint has the line of its index', () => {
  const text = `${HEAD}forall(V in B)(|V| = w[k])`;
  const { constraints } = parseModel(text);
  expect(constraints.map(({ indices }) => indices)).toEqual(['V = B[1]', 'V = B[2]', undefined]);
  expect(new Set(constraints.map(({ span }) => span.from))).toEqual(new Set([HEAD.length]));
});

test('an index into a triangular array is kept on its entries', () => {
  const model = parseModel('universe {}; int T[i in 1..2, j in i..2] in 0..0, a, b in 0..2; T[a, b] = 0');
  expect(solve(model, 'LL', { mode: 'all' }).solutions).toBe(3);
});

test.each([
  ['B[k] = X', /An index must be constant/],
  ['min(e in X)(e) = 1', /cannot run over “X”, which may be empty/],
  ['var Z[e in X]', /indexed by a range/],
  ['forall(V in [X, k])(V = V)', /“k” is a number, but a multiset is needed/],
  ['let m = [[1, 2], [3]]', /unlike its first item/],
  ['let m = [1, {2}]', /unlike its first item/],
  ['let m = min({})', /no value where its multiset is empty/],
  ['k in {a}', /“a” is not a number/],
  ['X ≺ Y in order(max(x))', /no value where its multiset is empty/],
  ['X ≺ Y in order(w[|x|])', /an index must stay in range/],
  ['X ≺ Y in order(k * |x|)', /“k” is unknown/],
  [`${'w['.repeat(40)}k${']'.repeat(40)} = 1`, /limit of 20,000,000 symbols/],
])('%j is refused', (body, reason) => expect(attempt(() => parseModel(HEAD + body)).reason).toMatch(reason));

test('min of a multiset of names is refused, with no fix that means something else', () => {
  const { reason, fixes } = attempt(() => parseModel('universe {a, b}; var X; min(X) = 1'));
  expect([reason, fixes]).toEqual(['“min(X)” is the least of some integers, but “a” is not a number.', []]);
});

test('a sum over a variable that may repeat an element offers to count the repeats', () => {
  const [{ fixes }, ...others] = notices(`${HEAD}sum(e in X)(w[e] + 1) = k`, 'model');
  expect(others).toEqual([]);
  expect(fixes.map(({ text }) => text.slice(HEAD.length))).toEqual([
    'sum(e in X)(X[e] * (w[e] + 1)) = k',
    'sum(e in U)((e in X) * (w[e] + 1)) = k',
  ]);
  for (const text of [...fixes.map((fix) => fix.text), `${HEAD}sum(e in X ∩ {1,2})(e) = k`])
    expect(notices(text, 'model')).toEqual([]);
});

test('a key may use the model’s constants', () => {
  const count = (key) =>
    solve(
      parseModel(`let n = -2; let w = [5, 1, 3]; universe {1..3}; var X; X ≺ {3} in order(${key})`),
      'LL',
      { mode: 'all' },
    ).solutions;
  expect([count('n * |x|'), count('sum(e in U)(w[e] * x[e])')]).toEqual([4, 2]);
});

test('a key that means something without the constants keeps that meaning', () => {
  const order = 'order(|x ∩ {n}| + x[n])';
  const conditionIn = (head) =>
    parseModel(`universe {2, "n"}; ${head}; var X; X ≺ U in ${order}`).constraints[0].condition;
  expect(conditionIn('let n = 2; let x = 1')).toEqual(conditionIn('let m = 2'));
});

test('the new words are names wherever they were', () => {
  const text = 'let n = 1\nuniverse {n + 1 diff superset}\nvar symdiff true\nint diff ∈ 0..1\nsymdiff ⊆ true';
  expect(printModel(parseModel(text))).toBe(
    'universe {2, diff, superset}\nvar symdiff\nvar true\nint diff in 0..1\nsymdiff ⊆ true\n',
  );
  for (const member of ['true', 'False', 'diff', 'superset'])
    expect(parseSet(`|${member}| = 1`, parseUniverse('{1,2}')).member).toBe(member);
});

test('only the constants that are one integer can be varied', () => {
  const text = 'let n = 1 + 2; let R = 1..n; let w = [n]; let d = {n}; universe R';
  expect(integerConstants(text)).toEqual([{ name: 'n', value: 3, span: { from: 8, to: 13 } }]);
});

describe('a rule', () => {
  const universe = parseUniverse('{1,2,2,3,3}');

  test.each([
    ['max(x) = 2', 4n],
    ['not min(x) > 1', 10n],
    ['|x| in {1, 5, 9}', 4n],
    ['forall(e in x)(x[e] = 2)', 4n],
    ['sum(e in x)({e}) = x', 8n],
    ['|x symdiff {1,2}| = 1', 4n],
    ['true', 18n],
    ['1 in x or false', 9n],
  ])('%j has %i members, and so has its printed form', (text, members) => {
    for (const rule of [text, printSet(parseSet(text, universe), universe)])
      expect(closure(universe, 'LL', rule).members).toBe(members);
  });

  test('is read aloud as it was written', () => {
    expect(readAloud(parseSet('max(x) = 2 or false', universe).condition, universe)).toBe(
      '(it has at least 1 element, counting repeats and its greatest element is 2) or false',
    );
  });
});
