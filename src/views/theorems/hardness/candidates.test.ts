import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reductionModel } from '../../../analysis/reduction.ts';
import { ORDERS } from '../../../kernel/order.ts';
import { parseCnf } from '../../../language/cnf.ts';
import { compileCondition } from '../../../language/evaluate.ts';
import { parseModel } from '../../../language/model.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import { tracePropagation } from '../../../solver/stepper/run.ts';
import { allMultisets, sortedIn } from '../../../testing/oracle.ts';
import { candidatesOf, lowerBoundPlace, subsetBoundsOf, supportsOf } from './candidates.ts';

const clause = (variables) =>
  fc.uniqueArray(fc.integer({ min: -variables, max: variables }).filter(Boolean), {
    minLength: 1,
    maxLength: 3,
    selector: Math.abs,
  });
const FORMULAS = [1, 2, 3, 4].flatMap((variables) =>
  fc
    .sample(fc.array(clause(variables), { minLength: 1, maxLength: 7 }), { numRuns: 12, seed: variables })
    .map((clauses) => parseCnf(clauses.map((literals) => literals.join(' ')).join('\n'))),
);

test('the accepted candidates are the model’s solutions, in LL, and the supports are among them', () => {
  for (const cnf of FORMULAS) {
    const { universe, constraints } = parseModel(reductionModel(cnf));
    const holds = compileCondition(constraints[0].condition, universe, ORDERS.LL);
    const literals = allMultisets(Array(2 * cnf.variables.length).fill(1));
    const solutions = sortedIn(
      'LL',
      literals.filter((set) => holds([[...set, ...cnf.clauses.map(() => 1)]])),
    );
    expect(candidatesOf(cnf).flatMap(({ set, isAccepted }) => (isAccepted ? [set] : []))).toEqual(solutions);
    for (const support of supportsOf(cnf)) expect(solutions).toContainEqual(support);
  }
});

test('the bounds that are drawn are those that the engine finds', () => {
  const verdicts = new Set();
  for (const cnf of FORMULAS) {
    const model = parseModel(reductionModel(cnf));
    const [interval, subset] = ['LL', 'SB'].map(
      (name) => tracePropagation(model, parseRepresentation(name)).end.domains[0],
    );
    const literals = (set) => set.slice(0, 2 * cnf.variables.length);
    const candidates = candidatesOf(cnf);
    const bound = candidates[lowerBoundPlace(candidates)];
    verdicts.add(bound.clauses === null);
    expect(bound.set).toEqual(literals(interval.intervals[0].lower));
    expect(subsetBoundsOf(supportsOf(cnf))).toEqual({
      least: literals(subset.box.least),
      most: literals(subset.box.most),
    });
  }
  expect(verdicts.size).toBe(2);
});
