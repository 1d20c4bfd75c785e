import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel, solve } from '../../index.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { checkAnswers, checkTree } from '../../testing/search.ts';
import { REPRESENTATIONS } from '../../testing/consistency.ts';
import { BRANCHINGS, randomModels } from '../../testing/models.ts';
import { randomNetworks } from '../../testing/networks.ts';
import { ownRepresentations } from '../../testing/ownOrders.ts';
import { Search } from './search.ts';
import { linesFor, printBranch } from './tree.ts';

const RUNS = Number(process.env.RUNS ?? 1);
const representations = fc.oneof(
  { arbitrary: fc.constantFrom(...REPRESENTATIONS, 'SB', 'SB').map((name) => () => name), weight: 4 },
  ownRepresentations,
);
const stores = fc.constantFrom({}, { mostRanked: 0 }, { cacheBytes: 20_000 });

describe.each(BRANCHINGS.map((branching, i) => [branching, i]))('with %o', (branching, i) => {
  const seed = fc.readConfigureGlobal().seed + i;

  // With `fewValues` at 0, quick propagation weakens on these small universes all that it would on large ones.
  test.each([
    ['exact', {}],
    ['quick', {}],
    ['quick', { fewValues: 0n }],
  ])('%s propagation %o finds the solutions and the optimum of brute force', (propagation, tuning) => {
    const check = (random, nameIn, store) =>
      void checkAnswers(random, nameIn(random.counts), {
        ...branching,
        propagation,
        tuning: { ...tuning, ...store },
      });
    fc.assert(fc.property(fc.noBias(randomModels), fc.noBias(representations), stores, check), {
      numRuns: 8 * RUNS,
      seed,
    });
  });

  test('exact propagation has the fails and nodes of brute force', () => {
    const check = (random, nameIn, tuning) =>
      checkTree(random, nameIn(random.counts), { ...branching, tuning });
    fc.assert(fc.property(randomNetworks, fc.noBias(representations), stores, check), {
      numRuns: 5 * RUNS,
      seed,
    });
  });
});

function rootOf(text, name, values) {
  const model = parseModel(text);
  const search = new Search(model, parseRepresentation(name), { mode: 'all', nodesKept: 999, values });
  search.run();
  const { nodes } = search.tree();
  const children = nodes.filter(({ parent }) => parent === 0);
  const labels = children.map(({ branch }) => printBranch(branch, model).replaceAll('−', '-'));
  return { labels, lines: children.flatMap((node) => linesFor(model, nodes, node)) };
}

test.each([
  ['universe {1:2, 2}\nvar X', 'LL', 'lower', ['X = ∅', 'X ≻ ∅']],
  ['universe {1:2, 2}\nvar X', 'LL', 'upper', ['X = {1,1,2}', 'X ≺ {1,1,2}']],
  ['universe {1:2, 2}\nvar X', 'LL', 'split', ['X ⪯ {1}', 'X ≻ {1}']],
  ['universe {1:2, 2}\nvar X', 'SB', 'upper', ['occ(1, X) = 2', 'occ(1, X) < 2']],
  ['universe {1}\nint k in -4..-1', 'LL', 'split', ['k ≤ -3', 'k > -3']],
  ['universe {2, 3}\nvar X', 'SB', 'lower', ['2 ∉ X', '2 ∈ X']],
  ['universe {2, 3}\nvar X', 'SB+CR+VR', 'upper', ['2 ∈ X', '2 ∉ X']],
  ['universe {2, 3}\nvar X', 'HYBRID', 'split', ['2 ∉ X', '2 ∈ X']],
])('the root of %j in %s, by %s, branches as %j', (text, name, values, expected) => {
  const { labels, lines } = rootOf(text, name, values);
  expect(labels).toEqual(expected);
  const solutionsWith = (line) => solve(parseModel(`${text}\n${line}`), name, { mode: 'all' }).solutions;
  expect(solutionsWith(lines[0]) + solutionsWith(lines[1])).toBe(solutionsWith(''));
});
