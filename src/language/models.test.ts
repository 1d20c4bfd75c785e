import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findOrder } from '../kernel/order.ts';
import { closure } from '../representations/closure.ts';
import { conditionsOver } from '../testing/arbitraries.ts';
import { arrayModels, assignments, INTEGERS, MULTISETS } from '../testing/arrayModels.ts';
import { attempt, InputError } from './errors.ts';
import { compileCondition, compileInteger } from './evaluate.ts';
import { KEYWORDS } from './keywords.ts';
import { notices, parseModel, parseUniverse } from './library.ts';
import { magnitude } from './magnitude.ts';
import { printExpression, printModel } from './print.ts';
import { parseSet, printSet } from './set.ts';
import {
  FUNCTION_WORDS,
  INFIX_WORDS,
  OPERATOR_WORDS,
  RESERVED_WORDS,
  STATEMENT_WORDS,
  TRUTH_WORDS,
  WORDS_AFTER_MULTISET,
} from './spellings.ts';

const HEAD = 'universe {1,2,2,3}\nlet n = 3\nvar A, X, Y, Z, B[1..n]\nint k in 0..9\n';
const INFIXES = [...INFIX_WORDS.keys(), ...WORDS_AFTER_MULTISET.keys()].filter((word) => /^[a-z]/.test(word));

function linesOf(text) {
  const model = parseModel(text);
  return model.constraints.map(({ condition }) => printExpression(condition, model));
}

function refusal(text) {
  const error = attempt(() => parseModel(text));
  expect(error).toBeInstanceOf(InputError);
  return error;
}

describe('expansion', () => {
  test('names the members of arrays, with the last index running fastest', () => {
    const model = parseModel(
      'universe {b, a}\nvar G[1..2, 1..2]\nint c[e in U] in -1..1\nvar Z[i in 1..3, j in i+1..3]',
    );
    expect(model.variables).toEqual(['G[1,1]', 'G[1,2]', 'G[2,1]', 'G[2,2]', 'Z[1,2]', 'Z[1,3]', 'Z[2,3]']);
    expect(model.integers).toEqual([
      { name: 'c[a]', lower: -1, upper: 1, place: 4 },
      { name: 'c[b]', lower: -1, upper: 1, place: 5 },
    ]);
  });

  test('gives each case of a forall its indices and the place of its line', () => {
    const line = 'forall(i, j in 1..n where i < j)(|B[i] ∩ B[j]| <= i)';
    const { constraints } = parseModel(HEAD + line);
    expect(linesOf(HEAD + line)).toEqual(['|B[1] ∩ B[2]| ≤ 1', '|B[1] ∩ B[3]| ≤ 1', '|B[2] ∩ B[3]| ≤ 2']);
    expect(constraints.map(({ indices }) => indices)).toEqual([
      'i = 1, j = 2',
      'i = 1, j = 3',
      'i = 2, j = 3',
    ]);
    for (const { span } of constraints) expect((HEAD + line).slice(span.from, span.to)).toBe(line);
  });

  test.each([
    ['constraint sum(A) = 9; constraint 1 not in X;', 'sum(A) = 9', 'not 1 ∈ X'],
    ['alldifferent(B)', 'B[1] ≠ B[2]', 'B[1] ≠ B[3]', 'B[2] ≠ B[3]'],
    ['k = 1 or alldifferent(X, Y, Z)', 'k = 1 or X ≠ Y and X ≠ Z and Y ≠ Z'],
    ['1 in X -> 2 in X -> k = 1 <-> k < n', '1 ∈ X → 2 ∈ X → k = 1 ↔ k < 3'],
    ['k in 2..n', '2 ≤ k', 'k ≤ 3'],
    ['2 * k mod 3 + k div -2 = abs(k - n)', '(2 * k) mod 3 + k div -2 = abs(k - 3)'],
    ['sum(e in U)(X[e] = 1) = occ(X, 2)', '(occ(1, X) = 1) + (occ(2, X) = 1) + (occ(3, X) = 1) = occ(2, X)'],
    ['sum(i in 1..n)(B[i]) = U', 'B[1] ⊎ B[2] ⊎ B[3] = U'],
    ['sum(i in 1..0)(B[1]) = X; sum(i in 1..0)(k) = k; forall(i in 1..0)(k = 1)', '∅ = X', '0 = k'],
    [
      'forall(i in 1..2)(\n  i + 1 in B[i]\n  \\/ B[i] = {i:n}\n)',
      '2 ∈ B[1] or B[1] = {1,1,1}',
      '3 ∈ B[2] or B[2] = {2,2,2}',
    ],
  ])('reads %j', (body, ...lines) => expect(linesOf(HEAD + body)).toEqual(lines));

  test('means what brute force says, case by case, and prints so that it reads back', () => {
    const all = assignments('VLC').filter((_, i) => i % 7 === 0);
    const check = (random) => {
      const model = parseModel(random.optimising);
      const { universe, constraints, objective } = model;
      const values = all.map((at) => [
        ...MULTISETS.map((name) => at[name]),
        ...model.integers.map(({ name }) => [at[name]]),
      ]);
      expect(model.integers.map(({ name }) => name).sort()).toEqual(Object.keys(INTEGERS).sort());
      expect(
        constraints.map(({ condition }) =>
          values.map(compileCondition(condition, universe, findOrder('VLC'))).join(),
        ),
      ).toEqual(random.constraints.map((holds) => all.map(holds).join()));
      const objectives = values.map(compileInteger(objective.term, universe, findOrder('VLC')));
      expect(objectives.join()).toBe(all.map(random.term.of).join());
      expect(Math.max(...objectives.map(Math.abs))).toBeLessThanOrEqual(magnitude(objective.term, universe));

      const declarations = random.text.split('\n').filter((line) => /^(universe|let|var|int) /.test(line));
      const reread = parseModel([...declarations, ...linesOf(random.text)].join('\n'));
      const meaning = ({ condition }) =>
        values.map(compileCondition(condition, universe, findOrder('VLC'))).join();
      expect(reread.constraints.map(meaning)).toEqual(constraints.map(meaning));
      const chainsOfArrows = random.optimising.match(/ (->|→) [^\n]*? -> /g) ?? [];
      expect(notices(random.optimising, 'model').map(({ reason }) => reason)).toEqual(
        chainsOfArrows.map(() => expect.stringMatching(/^Arrows group to the right/)),
      );
    };
    fc.assert(fc.property(arrayModels, check), { numRuns: 200 });
  });
});

describe('bad input', () => {
  test.each([
    ['forall(i in 1..n)(B[i] ⊆ B[i+1])', /^Line 5, column 26: B\[4\] is out of the range.*Here i = 3\.$/],
    ['forall(i in 1..2, e in U)(X[e + i] = 0)', /^Line 5, column 29: .*no element “4”.*Here i = 1, e = 3\.$/],
    ['forall(i in 1..n)(k mod (i - 2) = 0)', /divides by 0.*Here i = 2\.$/],
    ['forall(i in 1..n)(min(j in 1..i-1)(|B[j]|) = 1)', /no cases.*Here i = 1\.$/],
    ['forall(i in 1..k)(k > i)', /column 16: A range must be constant/],
    ['forall(i in 1..n where |B[i]| = 1)(k > i)', /“where” must be constant/],
    ['B[k] = X', /column 3: An index must be constant/],
    ['|X| mod k = 0', /column 9: A divisor must be constant/],
    ['|B| = 1', /“B” takes one index/],
    ['alldifferent(X, k)', /“X” is a multiset/],
    ['int m in 0..2000000000', /limit of ±1,000,000,000/],
    ['var C[1..193]', /limit of 200 variables/],
    ['forall(i in 1..5001)(k < i)', /limit of 5,000 constraints/],
    ['sum(i, j, l in 1..101)(k) > 0', /limit of 1,000,000 cases/],
    [`forall(i in 1..2000)(sum(j in 1..2000)(${'k + '.repeat(30)}j) > 0)`, /limit of 1,000,000 cases/],
    ['forall(i in 1..99999999999 where i < 0)(k < i)', /limit of 1,000,000 cases/],
  ])('%j gets its place and cause', (body, message) => expect(refusal(HEAD + body).message).toMatch(message));

  test.each([
    ['len(A) = 2', 'card(A) = 2'],
    ['distinct(A) = 2', 'variety(A) = 2'],
    ['distinct(X, Y)', 'alldifferent(X, Y)'],
    ['all_different(B)', 'alldifferent(B)'],
    ['total(A) = 4', 'sum(A) = 4'],
    ['2 occ(2, A) = 4', '2 * occ(2, A) = 4'],
    ['2k = 4', '2 * k = 4'],
    ['a = X', 'A = X'],
    ['var Coins\n|Cions| = 2', 'var Coins\n|Coins| = 2'],
    ['B1 = X', 'B[1] = X'],
    ['B(1) = X', 'B[1] = X'],
    ['foral(i in 1..n)(k > i)', 'forall(i in 1..n)(k > i)'],
    ['forall(i in n)(k > i)', 'forall(i in 1..n)(k > i)'],
    ['forall(i in 1..n) k > i', 'forall(i in 1..n)(k > i)'],
    ['minimze |A|', 'minimize |A|'],
    ['var m in 0..9', 'int m in 0..9'],
    ['var 0..9: m;', 'int m in 0..9;'],
    ['int: m = 3;', 'let m = 3;'],
    ['array[1..n] of var 0..2: q;', 'int q[1..n] in 0..2;'],
    ['sum([|B[i]| | i in 1..n]) = 2', 'sum(i in 1..n)(|B[i]|) = 2'],
    ['sum(|B[i]| for i in 1..n) = 2', 'sum(i in 1..n)(|B[i]|) = 2'],
    ['forall(i in 1..n)(k > i\n  i in X)', 'forall(i in 1..n)(k > i and \n  i in X)'],
    ['var C[1..m]\nlet m = 2', 'let m = 2\nvar C[1..m]'],
    ['let w = [1 2]', 'let w = [1, 2]'],
    ['1 in X↔2 in X', '1 in X ↔ 2 in X'],
    ['|k - 1| = 2', 'abs(k - 1) = 2'],
  ])('%j gets the likely fix', (body, meant) =>
    expect(refusal(HEAD + body).fixes[0].text).toBe(HEAD + meant),
  );

  test.each([
    ['|X| = |Y| % 2', '|X| = |Y| mod 2'],
    ['k = |Y| // 2', 'k = |Y| div 2'],
    ['let w = [1,000, 20]', 'let w = [1000, 20]'],
    ['k = B[1][2] % n', 'k = B[1][2] mod n'],
    ['X != Y != Z', 'alldifferent(X, Y, Z)'],
  ])('the notice on %j offers %j', (body, meant) => {
    expect(notices(HEAD + body, 'model').map(({ fixes }) => fixes[0].text)).toEqual([HEAD + meant]);
  });

  test.each(['X ⊆ Y % 1', 'X = B[1] % 2', 'k = n % the size'])('%j has no notice', (body) => {
    expect(notices(HEAD + body, 'model')).toEqual([]);
  });

  test('a constant beside a name is offered as its count', () => {
    expect(notices('let n = 3\nuniverse {red n}', 'model')[0].fixes[0].text).toBe(
      'let n = 3\nuniverse {red:n}',
    );
  });

  test('a universe without braces takes in what follows a semicolon, and says so', () => {
    expect(notices('universe 1..3; var X', 'model')[0].fixes[0].text).toBe('universe {1..3}; var X');
    expect(refusal('universe 1..3; var X; |X| = 1').fixes[0].text).toBe('universe {1..3}; var X; |X| = 1');
  });

  test('is never advised to declare a keyword', () => {
    const words = [...STATEMENT_WORDS, ...FUNCTION_WORDS, ...OPERATOR_WORDS.keys(), ...INFIXES];
    expect(KEYWORDS.map(({ word }) => word).sort()).toEqual(
      [...words, ...TRUTH_WORDS].filter((word) => !word.endsWith('ise')).sort(),
    );
    for (const word of words) {
      for (const body of [word, `${word} = X`, `|X| = ${word}`, `${word}[1] = X`, `X ${word} X ${word}`]) {
        const { reason, fixes } = refusal(HEAD + body);
        expect([reason, ...fixes.map(({ label }) => label)].join()).not.toMatch(/declare/i);
      }
    }
  });

  test('gives only an InputError, however a model is damaged', () => {
    const pieces =
      String.raw`( ) [ ] { } ⟨ | , ; : .. - * = -> <-> 0 999999 i e n k B U in not where sum min forall exists alldifferent mod let int var constraint solve "`.split(
        ' ',
      );
    const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(2), fc.constantFrom('', '\n', ...pieces)), {
      minLength: 1,
      maxLength: 3,
    });
    const check = ({ optimising }, changes) => {
      const tokens = optimising.match(/\w+|\.\.|\n|\S/g);
      for (const [at, removed, piece] of changes) tokens.splice(at % tokens.length, removed, piece);
      const text = tokens
        .join(' ')
        .replace(/([<>]) =|- >|< >|\/ \\|\\ \/|< - >/g, (sign) => sign.replaceAll(' ', ''));
      const found = attempt(() => notices(text, 'model'));
      for (const { line, fixes } of found instanceof InputError ? [found] : found) {
        expect(line).toBeLessThanOrEqual(text.split('\n').length);
        for (const fix of fixes) parseModel(fix.text);
      }
    };
    fc.assert(fc.property(arrayModels, edits, check), { numRuns: 300 });
  });
});

test.each(KEYWORDS.filter(({ word }) => !/^(universe|let|var|int)$/.test(word)))(
  'the example of $word can be read',
  ({ example }) => {
    const error = attempt(() => parseModel(HEAD + example));
    expect(error.reason ?? 'a condition is needed').toContain('a condition is needed');
  },
);

test('text without the new forms means the same with the new keywords as its names', () => {
  const words = [...STATEMENT_WORDS, ...FUNCTION_WORDS, ...INFIXES, ...TRUTH_WORDS].filter(
    (word) => !RESERVED_WORDS.includes(word),
  );
  const names = fc.shuffledSubarray(words, { minLength: 5, maxLength: 5 });
  const lines = fc.array(conditionsOver([1, 2], ['X', 'Y', 'Z']), { minLength: 1, maxLength: 3 });
  const check = ([x, y, z, ...others], conditions, sharesNames) => {
    const [a, b] = (sharesNames ? [x, y] : others).sort((p, q) => p.localeCompare(q));
    const plain = `universe {a, b:2}\nvar X, Y Z\n${conditions.map(({ text }) => withLetters(text)).join('\n')}`;
    const renamed = parseModel(plain.replace(/\b[XYZab]\b/g, (name) => ({ X: x, Y: y, Z: z, a, b })[name]));
    expect(renamed.variables).toEqual([x, y, z]);
    expect(renamed.constraints.map(({ condition }) => condition)).toEqual(
      parseModel(plain).constraints.map(({ condition }) => condition),
    );
  };
  /** Names the elements 1 and 2 a and b. */
  const withLetters = (text) =>
    text.replace(/\{[^}]*\}|occ\(\d|\d (in|∈|∉)/g, (part) => part.replaceAll('1', 'a').replaceAll('2', 'b'));
  fc.assert(fc.property(names, lines, fc.boolean(), check), { numRuns: 300 });
  expect(printModel(parseModel('universe {1}\nvar let, sum\nlet = sum'))).toContain('\nlet = sum\n');
});

describe('a rule', () => {
  const universe = parseUniverse('{1,2,2,3,3}');

  test.each([
    '{x : |x| = 2}',
    '{x | |x| = 2}',
    '{x ⊆ U : |x| = 2}',
    'S = {x subseteq U||x| = 2}.',
    String.raw`\{x \mid |x| = 2\}`,
  ])('%j is the rule itself', (text) => expect(printSet(parseSet(text, universe), universe)).toBe('|x| = 2'));

  test('in braces may name its member like an element, and a multiset stays one', () => {
    const letters = parseUniverse('{m:2, x:2, in}');
    expect(parseSet('{m : m[m] = 1}', letters)).toMatchObject({ kind: 'rule', member: 'm' });
    expect(parseSet('sum(e in U)(x[e] = 1) mod 2 = 0', letters)).toMatchObject({ kind: 'rule', member: 'x' });
    expect(parseSet('{x:2}, {x:1 in m}', letters).members).toEqual([
      [0, 0, 2],
      [1, 1, 1],
    ]);
  });

  test.each([
    ['sum(x) = 5', 2n],
    ['1 not in x', 9n],
    ['random(1, x) < 100', 18n],
    ['|x| mod 2 = 0', 9n],
    ['{x : forall(e in U)(x[e] in 0..1)}', 8n],
    ['1 in x <-> 2 in x', 9n],
    ['sum(e in U)(x[e] = 2) = 1', 8n],
  ])('%j has %i members', (text, members) => expect(closure(universe, 'LL', text).members).toBe(members));
});
