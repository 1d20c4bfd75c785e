import { expect, test } from 'vitest';
import { parseModel } from '../language/model.ts';
import { parseOrder } from '../language/order.ts';
import { parseSet } from '../language/set.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { allMultisets, EIGHT, sortedIn, universeOf } from '../testing/oracle.ts';
import { DEFINITION_1, findOrder } from './order.ts';
import {
  distinctOrders,
  elementStates,
  representativeOrder,
  spellMembership,
  spellSubsetBounds,
} from './sets.ts';

test.each([0, 1, 2, 3, 4, 5, 6])('a menu has each listing of the subsets of %i elements once', (size) => {
  const counts = Array(size).fill(1);
  const listing = ({ name }) => sortedIn(name, allMultisets(counts)).join(' ');
  const offered = distinctOrders(universeOf(counts));
  expect(new Set(offered.map(listing)).size).toBe(offered.length);
  for (const order of [...EIGHT, 'Def1'].map(findOrder)) {
    const representative = representativeOrder(universeOf(counts), order);
    expect(offered).toContain(representative);
    expect(listing(representative)).toBe(listing(order));
  }
});

test('a menu for multisets has the eight', () => {
  expect(distinctOrders(universeOf([1, 2])).map(({ name }) => name)).toEqual(EIGHT);
});

test('length-lex goes wherever an order goes', () => {
  const universe = universeOf([1, 1, 1, 1]);
  expect(parseOrder('Length-Lex', universe)).toBe(DEFINITION_1);
  for (const pair of ['length-lex+LC', 'length-lex + order(colex)'])
    expect(parseRepresentation(pair, universe).orders[0]).toBe(DEFINITION_1);
  expect(parseSet('{1,2}..{3,4} in length-lex', universe).order).toBe(DEFINITION_1);
  expect(parseSet('x ⪯ {x} in length-lex', { elements: ['x'], counts: [1] }).condition.order).toBe(
    DEFINITION_1,
  );
  const model = parseModel('universe {1..4}; var X, Y; X ≺ Y in length-lex');
  expect(model.constraints[0].condition.order).toBe(DEFINITION_1);
});

test('subset bounds and branches speak of sets', () => {
  const universe = universeOf([1, 1, 1, 1]);
  expect(spellSubsetBounds('X', [1, 0, 0, 0], [1, 1, 1, 1], universe)).toBe('{1} ⊆ X ⊆ {1,2,3,4}');
  expect(spellSubsetBounds('X', [1, 0, 0, 0], [1, 0, 0, 0], universe)).toBe('X = {1}');
  expect(elementStates([1, 0, 0], [1, 1, 0])).toEqual(['in', 'undecided', 'out']);
  expect([true, false].map((isIn) => spellMembership('X', 1, isIn, universe))).toEqual(['2 ∈ X', '2 ∉ X']);
});
