import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CNF_LIMITS, parseCnf } from '../language/cnf.ts';
import { compileCondition } from '../language/evaluate.ts';
import { parseModel } from '../language/model.ts';
import { ORDERS } from '../kernel/order.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { tracePropagation } from '../solver/stepper/run.ts';
import { allMultisets, length, sortedIn } from '../testing/oracle.ts';
import { doubledVariables, reductionModel } from './reduction.ts';

const formulas = (variables, least, most, shortest) => {
  const clause = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: variables }), fc.boolean()), {
    minLength: shortest,
    maxLength: 3,
    selector: ([variable]) => variable,
  });
  return fc
    .array(clause, { minLength: least, maxLength: most })
    .map((clauses) =>
      parseCnf(clauses.map((c) => c.map(([v, sign]) => (sign ? v : -v)).join(' ')).join('\n')),
    );
};

const satisfies = (clause, values) => clause.some(({ variable, positive }) => values[variable] === positive);
const truthTable = ({ variables }) => allMultisets(variables.map(() => 1)).map((row) => row.map(Boolean));

function domainIn(name, model) {
  const { status, end } = tracePropagation(model, parseRepresentation(name));
  expect(status).toBe('consistent');
  return end.domains[0];
}

test('the one constraint is the paper’s, with the clauses forced in', () => {
  for (const cnf of fc.sample(formulas(3, 1, 4, 1), 15)) {
    const { universe, constraints } = parseModel(reductionModel(cnf));
    expect(constraints).toHaveLength(1);
    const holds = compileCondition(constraints[0].condition, universe, ORDERS.LL);
    const n = cnf.variables.length;
    const wanted = (set) => {
      const pairs = cnf.variables.map((_, i) => set[2 * i] + set[2 * i + 1]);
      const values = cnf.variables.map((_, i) => set[2 * i + 1] === 1);
      if (set.slice(2 * n).includes(0) || pairs.includes(0)) return false;
      return pairs.includes(2) || cnf.clauses.every((clause) => satisfies(clause, values));
    };
    const all = allMultisets(universe.counts);
    expect(all.filter((set) => holds([set]))).toEqual(all.filter(wanted));
    expect(domainIn('LL', parseModel(reductionModel(cnf))).intervals[0].lower).toEqual(
      sortedIn('LL', all.filter(wanted))[0],
    );
  }
});

test.each([
  ['small', formulas(3, 1, 10, 1), 40],
  ['largest', formulas(CNF_LIMITS.variables, CNF_LIMITS.clauses, CNF_LIMITS.clauses, 2), 12],
])(
  'the LL lower bound agrees with a truth table on %s formulas, and subset bounds do not tell',
  (_, arbitrary, runs) => {
    const verdicts = new Set();
    for (const cnf of fc.sample(arbitrary, runs)) {
      const model = parseModel(reductionModel(cnf));
      const n = cnf.variables.length;
      const models = truthTable(cnf).filter((row) => cnf.clauses.every((clause) => satisfies(clause, row)));
      const { lower } = domainIn('LL', model).intervals[0];
      verdicts.add(models.length > 0);
      expect(length(lower)).toBe(cnf.clauses.length + (models.length > 0 ? n : n + 1));
      // Element 2i says that the i-th variable is true.
      const assignment =
        length(lower) > cnf.clauses.length + n ? null : cnf.variables.map((_name, i) => lower[2 * i + 1] > 0);
      expect(models.length > 0 ? models : [null]).toContainEqual(assignment);
      expect(doubledVariables(cnf, lower)).toHaveLength(models.length > 0 ? 0 : 1);
      if (n === 1) continue;
      const { least, most } = domainIn('SB', model).box;
      expect([least, most]).toEqual([most.map((_, i) => Number(i >= 2 * n)), model.universe.counts]);
    }
    expect(verdicts.size).toBe(2);
  },
);

test('with one variable there is no other to double, so subset bounds do learn something', () => {
  expect(domainIn('SB', parseModel(reductionModel(parseCnf('a')))).box.least).toEqual([0, 1, 1]);
});
