import { isSetUniverse } from '../../../kernel/multiset.ts';
import { namesOf } from '../../../language/syntax.ts';
import { asDeclared } from '../../../solver/variables.ts';
import { countText, listOf, plural } from '../../../ui/words.ts';
import { constraintText, shortList, variableName } from '../../common/phrases.ts';
import type { Moment } from '../moment.ts';
import { brokenChoice, noSolution } from './ending.ts';
import { decisionText, valuesText } from './phrases.ts';

const MOST_SIZES = 3;
const LONGEST_CONSTRAINT = 30;

function atStart({ model, state: { sizes } }: Moment): string {
  const names = namesOf(model);
  if (names.length === 0) return 'This model has no variables yet.';
  const [size] = sizes;
  const subject = names.length > 4 ? `${names.length} variables` : shortList(names);
  const kind = model.integers?.length ? 'value' : isSetUniverse(model.universe) ? 'set' : 'multiset';
  if (size === null || sizes.some((each) => each !== size))
    return 'Each variable starts with all its possible values.';
  return `${subject} ${names.length > 1 ? 'each start' : 'starts'} with ${countText(size)} possible ${plural(size, kind)}.`;
}

function outcomeOf(moment: Moment, place: number): string {
  const { model, state } = moment;
  if (state.failure) return `finds ${noSolution(moment)}`;
  if (brokenChoice(moment)) return 'keeps a value that breaks your choice';
  if (state.queue.length + state.unproved.length > 0) return 'stops at its work limit';
  if (!state.sizes.every((size) => size !== null)) return 'keeps too many values to count';
  if (state.sizes.length > 0 && state.sizes.every((size) => size === 1n)) return 'finds a solution';
  // A few sizes are given one by one, as the rows show them.
  const sizes = asDeclared(model).map((variable) => state.sizes[variable]!);
  if (sizes.length > 1 && sizes.length <= MOST_SIZES)
    return `keeps ${sizes.map(countText).join(' × ')} values`;
  return `keeps ${valuesText(sizes.reduce((sum, size) => sum + size, 0n))}${sizes.length > 1 && place === 0 ? ' in all' : ''}`;
}

function atEnd(moments: readonly Moment[]): string {
  const subjectOf = ({ trace }: Moment): string =>
    moments.length > 1 ? trace.representation.name : 'propagation';
  const [first, second] = moments.map(outcomeOf);
  if (first === second && moments[0].state.failure)
    return `In the end, ${listOf(moments.map(subjectOf))} both find ${noSolution(moments[0])}.`;
  const outcomes = moments.map((moment, i) => `${subjectOf(moment)} ${outcomeOf(moment, i)}`);
  return `In the end, ${listOf(outcomes)}.`;
}

function atStep(moment: Moment, where: string): string {
  const { model, trace, step, candidate, running } = moment;
  if (!step) return `Nothing is left to revise${where}.`;
  const cause =
    'decision' in step && step.decision
      ? `Your choice ${decisionText(model, step.decision)}`
      : constraintText(model, trace.arcs[running!].constraint, LONGEST_CONSTRAINT);
  if (step.kind === 'check') return `${cause} holds.`;
  if (step.variable === null) return `${cause} is false, so there is no solution.`;
  const name = variableName(model, step.variable);
  if (candidate) return `${cause} tests the ${candidate.end} bound of ${name}${where}.`;
  if (step.kind === 'wipeout') return `${cause} leaves ${name} no value${where}: ${noSolution(moment)}.`;
  if (step.after === step.before) return `${cause} prunes nothing from ${name}${where}.`;
  if (step.sizeBefore === null || step.sizeAfter === null || step.sizeBefore === step.sizeAfter)
    return `${cause} moves the bounds of ${name}${where}.`;
  return `${cause} prunes ${valuesText(step.sizeBefore - step.sizeAfter)} from ${name}${where}, leaving ${countText(step.sizeAfter)}.`;
}

/** One sentence on what the picture shows. `isOver` says that no step is left in any run. */
export function headlineOf(moments: readonly Moment[], told: Moment, isOver: boolean): string {
  if (moments.every(({ state, step }) => state.index === 0 && !step)) return atStart(told);
  const endsInWipeOut = moments.length === 1 && told.step?.kind === 'wipeout';
  if (isOver && !endsInWipeOut) return atEnd(moments);
  return atStep(told, moments.length > 1 ? ` in ${told.trace.representation.name}` : '');
}
