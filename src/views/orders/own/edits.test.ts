import { expect, test } from 'vitest';
import { completeScenario } from '../../../scenario/schema.ts';
import { changed, deleted } from './edits.ts';

const [A, B, C] = ['order(lex)', 'order(|x| + ‖x‖, lex)', 'order(colex)'];
const scenario = completeScenario({
  orders: {
    own: [
      { name: 'a', definition: A },
      { name: 'b', definition: B },
    ],
    rows: ['LL', A, `${A}+VL`, B],
    lattice: ['SB', A],
    square: `${A}+${B}`,
    sort: A,
  },
  propagate: { main: A },
});

test('whatever shows an order follows an edit to it', () => {
  expect(changed(scenario, 0, { definition: C })).toMatchObject({
    orders: { rows: ['LL', C, `${C}+VL`, B], lattice: ['SB', C], square: `${C}+${B}`, sort: C },
    propagate: { main: C },
  });
});

test('an edit that passes through another order’s definition leaves that order its row', () => {
  const { orders } = changed(changed(scenario, 0, { definition: B }), 0, { definition: C });
  expect(orders.own.map(({ definition }) => definition)).toEqual([C, B]);
  expect(orders.rows).toEqual(expect.arrayContaining([B, C]));
});

test('a deleted order leaves every layout', () => {
  expect(JSON.stringify(deleted(scenario, 0).orders)).not.toContain(A);
});

test('an edit does not merge an order with a deleted one that another view has beside it', () => {
  const beside = { ...scenario, propagate: { ...scenario.propagate, beside: C } };
  expect(
    changed(changed(beside, 0, { definition: C }), 0, { definition: 'order(-lex)' }).propagate,
  ).toMatchObject({ main: 'order(-lex)', beside: C });
});
