import { InputError, quote, type Span } from './errors.ts';
import { LIMITS } from './limits.ts';
import { plainText, symbolSpelled } from './spellings.ts';

export type TokenKind = 'word' | 'quoted' | 'power' | 'symbol' | 'comment' | 'newline' | 'unknown' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A word or quoted name in NFC, a power in plain digits, or a symbol in its main spelling. */
  readonly text: string;
}

const INVISIBLE = /[\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF\u00AD]/g;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LETTER = String.raw`[\p{L}\p{Nd}\p{Nl}_\p{Extended_Pictographic}\p{Regional_Indicator}]`;
const JOINER = String.raw`[\p{M}\p{Emoji_Modifier}₀-₉]|\u200C|\u200D`;

const TOKEN = new RegExp(
  [
    String.raw`([^\S\n]+|\u200C|\u200D|\$|\\[!,; ()[\]]|\\(?:left|right)(?![a-z]))`,
    String.raw`(\n)`,
    String.raw`((?:#|%|//).*)`,
    String.raw`("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')`,
    `([${SUPERSCRIPTS}]+)`,
    `(${LETTER}(?:${LETTER}|${JOINER})*)`,
    String.raw`\\[a-zA-Z]+|\\[{}|]|\.{2,3}|[<>=!]=|[^]`,
  ].join('|'),
  'uy',
);

function classify(match: RegExpExecArray): [TokenKind, string] | null {
  const { 0: whole, 1: space, 2: newline, 3: comment, 4: quoted, 5: power, 6: word } = match;
  if (space) return null;
  if (newline) return ['newline', whole];
  if (comment) return ['comment', whole];
  if (quoted)
    return [
      'quoted',
      quoted
        .slice(1, -1)
        .replace(/\\(["'\\])/g, '$1')
        .normalize('NFC'),
    ];
  if (power) return ['power', Array.from(power, (digit) => SUPERSCRIPTS.indexOf(digit)).join('')];
  if (word) return ['word', word.length > 1 || word > '~' ? word.normalize('NFC') : word];
  const symbol = symbolSpelled(whole);
  return symbol ? ['symbol', symbol] : ['unknown', whole];
}

/** Splits any text into tokens and never throws, so an editor can highlight with it. */
export function tokenize(text: string): Token[] {
  const hidden = Array.from(text.matchAll(INVISIBLE), ({ index }) => index);
  const plain = plainText(text.replace(INVISIBLE, ''));
  let skipped = 0;
  const original = (offset: number): number => {
    while (skipped < hidden.length && hidden[skipped] <= offset + skipped) skipped++;
    return offset + skipped;
  };

  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(plain); match; match = TOKEN.exec(plain)) {
    const token = classify(match);
    if (!token) continue;
    const from = original(match.index);
    tokens.push({ kind: token[0], text: token[1], from, to: original(TOKEN.lastIndex - 1) + 1 });
  }
  tokens.push({ kind: 'end', text: '', from: text.length, to: text.length });
  return tokens;
}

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
  private readonly tokens: readonly Token[];
  private readonly commentStarts: ReadonlySet<number>;
  private depth = 0;

  constructor(readonly text: string) {
    if (text.length > LIMITS.textBytes || utf8Length(text) > LIMITS.textBytes) {
      this.fail(`The text is over the limit of ${LIMITS.textBytes / 1024} kB.`, { from: 0, to: 0 });
    }
    const tokens = tokenize(text);
    this.tokens = tokens.filter(({ kind }) => kind !== 'comment');
    this.commentStarts = new Set(tokens.filter(({ kind }) => kind === 'comment').map(({ from }) => from));
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.index + ahead, this.tokens.length - 1))];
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
