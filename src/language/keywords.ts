import { OPERATOR_SYMBOLS, OPERATORS } from './operators.ts';

/** A word of the notation, as the editor offers it and as messages explain it. */
export interface Keyword {
  readonly word: string;
  readonly kind: 'statement' | 'function' | 'operator' | 'value';
  readonly example: string;
  readonly meaning: string;
}

type Row = readonly [word: string, example: string, meaning: string];

const STATEMENTS: readonly Row[] = [
  ['universe', 'universe {1,2,2}', 'the multiset that holds every value'],
  ['let', 'let n = 4', 'a constant'],
  ['var', 'var X, B[1..n]', 'multiset variables'],
  ['int', 'int k in 0..9', 'integer variables'],
  ['minimize', 'minimize |X|', 'the objective'],
  ['maximize', 'maximize |X|', 'the objective'],
  ['constraint', 'constraint |X| = 2', 'may start a constraint'],
  ['solve', 'solve minimize |X|', 'may start the objective'],
  ['satisfy', 'solve satisfy', 'no objective'],
  ['where', 'forall(i, j in 1..n where i < j)(B[i] ≠ B[j])', 'only some cases'],
];

const FUNCTIONS: readonly Row[] = [
  ['card', 'card(X)', 'cardinality, |X|'],
  ['variety', 'variety(X)', 'distinct elements, ‖X‖'],
  ['occ', 'occ(2, X)', 'occurrences, X[2]'],
  ['min', 'min(|X|, |Y|)', 'the least number, or the least element'],
  ['max', 'max(|X|, |Y|)', 'the greatest number, or the greatest element'],
  ['sum', 'sum(i in 1..n)(|B[i]|)', 'a sum, or the total of a multiset'],
  ['abs', 'abs(|X| - |Y|)', 'absolute value'],
  ['forall', 'forall(i in 1..n)(|B[i]| = 2)', 'in every case'],
  ['exists', 'exists(e in U)(X[e] = 2)', 'in some case'],
  ['alldifferent', 'alldifferent(X, Y, Z)', '≠ on each pair'],
];

const OPERATOR_WORDS: readonly Row[] = [
  ['mod', '|X| mod 2', 'remainder'],
  ['div', '|X| div 2', 'quotient'],
  ...OPERATOR_SYMBOLS.flatMap((symbol): Row[] => {
    const word = OPERATORS[symbol].word ?? OPERATORS[symbol].unreservedWord;
    return word ? [[word, `X ${word} Y`, symbol]] : [];
  }),
  ['subseteq', 'X subseteq Y', '⊆'],
  ['subset', 'X subset Y', '⊂'],
  ['supseteq', 'X supseteq Y', '⊇'],
  ['superset', 'X superset Y', '⊇'],
  ['supset', 'X supset Y', '⊃'],
  ['in', '2 in X', '∈'],
  ['not', 'not X ⊆ Y', '¬'],
  ['and', '1 in X and 2 in X', '∧'],
  ['or', '1 in X or 2 in X', '∨'],
  ['implies', '1 in X implies 2 in X', '→'],
];

const VALUES: readonly Row[] = [
  ['true', '(1 in X) = true', 'always holds'],
  ['false', '1 in X -> false', 'never holds'],
];

const ofKind = (kind: Keyword['kind'], rows: readonly Row[]): Keyword[] =>
  rows.map(([word, example, meaning]) => ({ word, kind, example, meaning }));

export const KEYWORDS: readonly Keyword[] = [
  ...ofKind('statement', STATEMENTS),
  ...ofKind('function', FUNCTIONS),
  ...ofKind('operator', OPERATOR_WORDS),
  ...ofKind('value', VALUES),
];
