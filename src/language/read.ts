import { Cursor } from './cursor.ts';
import { attempt, InputError, type Fix, type Span } from './errors.ts';
import { applyEdits, type Suggestion } from './fixes.ts';
import { LIMITS } from './limits.ts';
import { DEAD_CIRCUMFLEX } from './spellings.ts';

/** Reads one kind of text, such as a model, to its end. */
export type Reader<Value> = (cursor: Cursor) => Value;

/** Finds the likely meanings of a text that could not be read. */
type Suggester = (cursor: Cursor, error: Span) => readonly Suggestion[];

interface Reading<Value> {
  readonly cursor: Cursor;
  readonly result: Value | InputError;
}

/** A dead key's circumflex means ^. Where that cannot be read it is a letter, as stored links may have it. */
export function tryReading<Value>(text: string, reader: Reader<Value>): Reading<Value> {
  const readWith = (cursor: Cursor): Reading<Value> => ({ cursor, result: attempt(() => reader(cursor)) });
  const first = readWith(new Cursor(text));
  if (!(first.result instanceof InputError) || !text.includes(DEAD_CIRCUMFLEX)) return first;
  const second = readWith(new Cursor(text, 'letter'));
  return second.result instanceof InputError ? first : second;
}

/** Applies a suggestion, and then others of its kind, until the text can be read. If it never can, gives the last error. */
export function fixFrom(
  text: string,
  reader: Reader<unknown>,
  first: Suggestion,
  suggest: Suggester,
): Fix | InputError | null {
  const { label, edits, kind, followedBy = [] } = first;
  const kinds = kind ? [kind, ...followedBy] : followedBy;
  // Each round reads the whole text again, so a long text gets fewer rounds.
  const mostRounds = Math.min(LIMITS.distinctElements, LIMITS.textBytes / text.length);
  let mended = applyEdits(text, edits);
  for (let round = 0; round < mostRounds; round++) {
    const reading = attempt(() => tryReading(mended, reader));
    if (reading instanceof InputError) return reading;
    const { cursor, result } = reading;
    if (!(result instanceof InputError))
      return { label: round === 0 || !kind ? label : `${label}, and ${round} more like it`, text: mended };
    const next =
      kinds.length > 0 &&
      suggest(cursor, result.span).find((other) => other.kind && kinds.includes(other.kind));
    if (!next) return result;
    mended = applyEdits(mended, next.edits);
  }
  return null;
}

/** The suggestions that lead to a text that can be read, each once. */
export function fixesFrom(
  text: string,
  reader: Reader<unknown>,
  suggestions: readonly Suggestion[],
  suggest: Suggester = (cursor) => cursor.suggestions,
): Fix[] {
  const fixes = suggestions.flatMap((suggestion) => {
    const fix = fixFrom(text, reader, suggestion, suggest);
    return fix && !(fix instanceof InputError) ? [fix] : [];
  });
  const isNew = (fix: Fix, i: number): boolean =>
    fixes.findIndex((other) => other.text === fix.text || other.label === fix.label) === i;
  return fixes.filter((fix, i) => fix.text !== text && isNew(fix, i));
}

/** An error has the fixes that the parser itself knows. `advice.ts` finds more, and the page loads it lazily. */
export function readText<Value>(text: string, reader: Reader<Value>): Value {
  const { cursor, result } = tryReading(text, reader);
  if (!(result instanceof InputError)) return result;
  throw new InputError(result.reason, text, result.span, () => fixesFrom(text, reader, cursor.suggestions));
}
