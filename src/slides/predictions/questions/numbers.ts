import { listOf } from '../../../kernel/phrases.ts';
import { compileCondition } from '../../../language/evaluate.ts';
import { ORDERS } from '../../../kernel/order.ts';
import { parseModel } from '../../../language/model.ts';
import type { Model } from '../../../language/syntax.ts';
import { propagate } from '../../../solver/propagate.ts';
import { indicesWhere, keyOf, type Ask, type Question } from '../question.ts';

// Questions about a model's first integer variable.

/** Its values as cards, and its bounds after propagation. */
function firstInteger(model: Model): Omit<Question, 'prompt' | 'key'> & {
  readonly name: string;
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
} {
  const { name, lower, upper } = model.integers![0];
  const values = Array.from({ length: upper - lower + 1 }, (_, i) => lower + i);
  return {
    ...propagate(model, 'LL').integers[name],
    name,
    values,
    board: { kind: 'cards' },
    universe: model.universe,
    given: [],
    options: values.map((value) => ({ name: String(value) })),
  };
}

/** Asks for the least value of a that is left, if the model fixes the sum of a and b. */
export const tapLeastAddend: Ask = (inputs) => {
  const model = parseModel(inputs.propagate.model);
  const { name, values, lower, upper: _upper, ...cards } = firstInteger(model);
  const other = model.integers![1];
  const needed = (value: number): string =>
    `${name} = ${value} needs ${other.name} = ${lower + other.upper - value}`;
  return {
    ...cards,
    prompt: `Tap the least value that ${name} can still take.`,
    key: () =>
      keyOf({
        several: false,
        solution: [values.indexOf(lower)],
        reason: `${needed(lower)}, which is as large as ${other.name} can be.`,
        objection: (i) =>
          values[i] < lower
            ? `${needed(values[i])}, which is too large.`
            : `${needed(values[i])}, which works, but so does a smaller value.`,
      }),
  };
};

/** Asks which values the bounds can drop, in a model of one integer. */
export const markDropped: Ask = (inputs) => {
  const model = parseModel(inputs.propagate.model);
  const { name: _name, values, lower, upper, ...cards } = firstInteger(model);
  const holds = compileCondition(model.constraints[0].condition, model.universe, ORDERS.LL);
  const isDropped = (value: number): boolean => value < lower || value > upper;
  const stuck = values.filter((value) => !holds([[value]]) && !isDropped(value));
  return {
    ...cards,
    prompt: 'Tap each one, then check.',
    several: true,
    key: () =>
      keyOf({
        several: true,
        solution: indicesWhere(values, isDropped),
        reason: `The bounds stop at ${lower} and ${upper}. So ${listOf(stuck.map(String))} stay, though they are of no use.`,
        objection(i) {
          const value = values[i];
          if (isDropped(value)) return `${value} breaks the rule and is at an end, so a bound can pass it.`;
          return holds([[value]])
            ? `${value} keeps the rule, so it must stay.`
            : `${value} breaks the rule, but no bound can reach it without losing a good value.`;
        },
      }),
  };
};
