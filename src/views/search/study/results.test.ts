import { expect, test } from 'vitest';
import { toCsv } from '../../../formats/csv.ts';
import { racerOf } from '../../../scenario/search.ts';
import { logAxis, spread } from './geometry.ts';
import { resultsTable, studySentence } from './results.ts';

/** A negative count stands for a run that reached its limit at that many fails. */
function study(constant, ...rows) {
  const names = ['LL', 'SB'];
  const cell = (n) => ({
    status: n < 0 ? 'limit' : 'optimal',
    fails: Math.abs(n),
    nodes: 3000,
    solutions: 1,
    elapsedMs: 1234.56,
    best: null,
  });
  return {
    constant,
    values: rows.map((_, i) => i + 3),
    names,
    racers: names.map((name) => racerOf(name)),
    cells: rows.map((row) => row.map(cell)),
  };
}

test.each([
  [study(null, [5, 9]), 'LL has the fewest fails: 5 against 9 for SB.'],
  [study(null, [1, 1]), 'The racers tie, at 1 fail.'],
  [study('n', [1, 2], [5, 9]), 'LL has the fewest fails at every n. At n = 4 that is 5 against 9 for SB.'],
  [
    study('n', [1, 2], [9, 5]),
    'SB has the fewest fails at n = 4: 5 against 9 for LL. At n = 3, LL did better.',
  ],
  [study('n', [5, -9]), 'LL has the fewest fails at n = 3: 5 against at least 9 for SB.'],
  [study('n', [5, -2]), 'Too few runs finished to say which racer is best.'],
  [study('n', [1, 2], [-1, 5]), 'LL has the fewest fails at n = 3: 1 against 2 for SB.'],
])('an unfinished run never wins, and loses only once it is behind: %#', (results, sentence) => {
  expect(studySentence(results, 'fails')).toBe(sentence);
});

test('the CSV has plain numbers, the constant and the settings', () => {
  expect(
    toCsv({ title: '', ...resultsTable(study('n', [1500, -7]), 'best', 10) })
      .trim()
      .split('\r\n'),
  ).toEqual([
    'n,Representation,Propagation,Variables,Values,Mode,Limit (s),Status,Objective,Solutions,Fails,Nodes,Time (ms)',
    '3,LL,exact,declared,lower,best,10,optimal,,1,1500,3000,1234.6',
    '3,SB,exact,declared,lower,best,10,limit,,1,7,3000,1234.6',
  ]);
});

test('the log scale has equal decades, and a place for no fails at all', () => {
  const { place, ticks } = logAxis([0, 70, 900], 'fails', [0, 100], 10);
  expect(ticks.map(({ text }) => text)).toEqual(['0', '1', '10', '100', '1,000']);
  expect(place(100) - place(10)).toBeCloseTo(place(1000) - place(100));
  expect([place(0), place(1000)]).toEqual([0, 100]);
});

test('labels keep their order, their distance and the floor', () => {
  expect(spread([50, 10, 49, 50], 10, 60)).toEqual([50, 10, 40, 60]);
});
