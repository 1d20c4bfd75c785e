import type { Key } from '../kernel/key.ts';
import type { Universe } from '../kernel/multiset.ts';
import { DEFINITION_1, findOrder, ORDER_NAMES, type Order, type TieBreak } from '../kernel/order.ts';
import type { Cursor } from './cursor.ts';
import { nearestName, readElement } from './elements.ts';
import { quote } from './errors.ts';
import type { Context } from './expression.ts';
import { ofKind, replacement } from './fixes.ts';
import { magnitude } from './magnitude.ts';
import { partsOf, printOrder } from './orderText.ts';
import { visit, type IntegerTerm, type MultisetTerm } from './syntax.ts';
import type { Token } from './tokens.ts';
import { expectSort, type Phrase } from './typing.ts';
import { elementIndex } from './values.ts';

/** `readExpression`, which is passed in because an expression can itself name an order. */
type ReadExpression = (cursor: Cursor, context: Context) => Phrase;

const MOST_KEYS = 100;

/** The solver subtracts the bounds of keys from one another, which must stay exact in floating point. */
const GREATEST_KEY = 2 ** 50 - 1;

/** The name length-lex is three tokens. */
export function atLengthLex(cursor: Cursor, ahead = 0): boolean {
  return (
    cursor.word(ahead) === 'length' && cursor.symbol(ahead + 1) === '-' && cursor.word(ahead + 2) === 'lex'
  );
}

/** Reads the name of an order, or its definition: order(KEY, …, TIE). */
export function readOrder(cursor: Cursor, universe: Universe, readExpression: ReadExpression): Order {
  if (atLengthLex(cursor)) {
    cursor.index += 3;
    return DEFINITION_1;
  }
  if (cursor.word() !== 'order' || cursor.symbol(1) !== '(') {
    const named = findOrder(cursor.word()) ?? cursor.unexpected(`an order (${ORDER_NAMES.join(', ')})`);
    cursor.next();
    return named;
  }
  cursor.next();
  const opener = cursor.next();
  const keys: Key[] = [];
  let tieBreak: TieBreak | null = null;
  cursor.skipNewlines();
  for (let more = cursor.symbol() !== ')'; more; more = !tieBreak && cursor.accept(',')) {
    cursor.skipNewlines();
    tieBreak = readTieBreak(cursor, universe);
    if (!tieBreak && keys.length === MOST_KEYS) cursor.fail(`This passes the limit of ${MOST_KEYS} keys.`);
    if (!tieBreak) keys.push(cursor.nested(() => readKey(cursor, universe, readExpression)));
    cursor.skipNewlines();
  }
  if (cursor.symbol() === ',')
    cursor.fail('The tie-break comes last, since it leaves no ties for a key to settle.');
  cursor.close(opener, ')');
  const order = { name: '', keys, ...(tieBreak ?? { direction: 'lex' }) };
  return { ...order, name: printOrder(partsOf(order, universe)) };
}

/** Null if a key stands ahead. */
function readTieBreak(cursor: Cursor, universe: Universe): TieBreak | null {
  const descending = cursor.symbol() === '-';
  const direction = cursor.word(descending ? 1 : 0);
  if (direction !== 'lex' && direction !== 'colex') return null;
  cursor.index += descending ? 2 : 1;
  const first: number[] = [];
  if (cursor.symbol() === '(') {
    const opener = cursor.next();
    for (let more = cursor.symbol() !== ')'; more; more = cursor.accept(',')) {
      const start = cursor.peek();
      const element = elementIndex(cursor, universe, readElement(cursor), cursor.since(start));
      if (first.includes(element))
        cursor.fail(`${quote(universe.elements[element])} is listed twice.`, cursor.since(start));
      first.push(element);
    }
    cursor.close(opener, ')');
  }
  return { direction, ...(descending && { descending }), ...(first.length > 0 && { first }) };
}

function resolveInKey(cursor: Cursor, name: Token): MultisetTerm {
  if (name.text === 'x') return { kind: 'variable', index: 0 };
  if (name.text === 'U') return { kind: 'universe' };
  const inWords = /^(length|card|cardinality)$/i.test(name.text)
    ? '|x|'
    : /^variety$/i.test(name.text) && '‖x‖';
  const meant = inWords || nearestName(name.text, ['colex', 'lex']) || 'x';
  return cursor.fail(
    `${quote(name.text)} is unknown. A key is a number computed from the multiset x, such as |x|, and a tie-break is lex or colex.`,
    name,
    ofKind('key', replacement(name, meant)),
  );
}

export function readKey(cursor: Cursor, universe: Universe, readExpression: ReadExpression): Key {
  const start = cursor.index;
  const resolve = (name: Token): MultisetTerm => resolveInKey(cursor, name);
  const context: Context = { universe, resolve, orderName: 'never' };
  const constantNamed: Context['declared'] = (name) => {
    const declared = name === 'x' ? undefined : cursor.declared?.(name);
    return declared?.isConstant ? declared : undefined;
  };
  const readPlain = (): Phrase => readExpression(cursor, context);
  // A model's constants are tried second, so that they never change what a key already means without them.
  const phrase = cursor.declared
    ? cursor.either(readPlain, () => readExpression(cursor, { ...context, declared: constantNamed }))
    : readPlain();
  if (phrase.sort === 'condition') {
    const counted = `1 * (${cursor.source(phrase.span)})`;
    const reason = `A key is a number, but ${quote(cursor.source(phrase.span))} is a condition.`;
    cursor.fail(reason, phrase.span, replacement(phrase.span, counted, 'Count it as 1 or 0'));
  }
  const term = expectSort(cursor, phrase, 'number');
  visit(
    term,
    ({ kind }) => kind === 'position' && cursor.fail('A key cannot compare positions.', phrase.span),
  );
  if (magnitude(term, universe) > GREATEST_KEY)
    cursor.fail('This key could pass the limit of 2^50 for exact arithmetic.', phrase.span);
  return asBoxKey(term) ?? { name: printTokens(cursor, start), term, universe };
}

/** Length and variety, however they are written, are the keys that can be ranked by counting. */
function asBoxKey(term: IntegerTerm, negated = false): Key | null {
  if (term.kind === 'negation') return asBoxKey(term.of, !negated);
  if ((term.kind !== 'cardinality' && term.kind !== 'variety') || term.of.kind !== 'variable') return null;
  const key = term.kind === 'variety' ? 'variety' : 'length';
  return negated ? `-${key}` : key;
}

const TIGHT = /^([()[\]{}⟨⟩|‖∅,;:^]|\.\.)$/;

/**
 * The tokens from `start` up to the cursor, in their main spellings and with the usual spaces. Printing the term
 * would spell out `sum(x)` element by element, which would not suit another universe.
 */
function printTokens(cursor: Cursor, start: number): string {
  let [printed, braces, inBars, afterOperand] = ['', 0, false, false];
  for (let index = start; index < cursor.index; index++) {
    const token = cursor.tokenAt(index);
    if (token.kind === 'newline' && braces === 0) continue;
    let text = token.kind === 'power' ? cursor.source(token) : token.text;
    if (token.kind === 'quoted') text = `"${text.replace(/["\\]/g, '\\$&')}"`;
    if (text === '|' && cursor.tokenAt(index + 1).text === '|' && index + 1 < cursor.index)
      [text, index] = ['‖', index + 1];
    if (braces > 0) {
      // Spaces can separate the elements of a multiset, so those are kept.
      printed += (cursor.tokenAt(index - 1).to < token.from ? ' ' : '') + text;
    } else if (afterOperand && !TIGHT.test(text)) printed += ` ${text} `;
    else printed += text === ',' ? ', ' : text;
    if (/^[{⟨]$/.test(text)) braces++;
    if (/^[}⟩]$/.test(text)) braces--;
    if (/^[|‖]$/.test(text)) inBars = !inBars;
    const ends: boolean = /^[|‖]$/.test(text) ? !inBars : /^[)\]}⟩∅]$/.test(text);
    afterOperand = ends || (token.kind !== 'symbol' && !afterOperand);
  }
  return printed;
}
