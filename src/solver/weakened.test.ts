import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel } from '../language/model.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { PAPER_TABLES } from '../scenario/problems/paper.ts';
import { orderInUse, REPRESENTATIONS } from '../testing/consistency.ts';
import { BRANCHINGS } from '../testing/models.ts';
import { naturalAnswers, naturalModels } from '../testing/naturalModels.ts';
import { start } from '../testing/search.ts';
import { replay } from './replay/replay.ts';
import { beyondQuick } from './search/beyondQuick.ts';
import { linesFor } from './search/tree.ts';
import { solve } from './solve.ts';
import { tracePropagation } from './stepper/run.ts';
import { weakenedIn } from './weakened.ts';

test.each([
  // A line, and whether it is weakened: on 256 values in LVL and in SB, and then on 65,536.
  ['|A| = 4', [false, false, false, false]],
  ['sum(A) mod 7 = 3', [false, false, false, true]],
  ['A ≺ B', [false, false, false, true]],
  ['|A ∩ B| <= 1', [false, false, true, true]],
  ['A ∩ B = C', [false, false, true, false]],
  ['A ⊎ B ⊎ C = U', [true, false, true, false]],
  ['|A| + |B| - |C| <= k', [false, false, false, false]],
  ['sum(A) + sum(B) <= k', [false, false, true, false]],
  ['sum(A) + sum(B) = sum(C)', [true, true, true, true]],
  ['(1 in A) + (1 in B) + (1 in C) = 2', [false, false, true, true]],
  ['{1,2} ⊆ A or {1,2} ⊆ B or k = 1', [false, false, true, true]],
])('the rule on %s', (line, expected) => {
  const weakened = [8, 16].flatMap((elements) =>
    ['LVL', 'SB'].map((name) => {
      const model = parseModel(`universe {1..${elements}}\nvar A, B, C\nint k in 0..9\n${line}`);
      const isWeakened = weakenedIn(model, parseRepresentation(name)).constraints.length > 0;
      expect(solve(model, name, { propagation: 'quick', nodeLimit: 1 }).exact).toBe(!isWeakened);
      return isWeakened;
    }),
  );
  expect(weakened).toEqual(expected);
});

test('an objective can be weakened too', () => {
  const model = parseModel('universe {1..3}\nvar A, B, C\nmaximize |A ∩ B| + |B ∖ C|');
  expect(weakenedIn(model, parseRepresentation('LL'))).toEqual({ constraints: [], objective: true });
  expect(solve(model, 'LL', { propagation: 'quick' })).toMatchObject({ objective: 6, exact: false });
});

test('every constraint of Tables 2 and 3 stays exact, in every representation', () => {
  for (const table of PAPER_TABLES)
    for (const row of table.rows) {
      const model = parseModel(table.problem(row, { symmetryBreaking: true }).text);
      for (const name of REPRESENTATIONS)
        expect(weakenedIn(model, parseRepresentation(name))).toEqual({ constraints: [], objective: false });
    }
});

test('quick propagation answers models with variable indices and generators over a variable', () => {
  const check = (random, name, branching, fewValues) => {
    const { solutions, optimum } = naturalAnswers(random, orderInUse(name));
    const options = { ...branching, propagation: 'quick', tuning: { fewValues } };
    expect(start(random.text, name, { ...options, mode: 'all' }).run().solutions).toBe(solutions.length);
    expect(start(random.optimising, name, options).run().best?.objective).toBe(optimum);
  };
  const choices = [REPRESENTATIONS, BRANCHINGS, [0n, undefined]].map((all) =>
    fc.noBias(fc.constantFrom(...all)),
  );
  fc.assert(fc.property(naturalModels, ...choices, check), { numRuns: 25 * Number(process.env.RUNS ?? 1) });
});

describe('beside exact propagation', () => {
  const text = 'universe {2:2, 3:2, 5}\nvar Bin[1..3]\nsum(Bin) = U\nforall(i in 1..3)(sum(Bin[i]) <= 6)';
  const model = parseModel(text);
  const representation = parseRepresentation('LVL');

  test('an exact follower saves some fails of a quick guide, and misses none', () => {
    const counts = replay(model, 'LVL', 'LVL', { mode: 'all', propagation: 'quick' });
    expect(counts).toMatchObject({
      fails: solve(model, 'LVL', { mode: 'all', propagation: 'quick' }).fails,
      missed: 0,
    });
    expect(counts.fails).toBeGreaterThan(solve(model, 'LVL', { mode: 'all' }).fails);
  });

  test('an opened node says just where the stepper prunes more', () => {
    const searched = [];
    const onFixpoint = (node, domains) => (searched[node] = domains);
    const search = start(text, 'LVL', { mode: 'all', propagation: 'quick', nodesKept: 999, onFixpoint });
    search.run();
    const { nodes } = search.tree();
    const said = nodes.map((node, i) => {
      const opened = parseModel([text, ...linesFor(model, nodes, node)].join('\n'));
      const { status, end } = tracePropagation(opened, representation);
      const stepped = status === 'failed' ? null : end.domains;
      const differs = (variable) =>
        JSON.stringify(stepped[variable].intervals) !== JSON.stringify(searched[i][variable].intervals);
      const variables = stepped && searched[i] ? [0, 1, 2].filter(differs) : [];
      const fails = !stepped && node.kind !== 'fail';
      const found = beyondQuick(opened, representation, stepped);
      expect(found).toEqual(fails || variables.length > 0 ? { fails, variables } : null);
      return found;
    });
    expect(said).toContain(null);
    expect(said.some((found) => found?.variables.length > 0)).toBe(true);
  });
});
