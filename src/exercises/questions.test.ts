import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFINITION_1, ORDERS } from '../kernel/order.ts';
import { parseUniverse } from '../language/multisets.ts';
import { allMultisets, closureValues, EIGHT, sortedIn, universeOf } from '../testing/oracle.ts';
import { objectionTo } from './exercise.ts';
import { whereBound } from './kinds/bound.ts';
import { markClosure } from './kinds/closure.ts';
import { whichExact, whichTightest } from './kinds/exact.ts';
import { objectionToSequence, whichFirst } from './kinds/first.ts';
import { whatNext } from './kinds/next.ts';
import { Setting } from './kinds/setting.ts';

// Questions that are asked of a given universe and order, as a lesson asks them.

const COUNTS = [1, 2, 2];
const ALL = allMultisets(COUNTS);
const settingIn = (name) => new Setting(universeOf(COUNTS), ORDERS[name]);
const rightOptions = (exercise) =>
  [...exercise.options.keys()].filter((i) => objectionTo(exercise, [i]) === null);
const orders = fc.constantFrom(...EIGHT);
const sets = fc.shuffledSubarray(ALL, { minLength: 2, maxLength: 4 });

test.each(EIGHT)('in %s only the successor passes, and every other tile has a reason', (name) => {
  const sorted = sortedIn(name, ALL);
  for (const [rank, given] of sorted.slice(0, -1).entries())
    expect(rightOptions(whatNext(settingIn(name), given, sorted))).toEqual([rank + 1]);
  expect(() => whatNext(settingIn(name), COUNTS, sorted)).toThrow('No option comes straight after');
});

test('a closure, a sequence and the tightest order are judged as the oracle judges them', () => {
  fc.assert(
    fc.property(orders, sets, (name, set) => {
      const setting = settingIn(name);
      const closure = closureValues(COUNTS, name, set).map(String);
      const extras = [...ALL.keys()].filter((i) => closure.includes(String(ALL[i])) && !set.includes(ALL[i]));
      expect(objectionTo(markClosure(setting, set, ALL), extras)).toBeNull();
      expect(objectionTo(markClosure(setting, set, ALL), [...extras, ALL.indexOf(set[0])])).toContain(
        'in S already',
      );
      expect(objectionToSequence(setting, set) === null).toBe(
        sortedIn(name, set).join(' ') === set.join(' '),
      );
      const sizes = EIGHT.map((other) => closureValues(COUNTS, other, set).length);
      const exact = [...sizes.keys()].filter((i) => sizes[i] === set.length);
      expect(
        whichExact(
          setting,
          set,
          EIGHT.map((other) => ORDERS[other]),
        ).solution,
      ).toEqual(exact);
      const tightest = [...sizes.keys()].filter((i) => sizes[i] === Math.min(...sizes));
      expect(
        rightOptions(
          whichTightest(
            setting,
            set,
            EIGHT.map((other) => ORDERS[other]),
          ),
        ),
      ).toEqual(tightest);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('the reason is for the very mistake made, in the universe’s own names', () => {
  const exercise = whichFirst(new Setting(parseUniverse('{a, b, c}'), DEFINITION_1), [
    [0, 1, 1],
    [1, 0, 1],
    [1, 1, 1],
  ]);
  expect([[0], [1], [2], []].map((picked) => objectionTo(exercise, picked))).toEqual([
    '{a,c} comes before {b,c} by lex: only it has a (both have length 2).',
    null,
    '{b,c} comes before {a,b,c} by length: 2 < 3.',
    'Nothing is picked.',
  ]);
});

test('a bound that passes one value, or none, is explained in those words', () => {
  const revision = { x: [[0, 0, 0], COUNTS], y: [COUNTS], end: 'lower' };
  const reasonFor = (constraint) => whereBound(settingIn('LL'), { ...revision, constraint }).reason;
  expect(reasonFor('|X ∩ Y| ≥ 1')).toMatch(/^The value before it has no support\. \{3\} has one/);
  expect(reasonFor('X ⊆ Y')).toMatch(/^It does not move\./);
  expect(() => reasonFor('|X ∩ Y| = 9')).toThrow('No value of X has a support');
});
