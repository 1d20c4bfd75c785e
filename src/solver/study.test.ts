import { expect, test } from 'vitest';
import { InputError, parseModel, solve, study } from '../index.ts';
import { planStudy, runKey, runOne } from './study.ts';

const textAt = (n, k) => `let n = ${n} % boxes
let k = ${k}
let most = k + 1
universe {1..n:2}
var B[1..n]
forall(i in 1..n)(|B[i]| = most)
forall(i, j in 1..n where i < j)(|B[i] ∩ B[j]| <= k)
maximize ‖B[1]‖`;
const TEXT = textAt('1 + 1', 0);
const RACERS = [
  { representation: 'LL' },
  { representation: 'SB', propagation: 'quick', variables: 'smallest', values: 'split' },
  { representation: 'LVL+VLL', values: 'upper' },
];
const LL = [RACERS[0]];

test.each(['best', 'all'])('rows equal separate calls of solve, in mode %s', (mode) => {
  const told = [];
  const rows = study(TEXT, {
    vary: { n: [3, 2], k: [-1, 0, 1] },
    racers: RACERS,
    mode,
    onRow: (row) => told.push(row),
  });
  const expected = [3, 2].flatMap((n) =>
    [-1, 0, 1].flatMap((k) =>
      RACERS.map((racer) => ({
        constants: { n, k },
        racer,
        timeMs: expect.any(Number),
        ...solve(parseModel(textAt(n, k)), racer.representation, { ...racer, mode }),
      })),
    ),
  );
  expect(rows).toEqual(expected);
  expect(told).toEqual(rows);
});

test('with nothing varied, each racer runs the text as it is', () => {
  expect(study(TEXT, { racers: LL })).toMatchObject([{ constants: {}, ...solve(parseModel(TEXT), 'LL') }]);
});

test('the time limit is for each row', () => {
  const rows = study(TEXT, { vary: { n: [4, 5] }, racers: LL, mode: 'all', timeLimitMs: 0 });
  expect(rows.map(({ status }) => status)).toEqual(['limit', 'limit']);
});

function refusal(text, options) {
  try {
    study(text, { racers: LL, ...options, onRow: () => expect.unreachable('A run was made.') });
  } catch (error) {
    return error;
  }
}

test('a combination that gives no model is named, at its place in the text as given, before anything runs', () => {
  const error = refusal('let n = 2; universe {1}; int k in n..3', { vary: { n: [1, 1000] } });
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({
    line: 1,
    column: 35,
    reason: expect.stringMatching(/^With n = 1000 .* is empty/),
  });
});

test('so is a constant that the text lacks, and a racer that cannot run', () => {
  expect(refusal(TEXT, { vary: { m: [1] } }).reason).toMatch(
    /no integer constant “m”. Vary one of n, k, most/,
  );
  const racers = [{ representation: 'order(occ(3, x))' }];
  expect(refusal(TEXT, { vary: { n: [3, 2] }, racers }).reason).toMatch(/cannot run with n = 2/);
  expect(refusal(TEXT, { racers: [...LL, { representation: 'XY' }] }).reason).toMatch(
    /no representation “XY”/,
  );
});

test('1,000 runs are allowed, and more are refused by name', () => {
  const vary = (length) => ({ k: Array.from({ length }, (_, i) => i) });
  expect(planStudy(TEXT, { vary: vary(1000), racers: LL })).toHaveLength(1000);
  expect(refusal(TEXT, { vary: vary(1001) }).message).toMatch(
    /1,001 runs, which passes the limit of 1,000 runs/,
  );
});

test('a run keeps its key when the study is extended, and no other run has it', () => {
  const keys = (text, options, mode) => planStudy(text, options).map((run) => runKey(run, mode));
  const [key] = keys(TEXT, { vary: { n: [3] }, racers: LL });
  const extended = keys(
    textAt(9, 0),
    { vary: { n: [2, 3] }, racers: [{ representation: 'LL', values: 'lower' }, ...RACERS.slice(1)] },
    'best',
  );
  expect(extended.indexOf(key)).toBe(3);
  expect(new Set(extended).size).toBe(6);
  expect(keys(TEXT, { vary: { n: [3] }, racers: LL }, 'all')).not.toContain(key);
  expect(keys(textAt(2, 1), { vary: { n: [3] }, racers: LL })).not.toContain(key);
});

test('a run can be sent to a worker', () => {
  const [run] = planStudy(TEXT, { vary: { n: [3] }, racers: LL });
  expect(runOne(structuredClone(run))).toMatchObject(solve(parseModel(run.text), 'LL'));
});
