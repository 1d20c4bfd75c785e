import { objectionTo } from '../../../exercises/exercise.ts';
import { whereBound } from '../../../exercises/kinds/bound.ts';
import { markClosure } from '../../../exercises/kinds/closure.ts';
import { Setting } from '../../../exercises/kinds/setting.ts';
import { counted, unbroken } from '../../../kernel/phrases.ts';
import { compileCondition } from '../../../language/evaluate.ts';
import { parseModel } from '../../../language/model.ts';
import { printExpression } from '../../../language/print.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import { ENDS } from '../../../solver/measures.ts';
import { tracePropagation } from '../../../solver/stepper/run.ts';
import { stateAt } from '../../../solver/stepper/state.ts';
import type { Ask, Guess } from '../question.ts';
import { membersIn, settingOf } from './setting.ts';

// Questions that are answered by dragging the two bounds of an interval.

const PROMPT = 'Drag the two bounds, or tap a tile to move the nearer one.';

const isBetween = ([lower, upper]: Guess, rank: number): boolean => lower <= rank && rank <= upper;

/** Asks for the closure of S. */
export const dragClosure: Ask = (inputs) => {
  const setting = settingOf(inputs);
  const { universe, values, text, name } = setting;
  const members = membersIn(setting, inputs.orders.set);
  const solution = [members[0], members.at(-1)!].map((member) => values.indexOf(member));
  const exercise = markClosure(setting, members, values);
  const extras = exercise.solution.length;
  return {
    board: {
      kind: 'bounds',
      setting,
      label: name,
      start: [0, values.length - 1],
      stateOf: (rank, isRevealed) =>
        members.includes(values[rank])
          ? 'member'
          : isRevealed && isBetween(solution, rank)
            ? 'extra'
            : 'plain',
    },
    universe,
    prompt: PROMPT,
    given: [],
    options: setting.options(values),
    key: () => ({
      solution,
      reason: `The closure runs from ${text(members[0])} to ${text(members.at(-1)!)}, with ${counted(extras, 'extra value')}.`,
      objection(guess) {
        const lost = members.find((member) => !isBetween(guess, values.indexOf(member)));
        if (lost) return `Your bounds leave out ${text(lost)}, which is in S.`;
        const loose = guess.find((rank) => !isBetween(solution, rank));
        return loose === undefined ? null : exercise.objection(loose);
      },
    }),
  };
};

/** Asks where the next step of the picture's propagation puts the bounds of X, the first of its two variables. */
export const dragRevision: Ask = ({ propagate }) => {
  const model = parseModel(propagate.model);
  const representation = parseRepresentation(propagate.main);
  const setting = new Setting(model.universe, representation.inUse);
  const { universe, values, text } = setting;
  const trace = tracePropagation(model, representation);
  const { domains, queue } = stateAt(trace, propagate.step);
  const [x, y] = domains.map(({ intervals: [{ lower, upper }] }) => [lower, upper]);
  const { condition, scope } = model.constraints[trace.arcs[queue[0]].constraint];
  const constraint = printExpression(condition, model);
  const start = x.map((bound) => values.indexOf(setting.find(bound)));
  const exercises = ENDS.map((end) => whereBound(setting, { x, y, constraint, end }));
  const solution = exercises.map((exercise) => start[0] + exercise.solution[0]);
  const [lower, upper] = solution.map((rank) => text(values[rank]));
  const isUnary = scope.length === 1;
  const holds = compileCondition(condition, universe, setting.order);
  const supportOf = (rank: number): string =>
    text(setting.closure(y).find((other) => holds([values[rank], other]))!);

  /** The exercises explain a bound by the values of Y, which a constraint on X alone does not have. */
  function objectionAt(end: number, rank: number): string | null {
    if (!isUnary) return objectionTo(exercises[end], [rank - start[0]]);
    if (rank === solution[end]) return null;
    return isBetween(solution, rank)
      ? `Your ${ENDS[end]} bound has passed ${text(values[solution[end]])}, which meets ${unbroken(constraint)}.`
      : `${text(values[rank])} breaks ${unbroken(constraint)}, so it has no support and the ${ENDS[end]} bound cannot stop there.`;
  }

  return {
    board: {
      kind: 'bounds',
      setting,
      label: 'X',
      start,
      stateOf: (rank, isRevealed) =>
        !isBetween(start, rank) ? 'gone' : isRevealed && !isBetween(solution, rank) ? 'pruned' : 'kept',
    },
    universe,
    prompt: PROMPT,
    given: isUnary ? [] : exercises[0].given,
    options: setting.options(values),
    key: () => ({
      solution,
      reason: isUnary
        ? `${lower} is the first value that meets ${unbroken(constraint)}, and ${upper} is the last.`
        : `The upper bound drops from ${text(values[start[1]])} to ${upper}, whose support is ${unbroken(`Y = ${supportOf(solution[1])}`)}.`,
      objection: (guess) => objectionAt(0, guess[0]) ?? objectionAt(1, guess[1]),
    }),
  };
};
