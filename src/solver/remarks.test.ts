// The two side remarks in the paper's "Experimental Results".
import { expect, test } from 'vitest';
import { parseModel, solve } from '../index.ts';
import { steiner } from '../scenario/problems/steiner.ts';

function race(text) {
  const results = ['LL', 'LVL', 'VL', 'VLL'].map((name) => solve(parseModel(text), name));
  return [results[0].status, ...results.map(({ fails }) => fails)];
}

test('LVL and VLL tie when cardinality and variety are both fixed', () => {
  const fixed = (parameters) => steiner(parameters).text.replaceAll('‖ ≥', '‖ =');
  expect(race(fixed({ t: 2, k: 4, u: 3, b: 4, v: 2 }))).toEqual(['unsatisfiable', 23, 20, 33, 20]);
  expect(race(fixed({ t: 3, k: 4, u: 4, b: 4, v: 2 }))).toEqual(['optimal', 2420, 4, 5, 4]);
});

test('LVL can fail more than LL on an unsatisfiable instance', () => {
  expect(race(steiner({ t: 3, k: 4, u: 3, b: 5, v: 2 }).text)).toEqual(['unsatisfiable', 288, 310, 611, 498]);
});

test('VLL can fail more than VL on an unsatisfiable instance', () => {
  const smallerBlocksAllowed = steiner({ t: 2, k: 3, u: 3, b: 4, v: 2 }).text.replaceAll('| =', '| ≤');
  expect(race(smallerBlocksAllowed)).toEqual(['unsatisfiable', 103, 103, 68, 102]);
});
