import type { Range } from '../../kernel/box.ts';
import type { Universe } from '../../kernel/multiset.ts';
import type { Cursor, Index } from '../cursor.ts';
import type { Span } from '../errors.ts';
import type { Condition, IntegerTerm, MultisetTerm } from '../syntax.ts';
import type { Token } from '../tokens.ts';
import type { Phrase } from '../typing.ts';

/** What a declared name stands for. A name without indices has one term, under the key ''. */
export interface Declared {
  readonly sort: 'multiset' | 'number';
  readonly isConstant: boolean;
  readonly dimensions: readonly ('number' | 'element')[];
  /** By their indices as printed, such as 1,2. */
  readonly terms: ReadonlyMap<string, MultisetTerm | IntegerTerm>;
  /** The ends of a named range, which has no terms. */
  readonly range?: Range;
}

/** What differs between a model, a rule and an order's key. */
export interface Context {
  readonly universe: Universe;
  /** Only a model declares names. */
  readonly declared?: (name: string) => Declared | undefined;
  /** The term that any other name stands for. It fails if there is none. */
  readonly resolve: (name: Token) => MultisetTerm;
  /** Whether a comparison of positions may, or must, end in "in LL". */
  readonly orderName: 'never' | 'optional' | 'required';
  readonly allowsRandom?: boolean;
  /** Whether “true” and “false” are names here, and not conditions. */
  readonly hasTruthNames?: boolean;
}

/** What the parts of the grammar share while they read one expression. */
export interface Reading {
  readonly cursor: Cursor;
  readonly context: Context;
  /** The generators' names that are in scope, innermost last. */
  indices: readonly Index[];
  /** Each counts the cases of one generator that has been read. If null, each counts its own when built. */
  counters: (() => void)[] | null;
  openBrackets: number;
  /** For a term such as min(X), the conditions under which it has a value. */
  readonly preconditions: Map<IntegerTerm, readonly Condition[]>;
  /** Adds a constraint to the model, beside the one that is being built. A rule or a key has no such place. */
  readonly addRequirement?: (condition: Condition) => void;
  /** A whole expression. */
  readonly expression: () => Phrase;
  /** An expression that stops before any relation. */
  readonly term: () => Phrase;
}

export function indexNamed({ indices }: Reading, { kind, text }: Token): Index | undefined {
  return kind === 'word' ? indices.findLast(({ name }) => name === text) : undefined;
}

export function declaredAs(reading: Reading, token: Token): Declared | undefined {
  const isName = token.kind === 'word' && !indexNamed(reading, token)?.members;
  return isName ? reading.context.declared?.(token.text) : undefined;
}

/** The ends of the range that the word ahead names, if it names one. */
export function rangeAhead(reading: Reading, ahead = 0): Range | undefined {
  const token = reading.cursor.peek(ahead);
  return indexNamed(reading, token) ? undefined : declaredAs(reading, token)?.range;
}

/** Reads between the bracket ahead and its partner, over any number of lines. */
export function inBrackets<Value>(reading: Reading, read: () => Value): Value {
  const { cursor } = reading;
  const opener = cursor.next();
  reading.openBrackets++;
  cursor.skipNewlines();
  const value = cursor.nested(read);
  reading.openBrackets--;
  const closer = opener.text === '(' ? ')' : ']';
  if (cursor.symbol(cursor.pastNewlines()) === closer) cursor.skipNewlines();
  cursor.close(opener, closer);
  return value;
}

/** One item or more, with commas between them. */
export function listOf<Item>({ cursor }: Reading, read: () => Item): Item[] {
  const items = [read()];
  while (cursor.accept(',')) {
    cursor.skipNewlines();
    items.push(read());
  }
  return items;
}

/** How far ahead the partner of an opening bracket is, or else the end of the text. */
export function partnerOf(cursor: Cursor, opener: number): number {
  for (let [ahead, depth] = [opener, 0]; ; ahead++) {
    depth += bracketStep(cursor.peek(ahead));
    if (depth <= 0 || cursor.peek(ahead).kind === 'end') return ahead;
  }
}

/** How far ahead the token is that follows the partner of an opening bracket. */
export function pastBrackets(cursor: Cursor, opener: number): number {
  const partner = partnerOf(cursor, opener);
  return cursor.peek(partner).kind === 'end' ? partner : partner + 1;
}

/** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
export function bracketStep({ kind, text }: Token): number {
  return kind === 'symbol' ? Number('{[(⟨'.includes(text)) - Number('}])⟩'.includes(text)) : 0;
}

export function spanOver(parts: readonly Span[]): Span {
  return { from: parts[0].from, to: parts.at(-1)!.to };
}
