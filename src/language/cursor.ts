import { InputError, quote, type Span } from './errors.ts';
import { LIMITS } from './limits.ts';
import { tokenize, type Token } from './tokens.ts';

function utf8Length(text: string): number {
  let bytes = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return bytes;
}

/** A position in the tokens of one text, with the errors that every part of the parser raises. */
export class Cursor {
  index = 0;
  private readonly unread: Generator<Token, void>;
  private readonly tokens: Token[] = [];
  private readonly commentStarts = new Set<number>();
  private depth = 0;

  constructor(readonly text: string) {
    if (text.length > LIMITS.textBytes || utf8Length(text) > LIMITS.textBytes) {
      this.fail(`The text is over the limit of ${LIMITS.textBytes / 1024} kB.`, { from: 0, to: 0 });
    }
    this.unread = tokenize(text);
  }

  /** Tokens are made as they are needed, so that text past a limit is refused without being read to its end. */
  peek(ahead = 0): Token {
    const { tokens } = this;
    while (tokens.length <= Math.max(0, this.index + ahead)) {
      const { value: token } = this.unread.next();
      if (!token) return tokens[tokens.length - 1];
      if (token.kind === 'comment') this.commentStarts.add(token.from);
      else tokens.push(token);
    }
    return tokens[Math.max(0, this.index + ahead)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  /** The symbol ahead, or '' if something else stands there. */
  symbol(ahead = 0): string {
    const token = this.peek(ahead);
    return token.kind === 'symbol' ? token.text : '';
  }

  /** The word ahead in lower case, or '' if something else stands there. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token.kind === 'word' ? token.text.toLowerCase() : '';
  }

  accept(symbol: string): boolean {
    const found = this.symbol() === symbol;
    if (found) this.index++;
    return found;
  }

  atLineEnd(): boolean {
    return this.peek().kind === 'newline' || this.peek().kind === 'end';
  }

  skipNewlines(): void {
    while (this.peek().kind === 'newline') this.index++;
  }

  touchesComment(token: Token): boolean {
    return this.commentStarts.has(token.to);
  }

  /** From the start of `first` to the end of the last token read. */
  since(first: Span): Span {
    return { from: first.from, to: Math.max(first.to, this.peek(-1).to) };
  }

  source({ from, to }: Span): string {
    return this.text.slice(from, to);
  }

  /** Reads one level further in, refusing before the call stack could overflow. */
  nested<Value>(read: () => Value): Value {
    this.checkDepth(++this.depth);
    const value = read();
    this.depth--;
    return value;
  }

  checkDepth(depth: number): void {
    if (depth > LIMITS.nesting) this.fail(`This passes the limit of ${LIMITS.nesting} levels of nesting.`);
  }

  close(opener: Token, closer: string): void {
    if (this.accept(closer)) return;
    if (!this.atLineEnd()) this.unexpected(quote(closer));
    this.fail(`This ${quote(this.source(opener))} is never closed. Add ${quote(closer)}.`, opener);
  }

  expectEnd(): void {
    this.skipNewlines();
    if (this.peek().kind !== 'end') this.unexpected('nothing more');
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    if (token.kind === 'unknown' && /["']/.test(token.text))
      this.fail('This quotation mark is never closed.');
    const found = this.atLineEnd() ? 'the line ends' : `found ${quote(this.source(token))}`;
    return this.fail(`Expected ${wanted} here, but ${found}.`);
  }

  fail(reason: string, span: Span = this.peek()): never {
    throw new InputError(reason, this.text, span);
  }
}
