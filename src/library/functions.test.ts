import { expect, test } from 'vitest';
import * as library from '../index.ts';

const { ordering, parseModel, parseUniverse, printMultiset, replay, solve, study, toMiniZinc } = library;
const TEXT = 'let n = 1\nuniverse {1,2,2}\nvar X\n|X| = n';
const [universe, model] = [parseUniverse('{1,2,2}'), parseModel(TEXT)];
const question = { notion: 'compactness', fixed: 'none', over: 'all' };

const CALLS = {
  parseUniverse: { text: '{1}' },
  parseMultiset: { text: '{1}', universe },
  parseModel: { text: TEXT },
  notices: { text: TEXT, kind: 'model' },
  printMultiset: { multiset: [0, 1], universe },
  ordering: { universe, order: 'LL' },
  closure: { universe, representation: 'LL', set: '{1}' },
  relate: { universe, a: 'LL', b: 'VL', question },
  counterexample: { a: 'LL', b: 'VL', question, options: {} },
  propagate: { model, representation: 'LL' },
  solve: { model, representation: 'LL', options: {} },
  replay: { model, guide: 'SB', follower: 'LL', options: {} },
  conflict: { model, representation: 'LL', options: {} },
  study: { text: TEXT, options: { racers: [] } },
  toMiniZinc: { model, representation: 'LL' },
};

const FUNCTIONS = Object.entries(library).filter(([name]) => /^[a-z]/.test(name));

test.each(FUNCTIONS)('%s names any argument that is of the wrong kind', (name, call) => {
  const args = Object.values(CALLS[name]);
  call(...args);
  Object.keys(CALLS[name]).forEach((parameter, i) => {
    for (const wrong of [null, 7, ['LL'], typeof args[i] === 'string' ? model : TEXT])
      expect(() => call(...args.with(i, wrong))).toThrow(
        new RegExp(`^In ${name}\\(.*\\), ${parameter}(\\.\\w+)? must be .*, but it is `),
      );
  });
});

test.each([
  [
    () => solve(model),
    'representation must be the name of a representation, such as "LL" or "SB", but it is missing',
  ],
  [() => solve(TEXT, 'LL'), 'model must be a model, as parseModel gives, but it is the string “let n'],
  [() => toMiniZinc(model), 'In toMiniZinc(model, representation), representation must be'],
  [() => solve(model, 'LL', { timeLimitMs: '5' }), 'options.timeLimitMs must be a number'],
  [() => replay(model, 'LL', 'VL', { onSaving: [] }), 'options.onSaving must be a function'],
  [() => study(TEXT, { racers: ['LL'] }), 'options.racers[0] must be an object, as in { representation'],
  [() => study(TEXT, { racers: [], vary: { n: 3 } }), 'options.vary.n must be an array of integers'],
  [
    () => study(TEXT, { racers: [], vary: { n: [1, 1.5] } }),
    'options.vary.n[1] must be an integer, but it is 1.5',
  ],
  [() => ordering(universe, 'LL').rank('{1}'), 'multiset must be an array of counts'],
  [() => ordering(universe, 'LL').unrank([0, 1]), 'rank must be a bigint'],
])('a TypeError says what is taken: %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([
  [() => ordering(universe, 'LL').compare([9, 9], [0]), 'a is ⟨9,9⟩, which is not within the universe'],
  [() => ordering(universe, 'LL').compare([0, 0], [0]), 'b is ⟨0⟩, which is not within the universe'],
  [() => printMultiset([1], universe), 'one count for each'],
  [() => solve(model, 'LL', { values: 'middle' }), 'one of lower, upper, split, but it is "middle"'],
])('a value out of range is a RangeError: %#', (call, message) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});

test('a function can still be given to map', () => {
  expect([TEXT].map(parseModel)).toEqual([model]);
  expect(
    [
      [0, 0],
      [1, 2],
    ].map(ordering(universe, 'LL').rank),
  ).toEqual([0n, 5n]);
});
