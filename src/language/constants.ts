import { quote, type Span } from './errors.ts';
import { compileMultiset } from './evaluate.ts';
import type { ExpressionReader } from './expression.ts';
import { insertion, replacement, type Suggestion } from './fixes.ts';
import { readComputedLiteral } from './grammar/constants.ts';
import { constantNumber, expectConstant } from './grammar/phrases.ts';
import { inBrackets, pastBrackets, type Reading } from './grammar/reading.ts';
import { checkTree } from './grammar/treeLimits.ts';
import { atConstructor, type Literal } from './literal.ts';
import { dimensionsOf, type Scope } from './scope.ts';
import { numberTerm } from './syntax.ts';
import { expectSort, type Phrase } from './typing.ts';

// Reading a “let”: an integer, a multiset, a range, or a list of integers or of multisets.

/** A “let” whose value is one integer. */
export interface IntegerConstant {
  readonly name: string;
  readonly value: number;
  /** Where the expression after its “=” stands. */
  readonly span: Span;
}

/** A value, after its indices in the list that holds it. */
type Entry = readonly [indices: readonly number[], value: number | Literal];

/** Whether a multiset in brackets stands ahead, and then one of `followers`. */
function atLoneLiteral({ cursor }: Reading, followers: RegExp): boolean {
  if (!/^[{⟨∅]$/.test(cursor.symbol()) && !atConstructor(cursor)) return false;
  return followers.test(cursor.peek(pastBrackets(cursor, cursor.word() ? 1 : 0)).text);
}

/** A multiset's value is a literal, since the universe that it will be looked up in may still be to come. */
function valueOf(reading: Reading, phrase: Phrase): number | Literal {
  if (phrase.sort !== 'multiset') return constantNumber(reading, phrase, 'A “let”')();
  const { span } = expectConstant(reading, phrase, 'A “let”');
  const term = expectSort(reading.cursor, phrase, 'multiset');
  checkTree(reading, term, span);
  const { universe } = reading.context;
  const entries = compileMultiset(
    term,
    universe,
  )([]).map((copies, i) => ({ element: universe.elements[i], copies, span }));
  return { entries, isVector: false, span };
}

/** Call it after a comma in a list. No one writes 000 for an entry of its own. */
function doubtThousands({ cursor }: Reading): void {
  const span = { from: cursor.peek(-2).from, to: cursor.peek().to };
  const typed = cursor.source(span);
  if (!/^\d{1,3},0\d\d$/.test(typed)) return;
  const suggest = (): Suggestion[] => [
    replacement(span, typed.replace(',', '')),
    replacement(span, typed.replace(',', ', ')),
  ];
  cursor.doubts.push({ span, reason: `${quote(typed)} is read as two numbers.`, suggest });
}

function readItem(reading: Reading): Entry[] {
  if (reading.cursor.symbol() === '[') return readList(reading);
  return [
    [
      [],
      atLoneLiteral(reading, /^[\n,\]]$/) ? readComputedLiteral(reading) : valueOf(reading, reading.term()),
    ],
  ];
}

/** Two items can share a list if they hold the same kind of value at the same indices. */
function shapeOf(item: readonly Entry[]): string {
  const [indices, value] = item.at(-1) ?? [];
  return `${typeof value} ${indices?.join()}`;
}

function readList(reading: Reading): Entry[] {
  const { cursor } = reading;
  const items: Entry[][] = [];
  inBrackets(reading, () => {
    for (let more = true; more && cursor.symbol() !== ']'; cursor.skipNewlines()) {
      const first = cursor.peek();
      const item = readItem(reading);
      if (items.push(item) > 1 && shapeOf(item) !== shapeOf(items[0]))
        cursor.fail(
          'A list holds numbers, multisets or rows of one length, and this is unlike its first item.',
          cursor.since(first),
        );
      more = cursor.accept(',');
      if (more) doubtThousands(reading);
      else if (cursor.word() || /^[[{]$/.test(cursor.symbol(cursor.pastNewlines())))
        cursor.unexpected('a comma', insertion(cursor.peek(-1).to, ','));
    }
  });
  return items.flatMap((item, i) => item.map(([indices, value]): Entry => [[i + 1, ...indices], value]));
}

function declareEntries(scope: Scope, name: string, entries: readonly Entry[]): void {
  const byKey = <Value>(make: (value: Entry[1]) => Value): Map<string, Value> =>
    new Map(entries.map(([indices, value]) => [indices.join(), make(value)]));
  if (typeof entries[0]?.[1] === 'object')
    return scope.declareLiterals(
      name,
      byKey((value) => value as Literal),
    );
  const terms = byKey((value) => numberTerm(value as number));
  scope.declare(name, { sort: 'number', isConstant: true, dimensions: dimensionsOf(terms), terms });
}

/** Reads from after the keyword, and declares the name. A constant that is one integer is added to `integers`. */
export function readConstant(reader: ExpressionReader, scope: Scope, integers: IntegerConstant[]): void {
  const { cursor } = reader;
  const { text: name } = scope.readNewName('constant');
  if (!cursor.accept('=')) cursor.unexpected(`“=”, as in ${quote(`let ${name} = 4`)},`);
  cursor.skipNewlines();
  if (cursor.symbol() === '[') return declareEntries(scope, name, readList(reader));
  if (atLoneLiteral(reader, /^[\n;.]?$/))
    return declareEntries(scope, name, [[[], readComputedLiteral(reader)]]);
  const phrase = reader.statement();
  const end = (of: Phrase): number => constantNumber(reader, of, 'A range')();
  const range =
    phrase.range ?? (cursor.accept('..') ? ([end(phrase), end(reader.term())] as const) : undefined);
  if (range)
    return scope.declare(name, {
      sort: 'multiset',
      isConstant: true,
      dimensions: [],
      terms: new Map(),
      range,
    });
  const value = valueOf(reader, phrase);
  if (typeof value === 'number') integers.push({ name, value, span: phrase.span });
  declareEntries(scope, name, [[[], value]]);
}
