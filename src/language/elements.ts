import { quote } from './errors.ts';
import type { Cursor } from './cursor.ts';

export function isInteger(element: string): boolean {
  return /^(0|-?[1-9]\d*)$/.test(element);
}

function compareCodePoints(a: string, b: string): number {
  const [left, right] = [Array.from(a), Array.from(b)];
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    if (left[i] !== right[i]) return left[i].codePointAt(0)! - right[i].codePointAt(0)!;
  }
  return left.length - right.length;
}

/** By value, without converting: a run of digits may be of any length. */
function compareDigits(a: string, b: string): number {
  const [left, right] = [a.replace(/^0+/, ''), b.replace(/^0+/, '')];
  return left.length - right.length || compareCodePoints(left, right);
}

function compareIntegers(a: string, b: string): number {
  const [negativeA, negativeB] = [a.startsWith('-'), b.startsWith('-')];
  if (negativeA !== negativeB) return negativeA ? -1 : 1;
  return negativeA ? compareDigits(b.slice(1), a.slice(1)) : compareDigits(a, b);
}

function compareNames(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.toLowerCase().match(/\d+|[^]/gu) ?? []);
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const runs = /\d/.test(left[i]) && /\d/.test(right[i]);
    const difference = (runs ? compareDigits : compareCodePoints)(left[i], right[i]);
    if (difference !== 0) return difference;
  }
  return left.length - right.length || compareCodePoints(a, b);
}

/** The element order. It avoids `Intl`, since a link must mean the same in every locale. */
export function compareElements(a: string, b: string): number {
  if (isInteger(a) !== isInteger(b)) return isInteger(a) ? -1 : 1;
  return isInteger(a) ? compareIntegers(a, b) : compareNames(a, b);
}

/** How many tokens the element ahead takes; 0 if none stands there. */
export function elementTokens(cursor: Cursor, ahead = 0): number {
  if (cursor.symbol(ahead) === '-') return /^\d+$/.test(cursor.word(ahead + 1)) ? 2 : 0;
  return cursor.peek(ahead).kind === 'word' || cursor.peek(ahead).kind === 'quoted' ? 1 : 0;
}

export function readElement(cursor: Cursor): string {
  if (elementTokens(cursor) === 0) cursor.unexpected('an element');
  const negative = cursor.accept('-');
  const token = cursor.next();
  if (token.kind === 'quoted') {
    const name = token.text.trim().replace(/\s+/g, ' ');
    return name || cursor.fail('An element needs a name.', token);
  }
  const product = /^(\d+)[xX](\d+)$/.exec(token.text);
  if (product) cursor.fail(ambiguousProduct(token.text, product[1], product[2]), token);
  if (!/^\d+$/.test(token.text)) return token.text;
  const digits = token.text.replace(/^0+(?=\d)/, '');
  return negative && digits !== '0' ? `-${digits}` : digits;
}

export function ambiguousProduct(typed: string, a: string, b: string): string {
  const readings = [
    [b, a],
    [a, b],
  ].filter(([, copies]) => /^\d+$/.test(copies));
  const advice = readings.map(
    ([element, copies]) => `${element}:${copies} for ${copies} copies of ${element}`,
  );
  return `${quote(typed)} does not say which is the element. Write ${advice.join(', or ') || 'element:copies'}.`;
}
