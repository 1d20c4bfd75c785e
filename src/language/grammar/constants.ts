import type { Range } from '../../kernel/box.ts';
import { isSetUniverse } from '../../kernel/multiset.ts';
import { isInteger } from '../elements.ts';
import { quote } from '../errors.ts';
import { replacement } from '../fixes.ts';
import { readLiteral, type Literal } from '../literal.ts';
import type { MultisetTerm } from '../syntax.ts';
import type { Token } from '../tokens.ts';
import type { Phrase } from '../typing.ts';
import { multisetOf } from '../values.ts';
import { atNumberName } from './elementTerms.ts';
import { constantNumber } from './phrases.ts';
import { bracketStep, declaredAs, indexNamed, pastBrackets, rangeAhead, type Reading } from './reading.ts';

// Multisets written with indices and named constants in them, as in {i, i+1} or {1..n:slots}.

const MOST_LOOKAHEAD = 16;

function isConstantName(reading: Reading, token: Token): boolean {
  return indexNamed(reading, token) !== undefined || declaredAs(reading, token)?.isConstant === true;
}

/** Whether arithmetic on a constant stands ahead, and not an element or a count as it is plainly written. */
function atArithmetic(reading: Reading, role: 'element' | 'count'): boolean {
  const { cursor } = reading;
  const continues = /^[-+*[(]$/.test(cursor.symbol(1)) || /^(div|mod)$/.test(cursor.word(1));
  if (cursor.word() && !continues)
    return isConstantName(reading, cursor.peek()) && (role === 'count' || atNumberName(reading));
  if (/^\D/.test(cursor.word()) && cursor.symbol(1) !== '(') return isConstantName(reading, cursor.peek());
  for (let [ahead, depth] = [0, 0]; depth >= 0 && !/newline|end/.test(cursor.peek(ahead).kind); ahead++) {
    if (depth === 0 && /^([,;:^]|\.\.)$/.test(cursor.symbol(ahead))) break;
    if (isConstantName(reading, cursor.peek(ahead))) return true;
    depth += bracketStep(cursor.peek(ahead));
    // A list such as -1 -2 -3 … has no commas, and must not be scanned again from each of its elements.
    if (ahead > MOST_LOOKAHEAD) break;
  }
  return false;
}

/** In {r, s, t}, a constant named t is more likely a clash of names than a number. */
function doubtClash({ cursor }: Reading, { entries }: Literal, names: readonly Token[]): void {
  if (entries.every(({ element }) => isInteger(element))) return;
  for (const name of names) {
    const entry = entries.find(({ span }) => span.from === name.from);
    if (!entry || cursor.source(entry.span).includes('..')) continue;
    const gap = /(?<=[\p{L}\d"']) +$/u.exec(cursor.text.slice(Math.max(0, name.from - 9), name.from));
    const asCount =
      gap && replacement({ from: name.from - gap[0].length, to: name.from }, ':', 'Read it as a count');
    cursor.doubts.push({
      span: name,
      reason: `${quote(name.text)} is a constant, so it is read as the element ${entry.element}.`,
      suggest: () => [
        ...(asCount ? [asCount] : []),
        replacement(name, `"${name.text}"`),
        replacement(name, entry.element),
      ],
    });
  }
}

/** Reads a multiset with the values that the indices have now. */
export function readComputedLiteral(reading: Reading, acrossLines = true): Literal {
  const { cursor, context } = reading;
  const { index: start, computed: outer } = cursor;
  const names: Token[] = [];
  let isComputed = false;
  const compute = (role: 'element' | 'count'): string | null => {
    if (!atArithmetic(reading, role)) return null;
    const first = cursor.peek();
    const { counters, openBrackets } = reading;
    Object.assign(reading, { counters: null, openBrackets: 0 });
    const phrase = cursor.nested(reading.term);
    Object.assign(reading, { counters, openBrackets });
    isComputed = true;
    if (phrase.span.to === first.to && !indexNamed(reading, first)) names.push(first);
    if (phrase.element && role === 'element') return context.universe.elements[phrase.element()];
    return String(constantNumber(reading, phrase, role === 'count' ? 'A number of copies' : 'An element')());
  };
  const range = (): Range | undefined => {
    const ends = rangeAhead(reading);
    if (!ends || context.universe.elements.includes(cursor.peek().text)) return undefined;
    cursor.next();
    isComputed = true;
    return ends;
  };
  cursor.computed = { value: compute, range };
  const literal = readLiteral(cursor, acrossLines);
  cursor.computed = outer;
  // The checks for notices take each word for an element, so they must pass this multiset by.
  if (isComputed) for (let i = start; i <= cursor.index; i++) cursor.multisets.delete(i);
  if (reading.indices.length === 0) doubtClash(reading, literal, names);
  return literal;
}

/** Reads a multiset in brackets, and makes a value of it. One that mentions an index is read again in each case. */
export function readLiteralAs<Value>(
  reading: Reading,
  make: (literal: Literal) => Value,
): Pick<Phrase, 'span' | 'isConstant' | 'isComputed'> & { readonly build: () => Value } {
  const { cursor, context, indices } = reading;
  const [first, start] = [cursor.peek(), cursor.index];
  const length =
    context.declared || indices.length > 0 ? pastBrackets(cursor, first.kind === 'word' ? 1 : 0) : 0;
  const tokens = Array.from({ length }, (_, ahead) => cursor.peek(ahead));
  const isComputed = tokens.some((token) => isConstantName(reading, token));
  if (!tokens.some((token) => indexNamed(reading, token))) {
    const value = make(readComputedLiteral(reading));
    return { span: cursor.since(first), isConstant: true, isComputed, build: () => value };
  }
  cursor.index += length;
  const build = (): Value => {
    const [resume, outer] = [cursor.index, reading.indices];
    [cursor.index, reading.indices] = [start, indices];
    const value = make(readComputedLiteral(reading));
    [cursor.index, reading.indices] = [resume, outer];
    return value;
  };
  return { span: cursor.since(first), isConstant: true, isComputed, build };
}

export function readMultisetConstant(reading: Reading): Phrase {
  const {
    cursor,
    context: { universe },
  } = reading;
  const constant = readLiteralAs(reading, (literal): MultisetTerm => {
    const value = multisetOf(cursor, literal, universe, 'constant');
    const repeated = value.findIndex((copies) => copies > 1);
    if (repeated >= 0 && isSetUniverse(universe))
      cursor.repeats.set(literal.span.from, { ...literal.span, element: universe.elements[repeated] });
    return { kind: 'constant', value };
  });
  return { sort: 'multiset', ...constant };
}
