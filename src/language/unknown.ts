import type { Cursor } from './cursor.ts';
import { nearestName } from './elements.ts';
import { quote } from './errors.ts';
import { insertion, ofKind, replacement, type Suggestion } from './fixes.ts';
import { KEYWORDS } from './keywords.ts';
import { FUNCTION_WORDS, INFIX_WORDS, OPERATOR_WORDS, STATEMENT_WORDS } from './spellings.ts';
import type { Token } from './tokens.ts';

// What an unknown word was probably meant to be.

/** What other languages call each function. */
const SYNONYMS: Record<string, string> = {
  card: 'len length size count cardinality',
  variety: 'distinct unique nvalue nunique support',
  occ: 'count occurrences occurs multiplicity mult copies freq',
  sum: 'total weight',
  alldifferent: 'all_different alldiff all_diff distinct different unique',
  forall: 'all for foreach every',
  exists: 'any some',
  min: 'minimum',
  max: 'maximum',
};

/** Words of MiniZinc and Python that mean nothing here. */
const FOREIGN =
  /^(if|then|else|endif|array|set|of|bool|float|par|include|output|predicate|function|for|foreach|xor|iff)$/;

const FOR_EACH = ' For a condition on each of several, write forall(X in B)(…) or forall(i in 1..n)(…).';
const INSTEAD: Record<string, string | undefined> = {
  if: ' For “if A then B”, write A -> B.',
  array: ' Declare an array as in var B[1..n].',
  for: FOR_EACH,
  foreach: FOR_EACH,
};

/** Fails if a word is a keyword, here or in other languages, and so no forgotten variable. */
export function refuseKeyword(cursor: Cursor, token: Token): void {
  const word = token.text.toLowerCase().replace(/ise$/, 'ize');
  const usage = KEYWORDS.find((keyword) => keyword.word === word)?.example;
  if (usage)
    cursor.fail(
      `${quote(token.text)} is a keyword. Use it as in “${usage}”.`,
      token,
      ...callOnNext(cursor, token),
    );
  if (!FOREIGN.test(word)) return;
  cursor.fail(`The notation has no ${quote(token.text)}.${INSTEAD[word] ?? ''}`, token);
}

/** Mends “sum X” to “sum(X)”. */
function callOnNext(cursor: Cursor, name: Token): Suggestion[] {
  const span = { from: name.from, to: cursor.peek().to };
  return cursor.word() ? [ofKind('call', replacement(span, `${name.text}(${cursor.peek().text})`))] : [];
}

/** The keyword that a word misspells, if an operand follows it as one follows a keyword. */
export function misspeltKeyword(cursor: Cursor, token: Token): string | undefined {
  const startsOperand =
    /^[|‖{]$/.test(cursor.symbol()) || (cursor.word() && !OPERATOR_WORDS.has(cursor.word()));
  return startsOperand ? nearestName(token.text, STATEMENT_WORDS) : undefined;
}

/** Whether the brackets ahead hold more than one argument. */
function hasSeveralArguments(cursor: Cursor): boolean {
  return /^\([^()[\]{}]*,/.test(cursor.text.slice(cursor.peek(1).from, cursor.peek(1).from + 80));
}

/** Refuses the word and bracket ahead. */
export function refuseFunction(cursor: Cursor, isDeclared: boolean): never {
  const [name, word] = [cursor.peek(), cursor.word()];
  if (isDeclared) {
    const call = /^[^(]*\(([^()]*)\)/.exec(cursor.text.slice(name.from, name.from + 80));
    const indexed = call
      ? [
          ofKind(
            'index',
            replacement({ from: name.from, to: name.from + call[0].length }, `${name.text}[${call[1]}]`),
          ),
        ]
      : [];
    cursor.fail(
      `${quote(name.text)} is not a function. An index goes in square brackets, and a product needs *.`,
      name,
      ...indexed,
      insertion(name.to, ' * '),
    );
  }
  const synonyms = Object.keys(SYNONYMS).filter(
    (known) => nearestName(word, SYNONYMS[known].split(' ')) !== undefined,
  );
  if (hasSeveralArguments(cursor)) synonyms.reverse();
  const likely =
    synonyms.length > 0
      ? synonyms
      : [nearestName(word, [...FUNCTION_WORDS, 'minimize', 'maximize']) ?? []].flat();
  const advice =
    likely.length > 0 ? `Did you mean ${quote(likely[0])}?` : `There are ${FUNCTION_WORDS.join(', ')}.`;
  return cursor.fail(
    `There is no function ${quote(name.text)}. ${advice}`,
    name,
    ...likely.map((known) => ofKind(word, replacement(name, known))),
  );
}

/** Refuses “2 occ(2, A)” and the like, once the number has been read. */
export function refuseMissingProduct(cursor: Cursor, number: Token): void {
  const word = cursor.word();
  const isOperator = OPERATOR_WORDS.has(word) || INFIX_WORDS.has(word) || word === 'where';
  const startsFactor = /^\D/.test(word)
    ? !isOperator
    : cursor.symbol() === '(' || (/^[|‖]$/.test(cursor.symbol()) && cursor.word(1) !== '');
  // In a multiset, a space separates two elements.
  if (!startsFactor || cursor.computed) return;
  const gap = { from: number.to, to: cursor.peek().from };
  const infix = nearestName(word, [...INFIX_WORDS.keys(), ...OPERATOR_WORDS.keys()]);
  if (infix && cursor.symbol(1) !== '(') cursor.unexpected('an operator', replacement(cursor.peek(), infix));
  cursor.fail(
    `An operator is missing after ${quote(number.text)}. For a product, write *.`,
    cursor.peek(),
    ofKind('product', replacement(gap, ' * ', 'Add “*”')),
  );
}
