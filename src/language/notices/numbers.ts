import type { Statement } from '../cursor.ts';
import { quote, type Span } from '../errors.ts';
import { replacement, type Doubt, type Suggestion } from '../fixes.ts';
import { LIMITS } from '../limits.ts';
import type { Body } from './body.ts';

/** The body with one character for each of the text's, and with quoted names and comments blanked. */
function numerals({ tokens, span }: Body): string {
  return tokens.reduce(
    (text, token) =>
      text.padEnd(token.from - span.from) +
      (token.kind === 'quoted' || token.kind === 'power' ? '"' : token.text === '..' ? '…' : token.text),
    '',
  );
}

/** In 1, 3, …, 9 the dots are a range, which takes every integer. */
export function stepDoubt(body: Body): Doubt | null {
  const pattern = /(?<![\w:^…-] *)(-?\d{1,9}) *, *(-?\d{1,9}) *, *… *,? *(-?\d{1,9})\b(?! *[:^"])/g;
  for (const match of numerals(body).matchAll(pattern)) {
    const [first, second, last] = match.slice(1).map(Number);
    const step = second - first;
    if (step < 2 || last <= second || (last - first) % step !== 0) continue;
    const length = Math.min((last - first) / step + 1, LIMITS.elements);
    const span = { from: body.span.from + match.index, to: body.span.from + match.index + match[0].length };
    const stepped = Array.from({ length }, (_, i) => first + i * step).join(', ');
    return {
      span,
      reason: `The dots are read as every integer from ${second} to ${last}.`,
      suggest: () => [
        replacement(span, stepped, `Go in steps of ${step}`),
        replacement(span, `${first}, ${second}..${last}`, 'Keep every integer'),
      ],
    };
  }
  return null;
}

/** In 1,000 the comma separates two elements. Only a leading zero tells such a number from a list. */
export function thousandsDoubt(body: Body): Doubt | null {
  const found = [...numerals(body).matchAll(/(?<![\w,])[1-9]\d{0,2}(,\d{3})+(?![\w]|,\d)/g)];
  const telling = found.find(([number]) => number.includes(',0'));
  if (!telling) return null;
  const spanOf = ({ 0: number, index }: RegExpExecArray): Span => ({
    from: body.span.from + index,
    to: body.span.from + index + number.length,
  });
  const withCommas = (label: string, comma: string): Suggestion => ({
    label,
    edits: found.map((match) => ({ ...spanOf(match), insert: match[0].replaceAll(',', comma) })),
  });
  return {
    span: spanOf(telling),
    reason: `${quote(telling[0])} is read as separate numbers, since a comma parts elements.`,
    suggest: () => [
      withCommas(`Read as ${telling[0].replaceAll(',', '')}`, ''),
      withCommas('Keep them apart', ', '),
    ],
  };
}

/** In a model, {3 - 1} looks like arithmetic, but a space separates elements and the minus belongs to the 1. */
export function subtractionDoubt({ cursor, tokens, span: { from } }: Body): Doubt | null {
  const isNumber = (i: number): boolean => tokens[i]?.kind === 'word' && /^\d+$/.test(tokens[i].text);
  const minus = tokens.findIndex(({ text }, i) => text === '-' && isNumber(i - 1) && isNumber(i + 1));
  const holdsIt = ({ isInModel, from: start, to }: Statement): boolean =>
    isInModel && start <= from && from < to;
  if (minus < 0 || !cursor.statements.some(holdsIt)) return null;
  const [first, last] = [tokens[tokens[minus - 2]?.text === '-' ? minus - 2 : minus - 1], tokens[minus + 1]];
  const span = { from: first.from, to: last.to };
  const [a, b] = [Number(`${first.text === '-' ? '-' : ''}${tokens[minus - 1].text}`), Number(last.text)];
  return {
    span,
    reason: `${quote(cursor.source(span))} is read as the two elements ${a} and -${b}.`,
    suggest: () => [replacement(span, String(a - b)), replacement(span, `${a}, -${b}`)],
  };
}
