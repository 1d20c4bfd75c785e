import { expect, test } from 'vitest';
import { findOrder } from '../kernel/order.ts';
import * as library from '../index.ts';
import { toMiniZinc } from './minizinc.ts';
import { parseModel } from './model.ts';

test('the order is named only where it matters', () => {
  const exported = (line) => toMiniZinc(parseModel(`universe {1,2}\nvar X, Y\n${line}`), findOrder('VLC'));
  expect(exported('not X ⪯ Y')).toContain('compared in VLC');
  expect(exported('X ⊆ Y')).not.toContain('VLC');
});

test('a model that does need more than 32 bits says so, and no other does', () => {
  const exported = (term) =>
    toMiniZinc(parseModel(`universe {1:500}\nvar X\nmaximize ${term}`), findOrder('LL'));
  expect(exported('|X|*|X|*|X|*|X|')).toContain('can pass 2,147,483,646');
  expect(exported('|X|*|X|*|X|')).not.toContain('can pass');
});

test('the search annotation follows a racer, and a comment says where it cannot', () => {
  const search = (declarations, racer) =>
    /(?:% (MiniZinc|A key).*\n)?solve [^;]*/.exec(
      library.toMiniZinc(parseModel(`universe {1,2}; ${declarations}`), racer),
    )[0];
  expect(search('int k in 0..3; var X', { representation: 'SB', values: 'upper' })).toBe(
    'solve :: int_search([int_k] ++ occ_X, input_order, indomain_max) satisfy',
  );
  expect(search('int j, k in 0..3', { representation: 'LL', variables: 'smallest', values: 'split' })).toBe(
    'solve :: int_search([int_j, int_k], first_fail, indomain_split) satisfy',
  );
  expect(search('var X', 'LC')).toMatch(/^% MiniZinc cannot branch on a whole[^]*occ_X\[2\], occ_X\[1\]\]/);
  expect(search('var X', { representation: 'LL', values: 'split' })).toMatch(/^% MiniZinc cannot halve/);
  expect(search('var X', { representation: 'SB', variables: 'smallest' })).toMatch(
    /^% MiniZinc cannot choose/,
  );
  expect(search('var X', 'order(5000000000 * |x|)')).toMatch(/^% A key[^]*int_search\(occ_X,/);
});
