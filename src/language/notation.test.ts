import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printMultiset, printUniverse } from '../kernel/print.ts';
import { conditionsOver, smallCounts } from '../testing/arbitraries.ts';
import { textOf, universeOf } from '../testing/oracle.ts';
import { attempt, InputError } from './errors.ts';
import { parseModel } from './model.ts';
import { parseMultiset, parseUniverse, readingByCharacters } from './multisets.ts';
import { printExpression, printModel } from './print.ts';
import { parseSet, printSet } from './set.ts';

const TABLE_1 = { elements: ['1', '2', '3'], counts: [1, 2, 2] };

function refusal(read) {
  const error = attempt(read);
  expect(error).toBeInstanceOf(InputError);
  return `${error.line}:${error.column} ${error.reason}`;
}

describe('a universe', () => {
  test.each([
    '{1,2,2,3,3}',
    '{{1,2,2,3,3}}',
    '⦃1,2,2,3,3⦄',
    '[3, 1, 2, 3, 2,]',
    '(1,2,2,3,3)',
    '1 2 2 3 3',
    '1;2;2;3;3',
    '1\n2\n2\n3\n3\n',
    '\uFEFF1\r\n2\r2\r\n3\t3',
    '{1:1, 2:2, 3:2}',
    '1, 2^2, 3^2',
    '1, 2², 3²',
    '1 2²3²',
    'Counter({2: 2, 3: 2, 1: 1})',
    "counter({'2': 2, '3': 2, '1': 1})",
    'mset(1,2,2,3,3)',
    'U = {1,2,2,3,3}',
    String.raw`$\{\!\!\{1, 2, 2, 3, 3\}\!\!\}$`,
    String.raw`$U = \left\{1, 2^{2}, 3^{2}\right\}$`,
    '⟨1,2,2⟩',
    '<1,2,2>',
    String.raw`\langle 1, 2, 2 \rangle`,
    '｛１，2，2、3；3｝',
    '{1,\u00A02,\u200B2, “3”, ‘3’}',
    '{1..3, 2..3}',
    '{1, …, 3, 2, 03}',
    '{1, 2:1, 2:1, 3:2, 4:0} # Table 1',
  ])('reads %j as Table 1’s', (text) => expect(parseUniverse(text)).toEqual(TABLE_1));

  test.each(['', '∅', '{}', '{{}}', String.raw`\emptyset`, '⟨⟩', '{1:0}'])('reads %j as empty', (text) => {
    expect(parseUniverse(text)).toEqual({ elements: [], counts: [] });
  });

  test('sorts its elements the same in every locale', () => {
    const { elements } = parseUniverse(
      'b, a10, 10, 茶, B, a2, the\u0301, -3, 9, "Chicken Twin", a02, Z, 😀, ｱ',
    );
    expect(elements).toEqual([
      '-3',
      '9',
      '10',
      'a02',
      'a2',
      'a10',
      'B',
      'b',
      'Chicken Twin',
      'thé',
      'Z',
      '茶',
      'ｱ',
      '😀',
    ]);
    expect(parseUniverse('⟨1,0,2⟩')).toEqual({ elements: ['1', '3'], counts: [1, 2] });
    expect(parseUniverse('{in, or, constructor, __proto__}').elements).toEqual([
      '__proto__',
      'constructor',
      'in',
      'or',
    ]);
  });

  test.each([
    ['{1, 2x3}', /^1:5 .*3:2.*2:3/],
    ['2*3', /^1:1 .*3:2.*2:3/],
    ['2 x 3', /^1:1 .*3:2.*2:3/],
    ['{1,2', /^1:1 .*never closed/],
    ['1,\r\n2}', /^2:2 .*“}”/],
    ['{😀, 1.5}', /^1:5 “1.5”.*quotes/],
    ['1-4', /write 1\.\.4/],
    ['C# D#', /“C#”.*quotes/],
    ['{1:-2}', /^1:4 .*negative/],
    ['{"a}', /^1:2 .*never closed/],
    ['{4..1}', /backwards/],
    ['{1, {2}}', /^1:5 .*mixed/],
    ['{1..65}', /64 distinct/],
    ['{1..999999999}', /64 distinct/],
    ['{1..40, 41..80}', /^1:9 .*64 distinct/],
    ['{1:1e9}', /512 elements/],
    ['{1..64:8, 1}', /^1:11 .*512 elements/],
    ['{'.repeat(5000), /100 levels/],
    ['1 '.repeat(140_000), /256 kB/],
  ])('refuses case %# with its place and cause', (text, message) => {
    expect(refusal(() => parseUniverse(text))).toMatch(message);
  });

  test('prints long runs as ranges', () => {
    const universe = parseUniverse('{1..9:2, 10, 12..14, a}');
    expect(printUniverse(universe)).toBe('{1..9:2, 10, 12, 13, 14, a}');
  });

  test('takes one word as one element, and offers its characters', () => {
    const reading = (text) => readingByCharacters(text, parseUniverse(text));
    expect(parseUniverse('12233').elements).toEqual(['12233']);
    expect(['12233', 'mississippi', '7', '"ab"', 'ab cd'].map(reading)).toEqual([
      '{1, 2, 2, 3, 3}',
      '{i:4, m, p:2, s:4}',
      null,
      null,
      null,
    ]);
  });

  test('prints any names so that they read back', () => {
    const check = (names) => {
      const universe = attempt(() =>
        parseUniverse(names.map((name) => `"${name.replace(/["\\]/g, '\\$&')}"`).join()),
      );
      fc.pre(!(universe instanceof InputError));
      expect(parseUniverse(printUniverse(universe))).toEqual(universe);
      expect(parseMultiset(printMultiset(universe.counts, universe), universe)).toEqual(universe.counts);
    };
    fc.assert(fc.property(fc.array(fc.oneof(fc.string(), fc.string({ unit: 'binary' }))), check), {
      numRuns: 500,
    });
  });
});

test('a multiset outside the universe is refused by its element', () => {
  expect(parseMultiset('⟨1,0,2⟩', TABLE_1)).toEqual([1, 0, 2]);
  expect(refusal(() => parseMultiset('{1,4}', TABLE_1))).toMatch(/^1:4 .*no element “4”/);
  expect(refusal(() => parseMultiset('{1,1}', TABLE_1))).toMatch(/^1:4 .*only 1 copy of 1/);
  expect(refusal(() => parseMultiset('122', TABLE_1))).toMatch(/Did you mean “\{1,2,2\}”/);
  expect(refusal(() => parseMultiset('⟨1,0⟩', TABLE_1))).toMatch(/3, not 2/);
});

describe('a set', () => {
  test.each([
    ['{1}, {2,2}, {2,3}', '{1}, {2,2}, {2,3}'],
    ['{{1}, {2,2}, {2,3}}', '{1}, {2,2}, {2,3}'],
    ['S = {{{1}}, {{2,2}}}', '{1}, {2,2}'],
    ['(1) [2,2]\n<0,1,1>; {1}', '{1}, {2,2}, {2,3}'],
    ['{∅, {1}}', '∅, {1}'],
    ['{{}}', '∅'],
    ['{3,3}..{2,2} IN ll', '{3,3}..{2,2} in LL'],
    ['⟨{3,3}, {2,2}⟩ in LL', '{3,3}..{2,2} in LL'],
    ['||S|| == 2', '‖S‖ = 2'],
    ['S = {1} or S = {2}', 'S = {1} or S = {2}'],
    ['2 <= |x| <= 3 AND {1} subseteq x', '(2 ≤ |x| and |x| ≤ 3) and {1} ⊆ x'],
    ['{1} < m in VL', '{1} ≺ m in VL'],
    ['(1 in x) or (x + {1} ⊆ U)', '1 ∈ x or x ⊎ {1} ⊆ U'],
  ])('reads %j', (text, printed) => expect(printSet(parseSet(text, TABLE_1), TABLE_1)).toBe(printed));

  test.each([
    ['1, 2', /^1:1 .*braces/],
    ['{1}, {4}', /^1:7 .*“4”/],
    ['{2,2}..{3,3} in LL', /comes after.*Swap/],
    ['{3,3}..{2,2}', /^1:13 .*in LL/],
    ['|x| = |y|', /^1:8 .*one name/],
    ['|X| = 2 and variety = 1', /^1:13 .*\|\|X\|\|/],
    ['x = 2', /^1:1 .*write \|x\|/],
    ['|x| =', /^1:6 .*line ends/],
    ['|x|', /condition is needed/],
    ['||x| = 2', /^1:1 .*bars/],
    ['x <= {2}', /^1:3 .*in LL/],
  ])('refuses %j', (text, message) => expect(refusal(() => parseSet(text, TABLE_1))).toMatch(message));
});

describe('a model', () => {
  const HEAD = 'universe {1,2,2}\nvar X, Y, Z\n';
  const constraintsOf = (body) => {
    const model = parseModel(HEAD + body);
    return model.constraints.map(({ condition }) => printExpression(condition, model));
  };

  test.each([
    ['|X| = |Y| = |Z| = 3', ['|X| = 3', '|Y| = 3', '|Z| = 3']],
    ['X = Y = Z', ['X = Y', 'Y = Z']],
    ['1 <= card(X) < VARIETY(Y)', ['1 ≤ |X|', '|X| < ‖Y‖']],
    ['X + Y & Z - {1:9} union ∅ = U', ['((X ⊎ Y ∩ Z) ∖ {1,1,1,1,1,1,1,1,1}) ∪ ∅ = U']],
    [String.raw`X \cap Y \subseteq Z % comment`, ['X ∩ Y ⊆ Z']],
    ['not 2 in X or X <= Y and // why\n  Y subset Z', ['not 2 ∈ X or X ⪯ Y and Y ⊂ Z']],
    ['min(|X|,\n occ(2, Y)) * -2 - 1 != ||Z||+||X||', ['min(|X|, occ(2, Y)) * -2 - 1 ≠ ‖Z‖ + ‖X‖']],
    ['(|X|\n + 1\n) = 2\n-|Y| < 0', ['|X| + 1 = 2', '-|Y| < 0']],
  ])('reads %j', (body, constraints) => expect(constraintsOf(body)).toEqual(constraints));

  test.each([
    ['X ∩ W = Z', /^3:5 .*var W/],
    ['x = Y', /Did you mean “X”/],
    ['X = (1,2)', /^3:5 .*only group/],
    ['X = {7}', /^3:6 .*“7”/],
    ['var X', /^3:5 .*twice/],
    ['(X = Y\nY = Z', /^3:1 .*never closed/],
    ['minimize |X|\nMaximise |Y|', /^4:1 .*one objective/],
    [`${'('.repeat(101)}X${')'.repeat(101)} = Y`, /100 levels/],
    [`X${' + Y - Z'.repeat(5000)} = Y`, /100 levels/],
    ['X = Y\n'.repeat(5001), /^5003:1 .*5,000 constraints/],
    [`var ${Array.from({ length: 198 }, (_, i) => `V${i}`).join()}`, /200 variables/],
    ['99999999999 * 99999999999 * |X| > 0', /2\^53/],
  ])('refuses case %#', (body, message) => expect(refusal(() => parseModel(HEAD + body))).toMatch(message));

  test('takes what is just within the limits', () => {
    expect(constraintsOf(`${'('.repeat(100)}X${')'.repeat(100)} = Y`)).toEqual(['X = Y']);
    expect(constraintsOf(`|X|${' + |Y|'.repeat(30_000)} > 1`)).toHaveLength(1);
  });

  test('prints as text that parses to the same model', () => {
    const cases = smallCounts.chain((counts) =>
      fc.tuple(fc.constant(counts), conditionsOver(counts, ['X', 'Y'])),
    );
    const check = ([counts, { text }]) => {
      const model = parseModel(`universe ${textOf(counts)}\nvar X, Y\n${text}`);
      expect(model.universe).toEqual(universeOf(counts));
      expect(parseModel(printModel(model)).constraints[0].condition).toEqual(model.constraints[0].condition);
    };
    fc.assert(fc.property(cases, check), { numRuns: 500 });
  });
});

test('any text gives a result or an InputError', () => {
  const pieces = String.raw`{ } ( ) [ ] ⟨ ⟩ < > | ‖ , ; : ^ .. - + * = ∩ ⊆ ∅ ² " \ # 1 2 99 1e9 x X U S in LL and not occ min mset var universe`;
  const soup = fc
    .array(fc.constantFrom(...pieces.split(' '), ' ', ' ', '\n'), { maxLength: 14 })
    .map((parts) => parts.join(''));
  const readers = [
    parseUniverse,
    parseModel,
    (text) => parseMultiset(text, TABLE_1),
    (text) => parseSet(text, TABLE_1),
    (text) => parseModel(`universe 1 2\nvar X\n${text}`),
  ];
  const check = (text) => readers.forEach((read) => expect(attempt(() => read(text))).toBeTypeOf('object'));
  fc.assert(fc.property(fc.oneof(soup, soup, fc.string({ unit: 'binary' })), check), { numRuns: 4000 });
});
