import { expect, test } from 'vitest';
import { mapRanges } from '../../analysis/rangeMap.ts';
import { parseUniverse } from '../../language/multisets.ts';
import { mapSentence } from './map/sentences.ts';
import { searchCard } from './matrix/sentences.ts';

const plain = (text) => text.replace(/\s/g, ' ');

test.each([
  ['∅', 'LVL (length, variety, lex) and LL (length, lex) tie on the only cell.'],
  ['{1, 1}', 'LVL (length, variety, lex) and LL (length, lex) tie on every cell.'],
  [
    '{1, 2, 2, 3, 3}',
    'Of these 9 cells, LVL (length, variety, lex) is tighter on 3 and LL (length, lex) on none; they tie on 6.',
  ],
])('the map of %s', (universe, sentence) => {
  const plan = {
    universe: parseUniverse(universe),
    a: 'LVL',
    b: 'LL',
    length: 'exactly',
    variety: 'exactly',
  };
  expect(plain(mapSentence(plan, mapRanges(plan)))).toBe(sentence);
});

test.each([
  [undefined, 'Not tried yet: whether A is always at least as compact as B. '],
  [
    { reached: 1, tried: 1, skipped: 0 },
    'No range favours B in 1 universe of up to 1 multiset. Larger ones were not tried.',
  ],
  [
    { reached: 9, tried: 4, skipped: 16 },
    'in 4 universes of up to 9 multisets. It skipped 16 that an order does not suit.',
  ],
  [
    { reached: 100, tried: 0, skipped: 949 },
    'Nothing could be tried. No universe of the elements 1, 2, 3… of up to 100 multisets suits both A and B.',
  ],
])('a search that has found nothing says how far it looked: %j', (progress, sentence) => {
  const question = { notion: 'compactness', fixed: 'none', over: 'ranges' };
  const { title, remark = '' } = searchCard(['A', 'B'], question, progress && { ...progress, found: null });
  expect(`${title}. ${remark}`).toContain(sentence);
});
