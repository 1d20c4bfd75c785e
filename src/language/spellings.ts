import { OPERATOR_SYMBOLS, OPERATORS } from './operators.ts';

/** Each symbol that the parser knows, with the other ways to type it. */
const SYMBOLS: Record<string, readonly string[]> = {
  '{': ['\\{', '\\lbrace', '⦃'],
  '}': ['\\}', '\\rbrace', '⦄'],
  '⟨': ['\\langle'],
  '⟩': ['\\rangle'],
  '‖': ['∥', '\\|', '\\lVert', '\\rVert'],
  '|': ['∣', '\\mid', '\\lvert', '\\rvert'],
  '∅': ['⌀', '\\emptyset', '\\varnothing'],
  '..': ['...', '…', '\\ldots', '\\dots', '\\cdots'],
  ...Object.fromEntries(OPERATOR_SYMBOLS.map((symbol) => [symbol, OPERATORS[symbol].spellings])),
  '*': ['×', '·', '\\times', '\\cdot'],
  '=': ['=='],
  '≠': ['!=', '\\neq', '\\ne'],
  '≤': ['<=', '⩽', '\\leq', '\\le'],
  '≥': ['>=', '⩾', '\\geq', '\\ge'],
  '⊆': ['\\subseteq'],
  '⊂': ['⊊', '\\subset'],
  '⊇': ['\\supseteq'],
  '⊃': ['⊋', '\\supset'],
  '⪯': ['≼', '\\preceq'],
  '≺': ['\\prec'],
  '⪰': ['≽', '\\succeq'],
  '≻': ['\\succ'],
  '∈': ['\\in'],
  '∉': ['\\notin'],
  '∧': ['/\\', '\\land', '\\wedge'],
  '∨': ['\\/', '\\lor', '\\vee'],
  '→': ['->', '⇒', '⟹', '\\to', '\\rightarrow', '\\implies'],
  '↔': ['<->', '⇔', '⟺', '\\leftrightarrow', '\\iff'],
  // Between terms this is ≠, and alone it is an empty vector.
  '<>': [],
  '¬': ['\\neg', '\\lnot'],
};

const SYMBOL_OF = new Map([
  ...'()[],;:^+-<>'.split('').map((symbol) => [symbol, symbol] as const),
  ...Object.entries(SYMBOLS).flatMap(([symbol, others]) =>
    [symbol, ...others].map((spelling) => [spelling.toLowerCase(), symbol] as const),
  ),
]);

export function symbolSpelled(spelling: string): string | undefined {
  return SYMBOL_OF.get(spelling.toLowerCase());
}

/** Words are operators only inside an expression, so that {in, or, union} is a multiset like any other. */
export const OPERATOR_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...Object.fromEntries(
      OPERATOR_SYMBOLS.flatMap((symbol) =>
        OPERATORS[symbol].word ? [[OPERATORS[symbol].word, symbol]] : [],
      ),
    ),
    subseteq: '⊆',
    subset: '⊂',
    supseteq: '⊇',
    supset: '⊃',
    in: '∈',
    and: '∧',
    or: '∨',
    not: '¬',
  }),
);

/** These are operators only after an operand, so they can be names too. As an emoji, ↔ is a word. */
export const INFIX_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ div: 'div', mod: 'mod', implies: '→', '↔': '↔', '↔\uFE0F': '↔' }),
);

/** These are operators only after a multiset. Anywhere else they are names, as in {n + 1 diff}. */
export const WORDS_AFTER_MULTISET: ReadonlyMap<string, string> = new Map([
  ...OPERATOR_SYMBOLS.flatMap((symbol) => {
    const word = OPERATORS[symbol].unreservedWord;
    return word ? [[word, symbol] as const] : [];
  }),
  ['superset', '⊇'],
]);

/** These are conditions only where nothing else has their name. */
export const TRUTH_WORDS: readonly string[] = ['true', 'false'];

/** These are functions only before a round bracket. */
export const FUNCTION_WORDS: readonly string[] = [
  'card',
  'variety',
  'occ',
  'min',
  'max',
  'sum',
  'abs',
  'forall',
  'exists',
  'alldifferent',
];

/** These always start a statement, and cannot be names. */
export const RESERVED_WORDS: readonly string[] = [
  'universe',
  'var',
  'minimize',
  'minimise',
  'maximize',
  'maximise',
];

export const STATEMENT_WORDS: readonly string[] = [
  ...RESERVED_WORDS,
  'let',
  'int',
  'constraint',
  'solve',
  'satisfy',
  'where',
];

/** What the ^ key types where it is a dead key. Unicode counts it as a letter. */
export const DEAD_CIRCUMFLEX = '\u02C6';

/** What word processors and input methods put in place of plain characters. */
const LOOKALIKES: Record<string, string> = {
  '"': '“”„‟«»',
  "'": '‘’‚‛',
  '-': '−–‐‑',
  ',': '、､',
  '⟨': '\u2329\u3008',
  '⟩': '\u232A\u3009',
  '[': '【',
  ']': '】',
  '\n': '\r\u0085\u2028\u2029',
};

const PLAIN_OF = new Map(
  Object.entries(LOOKALIKES).flatMap(([plain, others]) => others.split('').map((other) => [other, plain])),
);

/** The text with each lookalike made plain. Offsets do not move. */
export function plainText(text: string): string {
  return text.replace(/[^ -~\n\t]/g, (character) => {
    if (character >= '！' && character <= '～') return String.fromCharCode(character.charCodeAt(0) - 0xfee0);
    return PLAIN_OF.get(character) ?? (/\p{Zs}/u.test(character) ? ' ' : character);
  });
}
