import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSet } from '../../representations/set.ts';
import { multisetWithin } from '../../testing/arbitraries.ts';
import { allMultisets, universeOf } from '../../testing/oracle.ts';
import { toggled } from './editSet.ts';

const universe = universeOf([3, 3, 3, 1]);
const known = (text) => {
  const { description, set } = readSet(text, universe);
  return { description, set, has: set.has, listing: null };
};

test('a click changes the membership of one multiset and no other', () => {
  const starts = fc.constantFrom(
    '',
    '{1}, {2}',
    '|x| = 1',
    '|x| > 2',
    '1 in m or |m| = 2',
    '{4}..{1,1,1,2,2,3} in VL',
    '1 in x and x ≠ {1}',
  );
  const check = (text, clicks) => {
    for (const click of [...clicks, ...clicks]) {
      const before = known(text);
      const after = known((text = toggled(universe, before, click)));
      expect(allMultisets(universe.counts).filter((m) => before.has(m) !== after.has(m))).toEqual([click]);
    }
  };
  fc.assert(fc.property(starts, fc.array(multisetWithin(universe.counts), { maxLength: 4 }), check), {
    numRuns: 60,
  });
});

test('a large rule takes an exception, and drops it again', () => {
  const once = toggled(universe, known('|x| > 2'), [1, 1, 1, 0]);
  expect(once).toBe('|x| > 2 and x ≠ {1,2,3}');
  expect(toggled(universe, known(once), [1, 1, 1, 0])).toBe('|x| > 2');
});
