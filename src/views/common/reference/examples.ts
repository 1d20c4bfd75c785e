// The examples of the reference. Each lone letter stands in for a name of the user's: X and Y for multisets, a and b
// for elements, i, j, e and V for indices, and the rest for what DECLARATIONS gives them.
import type { Universe } from '../../../kernel/multiset.ts';

type Snippet = readonly [text: string, meaning: string];
export type Sections = Readonly<Record<string, readonly Snippet[]>>;

/** The line that an example needs above it, for each letter that it uses. */
export const DECLARATIONS: Readonly<Record<string, string>> = {
  X: 'var X',
  Y: 'var Y',
  W: 'var W',
  n: 'let n = 3',
  w: 'let w = [3, 1, 4]',
  d: 'let d = {a:2}',
  R: 'let R = 1..n',
  c: 'let c = [[1, 2], [3, 4]]',
  D: 'let D = [{a}, {a, b}]',
  B: 'var B[1..n]',
  G: 'var G[1..n, 1..2]',
  k: 'int k in 0..9',
  P: 'int P[1..n] in 1..9',
};

const TOTAL = 'sum(X) = 4';
const EXTREMES = 'max(X) - min(X) ≤ 1';

/** Whether an example works in a universe. Those that take elements as numbers need integer elements. */
export function suitsUniverse(example: string, { elements }: Universe): boolean {
  return ![TOTAL, EXTREMES].includes(example) || elements.every((element) => /^-?\d+$/.test(String(element)));
}

const MEASURES: readonly Snippet[] = [
  ['|X| = 2', 'cardinality, with repeats'],
  ['‖X‖ ≥ 2', 'variety: distinct elements'],
  ['X[a] ≤ 1', 'copies of an element; also occ'],
  [TOTAL, 'the total, if elements are numbers'],
  [EXTREMES, 'the greatest and least element'],
  ['|X| in {1, 3}', 'one of these numbers; also in 1..3'],
  ['1 ≤ |X| ≤ 3', 'a chain'],
  ['|X| mod 2 = 0', 'the remainder; also div'],
  ['abs(|X| - 2 * ‖X‖) ≤ 1', 'also min and max'],
];

const MULTISETS: readonly Snippet[] = [
  ['a ∈ X', 'at least one copy'],
  ['X ⊆ Y', 'no more copies of anything'],
  ['X ∩ Y = ∅', 'the lesser of each count'],
  ['X ∪ Y = U', 'the greater; U is the universe'],
  ['X ⊎ Y ⊆ U', 'the sum of each count'],
  ['X ∖ Y = {a}', 'the difference, at least 0'],
  ['|X △ Y| ≥ 2', 'the difference either way'],
];

const LOGIC: readonly Snippet[] = [
  ['a ∈ X or not b ∈ X', 'also and, true and false'],
  ['a ∈ X → b ∈ X', 'implies; ↔ goes both ways'],
];

const OVER_ELEMENTS: readonly Snippet[] = [
  ['exists(e in U)(X[e] = 2)', 'for some element'],
  ['forall(e in X)(X[e] ≥ 2)', 'for each element that it holds'],
  ['sum(e in U)(X[e] = 1) = 2', 'true counts as 1'],
];

export const MODEL_EXAMPLES: Sections = {
  Declare: [
    ['universe {a:3, b:2}', 'elements, and their copies'],
    [DECLARATIONS.W, 'a multiset variable'],
    [DECLARATIONS.B, 'an array of them'],
    [DECLARATIONS.G, 'with two indices'],
    [DECLARATIONS.k, 'an integer variable'],
    [DECLARATIONS.P, 'an array of them'],
    [DECLARATIONS.n, 'a constant'],
    [DECLARATIONS.w, 'a list, indexed from 1'],
    [DECLARATIONS.c, 'a matrix, read as c[1, 2]'],
    [DECLARATIONS.d, 'a constant multiset'],
    [DECLARATIONS.D, 'a list of them'],
    [DECLARATIONS.R, 'a named range'],
  ],
  Solve: [
    ['maximize ‖X‖', 'an objective; also minimize'],
    ['constraint k = |X|;', 'as in MiniZinc; also solve satisfy'],
  ],
  Count: MEASURES,
  Multisets: [...MULTISETS, ['X ⪯ Y', 'no later in the order in use']],
  Logic: LOGIC,
  'Many cases': [
    ['forall(i in 1..n)(|B[i]| = 2)', 'for every index'],
    ['forall(i, j in 1..n where i < j)(B[i] ∩ B[j] = ∅)', 'for every pair'],
    ['forall(V in B)(‖V‖ ≤ 2)', 'for every variable of an array'],
    ['alldifferent(B)', 'no two are equal'],
    ['sum(i in 1..n)(B[i]) = U', 'share out the universe'],
    ['sum(i in 1..n)(w[i] * P[i]) ≤ 20', 'a weighted sum'],
    ['w[k] ≥ 3', 'the entry at a variable index'],
    ['max(i in 1..n)(|B[i]|) ≤ k', 'also min'],
    ...OVER_ELEMENTS,
  ],
};

export const SET_EXAMPLES: Sections = {
  Sets: [
    ['∅, {a}, {b}', 'a list'],
    ['{b}..{a} in LL', 'an interval'],
    ['X ⪯ {a} in VL', 'no later in an order'],
    ['{X : |X| = 2}', 'the same as its rule'],
    ['random(1, X) < 50', 'a fixed random half'],
  ],
  Count: MEASURES,
  Multisets: MULTISETS,
  Logic: LOGIC,
  'Many cases': [['forall(e in U)(X[e] ≤ 1)', 'for every element'], ...OVER_ELEMENTS],
};
