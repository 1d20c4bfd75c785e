import type { Range } from '../../kernel/box.ts';
import { printElement } from '../../kernel/print.ts';
import type { Index, Member } from '../cursor.ts';
import { quote } from '../errors.ts';
import { ofKind, replacement } from '../fixes.ts';
import { numberTerm, type MultisetTerm } from '../syntax.ts';
import type { Token } from '../tokens.ts';
import type { Phrase } from '../typing.ts';
import { elementIndex } from '../values.ts';
import { elementOf, readElementOrTerm } from './elementTerms.ts';
import { entryAt, type IndexValue } from './entries.ts';
import { COMPUTED, constantNumber, elementPhrase, numberBuilder, VARIABLE } from './phrases.ts';
import {
  declaredAs,
  inBrackets,
  indexNamed,
  listOf,
  spanOver,
  type Declared,
  type Reading,
} from './reading.ts';

const ONE_VARIABLE = { ...VARIABLE, isVariable: true };

function refuseIndices(
  { cursor }: Reading,
  name: Token,
  { dimensions, terms }: Declared,
  given: readonly Phrase[],
): never {
  const [first = '1'] = terms.keys();
  const count = dimensions.length === 1 ? 'one index' : `${dimensions.length} indices`;
  const reason = `${quote(name.text)} takes ${count}, as in ${name.text}[${first}].`;
  const surplus = given.at(dimensions.length);
  if (surplus) {
    const comma = { from: given[dimensions.length - 1].span.to, to: surplus.span.from };
    cursor.fail(reason, surplus.span, ofKind('brackets', replacement(comma, '][')));
  }
  const seam = spanOver([cursor.peek(), cursor.peek(1)]);
  const merge =
    cursor.source(seam) === ']['
      ? [ofKind('brackets', replacement(seam, ', ', 'Use one pair of brackets'))]
      : [];
  return cursor.fail(reason, cursor.since(name), ...merge);
}

/** Reads the [i, j] after an array's name. */
function readIndices(reading: Reading, name: Token, declared: Declared): Phrase[] {
  const { cursor } = reading;
  const { dimensions } = declared;
  if (cursor.symbol() !== '[') refuseIndices(reading, name, declared, []);
  let place = 0;
  const readIndex = (): Phrase =>
    dimensions[place++] === 'number' ? reading.term() : readElementOrTerm(reading);
  return inBrackets(reading, () => {
    const phrases = listOf(reading, readIndex);
    const isWrong =
      phrases.length > dimensions.length || (phrases.length < dimensions.length && cursor.symbol() === ']');
    return isWrong ? refuseIndices(reading, name, declared, phrases) : phrases;
  });
}

/** Returns what gives a constant index in the current case, as it is printed in the array's keys. */
function constantIndex(
  reading: Reading,
  phrase: Phrase,
  dimension: Declared['dimensions'][number],
): () => string {
  if (dimension === 'number') {
    const value = constantNumber(reading, phrase, 'An index');
    return () => String(value());
  }
  const element = elementOf(reading, phrase);
  return () => printElement(reading.context.universe.elements[element()]);
}

function readDeclared(reading: Reading, name: Token, declared: Declared): Phrase {
  const { cursor } = reading;
  const { sort, terms, dimensions, isConstant } = declared;
  const phrases = dimensions.length > 0 ? readIndices(reading, name, declared) : [];
  const span = cursor.since(name);
  const variables = phrases.filter(
    (phrase) => sort === 'number' && phrase.sort !== 'multiset' && !phrase.isConstant,
  );
  const indices = phrases.map((phrase, i): (() => IndexValue) =>
    variables.includes(phrase)
      ? numberBuilder(reading, phrase)
      : constantIndex(reading, phrase, dimensions[i]),
  );
  const values = (): IndexValue[] => indices.map((index) => index());
  if (variables.length > 0) {
    const spans = variables.map((phrase) => phrase.span);
    return {
      sort,
      span,
      ...VARIABLE,
      build: () => entryAt(reading, name.text, declared, values(), span, spans),
    };
  }
  const key = (): string => (values() as string[]).join();
  const refuse = (): never => {
    const known = [...terms.keys()].map((each) => `${name.text}[${each}]`);
    const range = known.length > 0 ? `It runs from ${known[0]} to ${known.at(-1)}.` : 'It is empty.';
    return cursor.fail(`${name.text}[${key()}] is out of the range of ${quote(name.text)}. ${range}`, span);
  };
  const build: Phrase['build'] = () => terms.get(key()) ?? refuse();
  return { sort, span, ...(isConstant ? COMPUTED : ONE_VARIABLE), build };
}

/** A named range. Where a multiset is wanted, it is the set of its integers. */
function rangePhrase({ cursor, context }: Reading, name: Token, range: Range): Phrase {
  const build = (): MultisetTerm => {
    const value = context.universe.counts.map(() => 0);
    for (let n = range[0]; n <= range[1]; n++)
      value[elementIndex(cursor, context.universe, String(n), name, false)] = 1;
    return { kind: 'constant', value };
  };
  return { sort: 'multiset', span: name, ...COMPUTED, range, build };
}

/** The name of an index that runs over an array or a list. */
function memberPhrase(name: Token, index: Index, members: readonly Member[]): Phrase {
  return {
    sort: index.sort ?? 'number',
    span: name,
    ...(members.every(({ isConstant }) => isConstant) ? COMPUTED : VARIABLE),
    isVariable: members.every(({ isVariable }) => isVariable),
    build: () => members[index.value].build(),
  };
}

/** An index, a declared name with its indices, or whatever else the context knows. */
export function readName(reading: Reading): Phrase {
  const name = reading.cursor.next();
  const index = indexNamed(reading, name);
  if (index?.elements) return elementPhrase(reading, name, () => index.value);
  if (index?.members) return memberPhrase(name, index, index.members);
  if (index) return { sort: 'number', span: name, ...COMPUTED, build: () => numberTerm(index.value) };
  const declared = declaredAs(reading, name);
  if (declared?.range) return rangePhrase(reading, name, declared.range);
  if (declared) return readDeclared(reading, name, declared);
  const term = reading.context.resolve(name);
  return {
    sort: 'multiset',
    span: name,
    ...(term.kind === 'variable' ? ONE_VARIABLE : { isConstant: true }),
    build: () => term,
  };
}

/** The array or list that the word ahead names, if it stands without indices. */
export function wholeArrayAhead(reading: Reading): Declared | undefined {
  const { cursor } = reading;
  const declared = indexNamed(reading, cursor.peek()) ? undefined : declaredAs(reading, cursor.peek());
  return declared?.dimensions.length && cursor.symbol(1) !== '[' ? declared : undefined;
}

/** Reads the name of an array or a list, which stands for all of its members. */
export function readMembers(reading: Reading, { sort, isConstant, terms }: Declared): Member[] {
  const { cursor } = reading;
  const name = cursor.next();
  cursor.countSymbols(terms.size, name);
  reading.counters?.push(() => cursor.countSymbols(terms.size, name));
  return Array.from(terms, ([key, term]) => ({
    name: `${name.text}[${key}]`,
    sort,
    span: name,
    ...(isConstant ? COMPUTED : ONE_VARIABLE),
    build: () => term,
  }));
}

/** An argument of a function, or an item of a list. A whole array gives many. */
export function readArguments(reading: Reading): Member[] {
  const { cursor } = reading;
  const array = wholeArrayAhead(reading);
  if (array && /^[,)\]]$/.test(cursor.symbol(1))) return readMembers(reading, array);
  const phrase = reading.expression();
  return [{ ...phrase, name: cursor.source(phrase.span) }];
}
