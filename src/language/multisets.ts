import type { Multiset, Universe } from '../kernel/multiset.ts';
import { printElement, printUniverse } from '../kernel/print.ts';
import { compareElements } from './elements.ts';
import { attempt, InputError, quote, type Span } from './errors.ts';
import { LIMITS } from './limits.ts';
import { readLiteral, TOO_MANY, TOO_MANY_DISTINCT, type Literal } from './literal.ts';
import { Cursor } from './cursor.ts';

function copiesOf(count: number, element: string): string {
  return `${count} ${count === 1 ? 'copy' : 'copies'} of ${printElement(element)}`;
}

function universeOf(cursor: Cursor, { entries }: Literal): Universe {
  const copies = new Map<string, number>();
  let total = 0;
  for (const entry of entries.filter((candidate) => candidate.copies > 0)) {
    copies.set(entry.element, (copies.get(entry.element) ?? 0) + entry.copies);
    if (copies.size > LIMITS.distinctElements) cursor.fail(TOO_MANY_DISTINCT, entry.span);
    if ((total += entry.copies) > LIMITS.elements) cursor.fail(TOO_MANY, entry.span);
  }
  const elements = [...copies.keys()].sort(compareElements);
  return { elements, counts: elements.map((element) => copies.get(element)!) };
}

/** Skips the "U =" of a definition copied from a text. */
function skipName(cursor: Cursor): void {
  if (cursor.word() && cursor.symbol(1) === '=') cursor.next();
  cursor.accept('=');
}

export function readUniverse(cursor: Cursor, acrossLines: boolean): Universe {
  skipName(cursor);
  return universeOf(cursor, readLiteral(cursor, acrossLines));
}

export function parseUniverse(text: string): Universe {
  const cursor = new Cursor(text);
  cursor.skipNewlines();
  const universe = readUniverse(cursor, true);
  cursor.expectEnd();
  return universe;
}

export function elementIndex(cursor: Cursor, { elements }: Universe, element: string, span: Span): number {
  const index = elements.indexOf(element);
  if (index >= 0) return index;
  const characters = Array.from(element);
  const likely = characters.every((character) => elements.includes(character))
    ? `{${characters.join(',')}}`
    : elements.find((known) => known.toLowerCase() === element.toLowerCase());
  const advice = likely ? ` Did you mean ${quote(likely)}?` : '';
  return cursor.fail(`The universe has no element ${quote(element)}.${advice}`, span);
}

/** A constant in an expression may hold more copies than the universe does; a value may not. */
export function multisetOf(
  cursor: Cursor,
  literal: Literal,
  universe: Universe,
  role: 'value' | 'constant',
): Multiset {
  const { elements, counts } = universe;
  if (literal.isVector && literal.entries.length !== counts.length) {
    cursor.fail(
      `An occurrence vector needs one number for each element of the universe: ${counts.length}, not ${literal.entries.length}.`,
      literal.span,
    );
  }
  const multiset = counts.map(() => 0);
  literal.entries.forEach(({ element, copies, span }, position) => {
    if (copies === 0) return;
    const i = literal.isVector ? position : elementIndex(cursor, universe, element, span);
    multiset[i] += copies;
    if (role === 'value' && multiset[i] > counts[i]) {
      cursor.fail(`The universe has only ${copiesOf(counts[i], elements[i])}.`, span);
    }
    if (multiset[i] > LIMITS.constantCopies) {
      cursor.fail(
        `This passes the limit of ${copiesOf(LIMITS.constantCopies, elements[i])} in a constant.`,
        span,
      );
    }
  });
  return multiset;
}

export function parseMultiset(text: string, universe: Universe): Multiset {
  const cursor = new Cursor(text);
  cursor.skipNewlines();
  skipName(cursor);
  const literal = readLiteral(cursor);
  cursor.expectEnd();
  return multisetOf(cursor, literal, universe, 'value');
}

/** For a universe typed as one word, such as mississippi, the text of its reading by characters. */
export function readingByCharacters(text: string, { elements, counts }: Universe): string | null {
  if (elements.length !== 1 || counts[0] !== 1 || /["'“‘-]/.test(text)) return null;
  const characters = elements[0].match(/\P{M}\p{M}*/gu) ?? [];
  if (characters.length < 2) return null;
  const reading = attempt(() => parseUniverse(characters.join(' ')));
  return reading instanceof InputError ? null : printUniverse(reading);
}
