import { printCount } from '../../../kernel/print.ts';
import { integerAt } from '../../../language/syntax.ts';
import type { Bound } from '../../../solver/reviser.ts';
import type { Candidate } from '../../../solver/stepper/candidates.ts';
import type { Step } from '../../../solver/stepper/trace.ts';
import { countText, plural } from '../../../ui/words.ts';
import { constraintText, variableName } from '../../common/phrases.ts';
import type { Moment } from '../moment.ts';
import { earlierWipeOut, noSolution } from './ending.ts';
import {
  arcText,
  boundText,
  contrastText,
  decisionText,
  lackText,
  membershipText,
  supportText,
  valueText,
  valuesText,
} from './phrases.ts';

interface Story {
  readonly heading: string;
  readonly sentences: readonly string[];
}

type NarrowingStep = Extract<Step, { kind: 'revision' | 'decision' }>;

const MOST_BOUNDS_TOLD = 2;

function reason({ model, trace, running, step }: Moment, variable: number, numeric: boolean): string {
  const subject = numeric && !integerAt(model, variable) ? 'every value there' : 'it';
  if (running !== null) return lackText(model, trace.arcs[running].constraint, variable, subject);
  return step && 'decision' in step && step.decision
    ? `${subject} breaks ${decisionText(model, step.decision)}`
    : '';
}

function backing(
  { model, scope }: Moment,
  variable: number,
  { to, support }: Pick<Bound, 'to' | 'support'>,
): string {
  if (!support) return 'where the work limit stops it';
  const text = supportText(model, scope, support, variable, to);
  return text ? `supported by ${text}` : 'which satisfies it';
}

function narrowingSentences(moment: Moment, { variable, bounds, exact }: NarrowingStep): string[] {
  const { model, scope } = moment;
  const moved = bounds.filter((bound) => bound.moved);
  const sentences = moved.slice(0, MOST_BOUNDS_TOLD).map((bound, i) => {
    const { end } = bound;
    const [refuted, concluded] = [bound.from, bound.to].map((copies) =>
      membershipText(model, variable, bound.measure, copies),
    );
    if (refuted)
      return `${refuted} ${i === 0 ? `has no support: ${reason(moment, variable, false)}` : 'has none either'}. So ${concluded}, ${backing(moment, variable, bound)}.`;
    const [from, to] = contrastText(model, bound.from, bound.to);
    const numeric = typeof bound.from === 'number';
    const subject = `The ${boundText(moment, bound, variable)}${numeric ? `, ${from},` : ` ${from}`}`;
    const lack = i === 0 ? `has no support: ${reason(moment, variable, numeric)}` : 'has none either';
    return `${subject} ${lack}. It ${end === 'lower' ? 'rises' : 'drops'} to ${to}, ${backing(moment, variable, bound)}.`;
  });
  const untold = moved.length - sentences.length;
  if (untold > 0)
    sentences.push(`${untold} more ${plural(untold, 'bound moves', 'bounds move')}. Fine step shows each.`);
  if (!exact) sentences.push('The work limit was reached, so these bounds are sound but may not be tight.');
  else if (moved.length === 0) {
    sentences.push(
      `${bounds.length === 2 ? 'Both bounds' : 'All the bounds'} of ${variableName(model, variable)} have a support, so nothing moves.`,
    );
    if (bounds.length === 2 && scope.length > 1) {
      const ends = contrastText(model, bounds[0].to, bounds[1].to);
      sentences.push(
        bounds.map((bound, i) => `${ends[i]} is ${backing(moment, variable, bound)}.`).join(' '),
      );
    }
  }
  return sentences;
}

function candidateSentence(moment: Moment, candidate: Candidate, variable: number): string {
  const { model } = moment;
  const bound = boundText(moment, candidate, variable);
  if (candidate.kind === 'run') {
    const [first, last] = contrastText(model, candidate.first, candidate.last);
    return `The ${bound} passes ${printCount(candidate.count)} more candidates, from ${first} to ${last}. None has a support.`;
  }
  const membership = membershipText(model, variable, candidate.measure, candidate.value);
  const trying = `Trying ${membership ?? `${valueText(model, candidate.value)} as the ${bound}`}.`;
  switch (candidate.kind) {
    case 'supported':
      return `${trying} The bound stays here, ${backing(moment, variable, { to: candidate.value, support: candidate.support })}.`;
    case 'unsupported':
      return `${trying} It has no support: ${reason(moment, variable, typeof candidate.value === 'number')}.`;
    case 'excluded':
      return `${trying} The other bounds have ruled it out already.`;
    case 'unknown':
      return `${trying} The work limit was reached before a support was found or ruled out, so it stays.`;
  }
}

function stepSentences(moment: Moment, step: Step): string[] {
  const { model, trace, candidate, running } = moment;
  const constraint = running === null ? '' : constraintText(model, trace.arcs[running].constraint);
  if (step.kind === 'check') return [`${constraint} has no variable, and it holds.`];
  if (step.variable === null)
    return [`${constraint} has no variable, and it is false. There is no solution.`];
  if (candidate) return [candidateSentence(moment, candidate, step.variable)];
  if (step.kind !== 'wipeout') return narrowingSentences(moment, step);
  return [
    `Wipe-out. No value left to ${variableName(model, step.variable)} has a support: ${reason(moment, step.variable, false).replace(/^it/, 'each')}.`,
    `Its domain is empty, so there is ${noSolution(moment)}.`,
  ];
}

export function storyOf(moment: Moment): Story {
  const { model, trace, step, state, running } = moment;
  const { name } = trace.representation;
  if (step) {
    const decision = 'decision' in step && step.decision;
    const subject = decision ? `your choice, ${decisionText(model, decision)}` : arcText(moment, running!);
    return { heading: `${name} · ${subject}`, sentences: stepSentences(moment, step) };
  }
  if (state.index > trace.steps.length) {
    return {
      heading: name,
      sentences: [
        `The last ${printCount(trace.omittedSteps)} steps were too many to keep. This is where they end.`,
      ],
    };
  }
  if (state.index > 0)
    return { heading: '', sentences: [earlierWipeOut(moment) ?? `${name} has no more steps to make here.`] };
  const next =
    state.queue.length > 0
      ? 'An arc is a constraint with one of its variables. Press Step to revise the first in the queue, or click any arc.'
      : 'Add a constraint to give it something to do.';
  return { heading: '', sentences: [next] };
}

/** The step in brief, for a slide: where its bounds come to rest, and the values that support them there. */
export function supportsSentence(moment: Moment): string {
  const { model, step, candidate, scope } = moment;
  if (!step || step.kind === 'check' || step.variable === null) return '';
  const { variable } = step;
  if (candidate) return candidateSentence(moment, candidate, variable);
  if (step.kind === 'wipeout') return `For each value, ${reason(moment, variable, false)}.`;
  const moved = step.bounds.filter((bound) => bound.moved);
  if (moved.length === 0 && (scope.length === 1 || step.bounds.length > 2)) return '';
  return (moved.length > 0 ? moved : step.bounds)
    .slice(0, MOST_BOUNDS_TOLD)
    .map((bound) => {
      const verb = !bound.moved ? 'stays at' : bound.end === 'lower' ? 'rises to' : 'drops to';
      const membership = membershipText(model, variable, bound.measure, bound.to);
      const claim = membership
        ? `Now ${membership}`
        : `The ${boundText(moment, bound, variable)} ${verb} ${valueText(model, bound.to)}`;
      return scope.length > 1 && bound.support
        ? `${claim}, ${backing(moment, variable, bound)}.`
        : `${claim}.`;
    })
    .join(' ');
}

/** What the other representation does at the step that `told` makes. Null if there is nothing to add. */
export function outcomeBeside(told: Moment, { model, trace, state, step }: Moment): string | null {
  const { name } = trace.representation;
  if (!told.step || told.candidate) return null;
  if (!step) {
    if (state.failure) return null;
    const isConsistent = told.running !== null && state.arcStates[told.running] === 'consistent';
    return `${name} has nothing to do: ${isConsistent ? 'this arc is already consistent' : 'it has reached a work limit'}.`;
  }
  if (step.kind === 'wipeout')
    return step.variable === null
      ? `${name} fails too.`
      : `${name} wipes out ${variableName(model, step.variable)}.`;
  if (step.kind === 'check' || step.after === step.before) return `In ${name} nothing moves.`;
  if (step.sizeBefore === null || step.sizeAfter === null) return `In ${name} the bounds move.`;
  return `${name} prunes ${valuesText(step.sizeBefore - step.sizeAfter)}, leaving ${countText(step.sizeAfter)}.`;
}

/** The question to put to an audience before the next step. */
export function questionOf(moments: readonly Moment[]): string {
  const waiting = moments.find(({ state }) => !state.failure && state.queue.length > 0);
  if (!waiting || moments[0].candidate) return '';
  return `Next is ${arcText(waiting, waiting.state.queue[0])}. Which bounds move, and where to?`;
}
