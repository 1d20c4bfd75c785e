import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import { domainHas, type Domain } from '../../representations/domain.ts';
import { compareTowards, valueOn, withBound } from '../../solver/measures.ts';
import { candidatesOf, type Candidate } from '../../solver/stepper/candidates.ts';
import { stateAt, type State } from '../../solver/stepper/state.ts';
import type { Step } from '../../solver/stepper/trace.ts';
import type { Support } from '../../solver/supports/support.ts';
import type { Run } from './runs.ts';

/** One run as it stands on screen: just after a step, or part of the way through one. */
export interface Moment extends Run {
  readonly state: State;
  /** The step just made, or being made. Null at the start, and while this run only waits for the other. */
  readonly step: Step | null;
  /** The candidate bound being tried, part of the way through a step. Each such try is a fine step. */
  readonly candidate: Candidate | null;
  readonly running: number | null;
  /** The state's domains, with the bounds as far as the fine steps have taken them. */
  readonly domains: readonly Domain[];
  /** The variables of the step's constraint. */
  readonly scope: readonly number[];
  readonly supports: readonly Support[];
}

function stepAt({ trace, clock }: Run, tick: number): Step | null {
  const index = clock.indexAt(tick);
  return tick >= 0 && clock.indexAt(tick + 1) > index ? (trace.steps[index] ?? null) : null;
}

/** The candidate bounds that the step at a tick tries. A tick is a position of the stepper, which both runs share. */
export function candidatesAt(run: Run, tick: number): readonly Candidate[] {
  const step = stepAt(run, tick);
  return step ? candidatesOf(run.trace, step) : [];
}

/** The supports of the bounds that a step moved, or of all its bounds if none moved. */
function supportsOf(step: Step | null): Support[] {
  if (step?.kind !== 'revision') return [];
  const moved = step.bounds.filter((bound) => bound.moved);
  return (moved.length > 0 ? moved : step.bounds).flatMap(({ support }) => (support ? [support] : []));
}

function momentOf(run: Run, tick: number, fine = 0): Moment {
  const state = stateAt(run.trace, run.clock.indexAt(tick));
  const tried = fine > 0 ? candidatesAt(run, tick).slice(0, fine) : [];
  const candidate = tried.at(-1) ?? null;
  const step = candidate ? stepAt(run, tick) : tick > 0 ? stepAt(run, tick - 1) : null;
  const running = step && step.kind !== 'decision' ? step.arc : null;
  const variable = step && step.kind !== 'check' ? step.variable : null;
  const scope =
    running === null
      ? variable === null
        ? []
        : [variable]
      : run.model.constraints[run.trace.arcs[running].constraint].scope;
  const common = { ...run, state, step, candidate, running, scope };
  if (!candidate || variable === null)
    return { ...common, domains: state.domains, supports: supportsOf(step) };
  const narrowed = tried.reduce(
    (domain, next) => withBound(domain, next.measure, next.end, next.kind === 'run' ? next.last : next.value),
    state.domains[variable],
  );
  const supports = candidate.kind === 'supported' ? [candidate.support] : [];
  return { ...common, domains: state.domains.with(variable, narrowed), supports };
}

const NO_STEP = { step: null, running: null, scope: [], supports: [] };

/** Each run at a tick. Only the first takes fine steps, and a run in step with it shows no step until they end. */
export function momentsOf(runs: readonly Run[], tick: number, fine = 0, together = true): Moment[] {
  const [main, ...others] = runs.map((run, side) => momentOf(run, tick, side === 0 ? fine : 0));
  const waits = together && main.candidate !== null;
  return [main, ...others.map((other) => (waits ? { ...other, ...NO_STEP } : other))];
}

/** The variable's domain before the step, if the step is about it. */
export function domainBefore({ step }: Moment, variable: number): Domain | null {
  return step && step.kind !== 'check' && step.variable === variable ? step.before : null;
}

/** Each domain that the variable has had, from the first to the present one. */
export function domainHistory({ trace, state }: Moment, variable: number): Domain[] {
  const history = [trace.checkpoints[0].domains[variable]];
  for (const step of trace.steps.slice(0, state.index)) {
    if ('after' in step && step.variable === variable && step.after !== step.before) history.push(step.after);
  }
  return history;
}

export function isWipedOut({ state }: Moment, variable: number): boolean {
  return state.failure?.variable === variable;
}

/** The variable's values in the supports on show. */
export function supportingValues({ scope, supports }: Moment, variable: number): Multiset[] {
  const place = scope.indexOf(variable);
  return place < 0 ? [] : supports.map((support) => support[place]);
}

export type ValueStatus = 'kept' | 'support' | 'pruned' | 'gone';

export function statusOf(moment: Moment, variable: number, value: Multiset): ValueStatus {
  const { candidate, trace, domains } = moment;
  const before = domainBefore(moment, variable);
  const failsNow =
    before !== null &&
    candidate !== null &&
    candidate.kind !== 'supported' &&
    candidate.kind !== 'unknown' &&
    compareTowards(
      candidate.measure,
      candidate.end,
      valueOn(candidate.measure, value),
      candidate.kind === 'run' ? candidate.last : candidate.value,
    ) === 0;
  if (
    !failsNow &&
    !isWipedOut(moment, variable) &&
    domainHas(trace.representation, domains[variable], value)
  ) {
    return supportingValues(moment, variable).some((support) => isEqual(support, value)) ? 'support' : 'kept';
  }
  return before && domainHas(trace.representation, before, value) ? 'pruned' : 'gone';
}
