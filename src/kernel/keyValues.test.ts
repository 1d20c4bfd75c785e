import { expect, test } from 'vitest';
import { parseOrder } from '../language/order.ts';
import { allMultisets, universeOf } from '../testing/oracle.ts';
import { keyValues } from './keyValues.ts';
import { orderingOf } from './ordering.ts';
import { sortAhead } from './ranking.ts';

// 1,200 multisets are two whole blocks and part of a third.
const COUNTS = [4, 3, 2, 4, 3];
const UNIVERSE = universeOf(COUNTS);

test.each([
  ['x[2]', (m) => m[1]],
  ['(x[1] + 2) * (x[2] + x[3] * 3) * (x[4] - 2)', (m) => (m[0] + 2) * (m[1] + m[2] * 3) * (m[3] - 2) + 0],
  ['max(x[1], x[5]) * (x[2] > x[3]) + 7', (m) => Math.max(m[0], m[4]) * Number(m[1] > m[2]) + 7],
])('the key %s has its value on every multiset', (text, valueOf) => {
  const [key] = parseOrder(`order(${text})`, UNIVERSE).keys;
  expect([...keyValues(UNIVERSE, key)]).toEqual(allMultisets(COUNTS).map(valueOf));
});

test('a sort can be interrupted, and then starts afresh', () => {
  const order = parseOrder('order(-x[1] * x[2] - x[3] - x[4] - x[5])', UNIVERSE);
  const interrupt = () => {
    throw new Error('out of time');
  };
  expect(() => sortAhead(UNIVERSE, order, interrupt)).toThrow('out of time');
  expect(orderingOf(UNIVERSE, order).unrank(0n)).toEqual(COUNTS);
  expect(() => sortAhead(UNIVERSE, order, interrupt)).not.toThrow();
});
