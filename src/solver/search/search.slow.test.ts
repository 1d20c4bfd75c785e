import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { REPRESENTATIONS } from '../../testing/consistency.ts';
import { randomModels } from '../../testing/models.ts';
import { randomNetworks } from '../../testing/networks.ts';
import { checkAnswers, checkTree, STARVED } from '../../testing/search.ts';

const EXACT = [
  {},
  { cacheBytes: 20_000 },
  { mostTuples: 12 },
  { mostRanked: 0 },
  { mostRanked: 0, cacheBytes: 2000 },
];

const check = (random, name, tuning) => checkAnswers(random, name, { tuning });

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
    const failsAlike = (random, tuning) => checkTree(random, name, {}, [{}, tuning]);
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
