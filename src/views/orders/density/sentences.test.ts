import { expect, test } from 'vitest';
import { shareText } from './sentences.ts';

test.each([
  [190n, 9948n, '1.9%'],
  [2n, 3n, '67%'],
  [1n, 20n, '5%'],
  [996n, 1000n, '99.6%'],
  [99_999n, 100_000n, 'over 99.9%'],
  [10n, 3999n, 'about 1 in 400'],
])('%i of %i is %s', (part, whole, text) => {
  expect(shareText(part, whole).replaceAll('\u00A0', ' ')).toBe(text);
});
