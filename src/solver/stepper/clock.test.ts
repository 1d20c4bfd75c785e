import { expect, test } from 'vitest';
import { parseModel } from '../../language/model.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { allMultisets, compareIn, sortedIn } from '../../testing/oracle.ts';
import { clockOf } from './clock.ts';
import { tracePropagation } from './run.ts';

const PAPER = parseModel('universe {1..3:3}\nvar X, Y, Z\n|X| = |Y| = |Z| = 3\n||Z|| = 1\nX ∩ Y = Z');

test('runs of different lengths meet each choice at the same tick', () => {
  const choices = [
    { at: 10, kind: 'split', variable: 0, value: [0, 3, 0], keep: 'lower', order: 'LVL' },
    { at: 12, kind: 'fix', variable: 1, value: [0, 0, 3] },
  ];
  for (const name of ['LVL', 'LL', 'SB']) {
    const trace = tracePropagation(PAPER, parseRepresentation(name), { choices });
    const clock = clockOf(trace, choices);
    expect(choices.map(({ at }) => trace.steps[clock.indexAt(at)].choice)).toEqual([0, 1]);
    const advances = Array.from(
      { length: clock.last },
      (_, tick) => clock.indexAt(tick + 1) - clock.indexAt(tick),
    );
    expect(advances.flatMap((by, tick) => Array(by).fill(tick))).toEqual(
      trace.steps.map((_, step) => clock.tickOf(step)),
    );
  }
});

test('a split in a named order keeps the same part under every other', () => {
  const model = parseModel('universe {1,2,2,3,3}\nvar X');
  for (const value of allMultisets([1, 2, 2])) {
    const choices = [{ at: 0, kind: 'split', variable: 0, value, keep: 'lower', order: 'VC' }];
    const part = sortedIn(
      'LL',
      allMultisets([1, 2, 2]).filter((m) => compareIn('VC', m, value) <= 0),
    );
    const { end } = tracePropagation(model, parseRepresentation('LL'), { choices });
    expect(end.domains[0].intervals).toEqual([{ lower: part[0], upper: part.at(-1) }]);
  }
});
