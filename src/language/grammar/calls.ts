import { printElement } from '../../kernel/print.ts';
import { mostCopies } from '../bounds.ts';
import { elementTokens, isInteger } from '../elements.ts';
import { quote } from '../errors.ts';
import { compileMultiset } from '../evaluate.ts';
import { replacement, type Suggestion } from '../fixes.ts';
import { numberTerm, type Condition } from '../syntax.ts';
import type { Token } from '../tokens.ts';
import { builderOf, type Phrase } from '../typing.ts';
import { countBeforeBuilding } from './cases.ts';
import { atNumberName, elementOf, readElementOrTerm } from './elementTerms.ts';
import { atGenerator } from './generators.ts';
import { readArguments } from './names.ts';
import { COMPUTED, joined, numberBuilder, phraseOf } from './phrases.ts';
import { aggregate, readQuantifier, unionPlus } from './quantifiers.ts';
import { declaredAs, inBrackets, indexNamed, listOf, pastBrackets, type Reading } from './reading.ts';
import { builtOnce, relate } from './relations.ts';
import { selection, type Candidate } from './selection.ts';

/** Reads the brackets after a function's name. */
type Call = (reading: Reading, name: Token) => Phrase;

export function measureOf(
  reading: Reading,
  kind: 'cardinality' | 'variety',
  first: Token,
  inner: Phrase,
): Phrase {
  const of = builderOf(reading.cursor, inner, 'multiset');
  const { range } = inner;
  if (range)
    return phraseOf(reading, 'number', first, [inner], () =>
      numberTerm(Math.max(0, range[1] - range[0] + 1)),
    );
  return phraseOf(reading, 'number', first, [inner], () => ({ kind, of: of() }));
}

export function occurrencesOf(
  reading: Reading,
  first: Phrase['span'],
  element: Phrase,
  multiset: Phrase,
): Phrase {
  const [index, of] = [elementOf(reading, element), builderOf(reading.cursor, multiset, 'multiset')];
  return phraseOf(reading, 'number', first, [element, multiset], () => ({
    kind: 'occurrences',
    element: index(),
    of: of(),
  }));
}

/** Whether a word and a comma stand ahead, and then what cannot start a multiset. */
function atMultisetThenElement(reading: Reading): boolean {
  const { cursor, context } = reading;
  if (!/^\D/.test(cursor.word()) || cursor.symbol(1) !== ',' || atNumberName(reading)) return false;
  const ahead = cursor.pastNewlines(2);
  const second = cursor.peek(ahead);
  if (second.kind === 'quoted' || /^[-\d|‖]/.test(second.text) || atNumberName(reading, ahead)) return true;
  const { elements } = context.universe;
  const isElement =
    elements.includes(second.text) && cursor.symbol(ahead + elementTokens(cursor, ahead)) === ')';
  const isMultiset = (name: Token): boolean =>
    (indexNamed(reading, name) ?? declaredAs(reading, name))?.sort === 'multiset';
  const mayBeMultiset = isMultiset(second) || (context.declared ? /^u$/i : /^(u|x\d*)$/i).test(second.text);
  if (isElement && !mayBeMultiset) return true;
  const first = cursor.peek();
  return !elements.includes(first.text) && (isMultiset(first) || /^[Ux]$/.test(first.text));
}

const readOccurrences: Call = (reading, name) => {
  const { cursor } = reading;
  const [element, multiset] = inBrackets(reading, () => {
    const first = atMultisetThenElement(reading) ? reading.term() : readElementOrTerm(reading);
    if (!cursor.accept(',')) cursor.unexpected('a comma and a multiset, as in occ(2, X),');
    cursor.skipNewlines();
    return first.sort === 'multiset' ? [readElementOrTerm(reading), first] : [first, reading.term()];
  });
  return occurrencesOf(reading, name, element, multiset);
};

function argumentsOf(reading: Reading): Phrase[] {
  const read = (): Phrase[] => listOf(reading, () => readArguments(reading)).flat();
  return inBrackets(reading, () => (reading.cursor.symbol() === '[' ? inBrackets(reading, read) : read()));
}

/** `does` says what the call does with the elements. */
function expectIntegers(
  { cursor, context }: Reading,
  name: Token,
  does: string,
  ...suggestions: Suggestion[]
): void {
  const other = context.universe.elements.find((element) => !isInteger(element));
  if (other === undefined) return;
  const span = cursor.since(name);
  cursor.fail(
    `${quote(cursor.source(span))} ${does}, but ${quote(printElement(other))} is not a number.`,
    span,
    ...suggestions,
  );
}

function totalOf(reading: Reading, name: Token, multiset: Phrase): Phrase {
  const { cursor } = reading;
  const bars = `|${cursor.source(multiset.span)}|`;
  expectIntegers(
    reading,
    name,
    'adds up elements',
    replacement(cursor.since(name), bars, `Count them instead, as ${quote(bars)}`),
  );
  const of = builderOf(cursor, multiset, 'multiset');
  return phraseOf(reading, 'number', name, [multiset, COMPUTED], () => ({ kind: 'total', of: of() }));
}

/** The least or the greatest element of a multiset of integers. */
function extremeOf(reading: Reading, name: Token, form: 'min' | 'max', multiset: Phrase): Phrase {
  const { cursor, context } = reading;
  const { range } = multiset;
  if (range && range[0] <= range[1])
    return phraseOf(reading, 'number', name, [multiset], () => numberTerm(range[form === 'min' ? 0 : 1]));
  expectIntegers(reading, name, `is the ${form === 'min' ? 'least' : 'greatest'} of some integers`);
  const build = builderOf(cursor, multiset, 'multiset');
  const span = cursor.since(name);
  return phraseOf(reading, 'number', name, [multiset, COMPUTED], () => {
    const of = build();
    const { universe } = context;
    const counts = multiset.isConstant ? compileMultiset(of, universe)([]) : mostCopies(of, universe);
    const candidates = counts.flatMap((most, element): Candidate[] =>
      most > 0 ? [[{ kind: 'membership', element, of }, numberTerm(Number(universe.elements[element]))]] : [],
    );
    cursor.countCases(candidates.length, name);
    if (candidates.length === 0) cursor.emptyExtremes.set(span.from, span);
    const term = selection(reading, form, candidates, { form, of });
    if (!multiset.isConstant || candidates.length === 0)
      reading.preconditions.set(term, [
        { kind: 'comparison', operator: '≥', left: { kind: 'cardinality', of }, right: numberTerm(1) },
      ]);
    return term;
  });
}

/** In max(a in X, b in X) the brackets hold conditions, though they start as a generator does. */
function atQuantifier(reading: Reading): boolean {
  const { cursor, context } = reading;
  const [start, after] = [cursor.pastNewlines(1), pastBrackets(cursor, 0)];
  if (cursor.symbol(after) === '(') return true;
  if (!atGenerator(cursor, start)) return false;
  const isKnown =
    atNumberName(reading, start) ||
    declaredAs(reading, cursor.peek(start)) ||
    context.universe.elements.includes(cursor.peek(start).text);
  return !isKnown || cursor.symbol(cursor.pastNewlines(after)) === '(';
}

const readAggregate: Call = (reading, name) => {
  const { cursor } = reading;
  if (atQuantifier(reading)) return readQuantifier(reading, name);
  const array =
    cursor.symbol(2) === ')' && !atNumberName(reading, 1) ? declaredAs(reading, cursor.peek(1)) : undefined;
  const parts = argumentsOf(reading);
  const kind = name.text.toLowerCase() as 'sum' | 'min' | 'max';
  if (parts.length === 1 && parts[0].sort === 'multiset' && !array?.dimensions.length)
    return kind === 'sum' ? totalOf(reading, name, parts[0]) : extremeOf(reading, name, kind, parts[0]);
  if (kind === 'sum' && (parts[0] ?? array)?.sort === 'multiset') {
    const builders = parts.map((part) => builderOf(cursor, part, 'multiset'));
    return phraseOf(reading, 'multiset', name, parts, () =>
      unionPlus(
        reading,
        builders.map((build) => build()),
      ),
    );
  }
  const builders = parts.map((part) => numberBuilder(reading, part));
  return phraseOf(reading, 'number', name, parts, () => {
    const operands = builders.map((build) => build());
    // min(n) keeps its own node, so that it is shown as it was written.
    return operands.length === 1 && kind !== 'sum' ? { kind, operands } : aggregate(reading, name, operands);
  });
};

const readAllDifferent: Call = (reading, name) => {
  const { cursor } = reading;
  if (atGenerator(cursor, 1) && cursor.symbol(pastBrackets(cursor, 0)) === '(')
    cursor.fail(
      '“alldifferent” takes no index. For part of an array, write forall(i, j in 1..n where i < j)(B[i] ≠ B[j]).',
      name,
    );
  const { terms: parts, forget } = builtOnce(argumentsOf(reading));
  const span = cursor.since(name);
  if (parts.length === 1 && !declaredAs(reading, cursor.peek(-2))?.dimensions.length)
    cursor.fail('“alldifferent” takes an array, or two or more terms.', span);
  // Relating each term to the first checks that all are of one sort.
  for (const part of parts) relate(reading, parts[0], '≠', part);
  const countFirst = countBeforeBuilding(reading, () =>
    cursor.countCases((parts.length * (parts.length - 1)) / 2, span),
  );
  const split: Phrase['split'] = (add) => {
    countFirst();
    forget();
    parts.forEach((left, i) =>
      parts.slice(i + 1).forEach((right) => add(relate(reading, left, '≠', right)())),
    );
  };
  const build = (): Condition => {
    const pairs: Condition[] = [];
    split((pair) => pairs.push(pair));
    return joined('and', pairs);
  };
  return { ...phraseOf(reading, 'condition', name, parts, build), split };
};

const readAbsolute: Call = (reading, name) => {
  const inner = inBrackets(reading, reading.expression);
  const of = numberBuilder(reading, inner);
  return phraseOf(reading, 'number', name, [inner, COMPUTED], () => ({ kind: 'abs', of: of() }));
};

export const readRandom: Call = (reading, name) => {
  const { cursor } = reading;
  const [seed, inner] = inBrackets(reading, () => {
    if (!/^\d{1,9}$/.test(cursor.word()))
      cursor.unexpected('a seed of up to nine digits, as in random(7, x),');
    const digits = cursor.next().text;
    if (!cursor.accept(',')) cursor.unexpected('a comma and a multiset, as in random(7, x),');
    return [Number(digits), reading.term()] as const;
  });
  const of = builderOf(cursor, inner, 'multiset');
  return phraseOf(reading, 'number', name, [inner], () => ({ kind: 'random', seed, of: of() }));
};

export const CALLS: ReadonlyMap<string, Call> = new Map<string, Call>([
  ['card', (reading, name) => measureOf(reading, 'cardinality', name, inBrackets(reading, reading.term))],
  ['variety', (reading, name) => measureOf(reading, 'variety', name, inBrackets(reading, reading.term))],
  ['occ', readOccurrences],
  ['min', readAggregate],
  ['max', readAggregate],
  ['sum', readAggregate],
  ['abs', readAbsolute],
  ['forall', readQuantifier],
  ['exists', readQuantifier],
  ['alldifferent', readAllDifferent],
]);
