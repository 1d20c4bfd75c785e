import { expect, test } from 'vitest';
import { parseValues } from './study.ts';

test.each([
  ['3..6', [3, 4, 5, 6]],
  ['8, 3 .. 4,4 -1', [-1, 3, 4, 8]],
])('%s gives its values in order, each once', (text, values) => {
  expect(parseValues(text, 1000)).toEqual(values);
});

test.each([
  ['', 'Give some values'],
  ['3, 4.5', 'whole numbers'],
  ['3..', 'whole numbers'],
  ['6..3', 'Write it as 3..6'],
  ['1..999999999999', 'at most 1,000 runs'],
])('“%s” is refused with its reason', (text, reason) => {
  expect(() => parseValues(text, 1000)).toThrow(reason);
});
