import type { Multiset } from '../../../kernel/multiset.ts';
import { compileCondition } from '../../../language/evaluate.ts';
import { conditionOf } from '../../../solver/stepper/choices.ts';
import type { Decision } from '../../../solver/stepper/trace.ts';
import { constraintText, variableName } from '../../common/phrases.ts';
import type { Moment } from '../moment.ts';
import { decisionText, ownValueText } from './phrases.ts';

/** How a run has ended. */
export interface Ending {
  readonly kind: 'consistent' | 'failed' | 'unsure';
  readonly text: string;
}

function decisionsMade({ trace, state }: Moment): Decision[] {
  return trace.steps.slice(0, state.index).flatMap((step) => ('decision' in step && step.decision) || []);
}

/**
 * A choice of the user's that a value breaks. A choice is revised once, and a representation keeps only the closure
 * of what it allows, so such a value can stay.
 */
export function choiceBrokenBy(moment: Moment, variable: number, value: Multiset): Decision | undefined {
  const { model, trace, state } = moment;
  const values = state.domains.map(() => value);
  return decisionsMade(moment).find(
    (decision) =>
      decision.variable === variable &&
      !compileCondition(conditionOf(decision, model), model.universe, trace.representation.inUse)(values),
  );
}

/** Names a variable that is left with one value, if that value breaks a choice of the user's. */
export function brokenChoice(moment: Moment): string | undefined {
  const { model, state } = moment;
  for (const variable of new Set(decisionsMade(moment).map((decision) => decision.variable))) {
    if (state.sizes[variable] !== 1n) continue;
    const { intervals, box } = state.domains[variable];
    const value = intervals.at(0)?.lower ?? box.least;
    const broken = choiceBrokenBy(moment, variable, value);
    if (broken)
      return `${variableName(model, variable)} = ${ownValueText(model, variable, value)} breaks your choice ${decisionText(model, broken)}`;
  }
  return undefined;
}

/** What a wipe-out proves, which is less than that the model has no solution once something has been decided. */
export function noSolution(moment: Moment): string {
  if (decisionsMade(moment).length > 0) return 'no solution with your choices';
  return moment.isAtNode ? 'no solution at this node' : 'no solution';
}

/** What wiped out a domain at an earlier step, while the other run goes on. */
export function earlierWipeOut({ model, trace, clock, state, step }: Moment): string | null {
  const { failure } = state;
  if (step || !failure || failure.variable === null || state.index > trace.steps.length) return null;
  const cause =
    failure.arc === null ? 'your choice' : constraintText(model, trace.arcs[failure.arc].constraint);
  return `In ${trace.representation.name}, ${cause} wiped out ${variableName(model, failure.variable)} at step ${clock.tickOf(state.index - 1) + 1}.`;
}

/** Null while the run goes on. `isComplete` says that its trace is known to the end. */
export function endingOf(moment: Moment, isComplete: boolean): Ending | null {
  const { state, trace } = moment;
  if (state.failure) return { kind: 'failed', text: `Failed: ${noSolution(moment)}` };
  const broken = brokenChoice(moment);
  if (broken) return { kind: 'failed', text: `No solution: ${broken}` };
  if (state.queue.length > 0)
    return isComplete && state.index === trace.end.index
      ? { kind: 'unsure', text: 'Stopped at the work limit: bounds may not be tight' }
      : null;
  if (state.unproved.length > 0)
    return { kind: 'unsure', text: 'At rest, but past the work limit: bounds may not be tight' };
  const isSolved = state.sizes.length > 0 && state.sizes.every((size) => size === 1n);
  return {
    kind: 'consistent',
    text: isSolved ? 'Solved: every variable has one value' : 'Fixpoint: bounds consistent',
  };
}
