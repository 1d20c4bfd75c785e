import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toMiniZinc } from '../index.ts';
import { PAPER_TABLES } from '../scenario/problems/paper.ts';
import { CAT_FOOD, templateDesign } from '../scenario/problems/templates.ts';
import { answersOf, arrayModels } from '../testing/arrayModels.ts';
import benchmarks from '../testing/expected/benchmarks.json';
import { hasGecode, runGecode } from '../testing/gecode.ts';
import { asSortedText, optimumOf, randomModels, solutionsOf } from '../testing/models.ts';
import { naturalAnswers, naturalModels } from '../testing/naturalModels.ts';
import { allMultisets, compareIn, EIGHT } from '../testing/oracle.ts';
import { ownOrders } from '../testing/ownOrders.ts';
import { parseModel } from './model.ts';

const ORDERS = [...EIGHT, 'Def1'];

const gecode = (text, order, ...flags) => runGecode(toMiniZinc(parseModel(text), order), ...flags);

describe.skipIf(!hasGecode)('in MiniZinc with Gecode (skipped where they are not installed)', () => {
  test('random models have the solutions and optimum that brute force finds', () => {
    fc.assert(
      fc.property(randomModels, fc.constantFrom(...ORDERS), (random, order) => {
        const expected = solutionsOf(random, order);
        expect(asSortedText(gecode(random.text, order, '-a').solutions)).toEqual(asSortedText(expected));
        expect(gecode(random.optimising, order).objective).toBe(optimumOf(random, expected));
      }),
      { numRuns: 12 },
    );
  });

  test('so do models with arrays, generators and integers', () => {
    fc.assert(
      fc.property(arrayModels, fc.constantFrom(...ORDERS), (random, order) => {
        const solutions = gecode(random.text, order, '-a').solutions.length;
        expect({ solutions, optimum: gecode(random.optimising, order).objective }).toEqual(
          answersOf(random, order),
        );
      }),
      { numRuns: 12 },
    );
  });

  test('and models with variable indices, lists and generators over variables', () => {
    fc.assert(
      fc.property(naturalModels, fc.constantFrom(...ORDERS), (random, order) => {
        const { solutions, optimum } = naturalAnswers(random, order);
        expect(gecode(random.text, order, '-a').solutions).toHaveLength(solutions.length);
        expect(gecode(random.optimising, order).objective).toBe(optimum);
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ['maximize |X|*|X|*|X|', 112 ** 3],
    ['minimize -|X|*|X|*|X|*|X|', -(112 ** 4)],
    ['maximize |X ∪ Y| * |X ⊎ U| * |X ∖ {1:90}| * |X ∩ {2}| * 1000', 112 * 224 * 22 * 1000],
    ['maximize occ(2,X)*occ(3,X)*occ(4,X)*occ(5,X)*occ(6,X)*occ(7,X)', 1],
    ['maximize ‖X ∩ {2,3}‖ * ‖X ∩ {2,3}‖ * 500000000', 2e9],
    ['maximize 10000000 * |X| + |Y|', 1120000112],
    ['|X|*|X|*|X| ≠ 1404928 or |X| = 0\nmaximize |X|', 111],
    ['|X| ≤ 3\nmaximize |X|*|X|*|X|*|X|*|X|*|X|', 729],
    ['2 < |Y| < 5\n|Y| > |X|\nmaximize |X|*|X|*|X|*|X|*|X|*|Y|', 972],
    ['|X| ≤ 10000000000\n|X| = 5000000000 or |X| < 7\nmaximize min(|X|, 5000000000)', 6],
    ['maximize |X| + |X|*|X|*|X|*|X|*|X|*|X ∩ ∅|', 112],
    ['|X| > 200\nmaximize |X|*|X|', undefined],
  ])('no needless overflow in %j', (lines, optimum) => {
    expect(gecode(`universe {1:100, 2..13}\nvar X, Y\n${lines}`, 'LL').objective).toBe(optimum);
  });

  test.each(ORDERS)('positions in %s', (order) => {
    const all = allMultisets([1, 2, 2]);
    const expected = all.flatMap((x) => all.filter((y) => compareIn(order, x, y) < 0).map((y) => [x, y]));
    const line = ['X ≺ Y', 'not X ⪰ Y', 'Y ≻ X', 'not Y ⪯ X'][ORDERS.indexOf(order) % 4];
    const { solutions } = gecode(`universe {1,2,2,3,3}\nvar X, Y\n${line}`, order, '-a');
    expect(asSortedText(solutions)).toEqual(asSortedText(expected));
  });

  test.each(fc.sample(ownOrders, 6).map((order) => order([1, 2, 1])))('positions in %s', (order) => {
    const all = allMultisets([1, 2, 1]);
    const expected = all.flatMap((x) =>
      all.filter((y) => compareIn(order, x.with(2, x[2] + 1), y) < 0).map((y) => [x, y]),
    );
    const { solutions } = gecode('universe {1,2,2,3}\nvar X, Y\nX ⊎ {3} ≺ Y', order, '-a');
    expect(asSortedText(solutions)).toEqual(asSortedText(expected));
  });

  test('names that MiniZinc would misread', () => {
    const element = '"*/ \\\\(x) \\"; solve"';
    const text = `universe {${element}, 茶}\nvar solve, thé, occ2, _, ELEMENTS\nsolve = {茶}\nthé = {${element}}\nocc2 = thé ∪ solve\n_ = ELEMENTS = ∅`;
    expect(JSON.stringify(gecode(text, 'LL', '-a').solutions)).toBe('[[[0,1],[1,0],[1,1],[0,0],[0,0]]]');
  });

  test('members of arrays whose names could be confused', () => {
    const text = String.raw`universe {"\\(\"", b}; var B[e in U], G[1..1], G_1; int G_2, P[-1..0] in 1..2
      forall(e in U)(B[e] = {e}); G[1] = U; G_1 = ∅; maximize G_2 + P[-1] - P[0]`.replace(';', '\n');
    const { solutions, objective } = gecode(text, 'LL');
    expect({ solutions, objective }).toEqual({
      solutions: [
        [
          [1, 0],
          [0, 1],
          [1, 1],
          [0, 0],
        ],
      ],
      objective: 3,
    });
  });

  test('no variables, and no elements', () => {
    expect(gecode('universe {1}\n|U| = 1', 'LL', '-a').solutions).toEqual([[]]);
    expect(gecode('universe {}\nvar X\nX ⪯ U', 'LC', '-a').solutions).toEqual([[[]]]);
  });

  const problems = PAPER_TABLES.flatMap((table) =>
    table.rows.map((row) => table.problem(row, { symmetryBreaking: true })),
  );
  test.each([0, 2, 3, 7, 8, 9])('the optimum of benchmark %i', (row) => {
    expect(gecode(problems[row].text, 'LVL').objective).toBe(benchmarks[row].optimum);
  });

  test('the best plan for cat food is a solution', () => {
    const { text } = templateDesign();
    const { elements } = parseModel(text).universe;
    const { solutions } = gecode(text, 'LL', '-a');
    const plans = solutions.map((plan) =>
      plan.map((template) => CAT_FOOD.designs.map(({ name }) => template[elements.indexOf(name)]).join('')),
    );
    expect(plans).toContainEqual(['0000027', '1112220']);
  });
});
