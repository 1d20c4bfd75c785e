import { printElement } from '../../kernel/print.ts';
import type { Cursor } from '../cursor.ts';
import { isInteger } from '../elements.ts';
import { quote, type Span } from '../errors.ts';
import { compileMultiset } from '../evaluate.ts';
import { ofKind, replacement } from '../fixes.ts';
import { operatorMeant } from '../operators.ts';
import { OPERATOR_WORDS, WORDS_AFTER_MULTISET } from '../spellings.ts';
import { numberTerm, type Condition } from '../syntax.ts';
import { builderOf, type Phrase } from '../typing.ts';
import { readLiteralAs } from './constants.ts';
import { elementOf, plainElementTokens, readPlainElement } from './elementTerms.ts';
import { negate } from './logic.ts';
import { whereDefined } from './partial.ts';
import { joined, numberBuilder, phraseOf } from './phrases.ts';
import { bracketStep, pastBrackets, rangeAhead, type Reading } from './reading.ts';
import { chainOf } from './relations.ts';

/** How many tokens ∈, ∉, “in” or “not in” takes, if one stands ahead. Otherwise 0. */
export function membershipTokens(cursor: Cursor, ahead = 0): number {
  if (cursor.word(ahead) === 'in' || /^[∈∉]$/.test(cursor.symbol(ahead))) return 1;
  return cursor.word(ahead) === 'not' && cursor.word(ahead + 1) === 'in' ? 2 : 0;
}

/** Whether the term ahead is followed by the two dots of a range. */
function atRange(cursor: Cursor, start: number): boolean {
  for (let [ahead, depth] = [cursor.pastNewlines(start), 0]; depth >= 0; ahead++) {
    const token = cursor.peek(ahead);
    const ends = token.kind === 'newline' || /^([,;∧∨→↔∈∉]|and|or|implies|in)$/i.test(token.text);
    if (token.kind === 'end' || (depth === 0 && ends)) break;
    if (depth === 0 && cursor.symbol(ahead) === '..') return true;
    depth += bracketStep(token);
  }
  return false;
}

/** Whether an element's name and then “in” stand ahead. Any word can be that name, even a keyword. */
export function atElementIn(reading: Reading): boolean {
  const { cursor } = reading;
  const length = plainElementTokens(reading);
  const sign = length > 0 ? membershipTokens(cursor, length) : 0;
  // In “not not in X” the second “not” is the element.
  if (sign === 0 || (sign === 2 && cursor.word() === 'not')) return false;
  return !atRange(cursor, length + sign) && !rangeAhead(reading, length + sign);
}

/** Whether a multiset in braces stands ahead, and is no operand of an operation. */
function atLoneBraces(cursor: Cursor): boolean {
  if (cursor.symbol() !== '{') return false;
  const after = pastBrackets(cursor, 0);
  const word = cursor.word(after);
  return !operatorMeant(OPERATOR_WORDS.get(word) ?? WORDS_AFTER_MULTISET.get(word) ?? cursor.symbol(after));
}

function integerNamed(cursor: Cursor, element: string, span: Span): number {
  if (!isInteger(element)) cursor.fail(`The element ${quote(printElement(element))} is not a number.`, span);
  return Number(element);
}

/** The integers in braces, which need not be elements of the universe. */
function readIntegers(reading: Reading): () => number[] {
  const { cursor } = reading;
  return readLiteralAs(reading, ({ entries }) =>
    entries.map(({ element, copies, span }) => {
      if (copies > 1)
        cursor.fail('These are the values that a number may take, so they have no copies.', span);
      return integerNamed(cursor, element, span);
    }),
  ).build;
}

/** The integers that a constant multiset holds. */
function integersOf(
  { cursor, context: { universe } }: Reading,
  left: Phrase,
  multiset: Phrase,
): () => number[] {
  const build = builderOf(cursor, multiset, 'multiset');
  if (!multiset.isConstant) {
    const [number, variable] = [left, multiset].map(({ span }) => cursor.source(span));
    let index = 'e';
    while (new RegExp(`\\b${index}\\b`).test(number)) index += 'e';
    const meant = `exists(${index} in ${variable})(${number} = ${index})`;
    const negation = /∉|\bnot\b|notin/i.test(cursor.source({ from: left.span.to, to: multiset.span.from }))
      ? 'not '
      : '';
    cursor.fail(
      `An element must be constant, but ${quote(number)} depends on a variable.`,
      left.span,
      ofKind('exists', replacement(cursor.since(left.span), negation + meant)),
    );
  }
  return () =>
    compileMultiset(
      build(),
      universe,
    )([]).flatMap((copies, i) =>
      copies > 0 ? [integerNamed(cursor, universe.elements[i], multiset.span)] : [],
    );
}

function oneOf(reading: Reading, left: Phrase, integers: () => number[]): Phrase {
  const build = numberBuilder(reading, left);
  return phraseOf(reading, 'condition', left.span, [left], () => {
    const term = build();
    const equations = Array.from(new Set(integers()), (value): Condition => ({
      kind: 'comparison',
      operator: '=',
      left: term,
      right: numberTerm(value),
    }));
    return whereDefined(reading, [term], joined('or', equations));
  });
}

/** Reads what follows “in”. Gives the condition, and the numbers that it compares. */
function readContainer(reading: Reading, left: Phrase): { phrase: Phrase; numbers: Phrase[] } {
  const { cursor } = reading;
  if (!left.isConstant && atLoneBraces(cursor))
    return { phrase: oneOf(reading, left, readIntegers(reading)), numbers: [left] };
  const right = reading.term();
  const ends =
    right.range?.map((end) => phraseOf(reading, 'number', right.span, [right], () => numberTerm(end))) ??
    (cursor.accept('..') ? [right, reading.term()] : undefined);
  if (ends) {
    const numbers = [ends[0], left, ends[1]];
    return { phrase: { ...chainOf(reading, numbers, ['≤', '≤']), span: cursor.since(left.span) }, numbers };
  }
  if (!left.isConstant)
    return { phrase: oneOf(reading, left, integersOf(reading, left, right)), numbers: [left] };
  const [element, of] = [elementOf(reading, left), builderOf(cursor, right, 'multiset')];
  const build = (): Condition => ({ kind: 'membership', element: element(), of: of() });
  return { phrase: phraseOf(reading, 'condition', left.span, [left, right], build), numbers: [] };
}

/** Reads “e in X”, “n in 2..3” or “n in {1, 3}”, from the start or else from after its left side. */
export function readMembership(reading: Reading, left = readPlainElement(reading)): Phrase {
  const { cursor } = reading;
  const sign = cursor.peek();
  const isNegated = sign.text === '∉' || cursor.word() === 'not';
  if (left.sort === 'multiset')
    cursor.fail(
      'Only an element can be in a multiset. Between multisets, write ⊆.',
      sign,
      replacement(sign, '⊆'),
    );
  cursor.index += membershipTokens(cursor);
  cursor.skipNewlines();
  const { phrase, numbers } = readContainer(reading, left);
  if (!isNegated) return phrase;
  const negation = builderOf(cursor, negate(reading, left.span, phrase), 'condition');
  const builders = numbers.map((number) => numberBuilder(reading, number));
  // ∉ is a relation too, so it is false where one of its terms has no value.
  return phraseOf(reading, 'condition', left.span, [phrase], () => {
    const condition = negation();
    const terms = reading.preconditions.size > 0 ? builders.map((build) => build()) : [];
    return whereDefined(reading, terms, condition);
  });
}
