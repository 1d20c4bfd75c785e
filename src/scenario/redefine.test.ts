import { expect, test } from 'vitest';
import { withRedefined } from './redefine.ts';
import { completeScenario } from './schema.ts';

const using = (order) =>
  completeScenario({
    compare: { a: order, linked: ['LL', order] },
    propagate: { main: order, beside: `${order}+VL` },
    search: { racers: ['LVL', `LL+${order}`], study: { racers: [{ representation: order }] } },
  });

test('every view follows an edit to an order, in linked pairs too', () => {
  const [from, to] = ['order(|x| + 1, lex)', 'order(‖x‖ + |x|, -colex)'];
  expect(withRedefined(using(from), from, to)).toEqual(using(to));
  expect(withRedefined(using(from), 'order(lex)', to)).toEqual(using(from));
});
