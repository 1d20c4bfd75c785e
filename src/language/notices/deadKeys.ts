import type { Cursor } from '../cursor.ts';
import { quote } from '../errors.ts';
import { replacement, type Doubt, type Suggestion } from '../fixes.ts';
import { DEAD_CIRCUMFLEX } from '../spellings.ts';
import type { Token } from '../tokens.ts';
import type { Body } from './body.ts';

// On many keyboards ^, ~, ' and " are dead keys: each puts an accent on the character next to it.

/** A name and its copies, with the circumflex on the character before the ^, or on the digit after it. */
const POWERS = [/^(.+?)[\u0302ˇ](\d+)()$/u, /^(.+?)(\d)\u0302(\d*)$/u];

export function deadKeyDoubt({ cursor, tokens }: Body): Doubt | null {
  const powersIn = ({ kind, text }: Token): string[] =>
    POWERS.flatMap((pattern) => {
      const match = kind === 'word' && pattern.exec(text.normalize('NFD'));
      return match ? [`${match[1].normalize('NFC')}^${match[2]}${match[3]}`] : [];
    });
  const odd = tokens.filter((token) => powersIn(token).length > 0);
  if (odd.length === 0) return null;
  const forAll = (label: string, write: (token: Token) => string): Suggestion => ({
    label: odd.length > 1 ? `${label}, and ${odd.length - 1} more like it` : label,
    edits: odd.map((token) => ({ from: token.from, to: token.to, insert: write(token) })),
  });
  return {
    span: odd[0],
    reason: `${quote(odd[0].text)} is read as one name. Its accent may be a ^ from a dead key.`,
    suggest: () => [
      ...powersIn(odd[0]).map((power, i) =>
        forAll(`Write ${quote(power)}`, (token) => powersIn(token)[i] ?? powersIn(token)[0]),
      ),
      forAll('Keep the name', (token) => `"${cursor.source(token)}"`),
    ],
  };
}

/** A dead ^ raises only the next digit, so typing 1^10 gives 1¹0. */
export function raisedDigitDoubt({ cursor, tokens }: Body): Doubt | null {
  const pairs = tokens.flatMap((power, i) => {
    const digits = tokens.at(i + 1);
    const isSplit =
      power.kind === 'power' &&
      digits?.kind === 'word' &&
      digits.from === power.to &&
      /^\d+$/.test(digits.text);
    return isSplit ? [{ power, digits }] : [];
  });
  if (pairs.length === 0) return null;
  const [{ power, digits }] = pairs;
  return {
    span: { from: power.from, to: digits.to },
    reason: `Only ${quote(cursor.source(power))} is raised, so ${quote(digits.text)} is read as an element of its own.`,
    suggest: () => [
      {
        label: `Read as ${power.text}${digits.text} copies`,
        edits: pairs.map((pair) => ({
          from: pair.power.from,
          to: pair.digits.to,
          insert: `:${pair.power.text}${pair.digits.text}`,
        })),
      },
      {
        label: 'Keep two elements',
        edits: pairs.map(({ power: { to } }) => ({ from: to, to, insert: ', ' })),
      },
    ],
  };
}

/** A word holds this character only if the text could not be read with ^ in its place. */
export function circumflexDoubts(cursor: Cursor): Doubt[] {
  const words: Token[] = [];
  for (let i = 0; cursor.tokenAt(i).kind !== 'end'; i++) {
    const token = cursor.tokenAt(i);
    if (token.kind === 'word' && token.text.includes(DEAD_CIRCUMFLEX)) words.push(token);
  }
  const edits = words.map(({ from, to, text }) => ({ from, to, insert: `"${text}"` }));
  // Typing ^ and then ² leaves both.
  const dropped = words.map(({ from, to, text }) => ({ from, to, insert: text.replace(/\u02C6+$/, '') }));
  return words.slice(0, 1).map((word) => ({
    span: word,
    reason: `${quote(word.text)} is read as one name, since the text cannot be read with ^ for its accent.`,
    suggest: () => [
      { label: 'Remove the accent', edits: dropped },
      { label: 'Keep the name', edits },
    ],
  }));
}

/** The name that was typed in quotes, if the opening quote became an accent: ä" for "a", or ç' for 'c'. */
export function withoutDeadQuote(typed: string): string | null {
  const match = /^(\p{L})(?:\u0308(.*)"|[\u0301\u0327](.*)')$/u.exec(typed.normalize('NFD'));
  return match && (match[1] + (match[2] ?? match[3])).normalize('NFC');
}

/** In a formula, ã is ~a, ā is a with a bar, and bâ is b^a. */
export function accentedVariableDoubt(token: Token): Doubt | null {
  const name = token.text.normalize('NFD');
  const negated = /^(\p{L}\d*)[\u0303-\u0305](\d*)$/u.exec(name);
  const joined = /^(\p{L}\d*)?(\p{L})\u0302(\d*)$/u.exec(name);
  const meant = negated
    ? `¬${negated[1]}${negated[2]}`
    : joined && `${joined[1] ?? ''} ∧ ${joined[2]}${joined[3]}`;
  if (!meant) return null;
  return {
    span: token,
    reason: `${quote(token.text)} is read as a variable of its own. Its accent may stand for ${negated ? '“not”' : '“and”'}.`,
    suggest: () => [replacement(token, meant, `Write ${quote(meant.trim())}`)],
  };
}
