import { elementTokens, readElement } from '../elements.ts';
import { quote, type Span } from '../errors.ts';
import type { Phrase } from '../typing.ts';
import { elementIndex } from '../values.ts';
import { constantNumber, elementPhrase } from './phrases.ts';
import { declaredAs, indexNamed, type Reading } from './reading.ts';

// The places where an element is wanted: X[e], occ(e, X) and e in X. A constant number names one too.

/** Whether the word ahead names a number. An index hides an element of its name, but a declaration does not. */
export function atNumberName(reading: Reading, ahead = 0): boolean {
  const token = reading.cursor.peek(ahead);
  const index = indexNamed(reading, token);
  if (index) return index.sort !== 'multiset';
  return (
    declaredAs(reading, token)?.sort === 'number' && !reading.context.universe.elements.includes(token.text)
  );
}

/** How many tokens an element takes if it stands ahead by its own name, and otherwise 0. */
export function plainElementTokens(reading: Reading): number {
  return atNumberName(reading) ? 0 : elementTokens(reading.cursor);
}

export function readPlainElement(reading: Reading): Phrase {
  const { cursor, context } = reading;
  const first = cursor.peek();
  const name = readElement(cursor);
  const index = elementIndex(cursor, context.universe, name, cursor.since(first));
  return { ...elementPhrase(reading, cursor.since(first), () => index), isComputed: false };
}

/** Returns what gives the element's index in the current case. */
export function elementOf(reading: Reading, phrase: Phrase): () => number {
  const { cursor, context } = reading;
  if (phrase.element) return phrase.element;
  if (phrase.sort !== 'number') refuseAsElement(reading, phrase.span, phrase.sort);
  const value = constantNumber(reading, phrase, 'An element');
  return () => elementIndex(cursor, context.universe, String(value()), phrase.span, false);
}

function refuseAsElement({ cursor }: Reading, span: Span, sort: string): never {
  return cursor.fail(`${quote(cursor.source(span))} is a ${sort}, but an element is needed here.`, span);
}

/** An element by its name, or else any term, up to a comma or a closing bracket. */
export function readElementOrTerm(reading: Reading): Phrase {
  const { cursor } = reading;
  const length = plainElementTokens(reading);
  const standsAlone = /^[,\])]$/.test(cursor.symbol(length)) || /newline|end/.test(cursor.peek(length).kind);
  return length > 0 && standsAlone ? readPlainElement(reading) : reading.term();
}
