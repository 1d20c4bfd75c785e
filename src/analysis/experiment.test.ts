import { expect, test } from 'vitest';
import { closure, InputError, parseModel, parseUniverse } from '../index.ts';
import { randomNumber } from '../kernel/random.ts';
import { parseSet, printSet } from '../language/set.ts';
import { describedSet } from '../representations/set.ts';
import { allMultisets, closureValues, length, universeOf, variety } from '../testing/oracle.ts';
import { runExperiment } from './experiment.ts';
import { duel, spreadOf, summarise } from './summary.ts';

const COUNTS = [2, 3, 1, 2];
const SMALL = { universe: universeOf(COUNTS), density: 50, seed: 1, domains: 8, linked: ['LL', 'VC'] };
const PAPER = { ...SMALL, universe: parseUniverse('{1..5:10}'), domains: 40, linked: ['LVL', 'VLL'] };
const HOLDS = ['fixed', 'range', 'free'];

test.each(HOLDS.flatMap((a) => HOLDS.map((b) => [a, b])))(
  'with cardinality %s and variety %s, each domain is what its text says, with the closures of brute force',
  (byLength, byVariety) => {
    for (const density of [10, 100]) {
      const { representations, trials } = runExperiment({
        ...SMALL,
        length: byLength,
        variety: byVariety,
        density,
      });
      expect(trials).toHaveLength(8);
      for (const { text, members, sizes, first } of trials) {
        const set = allMultisets(COUNTS).filter(describedSet(text, SMALL.universe).has);
        expect(set).toHaveLength(members);
        expect(set).toContainEqual(first);
        expect(sizes).toEqual(representations.map((name) => closureValues(COUNTS, name, set).length));
        if (byLength === 'fixed') expect(new Set(set.map(length)).size).toBe(1);
        if (byVariety === 'fixed') expect(new Set(set.map(variety)).size).toBe(1);
      }
    }
  },
);

test.each([
  ['fixed', 'fixed', 'LVL VLL LVC VLC SB+CR+VR LVL+VLL'],
  ['fixed', 'range', 'LVL LVC SB+CR+VR LVL+VLL'],
  ['range', 'fixed', 'VLL VLC SB+CR+VR LVL+VLL'],
  ['range', 'range', 'SB+CR+VR LVL+VLL'],
])(
  'at full density, with cardinality %s and variety %s, just %s are always exact',
  (byLength, byVariety, names) => {
    const summaries = summarise(
      runExperiment({ ...PAPER, length: byLength, variety: byVariety, density: 100 }),
    );
    expect(
      summaries
        .filter(({ exact }) => exact === 1)
        .map(({ name }) => name)
        .join(' '),
    ).toBe(names);
  },
);

test('a seed gives the same domains for ever, and another seed gives others', () => {
  const texts = (seed) =>
    runExperiment({ ...PAPER, length: 'fixed', variety: 'fixed', domains: 2, seed }).trials.map(
      ({ text, members }) => `${members}: ${text}`,
    );
  expect(texts(1)).toMatchInlineSnapshot(`
    [
      "216: |x| = 34 and ‖x‖ = 4 and random(345079, x) < 50",
      "889: |x| = 15 and ‖x‖ = 4 and random(271097, x) < 50",
    ]
  `);
  expect(texts(2)).not.toEqual(texts(1));
});

test('lots fall evenly, and those of two seeds are unrelated', () => {
  const all = allMultisets([9, 9, 9, 9]);
  const share = (holds) => all.filter(holds).length / all.length;
  expect(share((m) => randomNumber(1, m) < 30)).toBeCloseTo(0.3, 1.5);
  expect(share((m) => randomNumber(1, m) < 50 && randomNumber(2, m) < 50)).toBeCloseTo(0.25, 1.5);
  expect(share((m) => randomNumber(1, m) < 50 && randomNumber(1, m.with(3, m[3] + 1)) < 50)).toBeCloseTo(
    0.25,
    1.5,
  );
});

test('random prints as it was read, and belongs to rules alone', () => {
  const text = '|x| = 2 and random(7, x ∩ {1}) < 50';
  expect(printSet(parseSet(text, SMALL.universe), SMALL.universe)).toBe(text);
  expect(closure(SMALL.universe, 'LL', 'random(7, x) < 100').members).toBe(72n);
  for (const bad of ['random(x) < 5', 'random(7) < 5', 'random(7, 2) < 5', 'random(12345678901, x) < 5'])
    expect(() => parseSet(bad, SMALL.universe)).toThrow(InputError);
  expect(() => parseModel('universe {1}\nvar X\nrandom(7, X) < 50')).toThrow(/no function/);
});

test('the summaries of four domains', () => {
  const trials = [
    [1, 1, 1],
    [2, 2, 8],
    [2, 6, 4],
    [4, 8, 32],
  ].map(([members, ...sizes]) => ({ members, sizes }));
  const results = { representations: ['A', 'B'], trials };
  expect(summarise(results)[0]).toEqual({
    name: 'A',
    exact: 0.5,
    tightest: 0.75,
    low: 1,
    median: 1,
    high: 3,
  });
  expect(duel(results, 'A', 'B')).toEqual({ tighter: 0.5, looser: 0.25, factor: 1 });
  expect(spreadOf(Array.from({ length: 20 }, (_, i) => 20 - i))).toEqual({ low: 2, median: 10, high: 18 });
});
