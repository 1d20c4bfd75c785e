/** A stretch of the user's text, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Text that cannot be read. Lines and columns count from 1. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly line: number;
  readonly column: number;
  readonly span: Span;
  /** The cause and the likely fix, without the place. */
  readonly reason: string;

  constructor(reason: string, text: string, { from, to }: Span) {
    const lines = text
      .slice(0, from)
      .replace(/^\uFEFF/, '')
      .split(/\r\n|[\r\n\u0085\u2028\u2029]/);
    const column = Array.from(lines[lines.length - 1]).length + 1;
    super(`Line ${lines.length}, column ${column}: ${reason}`);
    this.line = lines.length;
    this.column = column;
    this.span = { from, to };
    this.reason = reason;
  }
}

/** The result of reading some text, or the error as a value. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The user's own words, short enough to stand in a message. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
