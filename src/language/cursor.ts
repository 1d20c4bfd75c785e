import type { Range } from '../kernel/box.ts';
import type { Universe } from '../kernel/multiset.ts';
import { printCount, printElement } from '../kernel/print.ts';
import { attempt, InputError, quote, type Span } from './errors.ts';
import { insertion, replacement, type Doubt, type Suggestion } from './fixes.ts';
import type { Context } from './grammar/reading.ts';
import { LIMITS } from './limits.ts';
import type { Membership } from './syntax.ts';
import type { Phrase } from './typing.ts';
import { tokenize, type Token } from './tokens.ts';

function utf8Length(text: string): number {
  let bytes = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return bytes;
}

/** Where the elements of a multiset start. */
export interface MultisetStart {
  /** The index of the first token, after any opening bracket. */
  readonly index: number;
  readonly isBracketed: boolean;
  readonly acrossLines: boolean;
}

/** A constraint, an objective or a rule. While it is being read, it ends at Infinity. */
export interface Statement extends Span {
  readonly isInModel: boolean;
}

/** Terms with operators of one binding strength between them, each in its main spelling. */
export interface Chain {
  readonly terms: readonly Phrase[];
  readonly operators: readonly Token[];
  readonly namesOrder?: boolean;
}

/** An entry such as w[k], whose index could leave the array's range. */
export interface LooseEntry {
  readonly span: Span;
  /** Its variable indices, if the values that each may take are a range. */
  readonly indices?: readonly { readonly span: Span; readonly range: Range }[];
}

/** An entry of an array or a list. */
export interface Member extends Phrase {
  /** As in B[2]. */
  readonly name: string;
}

/** A generator's name, with its value in the current case. */
export interface Index {
  readonly name: string;
  /** An integer, or else a place in `elements` or in `members`. */
  value: number;
  readonly elements?: readonly string[];
  /** The entries of the array or list that it runs over. */
  readonly members?: readonly Member[];
  /** What it stands for, if not a number. */
  readonly sort?: Phrase['sort'];
  /** If it runs over a variable's elements, the condition under which the current case counts. */
  readonly guard?: () => Membership;
}

const PUNCTUATION = /^[.,;:!?。｡؟۔،؛।॥]$/;

/** A position in the tokens of one text, with the errors that every part of the parser raises. */
export class Cursor {
  index = 0;

  // What the parser has passed, for the checks in notices/ to look over afterwards.
  universe?: Universe;
  isModel = false;
  declared?: Context['declared'];
  readonly indices = new Map<string, Index>();
  readonly comments: Token[] = [];
  readonly multisets = new Map<number, MultisetStart>();
  readonly statements: Statement[] = [];
  /** Of relations. */
  readonly chains: Chain[] = [];
  /** Of operators on multisets. */
  readonly operations: Chain[] = [];
  readonly implications: Chain[] = [];
  /** Each “not”, with what it negates. */
  readonly negations: { readonly sign: Token; readonly operand: Span }[] = [];
  /** The conditions that stand as one operand, such as (a = 1), by where they start. */
  readonly bracketed = new Map<number, Span>();
  /** The conditions that need not hold, such as the sides of an “or”. */
  readonly reified: Span[] = [];
  readonly looseEntries = new Map<number, LooseEntry>();
  /** The multisets that repeat an element which the universe has once, by where they start. */
  readonly repeats = new Map<number, Span & { readonly element: string }>();
  /** Each min(X) or max(X) whose X is sure to be empty in some case, by where it starts. */
  readonly emptyExtremes = new Map<number, Span>();
  readonly doubts: Doubt[] = [];
  /** What the parser suggested when it failed. */
  suggestions: readonly Suggestion[] = [];

  /** The indices that have values now, outermost first. An error names them. */
  readonly inCase: Index[] = [];
  /** Set while a multiset may hold constants. Each reads one, if one stands ahead. */
  computed?: {
    readonly value: (role: 'element' | 'count') => string | null;
    readonly range: () => Range | undefined;
  };

  private cases = 0;
  private readonly writtenOut = { symbols: 0, planned: 0, nodes: 0 };
  private unread: Generator<Token, void>;
  private readonly tokens: Token[] = [];
  private readonly commentStarts = new Set<number>();
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly circumflex: 'sign' | 'letter' = 'sign',
  ) {
    if (text.length > LIMITS.textBytes || utf8Length(text) > LIMITS.textBytes) {
      this.fail(`The text is over the limit of ${LIMITS.textBytes / 1024} kB.`, { from: 0, to: 0 });
    }
    this.unread = tokenize(text, circumflex);
  }

  /** Reads a copy of the text in which some parts are spaces. Call it before any token is read. */
  readInstead(blanked: string): void {
    this.unread = tokenize(blanked, this.circumflex);
  }

  /** Tokens are made as they are needed, so that text past a limit is refused without being read to its end. */
  peek(ahead = 0): Token {
    const { tokens } = this;
    while (tokens.length <= Math.max(0, this.index + ahead)) {
      const { value: token } = this.unread.next();
      if (!token) return tokens[tokens.length - 1];
      if (token.kind === 'comment') {
        this.commentStarts.add(token.from);
        this.comments.push(token);
      } else tokens.push(token);
    }
    return tokens[Math.max(0, this.index + ahead)];
  }

  tokenAt(index: number): Token {
    return this.peek(index - this.index);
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

  /** How far ahead the first token is, from `ahead` on, that is no line break. */
  pastNewlines(ahead = 0): number {
    let past = ahead;
    while (this.peek(past).kind === 'newline') past++;
    return past;
  }

  /** How many marks stand ahead, if they end the line as they would end a sentence. Otherwise 0. */
  punctuationAhead(): number {
    let ahead = 0;
    while (this.peek(ahead).kind !== 'quoted' && PUNCTUATION.test(this.peek(ahead).text)) ahead++;
    return /newline|end/.test(this.peek(ahead).kind) ? ahead : 0;
  }

  skipPunctuation(): void {
    this.index += this.punctuationAhead();
  }

  /** Records that the elements of a multiset start here. */
  startMultiset(isBracketed: boolean, acrossLines: boolean): void {
    this.multisets.set(this.index, { index: this.index, isBracketed, acrossLines });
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

  /** Reads in one way if that can be done, and if not, goes back and reads in the other. */
  either<Value>(first: () => Value, second: () => Value): Value {
    const { index, depth, computed } = this;
    const records = [
      this.inCase,
      this.statements,
      this.chains,
      this.operations,
      this.implications,
      this.negations,
      this.doubts,
    ];
    const lengths = records.map(({ length }) => length);
    const value = attempt(first);
    if (!(value instanceof InputError)) return value;
    Object.assign(this, { index, depth, computed });
    records.forEach((record, i) => (record.length = lengths[i]));
    return second();
  }

  checkDepth(depth: number): void {
    if (depth > LIMITS.nesting) this.fail(`This passes the limit of ${LIMITS.nesting} levels of nesting.`);
  }

  checkCases(more: number, span: Span): void {
    if (this.cases + more > LIMITS.cases)
      this.fail(`This passes the limit of ${printCount(LIMITS.cases)} cases in all.`, span);
  }

  countCases(more: number, span: Span): void {
    this.checkCases(more, span);
    this.cases += more;
  }

  /** Symbols are counted before a tree is built, and its nodes after, since a chain repeats its terms. */
  countSymbols(more: number, span: Span, as: 'symbols' | 'planned' | 'nodes' = 'symbols'): void {
    if ((this.writtenOut[as] += more) > LIMITS.symbols)
      this.fail(`Written out, this passes the limit of ${printCount(LIMITS.symbols)} symbols.`, span);
  }

  /** Counts symbols without checking the limit yet, so that a text with too many cases is refused for its cases. */
  planSymbols(more: number): void {
    this.writtenOut.planned += more;
  }

  /** As in “i = 1, e = red”. Empty outside any generator. */
  describeCase(): string {
    return this.inCase
      .filter(({ name }) => name)
      .map(
        ({ name, value, elements, members }) =>
          `${name} = ${elements ? printElement(elements[value]) : (members?.[value].name ?? value)}`,
      )
      .join(', ');
  }

  close(opener: Token, closer: string): void {
    if (this.accept(closer)) return;
    // The bracket most likely belongs at the end of the line that opens it, or else of what has been read.
    let last = this.tokens.lastIndexOf(opener);
    while (!/newline|end/.test(this.tokenAt(last + 1).kind)) last++;
    let read = this.index - 1;
    while (this.tokenAt(read).kind === 'newline') read--;
    const additions = [last, read].map((index) => insertion(this.tokenAt(index).to, closer));
    if (/^[)\]}⟩>]$/.test(this.symbol()))
      this.unexpected(quote(closer), replacement(this.peek(), closer), additions[1]);
    if (!this.atLineEnd()) this.unexpected(quote(closer), additions[0]);
    const reason = `This ${quote(this.source(opener))} is never closed. Add ${quote(closer)}.`;
    this.fail(reason, opener, ...additions.reverse());
  }

  expectEnd(): void {
    this.skipPunctuation();
    this.skipNewlines();
    if (this.peek().kind !== 'end') this.unexpected('nothing more');
  }

  unexpected(wanted: string, ...suggestions: Suggestion[]): never {
    const token = this.peek();
    if (token.kind === 'unknown' && /["']/.test(token.text)) {
      const end = token.to + this.text.slice(token.to).search(/ ?[,;:}\])\r\n]|$/);
      this.fail(
        'This quotation mark is never closed.',
        token,
        insertion(end, token.text, 'Close the quotation'),
      );
    }
    const found = this.atLineEnd() ? 'the line ends' : `found ${quote(this.source(token))}`;
    return this.fail(`Expected ${wanted} here, but ${found}.`, token, ...suggestions);
  }

  fail(reason: string, span: Span = this.peek(), ...suggestions: Suggestion[]): never {
    this.suggestions = suggestions;
    const indices = this.describeCase();
    throw new InputError(indices ? `${reason} Here ${indices}.` : reason, this.text, span);
  }
}
