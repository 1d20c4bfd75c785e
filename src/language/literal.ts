import { printElement } from '../kernel/print.ts';
import { elementTokens, isInteger, readElement, refuseProduct } from './elements.ts';
import { quote, type Span } from './errors.ts';
import { insertion, ofKind, replacement } from './fixes.ts';
import { LIMITS } from './limits.ts';
import type { Cursor } from './cursor.ts';
import type { Token } from './tokens.ts';

interface ElementCopies {
  readonly element: string;
  readonly copies: number;
  readonly span: Span;
}

/** A multiset as written, before it meets a universe. A vector's entries are named 1, 2, 3… */
export interface Literal {
  readonly entries: readonly ElementCopies[];
  readonly isVector: boolean;
  readonly span: Span;
}

const CLOSER_OF: Record<string, string | undefined> = { '{': '}', '[': ']', '(': ')', '⟨': '⟩', '<': '>' };

export const TOO_MANY_DISTINCT = `This passes the limit of ${LIMITS.distinctElements} distinct elements.`;

export const TOO_MANY = `This passes the limit of ${LIMITS.elements} elements in all.`;

export function atConstructor(cursor: Cursor): boolean {
  return ['counter', 'mset', 'multiset'].includes(cursor.word()) && cursor.symbol(1) === '(';
}

export function atBrackets(cursor: Cursor): boolean {
  return (
    /^(∅|<>)$/.test(cursor.symbol()) || CLOSER_OF[cursor.symbol()] !== undefined || atConstructor(cursor)
  );
}

export function skipSeparators(cursor: Cursor, acrossLines = true): void {
  do if (acrossLines) cursor.skipNewlines();
  while (cursor.accept(',') || cursor.accept(';'));
}

/** Skips the "U =" of a definition copied from a text. */
export function skipName(cursor: Cursor): void {
  if (cursor.word() && cursor.symbol(1) === '=') cursor.next();
  cursor.accept('=');
}

/** Whether the multiset could end here, with a full stop or the like. In “1.” above “2.” it does not. */
function endsSentence(cursor: Cursor): boolean {
  const start = [...cursor.multisets.values()].at(-1);
  let ahead = cursor.punctuationAhead();
  if (ahead === 0 || start?.isBracketed) return false;
  while (cursor.peek(ahead).kind === 'newline') ahead++;
  return !start?.acrossLines || cursor.peek(ahead).kind === 'end';
}

/** 1e9 is read as a number so that the refusal can name the limit. */
function numberIn(text: string): number | null {
  return /^\d+(e\d+)?$/i.test(text) ? Number(text) : null;
}

function readCount(cursor: Cursor): number {
  const first = cursor.peek();
  const computed = cursor.computed?.value('count');
  if (computed?.startsWith('-') ?? cursor.symbol() === '-')
    cursor.fail('A number of copies cannot be negative.', first);
  if (computed) return Number(computed);
  const count = numberIn(cursor.word()) ?? cursor.unexpected('a whole number of copies');
  const token = cursor.next();
  if (cursor.peek().text === '.' && !endsSentence(cursor))
    cursor.fail('A number of copies must be whole.', token);
  return count;
}

function readCopies(cursor: Cursor): number {
  if (cursor.peek().kind === 'power') return Number(cursor.next().text);
  if (!cursor.accept(':') && !cursor.accept('^')) return 1;
  const brace = cursor.peek();
  if (!cursor.accept('{')) return readCount(cursor);
  const count = readCount(cursor);
  cursor.close(brace, '}');
  return count;
}

function expandRange(cursor: Cursor, first: string, last: string, span: Span): string[] {
  const letters = /^([a-z]{2}|[A-Z]{2})$/.test(first + last);
  if (!isInteger(last) && numberIn(last) !== null) cursor.fail(TOO_MANY_DISTINCT, span);
  if (!letters && !(isInteger(first) && isInteger(last))) {
    cursor.fail('A range runs between two integers, as in 1..4, or two letters, as in a..e.', span);
  }
  const [from, to] = [first, last].map((end) => BigInt(letters ? end.charCodeAt(0) : end));
  if (from > to) {
    const forwards = `${last}..${first}`;
    cursor.fail(
      `This range runs backwards. Write ${forwards}.`,
      cursor.since(span),
      replacement(cursor.since(span), forwards),
    );
  }
  if (to - from >= LIMITS.distinctElements) cursor.fail(TOO_MANY_DISTINCT, span);
  return Array.from({ length: Number(to - from) + 1 }, (_, i) =>
    letters ? String.fromCharCode(Number(from) + i) : String(from + BigInt(i)),
  );
}

/** Refuses what would otherwise be read, in silence, as something the writer did not mean. */
function refuseAmbiguity(cursor: Cursor, first: Token, element: string): void {
  const [last, after] = [cursor.peek(-1), cursor.peek()];
  const spacedProduct = isInteger(element) && cursor.word() === 'x' && /^\d+$/.test(cursor.word(1));
  if (cursor.symbol() === '*' || spacedProduct) {
    const span = { from: first.from, to: cursor.peek(1).to };
    refuseProduct(cursor, span, element, cursor.peek(1).text);
  }
  const touching = after.from === last.to && (after.kind === 'unknown' || after.text === '-');
  if (last.kind === 'word' && ((touching && !endsSentence(cursor)) || cursor.touchesComment(last))) {
    const typed = /^[^\s,;:}\])]*/.exec(cursor.text.slice(first.from))![0];
    const span = { from: first.from, to: first.from + typed.length };
    const range = /^(\d+[-–]\d+|[a-z][-–][a-z])$/i.test(typed) ? typed.replace(/[-–]/, '..') : '';
    cursor.fail(
      `${quote(typed)} is not an integer or a plain name. Put it in quotes to make it one element.${range && ` For a range, write ${range}.`}`,
      span,
      ...(range ? [ofKind('range', replacement(span, range))] : []),
      ofKind('quotes', replacement(span, printElement(typed))),
    );
  }
}

/** One element, or a range of them. */
function readElements(cursor: Cursor): string[] {
  const first = cursor.peek();
  const range = cursor.computed?.range();
  if (range) return range[0] > range[1] ? [] : expandRange(cursor, String(range[0]), String(range[1]), first);
  const computed = cursor.computed?.value('element');
  let elements = [computed ?? readElement(cursor)];
  if (!computed) refuseAmbiguity(cursor, first, elements[0]);
  if (cursor.symbol() === ',' && cursor.symbol(1) === '..') cursor.next();
  if (cursor.accept('..')) {
    cursor.accept(',');
    const computedLast = cursor.computed?.value('element');
    const last = computedLast ?? readElement(cursor);
    // As in a generator, a range of constants such as 1..i-1 may be empty.
    const isEmpty = (computed ?? computedLast) && Number(elements[0]) > Number(last);
    elements = isEmpty ? [] : expandRange(cursor, elements[0], last, cursor.since(first));
  }
  return elements;
}

function readItem(cursor: Cursor): ElementCopies[] {
  const first = cursor.peek();
  const elements = readElements(cursor);
  const copies = readCopies(cursor);
  const span = cursor.since(first);
  return elements.map((element) => ({ element, copies, span }));
}

/** Elements up to whatever is not one. Outside brackets in a model, only a comma carries over a line. */
function readBare(cursor: Cursor, acrossLines = true): Literal {
  const first = cursor.peek();
  const entries: ElementCopies[] = [];
  const distinct = new Set<string>();
  for (skipSeparators(cursor, acrossLines); elementTokens(cursor) > 0;) {
    for (const entry of readItem(cursor)) {
      if (entry.copies === 0) continue;
      if (distinct.add(entry.element).size > LIMITS.distinctElements)
        cursor.fail(TOO_MANY_DISTINCT, entry.span);
      if (entries.push(entry) > LIMITS.elements) cursor.fail(TOO_MANY, entry.span);
    }
    skipSeparators(cursor, acrossLines || cursor.symbol() === ',');
  }
  return { entries, isVector: false, span: cursor.since(first) };
}

function readVector(cursor: Cursor, opener: Token, closer: string): Literal {
  const entries: ElementCopies[] = [];
  for (skipSeparators(cursor); cursor.symbol() !== closer && !cursor.atLineEnd(); skipSeparators(cursor)) {
    const span = cursor.peek();
    entries.push({ element: String(entries.length + 1), copies: readCount(cursor), span });
  }
  cursor.close(opener, closer);
  return { entries, isVector: true, span: cursor.since(opener) };
}

/**
 * Every multiset inside one pair of brackets. Brackets around brackets only group, which reads the
 * paper's {{1,2}}, Counter({…}) and a list in outer braces alike.
 */
export function readBrackets(cursor: Cursor): Literal[] {
  if (atConstructor(cursor)) cursor.next();
  const opener = cursor.next();
  const closer = CLOSER_OF[opener.text];
  if (!closer) return [{ entries: [], isVector: opener.text === '<>', span: opener }];
  if (closer === '⟩' || closer === '>') return [readVector(cursor, opener, closer)];

  cursor.startMultiset(true, true);
  cursor.skipNewlines();
  const inner = atBrackets(cursor) ? cursor.nested(() => readLiterals(cursor)) : [readBare(cursor)];
  if (atBrackets(cursor) || elementTokens(cursor) > 0) {
    const before = cursor.peek(/^[,;\n]$/.test(cursor.peek(-1).text) ? -2 : -1);
    const reason = `Elements and multisets cannot be mixed. Is a ${quote(closer)} missing before this?`;
    cursor.fail(reason, cursor.peek(), insertion(before.to, closer));
  }
  cursor.close(opener, closer);
  return inner.length === 1 ? [{ ...inner[0], span: cursor.since(opener) }] : inner;
}

export function readLiterals(cursor: Cursor): Literal[] {
  const groups: Literal[][] = [];
  for (; atBrackets(cursor); skipSeparators(cursor)) groups.push(readBrackets(cursor));
  return groups.flat();
}

/** One multiset, in brackets or not. */
export function readLiteral(cursor: Cursor, acrossLines = true): Literal {
  if (!atBrackets(cursor)) return readBare(cursor, acrossLines);
  const [literal, second] = readBrackets(cursor);
  if (second) cursor.fail('One multiset is wanted here, and this starts a second.', second.span);
  return literal;
}
