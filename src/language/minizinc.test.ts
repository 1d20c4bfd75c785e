import { expect, test } from 'vitest';
import { findOrder } from '../kernel/order.ts';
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
