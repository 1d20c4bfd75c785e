import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel, propagate, solve } from '../index.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { answersOf, arrayModels, fixpointOf, INTEGERS, MULTISETS } from '../testing/arrayModels.ts';
import { REPRESENTATIONS } from '../testing/consistency.ts';
import { allMultisets, defineOrder, length, sortedIn } from '../testing/oracle.ts';
import { Search } from './search/search.ts';
import { printBranch } from './search/tree.ts';
import { whyGone, whyHere } from './stepper/explain.ts';
import { valuesInSolutions } from './stepper/outcomes.ts';
import { tracePropagation } from './stepper/run.ts';

const representations = fc.constantFrom(...REPRESENTATIONS);
function search(text, name, options) {
  const model = parseModel(text);
  return new Search(model, parseRepresentation(name, model.universe), options);
}

const OWN_ORDERS = [
  defineOrder('order(-|x|, colex)', (m) => [-length(m), ...m.toReversed()]),
  defineOrder('order(sum(x) mod 3, lex)', (m) => [(m[0] + 2 * m[1]) % 3, ...m]),
];

describe.each([...REPRESENTATIONS, ...OWN_ORDERS].map((name, i) => [name, i]))(
  'random models in %s',
  (name, i) => {
    // Each representation gets models of its own.
    const seed = fc.readConfigureGlobal().seed + i;

    test('reach the fixpoint that brute force does', () => {
      const check = (random) => {
        const expected = fixpointOf(random, name);
        const { status, domains, integers } = propagate(parseModel(random.text), name);
        expect(status).toBe(expected ? 'consistent' : 'failed');
        if (!expected) return;
        for (const variable of MULTISETS)
          expect(Number(domains[variable].size)).toBe(expected[variable].length);
        for (const variable of Object.keys(INTEGERS)) {
          const values = expected[variable];
          expect(integers[variable]).toEqual({ lower: values[0], upper: values.at(-1) });
        }
      };
      fc.assert(fc.property(arrayModels, check), { seed, numRuns: 6 });
    });

    test('have its solutions and its optimum, by the same tree on ranks and on bounds', () => {
      const check = (random) => {
        const [onRanks, onBounds] = [{}, { mostRanked: 0 }].map((tuning) => {
          const all = search(random.text, name, { mode: 'all', tuning }).run();
          const best = search(random.optimising, name, { tuning }).run();
          return { solutions: all.solutions, optimum: best.best?.objective, nodes: [all.nodes, best.nodes] };
        });
        expect(onRanks).toMatchObject(answersOf(random, name));
        expect(onBounds).toEqual(onRanks);
      };
      fc.assert(fc.property(arrayModels, check), { seed, numRuns: 4 });
    });
  },
);

test('the propagator for products gives the tree that the general reviser does', () => {
  const weights = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 });
  const check = ([a, b, c], comparator, n, name) => {
    const line = `${a} * (p * X[1]) + ${b} * (|Y| * q) + ${c} * r ${comparator} ${n}`;
    const text = `universe {1:2, 2}\nvar X\nint p in 0..3\nvar Y\nint q in 1..2\nint r in 0..1\n|X| != 1\np != 1\np != 2\n`;
    // A disjunction hides the inequality from the propagator.
    const [direct, hidden] = [line, `${line} or 0 = 1`].map((constraint) => {
      const { nodes, fails, solutions } = search(text + constraint, name, { mode: 'all' }).run();
      return { nodes, fails, solutions };
    });
    expect(direct).toEqual(hidden);
  };
  const comparators = fc.constantFrom('<', '<=', '>', '>=');
  fc.assert(fc.property(weights, comparators, fc.integer({ min: -9, max: 9 }), representations, check), {
    numRuns: 60,
  });
});

test('it runs again when a unary constraint moves a bound that it has narrowed', () => {
  const text = 'universe {1:2, 2:2}\nvar Y\nint p in 1..2\nvar X\n|X| != 2\nX[1] * p + |Y| >= 4';
  const [direct, hidden] = [text, `${text} or 0 = 1`].map((each) =>
    solve(parseModel(each), 'LL', { mode: 'all' }),
  );
  expect(direct).toEqual(hidden);
});

test('search takes both kinds of variable as declared, and an integer from its lower bound', () => {
  const model = parseModel('universe {a}\nint k in -2..-1\nvar X\nint m in 4..5');
  const found = [];
  solve(model, 'LL', { mode: 'all', onSolution: ({ X }, _, { k, m }) => found.push(`${k} ${X[0]} ${m}`) });
  expect(found.slice(0, 5)).toEqual(['-2 0 4', '-2 0 5', '-2 1 4', '-2 1 5', '-1 0 4']);
  const running = new Search(model, parseRepresentation('LL'), { mode: 'all', nodesKept: 99 });
  running.run();
  const labels = running.tree().nodes.filter(({ parent }) => parent === 0);
  expect(labels.map(({ branch }) => printBranch(branch, model).replace('−', '-'))).toEqual([
    'k = -2',
    'k > -2',
  ]);
});

test.each(['LL', 'SB'])('an integer of a billion values is never listed, in %s', (name) => {
  const model = parseModel(
    'universe {1:3}\nvar X\nint k in -1000000000..1000000000\nk mod 7 = 3\nk div 1000 = 5 * |X|\nmaximize |X|',
  );
  expect(propagate(model, name).integers).toEqual({ k: { lower: 3, upper: 15_998 } });
  expect(solve(model, name)).toMatchObject({ status: 'optimal', objective: 3, integers: { k: 15_004 } });
});

test('the stepper cuts an integer, and says why a value is gone or kept', () => {
  const model = parseModel('universe {1:3}\nvar X\nint k in -9..9\nk = 2 * |X| - 3');
  const representation = parseRepresentation('LL');
  const choices = [{ at: 5, kind: 'splitCount', variable: 1, element: 0, count: -1, keep: 'upper' }];
  const trace = tracePropagation(model, representation, { choices });
  expect(trace.end.sizes).toEqual([2n, 3n]);
  expect(whyGone(trace, 9, 1, [-9])).toMatchObject({ step: 0, bounds: [{ end: 'lower', to: -3 }] });
  const supportOf = (n) => whyHere(model, representation, trace.end.domains, 1, [n])[0].support;
  expect([1, 2].map(supportOf)).toEqual([[[1], [2]], 'none']);
  expect(valuesInSolutions(model, representation.inUse)).toEqual([4n, 4n]);
});

test('a total is part of the state that nogoods record', () => {
  const weights = [3, 5, 11, 17, 29, 31];
  const totals = allMultisets(weights.map(() => 2)).map((m) => [
    m,
    m.reduce((sum, count, i) => sum + count * weights[i], 0),
  ]);
  for (let n = 20; n < 170; n += 7) {
    const model = parseModel(
      `universe {${weights.map((weight) => `${weight}:2`).join()}}\nvar X\nsum(X) = ${n}`,
    );
    // With no enumeration, every support is found by the dynamic programme.
    const { status, end } = tracePropagation(model, parseRepresentation('LL'), { enumeration: () => 0 });
    const members = sortedIn(
      'LL',
      totals.flatMap(([m, total]) => (total === n ? [m] : [])),
    );
    const found = status === 'failed' ? {} : end.domains[0].intervals[0];
    expect(found).toEqual({ lower: members[0], upper: members.at(-1) });
  }
});
