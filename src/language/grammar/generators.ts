import { mostCopies } from '../bounds.ts';
import type { Cursor, Index, Member } from '../cursor.ts';
import { quote, type Span } from '../errors.ts';
import { compileMultiset } from '../evaluate.ts';
import { replacement } from '../fixes.ts';
import { OPERATOR_WORDS } from '../spellings.ts';
import { builderOf, type Phrase } from '../typing.ts';
import { readArguments, readMembers, wholeArrayAhead } from './names.ts';
import { constantNumber, expectConstant, holds } from './phrases.ts';
import { inBrackets, listOf, type Reading } from './reading.ts';

/** The values of one index: so many, and the one at each place. */
interface IndexValues {
  readonly size: number;
  readonly at: (place: number) => number;
}

/** One index, as in “i in 1..n where i ≠ j”. */
export interface Generator {
  readonly index: Index;
  readonly values: () => IndexValues;
  readonly where?: () => boolean;
  /** The multiset whose elements it runs over, if that depends on a variable. */
  readonly variable?: Phrase;
  readonly span: Span;
  /** The work of finding its values, and of testing one, counted in symbols. */
  readonly symbols: { readonly values: number; readonly where: number };
}

const isIn = (cursor: Cursor, ahead: number): boolean =>
  cursor.word(ahead) === 'in' || cursor.symbol(ahead) === '∈';

/** Whether “i in” or “i, j in” stands ahead. */
export function atGenerator(cursor: Cursor, start = 0): boolean {
  let ahead = start;
  while (/^\D/.test(cursor.word(ahead)) && cursor.symbol(ahead + 1) === ',') ahead += 2;
  return /^\D/.test(cursor.word(ahead)) && isIn(cursor, ahead + 1);
}

function readIndexName(cursor: Cursor, taken: string[]): string {
  const name = cursor.peek().text;
  if (name === 'U' || OPERATOR_WORDS.has(cursor.word()))
    cursor.fail(`${quote(name)} has a meaning of its own, so it cannot name an index.`);
  if (taken.includes(name)) cursor.fail(`${quote(name)} names two indices here.`);
  cursor.checkDepth(taken.push(name));
  cursor.next();
  return name;
}

/** What some indices run over. */
type Source = Pick<Generator, 'values' | 'variable'> & Pick<Index, 'elements' | 'members' | 'sort'>;

function overRange(lower: () => number, upper: () => number): Source {
  return {
    values: () => {
      const least = lower();
      return { size: Math.max(0, upper() - least + 1), at: (place) => least + place };
    },
  };
}

/** The distinct elements of a multiset. Those of a variable are all that it may hold. */
function overElements({ cursor, context: { universe } }: Reading, multiset: Phrase): Source {
  const build = builderOf(cursor, multiset, 'multiset');
  const values = (): IndexValues => {
    const counts = multiset.isConstant
      ? compileMultiset(build(), universe)([])
      : mostCopies(build(), universe);
    const present = counts.flatMap((count, i) => (count > 0 ? [i] : []));
    return { size: present.length, at: (place) => present[place] };
  };
  return { values, elements: universe.elements, ...(!multiset.isConstant && { variable: multiset }) };
}

function overMembers({ cursor }: Reading, members: readonly Member[]): Source {
  for (const member of members) builderOf(cursor, member, members[0].sort);
  return { members, sort: members[0]?.sort, values: () => ({ size: members.length, at: (place) => place }) };
}

/** A range of integers, the distinct elements of a multiset, or the members of an array or a list. */
function readSource(reading: Reading): Source {
  const { cursor } = reading;
  const array = wholeArrayAhead(reading);
  if (array) return { ...overMembers(reading, readMembers(reading, array)), sort: array.sort };
  if (cursor.symbol() === '[')
    return overMembers(
      reading,
      inBrackets(reading, () => listOf(reading, () => readArguments(reading)).flat()),
    );
  const first = reading.term();
  const { range } = first;
  if (range)
    return overRange(
      () => range[0],
      () => range[1],
    );
  if (first.sort === 'multiset') return overElements(reading, first);
  const fromOne = `1..${cursor.source(first.span)}`;
  if (!cursor.accept('..'))
    cursor.fail(
      `An index runs over a range, as in ${quote(fromOne)}, or over U.`,
      first.span,
      replacement(first.span, fromOne),
    );
  const [lower, upper] = [first, reading.term()].map((end) => constantNumber(reading, end, 'A range'));
  return overRange(lower, upper);
}

function indexOver({ cursor }: Reading, name: string, { elements, members, sort, variable }: Source): Index {
  const of = variable && builderOf(cursor, variable, 'multiset');
  const guard: Index['guard'] = of && (() => ({ kind: 'membership', element: index.value, of: of() }));
  const index: Index = { name, value: 0, elements, members, sort, guard };
  return index;
}

/** Reads generators, and leaves their names in scope. In a declaration, a range needs no name. */
export function readGenerators(reading: Reading, needsNames: boolean): Generator[] {
  const { cursor, counters } = reading;
  const taken: string[] = [];
  // A range is evaluated while cases are being counted, so any sum within it must count for itself.
  reading.counters = null;
  const generators = listOf(reading, () => {
    const first = cursor.peek();
    const isNamed = atGenerator(cursor);
    if (needsNames && !isNamed) {
      const sign = cursor.peek(1);
      const suggestions = /^[=:]$/.test(sign.text) ? [replacement(sign, ' in ', 'Write “in”')] : [];
      cursor.unexpected('an index, as in “i in 1..n” or “e in U”,', ...suggestions);
    }
    const names = isNamed ? listOf(reading, () => readIndexName(cursor, taken)) : [''];
    if (isNamed) cursor.next();
    const start = cursor.index;
    const source = readSource(reading);
    const { values, variable } = source;
    const indices = names.map((name) => indexOver(reading, name, source));
    reading.indices = [...reading.indices, ...indices];
    cursor.checkDepth(reading.indices.length);
    for (const index of indices) cursor.indices.set(index.name, index);
    const [span, middle] = [cursor.since(first), cursor.index];
    const where = readWhere(reading);
    return indices.map((index, i): Generator => {
      const isLast = i === indices.length - 1;
      const symbols = { values: middle - start, where: isLast ? cursor.index - middle : 0 };
      return { index, values, variable, span, symbols, where: isLast ? where : undefined };
    });
  });
  reading.counters = counters;
  return generators.flat();
}

function readWhere(reading: Reading): Generator['where'] {
  const { cursor } = reading;
  if (cursor.word(cursor.pastNewlines()) !== 'where') return undefined;
  cursor.skipNewlines();
  cursor.next();
  cursor.skipNewlines();
  const phrase = expectConstant(reading, reading.expression(), 'A “where”');
  const build = builderOf(cursor, phrase, 'condition');
  return () => holds(reading, build());
}
