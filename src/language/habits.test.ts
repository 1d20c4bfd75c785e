import { describe, expect, test } from 'vitest';
import { solve } from '../index.ts';
import { noticesIn } from './advice.ts';
import { attempt } from './errors.ts';
import { notices, parseModel, parseUniverse } from './library.ts';
import { printModel } from './print.ts';
import { parseSet, setReader } from './set.ts';

const HEAD = 'universe {1..3}\nlet w = [4, 5]\nvar X, Y, B[1..2]\nint a, b, c in 0..2\n';
const refusal = (text) => attempt(() => parseModel(text));

describe('a line that MiniZinc reads in another way', () => {
  test.each([
    ['X subset Y', 'X ⊆ Y', 'X ⊂ Y'],
    ['X ⊎ Y <= U', 'X ⊎ Y ⊆ U', 'X ⊎ Y ⪯ U'],
    ['{1} < X', '{1} ⊂ X', '{1} ≺ X'],
    ['X >= Y ∩ B[1]', 'X ⊇ Y ∩ B[1]', 'X ⪰ Y ∩ B[1]'],
    ['a = 1 <- b = 1', 'b = 1 -> a = 1', 'a = 1 < - b = 1'],
    [
      'c = 0 -> a = 1 <- b = 1 /\\ c = 1 <-> true',
      'b = 1 /\\ c = 1 -> (c = 0 -> a = 1) <-> true',
      'c = 0 -> a = 1 < - b = 1 /\\ c = 1 <-> true',
    ],
    ['a = 1 -> b = 1 -> c = 1', '(a = 1 -> b = 1) -> c = 1', 'a = 1 -> (b = 1 -> c = 1)'],
    ['not (a = 1) < (b = 1)', '(not (a = 1)) < (b = 1)', 'not ((a = 1) < (b = 1))'],
    ['a = 0 or w[a] = 5', 'a = 0 or (a in 1..2 and w[max(1, min(a, 2))] = 5)'],
    ['forall(i, j in 1..2)({i, j} ⊆ X)', 'forall(i, j in 1..2)(({i, j} ∩ U) ⊆ X)'],
    ['X union Y intersect {1} = U', '(X union Y) intersect {1} = U', 'X union (Y intersect {1}) = U'],
    ['a < min({})'],
    ['a in {3 - 1}', 'a in {2}', 'a in {3, -1}'],
    ['var set S', 'var S', 'var set, S'],
    ['var int k', 'int k in 0..9', 'var int, k'],
  ])('%j has one notice, and its fixes have none', (line, ...meanings) => {
    const [notice, ...others] = notices(HEAD + line, 'model');
    expect([notice.line, others]).toEqual([5, []]);
    expect(notice.fixes.map(({ text }) => text.slice(HEAD.length))).toEqual(meanings);
    for (const { text } of notice.fixes) expect(notices(text, 'model')).toEqual([]);
  });

  test.each([
    ['X subset Y', 'X ⊂ Y'],
    ['X ⊎ Y <= U', 'X ⊎ Y ⪯ U'],
    ['a = 1 <- b = 1', 'a = 1; 1 < -b; -b = 1'],
    ['not (a = 1) < (b = 1)', 'not ((a = 1) < (b = 1))'],
  ])('%j keeps its reading', (line, read) => {
    expect(printModel(parseModel(HEAD + line))).toBe(printModel(parseModel(HEAD + read)));
  });

  test.each([
    'X <= Y',
    'forall(V in B)(X < V)',
    'B[1] <= B[2]',
    'X <= {1} in LVL',
    'X \\subset Y',
    'a<-1',
    '-2 < a <-1',
    'not a = 1',
    'not (a = 1) = (b = 1)',
    'a = 1 implies b = 1 implies c = 1',
    'w[a] = 5 and b = 1',
    'X ⊎ Y = {1,1}',
    'X ∩ Y ∪ B[1] = U',
    'var Z W',
  ])('%j has no notice', (line) => expect(notices(HEAD + line, 'model')).toEqual([]));

  test.each([
    ['1 in X <- a = 1', 'a = 1 -> 1 in X'],
    ['X subseteq 1..2', 'X subseteq {1..2}'],
    ['a in X', 'exists(e in X)(a = e)'],
    ['for each V in B: |V| = 1', 'forall(V in B)(|V| = 1)'],
    ['if a = 1 then b = 1 endif /\\ c = 1', '((a = 1) -> (b = 1)) /\\ c = 1'],
    ['var int k in 0..3', 'int k in 0..3'],
  ])('%j is refused, with the fix %j', (line, meant) => {
    expect(refusal(HEAD + line).fixes[0].text).toBe(HEAD + meant);
  });

  test('“for each” is pointed to forall', () => {
    expect(refusal(`${HEAD}for each X: |X| = 1`).reason).toContain('forall(X in B)');
  });
});

test('a count of which a dead key raised one digit gets a notice', () => {
  expect(parseUniverse('{1¹0}')).toEqual(parseUniverse('{0, 1}'));
  expect(notices('{1¹0}', 'universe')[0].fixes.map(({ text }) => text)).toEqual(['{1:10}', '{1¹, 0}']);
});

test('Set S has fixes for counts, and for the name of an own order', () => {
  const universe = parseUniverse('{red:10, blue:3}');
  const reader = setReader(universe, false, [{ name: 'Most red', definition: 'order(-x[red], lex)' }]);
  const firstFix = (text) => attempt(() => noticesIn(text, reader)).fixes[0].text;
  expect(firstFix('2 red, 3 blue')).toBe('{red:2, blue:3}');
  expect(firstFix('{red¹0}')).toBe('{red:10}');
  expect(firstFix('x ⪯ {red} in Most red')).toBe('x ⪯ {red} in order(-x[red], lex)');
  expect(parseSet(firstFix('{red}..{blue} in most red'), universe).kind).toBe('interval');
});

describe('MiniZinc’s declarations', () => {
  test.each([
    ['int: n = 7;', 'let n = 7;'],
    ['set of int: R = 1..3;', 'let R = 1..3;'],
    ['var 0..9: k;', 'int k in 0..9;'],
    ['var {1, 4}: k;', 'int k in 1..4;\nk in {1, 4};'],
    ['var 0..9: k = a + b;', 'int k in 0..9;\nk = a + b;'],
    ['var set of 1..2: Z;', 'var Z;\nZ ⊆ {1..2};'],
    ['array[1..2] of var set of 1..2: Z;', 'var Z[1..2];\nforall(member in Z)(member ⊆ {1..2});'],
    ['array[1..2, 1..2] of int: m = [| 1, 2\n | 3, 4 |];', 'let m = [[1, 2], [3, 4]];'],
    ['array[1..2] of set of int: d = [{1}, {2, 3}];', 'let d = [{1}, {2, 3}];'],
    ['int: n;\nn = 3;', 'let n = 3;\n'],
    ['solve :: int_search([a, b], first_fail, indomain_min) minimize a;', 'solve minimize a;'],
    ['include "globals.mzn";', ''],
  ])('%j is an error whose fix is %j', (line, meant) => {
    const { line: at, fixes } = refusal(HEAD + line);
    expect([at, fixes.map(({ text }) => text)]).toEqual([5, [HEAD + meant]]);
  });

  test.each([
    ['int: n;', /needs a value/],
    ['int: n = 2;\nconstraint circuit(B);', /until this is mended: There is no function “circuit”/],
    ['array[0..1] of int: m = [1, 2];', /numbered from 1/],
  ])('%j has no fix, since none would mean the same', (line, reason) => {
    expect(refusal(HEAD + line)).toMatchObject({ reason: expect.stringMatching(reason), fixes: [] });
  });

  test('an enum is refused on its own line, with where its names go', () => {
    expect(refusal('int: n = 2;\nenum P = {Ann,Bob};\nvar set of P: X;')).toMatchObject({
      line: 2,
      reason: 'The notation has no “enum”. Names go in the universe, as in “universe {Ann,Bob}”.',
      fixes: [],
    });
  });

  const STEINER = `% Steiner triples
include "globals.mzn";
/* The order,
   and the number of triples */
int: n = 7;
int: nb = n * (n - 1) div 6;
set of int: U = 1..n;
array[1..nb] of var set of U: sets :: output_array([1..nb]);
constraint forall(i in 1..nb)(card(sets[i]) = 3);
constraint forall([card(sets[i] intersect sets[j]) <= 1 | i, j in 1..nb where i < j]);
constraint symmetry_breaking_constraint(forall(i in 1..nb-1)(sets[i] < sets[i+1]));
constraint all_different(sets);
constraint {1, 2, 3} subset sets[nb];
solve :: set_search(sets, input_order, indomain_min, complete)
  satisfy;
output [ "Triple \\(i): " ++ show(sets[i]) ++ "; 100%\\n"
  | i in 1..nb ];
`;

  test.each([
    ['as typed', STEINER],
    ['with the line endings of Windows', STEINER.replaceAll('\n', '\r\n')],
  ])('a model of Steiner triples %s runs after one fix', (_, text) => {
    const [fix, ...others] = refusal(text).fixes;
    expect([fix.label, others, notices(fix.text, 'model')]).toEqual([
      'Rewrite all the MiniZinc, dropping its search annotation',
      [],
      [],
    ]);
    expect(fix.text).toContain('% and the number of triples');
    // Six of the 30 Fano planes have a given line.
    expect(solve(parseModel(fix.text), 'LL', { mode: 'all' }).solutions).toBe(6);
  });

  test.each([
    ['var set of 1..2: X; var set of 1..3: Y;', 32],
    ['int: n = 2; var set of 1..n: X; var set of {2, 5}: Y;', 16],
    ['set of int: S = {2, 5}; var set of S: X; var 1..3: k;', 12],
    ['var 1..3: k; var int: twice = 2 * k; solve satisfy;', 3],
  ])('the fix for %j supplies a universe that leaves %i solutions', (text, solutions) => {
    expect(solve(parseModel(refusal(text).fixes[0].text), 'SB', { mode: 'all' }).solutions).toBe(solutions);
  });
});
