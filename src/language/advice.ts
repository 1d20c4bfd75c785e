import type { Cursor } from './cursor.ts';
import { InputError, once, placeOf, type Fix, type Span } from './errors.ts';
import type { Doubt } from './fixes.ts';
import { LIMITS } from './limits.ts';
import { commentBehind } from './notices/comments.ts';
import { doubtsIn } from './notices/doubts.ts';
import { lastResorts, suggestionsFor } from './notices/errors.ts';
import { pastedMiniZinc } from './notices/pasted.ts';
import { fixesFrom, fixFrom, tryReading, type Reader } from './read.ts';

// Reading a text with every check in notices/: the fixes for its error, or else its notices.

/** A remark on text that was read, but probably not as its writer meant. */
export interface Notice {
  readonly line: number;
  readonly column: number;
  /** How the text was read. */
  readonly reason: string;
  readonly fixes: readonly Fix[];
}

export interface PlacedNotice extends Notice {
  readonly span: Span;
}

/** If something else keeps the rewritten model from being read, the error names that too. */
function pastedError(text: string, reader: Reader<unknown>, { reason, span, suggest }: Doubt): InputError {
  const [rewriting] = suggest();
  const fix = rewriting && fixFrom(text, reader, rewriting, suggestionsFor);
  if (!(fix instanceof InputError)) return new InputError(reason, text, span, () => (fix ? [fix] : []));
  return new InputError(
    `${reason} The model cannot be rewritten for you until this is mended: ${fix.reason}`,
    text,
    span,
  );
}

export function readWithAdvice<Value>(text: string, reader: Reader<Value>): { cursor: Cursor; value: Value } {
  const { cursor, result } = tryReading(text, reader);
  if (!(result instanceof InputError)) return { cursor, value: result };
  const pasted = cursor.isModel && pastedMiniZinc(text);
  if (pasted) throw pastedError(text, reader, pasted);
  const comment = commentBehind(cursor, result.span);
  const reason = comment ? `${result.reason} ${comment.reason}` : result.reason;
  throw new InputError(reason, text, result.span, () => {
    const likely = fixesFrom(text, reader, suggestionsFor(cursor, result.span), suggestionsFor);
    return likely.length > 0
      ? likely
      : fixesFrom(text, reader, lastResorts(cursor, result.span), lastResorts);
  });
}

/** In the order of the text. Throws if the text cannot be read. */
export function noticesIn(text: string, reader: Reader<unknown>): readonly PlacedNotice[] {
  return doubtsIn(readWithAdvice(text, reader).cursor)
    .sort((a, b) => a.span.from - b.span.from)
    .slice(0, LIMITS.notices)
    .map(({ span: { from, to }, reason, suggest }) => {
      // Checking a fix reads the whole text again, so that waits until the fixes are wanted.
      const fixes = once(() => fixesFrom(text, reader, suggest(), suggestionsFor));
      return {
        ...placeOf(text, from),
        span: { from, to },
        reason,
        get fixes() {
          return fixes();
        },
      };
    });
}
