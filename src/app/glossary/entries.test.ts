import { expect, test } from 'vitest';
import { TERMS, termsIn, usesIn } from '../../ui/glossary/terms.ts';
import { ENTRIES } from './entries.ts';
import { valuesIn } from './examples.ts';

const sentenceOf = (term, ...picked) => ENTRIES[term].example.show(picked).sentence;

test.each(TERMS)('the example of %s answers every pick, and depends on it', (term) => {
  const { picks, start, show } = ENTRIES[term].example;
  const sentences = valuesIn('LL').map(
    (value) => show(picks === 'one' ? [value] : [start[0], value]).sentence,
  );
  expect(sentences.join()).not.toMatch(/undefined|NaN|null/);
  expect(new Set(sentences).size).toBeGreaterThan(1);
});

test('the examples compute what the terms mean', () => {
  expect(sentenceOf('variety', [2, 1])).toBe('‖{1,1,2}‖ = 2, and |{1,1,2}| = 3');
  expect(sentenceOf('∩', [2, 0], [1, 1])).toBe('{1,1} ∩ {1,2} = {1}');
  expect(sentenceOf('closure', [0, 2], [2, 0])).toBe(
    'In LL, the closure of 2 members has 3 values, 1 of them extra.',
  );
  expect(sentenceOf('subset bounds', [0, 2], [2, 0])).toContain('has 9 values, 7 of them extra');
  expect(sentenceOf('wipe-out', [0, 0])).toBe('In LL, X ⊂ ∅ leaves X no value: a wipe-out.');
  expect(sentenceOf('support', [2, 2])).toBe('In X ⊂ Y, X = {1,1,2,2} has no support.');
});

test('a term is found by its word or its symbol, and the longer of two that overlap is linked', () => {
  expect(termsIn('‖x‖ = 2 and X ⊎ Y ⪯ Z')).toEqual(['variety', '⊎', '⪯']);
  expect(usesIn('SB+CR+VR beats subset bounds in LVL').map(({ term }) => term)).toEqual([
    'SB+CR+VR',
    'subset bounds',
    'LVL',
  ]);
});
