import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import { plural, unbroken } from '../../kernel/phrases.ts';
import { printMultiset, printUniverse } from '../../kernel/print.ts';
import { compileCondition } from '../../language/evaluate.ts';
import { parseModel } from '../../language/model.ts';
import type { Model } from '../../language/syntax.ts';
import { byOrders } from '../../representations/representation.ts';
import { ENDS } from '../../solver/measures.ts';
import { tracePropagation } from '../../solver/stepper/run.ts';
import type { Draw, Exercise } from '../exercise.ts';
import { drawSetting, LARGER, strip, type Setting } from './setting.ts';

const CONSTRAINTS = ['X ⊆ Y', 'Y ⊆ X', 'X ∩ Y = ∅', 'X ⊎ Y ⊆ U', 'X ∪ Y = U', '|X ∩ Y| = 2'];

/** One revision of X. Each domain is the closure of the multisets given, so its two bounds are enough. */
export interface Revision {
  readonly x: readonly Multiset[];
  readonly y: readonly Multiset[];
  /** A constraint on X, or on X and Y. */
  readonly constraint: string;
  readonly end: 'lower' | 'upper';
}

interface Network {
  readonly source: string;
  readonly model: Model;
  readonly xs: readonly Multiset[];
  readonly ys: readonly Multiset[];
  /** The values of X, from the end that moves. */
  readonly inwards: readonly Multiset[];
  readonly supportOf: (x: Multiset) => Multiset | undefined;
}

function networkOf(setting: Setting, { x, y, constraint, end }: Revision): Network {
  const { universe, order } = setting;
  const [xs, ys] = [setting.closure(x), setting.closure(y)];
  const within = (variable: string, values: Multiset[]): string =>
    `${printMultiset(values[0], universe)} ⪯ ${variable} ⪯ ${printMultiset(values.at(-1)!, universe)}`;
  const source = `universe ${printUniverse(universe)}\nvar X, Y\n${within('X', xs)}\n${within('Y', ys)}\n${constraint}\n`;
  const model = parseModel(source);
  const holds = compileCondition(model.constraints.at(-1)!.condition, universe, order);
  const inwards = end === 'lower' ? xs : xs.toReversed();
  return { source, model, xs, ys, inwards, supportOf: (value) => ys.find((other) => holds([value, other])) };
}

/** Asks where bounds consistency puts a bound of X. Some value of X must have a support. */
export function whereBound(setting: Setting, revision: Revision): Exercise {
  const { universe, name, order, text } = setting;
  const { constraint, end } = revision;
  const { source, model, xs, ys, inwards, supportOf } = networkOf(setting, revision);
  if (!xs.some(supportOf)) throw new RangeError(`No value of X has a support in ${constraint}.`);
  const trace = tracePropagation(model, byOrders(order));
  const bound = xs.find((x) => isEqual(x, trace.end.domains[0].intervals[0][end]))!;
  const passed = inwards.slice(0, inwards.indexOf(bound));
  const lastMove = trace.steps.findLastIndex(
    (step) => step.kind === 'revision' && step.variable === 0 && step.after !== step.before,
  );
  const opening =
    passed.length === 0
      ? `It does not move. ${text(bound)} has a support`
      : `The ${passed.length === 1 ? 'value' : `${passed.length} values`} ${end === 'lower' ? 'before' : 'after'} it ${plural(passed.length, 'has', 'have')} no support. ${text(bound)} has one`;

  return {
    universe,
    question: `X and Y are ${name} intervals, drawn in order. Where does bounds consistency on ${unbroken(constraint)} put the ${end} bound of X?`,
    given: [strip('Y', ys, () => 'kept')],
    prompt: 'X: pick one',
    options: setting.options(xs),
    several: false,
    solution: [xs.indexOf(bound)],
    objection: (option) => {
      const support = supportOf(xs[option]);
      return support
        ? `${text(xs[option])} has a support, Y = ${text(support)}, but so has a value nearer the ${end} end. A bound stops at the first one that it meets.`
        : `${text(xs[option])} has no support, so it cannot be a bound: no Y from ${text(ys[0])} to ${text(ys.at(-1)!)} makes ${constraint} hold.`;
    },
    reason: `${opening}: ${unbroken(constraint)} holds with Y = ${text(supportOf(bound)!)}.`,
    worked: [strip('X', xs, (x) => (x === bound ? 'support' : passed.includes(x) ? 'pruned' : 'kept'))],
    elsewhere: { view: 'Propagate', model: source, main: order.name, step: lastMove + 1 },
  };
}

export const drawBound: Draw = (dice, orders) => {
  const setting = drawSetting(dice, LARGER, orders);
  const [x, y] = [dice.run(setting.inner, 8), dice.run(setting.inner, 3)];
  const revision = { x, y, constraint: dice.pick(CONSTRAINTS), end: dice.pick(ENDS) };
  const { inwards, supportOf } = networkOf(setting, revision);
  // The bound must move past at least two values, and an unsupported value must remain between the new bounds.
  const [stop, last] = [inwards.findIndex(supportOf), inwards.findLastIndex(supportOf)];
  return stop < 2 || inwards.slice(stop, last).every(supportOf) ? null : whereBound(setting, revision);
};
