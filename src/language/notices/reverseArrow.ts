import type { Cursor } from '../cursor.ts';
import type { Span } from '../errors.ts';
import { ofKind, replacement, type Suggestion } from '../fixes.ts';
import { bracketStep, spanOver } from '../grammar/reading.ts';

// MiniZinc's “A <- B” is “B -> A”. It binds as -> does, and groups to the left.

function isReverseArrow(cursor: Cursor, index: number): boolean {
  const [token, next] = [cursor.tokenAt(index), cursor.tokenAt(index + 1)];
  return token.text === '←' || (token.text === '<' && next.text === '-' && next.from === token.to);
}

const isArrow = (cursor: Cursor, index: number): boolean =>
  /^(→|implies)$/i.test(cursor.tokenAt(index).text) || isReverseArrow(cursor, index);

const BOUNDARY = /^([↔,;]|where)$/i;
const CONNECTIVE = /^([∧∨→↔¬]|and|or|not|implies)$/i;

/** Rewrites the implication whose arrow starts at `sign`. It goes by tokens, since the text may be unreadable. */
export function reversedImplication(cursor: Cursor, sign: Span): Suggestion[] {
  const statement = cursor.statements.findLast(({ from }) => from <= sign.from);
  if (!statement) return [];
  let arrow = 0;
  while (cursor.tokenAt(arrow).from < sign.from) arrow++;

  let [start, hasArrow] = [arrow, false];
  for (let depth = 0; start > 0 && cursor.tokenAt(start - 1).from >= statement.from; start--) {
    const token = cursor.tokenAt(start - 1);
    depth -= bracketStep(token);
    if (depth < 0 || (depth === 0 && BOUNDARY.test(token.text))) break;
    hasArrow ||= depth === 0 && isArrow(cursor, start - 1);
  }

  const after = arrow + (cursor.tokenAt(arrow).text === '←' ? 1 : 2);
  let end = after;
  for (let depth = 0; cursor.tokenAt(end).kind !== 'end'; end++) {
    const token = cursor.tokenAt(end);
    depth += bracketStep(token);
    const goesOn = end === after || [end - 1, end + 1].some((i) => CONNECTIVE.test(cursor.tokenAt(i).text));
    const ends = token.kind === 'newline' ? !goesOn : BOUNDARY.test(token.text) || isArrow(cursor, end);
    if (depth < 0 || (depth === 0 && ends)) break;
  }
  if (start === arrow || end === after) return [];

  const between = (from: number, to: number): Span =>
    spanOver([cursor.tokenAt(from), cursor.tokenAt(to - 1)]);
  const [conclusion, premise] = [between(start, arrow), between(after, end)].map((span) =>
    cursor.source(span).trim(),
  );
  const implication = `${premise} -> ${hasArrow ? `(${conclusion})` : conclusion}`;
  const insert = isArrow(cursor, end) ? `(${implication})` : implication;
  return [ofKind('reverse arrow', replacement(between(start, end), insert))];
}

/** For a statement that cannot be read: its first <-, turned round. */
export function reverseArrowFixes(cursor: Cursor): Suggestion[] {
  const statement = cursor.statements.at(-1);
  if (!statement) return [];
  const last = cursor.peek().to + cursor.text.slice(cursor.peek().from).search(/[;\r\n]|$/);
  for (let i = 0; cursor.tokenAt(i).kind !== 'end' && cursor.tokenAt(i).from < last; i++)
    if (cursor.tokenAt(i).from > statement.from && isReverseArrow(cursor, i))
      return reversedImplication(cursor, cursor.tokenAt(i));
  return [];
}
