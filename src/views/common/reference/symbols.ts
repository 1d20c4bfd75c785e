import { OPERATOR_SYMBOLS, OPERATORS } from '../../../language/operators.ts';

/** A symbol of the notation that keyboards lack. */
export interface NotationSymbol {
  readonly name: string;
  /** What goes before and after the selection. */
  readonly before: string;
  readonly after: string;
  /** The symbol's spelling in plain ASCII. */
  readonly typed: string;
}

const around = (name: string, before: string, after: string, typed: string): NotationSymbol => ({
  name,
  before,
  after,
  typed,
});
const between = (name: string, sign: string, typed: string): NotationSymbol =>
  around(name, ` ${sign} `, '', typed);

const OPERATIONS = OPERATOR_SYMBOLS.map((symbol) => {
  const { name, sign, spellings, word, unreservedWord } = OPERATORS[symbol];
  const key = sign ?? spellings.find((spelling) => /^[!-~]$/.test(spelling));
  return between(name, symbol, key ?? word ?? unreservedWord ?? spellings[0]);
});
const COMMON_OPERATIONS = 3;

/** The commonest come first, since the editor has room for only a few. */
export const SYMBOLS: readonly NotationSymbol[] = [
  around('cardinality', '|', '|', 'card(·)'),
  around('variety', '‖', '‖', '||·||'),
  ...OPERATIONS.slice(0, COMMON_OPERATIONS),
  between('subset', '⊆', 'subseteq'),
  between('precedes', '⪯', '<='),
  between('not equal', '≠', '!='),
  between('element of', '∈', 'in'),
  around('the empty multiset', '∅', '', '{}'),
  ...OPERATIONS.slice(COMMON_OPERATIONS),
  between('strict subset', '⊂', '\\subset'),
  between('superset', '⊇', 'superset'),
  between('strict superset', '⊃', 'supset'),
  between('strictly precedes', '≺', '<'),
  between('follows', '⪰', '>='),
  between('strictly follows', '≻', '>'),
  between('at most', '≤', '<='),
  between('at least', '≥', '>='),
  between('not element of', '∉', 'not in'),
  between('and', '∧', 'and'),
  between('or', '∨', 'or'),
  between('implies', '→', '->'),
  between('if and only if', '↔', '<->'),
  around('not', '¬', '', 'not'),
  around('occurrence vector', '⟨', '⟩', '\\langle·\\rangle'),
];

export function signOf({ before, after }: NotationSymbol): string {
  return after ? `${before}·${after}` : before.trim();
}
