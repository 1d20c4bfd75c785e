import { readdirSync, readFileSync } from 'node:fs';
import { csvParseRows } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OPERATOR_SYMBOLS, OPERATORS } from '../language/operators.ts';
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

  test('an integer of more than 15 digits becomes text, with every digit', () => {
    expect(
      csvOf('999,999,999,999,999', '1,000,000,000,000,001', '-9007199254740993', '0.30000000000000004'),
    ).toEqual(['999999999999999', "'1000000000000001", "'-9007199254740993", '0.30000000000000004']);
  });

  test('what a spreadsheet would take for a date, a number or another value becomes text', () => {
    const values = [
      '007',
      '1e5',
      '2E-3',
      '1,5',
      '.5',
      '(5)',
      '$5',
      '1 1/2',
      ' 7',
      '１２',
      'TRUE',
      '#N/A',
      '#DIV/0!',
    ];
    const dates = ['1-2', '3/4', '1.2.3', '2:10', '3 pm', 'MAR1', 'Sept2', '1 May', '2009-07-11T10:00'];
    expect(csvOf(...values, ...dates)).toEqual([...values, ...dates].map((text) => `'${text}`));
    const plain = [
      '0',
      '0.03',
      '12%',
      'T1',
      'e2',
      '2a',
      'May',
      'mark1',
      '1..5',
      '4(iii)',
      '(3,4,4,4,2)',
      '3 of 5',
    ];
    expect(csvOf(...plain)).toEqual(plain);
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

test('Markdown guards against smart punctuation and emoji, and leaves single marks alone', () => {
  const written = (text) => writeTable(tableOf(line(text)), 'markdown').split('\n')[4];
  expect(written(`"it's" a---b 1...5 (c) +- :tea: ==x== {{y}}`)).toBe(
    String.raw`| \"it\'s\" a-\-\-b 1.\.\.5 \(c) +\- \:tea: =\=x=\= {\{y}} |  |`,
  );
  expect(written('Length-lex (LL), {1:2,2:3} 0.5')).toBe('| Length-lex (LL), {1:2,2:3} 0.5 |  |');
});

describe('LaTeX', () => {
  test('commands, accents and unknown letters are spelled out', () => {
    expect(latexText(String.raw`\end{x}%é⊎中`)).toBe(
      String.raw`$\backslash$end$\{$x$\}$\%\'{e}$\uplus$\texttt{\scriptsize[U+4E2D]}`,
    );
  });

  test.each(OPERATOR_SYMBOLS)('the operator %s is written as a command that the notation reads', (symbol) => {
    expect(OPERATORS[symbol].spellings.map((spelling) => `$${spelling}$`)).toContain(latexText(symbol));
  });

  test('no symbol that a picture may show is printed as a code', () => {
    const sources = readdirSync('src', { recursive: true })
      .map((path) => `src/${path.replaceAll('\\', '/')}`)
      .filter((path) =>
        /^src\/(kernel|solver|analysis|views|app\/export|ui\/(tile|timeline|lattice))\/.*(?<!\.test)\.(tsx?|css)$/.test(
          path,
        ),
      );
    const symbols = new Set(
      sources.flatMap((path) => readFileSync(path, 'utf8').match(/[\p{S}\p{P}\p{No}]/gu) ?? []),
    );
    expect(symbols).toContain('⪯');
    expect([...symbols].filter((symbol) => latexText(symbol).includes('U+'))).toEqual([]);
  });

  test('two commas are kept from joining', () => expect(latexText('a,,b')).toBe('a,{},b'));

  test('i and j lose their dots only to an accent above', () => {
    expect(['ị', 'í', 'ǰ', 'j\u0323', 'ị\u0301', 'İ'].map(latexText).join(' ')).toBe(
      String.raw`\d{i} \'{\i} \v{\j} \d{j} \d{\'{\i}} \.{I}`,
    );
  });

  test('accents stack, whether or not Unicode has a letter for them', () => {
    expect(['ệ', 'x\u0304', 'ș', 'ǿ'].map(latexText).join(' ')).toBe(
      String.raw`\d{\^{e}} \={x} \textcommabelow{s} \'{\o{}}`,
    );
    expect(latexText('ế')).toContain(String.raw`\raise0.55ex\hbox{\'{}}\hidewidth\cr \^{e}`);
    expect(latexText('Ế')).toContain(String.raw`\raise1.10ex`);
    expect(latexText('q\u0353')).toBe(String.raw`q\texttt{\scriptsize[U+0353]}`);
  });

  test('every Vietnamese and Polish letter is set, and no two alike', () => {
    const vowels = 'aăâeêioôơuưy'.split('');
    const toned = vowels.flatMap((vowel) =>
      ['', ...'\u0300\u0301\u0303\u0309\u0323'.split('')].map((tone) => vowel + tone),
    );
    const written = [...toned, ...'đąćęłńśźż'.split('')]
      .flatMap((one) => [one, one.toUpperCase()])
      .map(latexText);
    expect(written.join('')).not.toContain('U+');
    expect(new Set(written).size).toBe(written.length);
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
