import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printCount, printMultiset } from './print.ts';

test('counts are grouped as in English', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.bigInt(), fc.integer()),
      (count) => printCount(count) === count.toLocaleString('en-US'),
    ),
  );
});

test('copies are spelled out only while that stays short', () => {
  const elements = ['fig', 'Pilchard Twin'];
  expect(
    [
      [2, 0],
      [10, 0],
      [1, 3],
    ].map((m) => printMultiset(m, { elements })),
  ).toEqual(['{fig,fig}', '{fig:10}', '{fig,"Pilchard Twin":3}']);
});
