import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { parseModel } from '../../language/model.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { steiner } from '../../scenario/problems/steiner.ts';
import { REPRESENTATIONS } from '../../testing/consistency.ts';
import { asSortedText, optimumOf, randomModels, solutionsOf } from '../../testing/models.ts';
import { randomNetworks } from '../../testing/networks.ts';
import { replayByBruteForce } from '../../testing/replay.ts';
import { Search } from './search.ts';

const start = (text, name, options = {}) => new Search(parseModel(text), parseRepresentation(name), options);
const countsOf = ({ nodes, fails, solutions }) => ({ nodes, fails, solutions });

/** A search pauses after a fixed effort, so its slices count its work on any machine, and bound one that never ends. */
function inSlices(search) {
  let slices = 1;
  while (search.run(0).status === 'running') expect(++slices).toBeLessThan(10_000);
  return { ...search.progress(), slices };
}

const EXACT = [
  {},
  { cacheBytes: 20_000 },
  { mostTuples: 12 },
  { mostRanked: 0 },
  { mostRanked: 0, cacheBytes: 2000 },
];
const STARVED = [
  { mostRanked: 0, revisionLimit: 0 },
  { mostRanked: 0, revisionLimit: 600 },
  { mostTuples: 0, revisionLimit: 0 },
  { mostTuples: 8, revisionLimit: 600 },
];

/** Checks every solution and the optimum against brute force, and gives the counts. */
function check(random, name, tuning) {
  const expected = solutionsOf(random, name);
  const found = [];
  const all = start(random.text, name, {
    mode: 'all',
    tuning,
    onSolution: ({ values }) => found.push(values),
  }).run();
  expect(asSortedText(found)).toEqual(asSortedText(expected));
  expect([all.status, all.solutions]).toEqual([
    expected.length > 0 ? 'satisfied' : 'unsatisfiable',
    expected.length,
  ]);

  const best = start(random.optimising, name, { tuning }).run();
  expect(best.status).toBe(expected.length > 0 ? 'optimal' : 'unsatisfiable');
  expect(best.best?.objective).toBe(optimumOf(random, expected));
  if (best.best) expect(expected).toContainEqual(best.best.values);
  return [countsOf(all), countsOf(best)];
}

describe.each(REPRESENTATIONS)('in %s', (name) => {
  test('every store and cache size finds what brute force does, by the same tree', () => {
    fc.assert(
      fc.property(randomModels, (random) => {
        const [first, ...others] = EXACT.map((tuning) => check(random, name, tuning));
        for (const other of others) expect(other).toEqual(first);
      }),
      { numRuns: 4, seed: fc.readConfigureGlobal().seed + REPRESENTATIONS.indexOf(name) },
    );
  });

  test('a network of small constraints fails as often as by brute force, on ranks and on bounds', () => {
    const failsAlike = (random, tuning) => {
      const { fails } = replayByBruteForce(random, name, name, 'best').counts;
      for (const each of [{}, tuning])
        expect(inSlices(start(random.optimising, name, { tuning: each })).fails).toBe(fails);
    };
    fc.assert(fc.property(randomNetworks, fc.constantFrom(...EXACT.slice(1)), failsAlike), {
      numRuns: 12,
      seed: fc.readConfigureGlobal().seed + REPRESENTATIONS.indexOf(name),
    });
  });

  test('revisions that run out of work lose no solution and admit no false one', () => {
    fc.assert(
      fc.property(
        randomModels,
        fc.constantFrom(...STARVED),
        (random, tuning) => void check(random, name, tuning),
      ),
      { numRuns: 4, seed: fc.readConfigureGlobal().seed - 1 - REPRESENTATIONS.indexOf(name) },
    );
  });
});

test('the search by rank equals brute force on many more models', () => {
  fc.assert(
    fc.property(
      randomModels,
      fc.constantFrom(...REPRESENTATIONS),
      (random, name) => void check(random, name, {}),
    ),
    { numRuns: 200 },
  );
});

test('spare copies leave the search on ranks, where it tries no more tuples', () => {
  const { text } = steiner({ t: 3, k: 4, u: 5, b: 5, v: 3 });
  const [few, many] = [4, 25].map((copies) =>
    inSlices(start(text.replace('1..5:4', `1..5:${copies}`), 'LVL')),
  );
  expect(many).toMatchObject({ status: 'optimal', fails: 12_196, slices: few.slices });
});

test('a variable may have more constraints of its own than are folded together', () => {
  const lines = [0, 1, 2, 3, 5, 6].map((n) => `|X| != ${n}`).join('\n');
  expect(start(`universe {1:3, 2:3}\nvar X\n${lines}`, 'VL', { mode: 'all' }).run().solutions).toBe(3);
});

test('a revision that runs out of work is reported', () => {
  const text = 'universe {1:3, 2:3}\nvar X, Y\nX ⊂ Y';
  expect(start(text, 'LL').run().exact).toBe(true);
  expect(STARVED.map((tuning) => start(text, 'LL', { tuning }).run().exact)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

describe('slices and limits', () => {
  const { text } = steiner({ t: 3, k: 4, u: 4, b: 4, v: 2 });
  // Each bound moves one value at a time through 9^64 of them, so the root node never ends.
  const creeping = 'universe {1..64:8}\nvar X, Y\nX ≺ Y\nY ≺ X';

  test.each([{}, { mostRanked: 0 }])('pausing at every chance changes nothing: %o', (tuning) => {
    const search = start(text, 'LVL', { tuning });
    let slices = 1;
    while (search.run(0).status === 'running') slices++;
    expect(slices).toBeGreaterThan(3);
    expect(search.progress()).toMatchObject({ status: 'optimal', fails: 281, best: { objective: 12 } });
  });

  test('a stopped search keeps its best solution, unproved, and stays stopped', () => {
    const search = start(text, 'LL');
    while (!search.run(0).best);
    const before = search.progress();
    search.stop();
    expect(search.run()).toMatchObject({ status: 'limit', best: before.best, nodes: before.nodes });
  });

  test('a node limit is met exactly', () => {
    expect(start(text, 'LL', { nodeLimit: 100 }).run()).toMatchObject({ status: 'limit', nodes: 100 });
  });

  test.each([creeping, creeping.replace('64:8', '5:7')])('one long node can be interrupted', (model) => {
    expect(start(model, 'LL').run(0)).toMatchObject({ status: 'running', nodes: 0 });
  });

  test('the time limit counts slices and not the pauses between them', () => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now++);
    const search = start(creeping, 'LL', { timeLimitMs: 10 });
    const first = search.run(3).status;
    now += 1000;
    const statuses = [first, search.run(3).status, search.run().status];
    clock.mockRestore();
    expect(statuses).toEqual(['running', 'running', 'limit']);
  });
});
