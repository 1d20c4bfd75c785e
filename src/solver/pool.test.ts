import { expect, test } from 'vitest';
import { Pool } from './pool.ts';

test('a pool builds a thing once, and again only after it was dropped as the oldest', () => {
  const pool = new Pool();
  const built = [];
  const [a, b, c] = ['a', 'b', 'c'].map((name) => pool.lazy(50 * 2 ** 20, () => built.push(name)));
  for (const get of [a, b, a, c, b, a]) get();
  expect(built.join('')).toBe('abca');
});
