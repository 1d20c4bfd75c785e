import { operatorMeant, operatorsBinding, type MultisetOperator } from '../operators.ts';
import type { IntegerTerm, MultisetTerm } from '../syntax.ts';
import type { Token } from '../tokens.ts';
import { builderOf, type Phrase } from '../typing.ts';
import { COMPUTED, constantNumber, numberBuilder, phraseOf } from './phrases.ts';
import type { Reading } from './reading.ts';

const ON_NUMBERS = ['+', '-', '*', 'div', 'mod'];
export const PRODUCTS = ['*', 'div', 'mod', ...operatorsBinding('product')];
export const SUMS = ['+', '-', ...operatorsBinding('sum')];

/** An operator, in its main spelling, with what follows it. */
export interface Operand {
  readonly operator: string;
  readonly token: Token;
  readonly operand: Phrase;
}

function combineNumbers(reading: Reading, first: Phrase, links: readonly Operand[]): () => IntegerTerm {
  const { cursor } = reading;
  const kind = SUMS.includes(links[0].operator) ? 'sum' : 'product';
  // An array that has grown keeps room for 16 more, so in a million cases an exact copy saves hundreds of megabytes.
  const whole = (operands: IntegerTerm[]): IntegerTerm =>
    operands.length > 1 ? { kind, operands: operands.slice() } : operands[0];
  const start = numberBuilder(reading, first);
  let divisions = 0;
  const steps = links.map(({ operator, token, operand }): ((operands: IntegerTerm[]) => void) => {
    if (!ON_NUMBERS.includes(operator)) cursor.fail(`${operator} joins multisets, not numbers.`, token);
    const build = numberBuilder(reading, operand);
    if (operator === '-') return (operands) => operands.push({ kind: 'negation', of: build() });
    if (operator !== 'div' && operator !== 'mod') return (operands) => operands.push(build());
    cursor.checkDepth(++divisions);
    const value = constantNumber(reading, operand, 'A divisor');
    return (operands) => {
      const divisor = value() || cursor.fail('This divides by 0.', operand.span);
      operands.push({ kind: operator, of: whole(operands.splice(0)), divisor });
    };
  });
  return () => {
    const operands = [start()];
    for (const step of steps) step(operands);
    return whole(operands);
  };
}

function combineMultisets({ cursor }: Reading, first: Phrase, links: readonly Operand[]): () => MultisetTerm {
  const start = builderOf(cursor, first, 'multiset');
  const runs: { operator: MultisetOperator; builders: (() => MultisetTerm)[] }[] = [];
  for (const link of links) {
    const operator = operatorMeant(link.operator)!;
    if (operator !== runs.at(-1)?.operator) cursor.checkDepth(runs.push({ operator, builders: [] }) - 1);
    runs.at(-1)!.builders.push(builderOf(cursor, link.operand, 'multiset'));
  }
  return () =>
    runs.reduce<MultisetTerm>(
      (left, { operator, builders }) => ({
        kind: 'operation',
        operator,
        operands: [left, ...builders.map((build) => build())],
      }),
      start(),
    );
}

/** Operators of one binding strength, applied left to right. */
export function combine(reading: Reading, first: Phrase, links: readonly Operand[]): Phrase {
  if (links.length === 0) return first;
  const parts = [first, ...links.map(({ operand }) => operand)];
  const isNumeric =
    links.some(({ operator }) => !operatorMeant(operator)) ||
    (first.sort !== 'multiset' && ON_NUMBERS.includes(links[0].operator));
  if (!isNumeric)
    return phraseOf(reading, 'multiset', first.span, parts, combineMultisets(reading, first, links));
  const divides = links.some(({ operator }) => operator === 'div' || operator === 'mod');
  const build = combineNumbers(reading, first, links);
  return phraseOf(reading, 'number', first.span, divides ? [...parts, COMPUTED] : parts, build);
}
