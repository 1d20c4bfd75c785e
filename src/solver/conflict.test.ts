import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { conflict, parseModel, solve } from '../index.ts';
import { conditionsOver } from '../testing/arbitraries.ts';
import { arrayModels, assignments } from '../testing/arrayModels.ts';
import { solutionsOf } from '../testing/models.ts';
import { MINTS } from '../testing/mints.ts';

const REPRESENTATIONS = fc.constantFrom('LL', 'VLC', 'SB', 'HYBRID', 'LVL+VLL');

/** Checks a result against `hasSolution`, which takes indices of constraints. Returns the conflict's size. */
function checkConflict(model, representation, hasSolution) {
  const found = conflict(model, representation);
  expect(found === null).toBe(hasSolution(model.constraints.map((_, i) => i)));
  if (!found) return 0;
  const { constraints, minimal } = found;
  expect([minimal, hasSolution(constraints)]).toEqual([true, false]);
  for (const left of constraints) expect(hasSolution(constraints.filter((i) => i !== left))).toBe(true);
  return constraints.length;
}

test('a conflict has no solution, and has one once any constraint is left out', () => {
  const counts = [1, 2];
  const lists = fc.array(conditionsOver(counts, ['X', 'Y', 'Z']), { minLength: 4, maxLength: 9 });
  const sizes = new Set();
  const check = (all, representation) => {
    const hasSolution = (conditions) =>
      solutionsOf({ counts, variables: 3, conditions }, representation).length > 0;
    // Conditions that are false alone would make every conflict one constraint long.
    const conditions = all.filter((condition) => hasSolution([condition]));
    // The double negation keeps each line one constraint.
    const lines = conditions.map(({ text }) => `not not ${text}`);
    const model = parseModel(['universe {1,2,2}', 'var X, Y, Z', ...lines].join('\n'));
    expect(model.constraints).toHaveLength(conditions.length);
    sizes.add(checkConflict(model, representation, (some) => hasSolution(some.map((i) => conditions[i]))));
  };
  fc.assert(fc.property(lists, REPRESENTATIONS, check), { numRuns: 150 });
  expect([...sizes]).toEqual(expect.arrayContaining([0, 2, 3]));
});

test('so it is with arrays, generators and integers', () => {
  let conflicts = 0;
  const check = ({ text, constraints }, representation) => {
    const all = assignments(representation);
    const hasSolution = (some) => all.some((at) => some.every((i) => constraints[i](at)));
    if (checkConflict(parseModel(text), representation, hasSolution) > 0) conflicts++;
  };
  fc.assert(fc.property(arrayModels, REPRESENTATIONS, check), { numRuns: 60 });
  expect(conflicts).toBeGreaterThan(5);
});

test.each(['LL', 'LVL', 'SB'])(
  'five friends cannot share five mints singly if one gets none, in %s',
  (name) => {
    const model = parseModel(MINTS);
    const lines = conflict(model, name).constraints.map((i) => {
      const { span, indices = '' } = model.constraints[i];
      return `${MINTS.slice(span.from, span.to)} ${indices}`.trim();
    });
    expect(lines).toEqual([
      'sum(B) = U',
      ...[1, 2, 3, 4].map((i) => `forall(i in 1..5)(occ(mint, B[i]) <= 1) i = ${i}`),
      'occ(mint, B[5]) = 0',
    ]);
  },
);

test('every report of progress is a conflict, and the last is the result', () => {
  const model = parseModel(MINTS);
  const reports = [];
  const result = conflict(model, 'LL', { onProgress: (progress) => reports.push(progress) });
  expect(reports[0].minimal).toBe(false);
  expect(reports.at(-1)).toEqual({ ...result, needed: 6 });
  for (const { constraints } of reports) {
    const part = { ...model, constraints: constraints.map((i) => model.constraints[i]) };
    expect(solve(part, 'SB').status).toBe('unsatisfiable');
  }
});

test('when time runs out it gives what it has proved, or says that it has proved nothing', ({
  onTestFinished,
}) => {
  const model = parseModel(MINTS);
  expect(() => conflict(model, 'LL', { timeLimitMs: 0 })).toThrow(/Time ran out before it was known/);

  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const found = conflict(model, 'LL', {
    timeLimitMs: 60_000,
    onProgress: () => vi.advanceTimersByTime(60_000),
  });
  expect(found).toEqual({ constraints: model.constraints.map((_, i) => i), minimal: false });
});
