import { ON_COUNTS, type MultisetOperator } from '../kernel/operators.ts';

export type { MultisetOperator };

/** An operator on multisets. Every one acts on each element's counts apart. */
interface Operator {
  /** What its button is called. */
  readonly name: string;
  /** How a rule reads it, between its operands. */
  readonly aloud: string;
  readonly onCounts: (a: number, b: number) => number;
  /** Whether it binds like a product or like a sum. */
  readonly binds: 'product' | 'sum';
  readonly spellings: readonly string[];
  /** A word for it that cannot name a variable. */
  readonly word?: string;
  /** A word for it that is an operator only after a multiset, and so can name a variable too. */
  readonly unreservedWord?: string;
  /** The arithmetic sign that means it when it stands between multisets. */
  readonly sign?: string;
  /**
   * Unlike `onCounts`, this gets a whole chain, so that a long one stays flat. An operator with no flat form nests
   * its text with `counts.reduce((a, b) => …)`. The text must bind as tightly as a name.
   */
  readonly inMiniZinc: (counts: readonly string[]) => string;
}

/** The parser, the printer, the editor and the export all read this one table. */
export const OPERATORS: Readonly<Record<MultisetOperator, Operator>> = {
  '∩': {
    name: 'intersection',
    aloud: 'shared with',
    onCounts: ON_COUNTS['∩'],
    binds: 'product',
    spellings: ['&', '\\cap'],
    word: 'intersect',
    inMiniZinc: (counts) => `min([${counts.join(', ')}])`,
  },
  '∪': {
    name: 'union',
    aloud: 'joined with',
    onCounts: ON_COUNTS['∪'],
    binds: 'sum',
    spellings: ['\\cup'],
    word: 'union',
    inMiniZinc: (counts) => `max([${counts.join(', ')}])`,
  },
  '⊎': {
    name: 'union-plus',
    aloud: 'added to',
    onCounts: ON_COUNTS['⊎'],
    binds: 'sum',
    spellings: ['\\uplus'],
    word: 'unionplus',
    sign: '+',
    inMiniZinc: (counts) => `(${counts.join(' + ')})`,
  },
  '∖': {
    name: 'difference',
    aloud: 'less',
    onCounts: ON_COUNTS['∖'],
    binds: 'sum',
    spellings: ['\\setminus'],
    unreservedWord: 'diff',
    sign: '-',
    inMiniZinc: (counts) => `max(0, ${counts.join(' - ')})`,
  },
  '△': {
    name: 'symmetric difference',
    aloud: 'not shared with',
    onCounts: ON_COUNTS['△'],
    binds: 'sum',
    spellings: ['\\triangle', '\\bigtriangleup', '∆'],
    unreservedWord: 'symdiff',
    inMiniZinc: (counts) => counts.reduce((a, b) => `abs(${a} - ${b})`),
  },
};

export const OPERATOR_SYMBOLS = Object.keys(OPERATORS) as readonly MultisetOperator[];

export function operatorsBinding(binds: Operator['binds']): MultisetOperator[] {
  return OPERATOR_SYMBOLS.filter((symbol) => OPERATORS[symbol].binds === binds);
}

/** The operator that a symbol or an arithmetic sign means between multisets. */
export function operatorMeant(typed: string): MultisetOperator | undefined {
  return OPERATOR_SYMBOLS.find((symbol) => symbol === typed || OPERATORS[symbol].sign === typed);
}
