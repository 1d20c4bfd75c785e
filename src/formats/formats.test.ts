import { csvParseRows } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeChains } from './chains.ts';
import { latexText } from './latexText.ts';
import { writeTable } from './write.ts';

const line = (...texts) => texts.map((text) => ({ text }));
const tableOf = (...body) => ({ title: 'T', head: [line('a', 'b')], body, foot: [] });
const csvOf = (...texts) => csvParseRows(writeTable(tableOf(line(...texts)), 'csv').slice(1))[1];

describe('CSV', () => {
  test('a formula becomes text, and a number stays a number', () => {
    expect(csvOf('=1+1', '+A1', '-1+1', '@SUM(1)', ' =1', '{a;=1}', '-3', '14,641', '{1,222}')).toEqual([
      ...["'=1+1", "'+A1", "'-1+1", "'@SUM(1)", "' =1", "{a;'=1}"],
      ...['-3', '14641', '{1,222}'],
    ]);
  });

  test('any other text is read back as it was', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a"\',; \n\t<_%⊎'.split('')) });
    fc.assert(
      fc.property(text, text, (a, b) => {
        expect(csvOf(a, b)).toEqual([a, b]);
      }),
    );
  });

  test('exact values replace rounded ones, and a span keeps the columns in step', () => {
    const table = tableOf([
      { text: 'all', span: 2 },
      { text: '≈1.00×10¹²', value: '1,000,000,000,001' },
    ]);
    expect(writeTable(table, 'csv')).toBe('\uFEFFa,b\r\nall,,1000000000001\r\n');
  });
});

test('Markdown keeps markup as text, and sets numbers flush right', () => {
  const table = tableOf([{ text: '<b> a_b% |x|', strong: true }, { text: '7' }]);
  expect(writeTable(table, 'markdown').split('\n').slice(2, 5)).toEqual([
    '| a | b |',
    '| :-- | --: |',
    String.raw`| **\<b\> a\_b% \|x\|** | 7 |`,
  ]);
});

describe('LaTeX', () => {
  test('commands, accents and unknown letters are spelled out', () => {
    expect(latexText(String.raw`\end{x}%é⊎中`)).toBe(
      String.raw`$\backslash$end$\{$x$\}$\%\'{e}$\uplus$\texttt{\scriptsize[U+4E2D]}`,
    );
  });

  test('any text becomes printable ASCII', () => {
    fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => /^[ -~]*$/.test(latexText(text))));
  });

  test('a chain brackets its closure once, and shows where values are left out', () => {
    const links = [
      { rank: 0n, text: '∅', state: 'outside' },
      { rank: 1n, text: '{1}', state: 'member' },
      { rank: 2n, text: '{2}', state: 'extra' },
      { rank: 9n, text: '{3}', state: 'member' },
    ];
    const chains = [{ title: 'LL', symbol: 'll', isInterval: true, links }];
    const [, body] = writeChains({ title: 'T', chains }, 'latex').split('\\order{LL}');
    expect(body.match(/emptyset|[lr]angle|cdots|(member|extra)(?=\{\\mset)/g).join(' ')).toBe(
      'emptyset langle member extra cdots member rangle',
    );
  });
});
