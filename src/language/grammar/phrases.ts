import { printElement } from '../../kernel/print.ts';
import { ORDERS } from '../../kernel/order.ts';
import { isInteger } from '../elements.ts';
import { quote, type Span } from '../errors.ts';
import { compileCondition, compileInteger, compileMultiset } from '../evaluate.ts';
import { TOO_LARGE } from '../limits.ts';
import { magnitude } from '../magnitude.ts';
import { numberTerm, type Condition, type IntegerTerm, type MultisetTerm } from '../syntax.ts';
import { builderOf, type Phrase, type Sort, type Sorts } from '../typing.ts';
import { preconditionsOf, refusePartial } from './partial.ts';
import type { Reading } from './reading.ts';

// Making phrases from their parts, and the values of those that are constant.

export function truthValue(value: boolean): Condition {
  const zero = numberTerm(0);
  return { kind: 'comparison', operator: value ? '=' : '≠', left: zero, right: zero, isTruthValue: true };
}

/** A conjunction or disjunction of any number of conditions. */
export function joined(kind: 'and' | 'or', operands: readonly Condition[]): Condition {
  if (operands.length === 0) return truthValue(kind === 'and');
  return operands.length === 1 ? operands[0] : { kind, operands };
}

/** A condition that has to hold only where all the premises do. */
export function given(premises: readonly Condition[], condition: Condition): Condition {
  if (premises.length === 0) return condition;
  return {
    kind: 'or',
    isImplication: true,
    operands: [{ kind: 'not', of: joined('and', premises) }, condition],
  };
}

function evaluated({ cursor, context }: Reading, term: IntegerTerm, span: Span): number {
  if (term.kind === 'number' && term.value <= Number.MAX_SAFE_INTEGER) return term.value;
  if (magnitude(term, context.universe) > Number.MAX_SAFE_INTEGER) cursor.fail(TOO_LARGE, span);
  return compileInteger(term, context.universe)([]);
}

/** The phrase that runs from `first` to the cursor. */
export function phraseOf<Made extends Sort>(
  reading: Reading,
  sort: Made,
  first: Span,
  parts: readonly Pick<Phrase, 'isConstant' | 'isComputed'>[],
  build: () => Sorts[Made],
): Phrase {
  const span = reading.cursor.since(first);
  const isConstant = parts.every((part) => part.isConstant);
  const isComputed = parts.some((part) => part.isComputed);
  const phrase = { sort, span, isConstant, isComputed, build };
  if (!isConstant || !isComputed || sort === 'condition') return phrase;
  const { universe } = reading.context;
  const fold = (term: IntegerTerm): IntegerTerm =>
    preconditionsOf(reading, [term]).length > 0 ? term : numberTerm(evaluated(reading, term, span));
  return {
    ...phrase,
    build: () =>
      sort === 'number'
        ? fold(build() as IntegerTerm)
        : { kind: 'constant', value: [...compileMultiset(build() as MultisetTerm, universe)([])] },
  };
}

/** Listed among a phrase's parts, VARIABLE makes it non-constant, and COMPUTED has it built as its value if it is constant. */
export const VARIABLE = { isConstant: false };
export const COMPUTED = { isConstant: true, isComputed: true };

/** A phrase that is an element. It is a number too, in the cases where that element is an integer. */
export function elementPhrase({ cursor, context }: Reading, span: Span, element: () => number): Phrase {
  const build = (): IntegerTerm => {
    const name = context.universe.elements[element()];
    if (!isInteger(name)) cursor.fail(`The element ${quote(printElement(name))} is not a number.`, span);
    return numberTerm(Number(name));
  };
  return { sort: 'number', span, build, element, ...COMPUTED };
}

/** In arithmetic, a condition counts as 1 or 0. */
export function numberBuilder(reading: Reading, phrase: Phrase): () => IntegerTerm {
  if (phrase.sort !== 'condition') return builderOf(reading.cursor, phrase, 'number');
  const of = builderOf(reading.cursor, phrase, 'condition');
  reading.cursor.reified.push(phrase.span);
  return phrase.isConstant
    ? () => numberTerm(Number(holds(reading, of())))
    : () => ({ kind: 'indicator', of: of() });
}

/** A constant condition compares no positions, so any order will do. */
export function holds({ context }: Reading, condition: Condition): boolean {
  return compileCondition(condition, context.universe, ORDERS.LL)([]);
}

/** `role` says what the phrase is for, as in “An index”. */
export function expectConstant({ cursor }: Reading, phrase: Phrase, role: string): Phrase {
  if (phrase.isConstant) return phrase;
  const source = quote(cursor.source(phrase.span));
  return cursor.fail(`${role} must be constant, but ${source} depends on a variable.`, phrase.span);
}

/** Checks that a phrase is a constant number, and returns what gives its value in the current case. */
export function constantNumber(reading: Reading, phrase: Phrase, role: string): () => number {
  const build = numberBuilder(reading, phrase);
  expectConstant(reading, phrase, role);
  return () => {
    const term = build();
    refusePartial(reading, term, phrase.span);
    return evaluated(reading, term, phrase.span);
  };
}
