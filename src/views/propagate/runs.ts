import { recentCache } from '../../kernel/cache.ts';
import { universeSize } from '../../kernel/multiset.ts';
import { attempt, InputError } from '../../language/errors.ts';
import { orStandIn } from '../../language/order.ts';
import type { Model } from '../../language/syntax.ts';
import type { PropagateInputs } from '../../scenario/propagate.ts';
import { arcsOf } from '../../solver/stepper/arcs.ts';
import { clockOf, type Clock } from '../../solver/stepper/clock.ts';
import type { Choice, Trace } from '../../solver/stepper/trace.ts';
import { modelAt, modelOf } from '../../store/propagation.ts';
import { traceEach, type TraceInput } from '../../solver/stepper/traceEach.ts';

/** A model's propagation in one representation. */
export interface Run {
  readonly model: Model;
  readonly trace: Trace;
  readonly clock: Clock;
  /** Whether the model has a search's decisions among its constraints. */
  readonly isAtNode: boolean;
}

/** The most that is traced in the page itself, which is some milliseconds of work. */
const SMALL = { multisets: 256, arcs: 30 };
const SMALL_LIMITS = { revisionLimit: 1_000_000, runLimit: 2_000_000 };

export function runsOf(
  model: Model,
  traces: readonly Trace[],
  choices: readonly Choice[],
  isAtNode: boolean,
): Run[] {
  return traces.map((trace) => ({ model, trace, isAtNode, clock: clockOf(trace, choices) }));
}

export const hasDecisions = ({ node }: Pick<PropagateInputs, 'node'>): boolean => !!node?.decisions.length;

export const lastTick = (runs: readonly Run[]): number => Math.max(...runs.map(({ clock }) => clock.last));

/** The traces of a small model, which need no worker. Null for any other. */
function traceIfSmall(input: TraceInput): Trace[] | null {
  const { model } = input;
  if (universeSize(model.universe) > SMALL.multisets || arcsOf(model).length > SMALL.arcs) return null;
  const traces = traceEach(input, () => SMALL_LIMITS);
  const isWhole = ({ status, steps, ignoredChoices }: Trace): boolean =>
    status !== 'limit' &&
    (status === 'failed' || ignoredChoices.length === 0) &&
    steps.every((step) => !('exact' in step) || step.exact);
  return traces.every(isWhole) ? traces : null;
}

/** The model to propagate. If a link's decisions do not fit it, they are left out. */
export function propagatedModel({
  model,
  node,
  only,
}: Pick<PropagateInputs, 'model' | 'node' | 'only'>): Model {
  const found = attempt(() => modelAt(model, node, only));
  return found instanceof InputError ? modelOf(model) : found;
}

/** The representations on show: the main one, and then any beside it. */
export function shownNames(
  { main, beside }: Pick<PropagateInputs, 'main' | 'beside'>,
  { universe }: Model,
): string[] {
  return (beside ? [main, beside] : [main]).map((name) => orStandIn(name, universe));
}

const smallRuns = recentCache<Run[] | null>(8);

/** The runs of some inputs, if their model is small enough to trace at once. */
export function runsIfSmall(
  inputs: Omit<PropagateInputs, 'step' | 'fine' | 'speed' | 'lattice' | 'queue' | 'asked'>,
): Run[] | null {
  const { node, only, main, beside, choices, together } = inputs;
  return smallRuns(JSON.stringify([inputs.model, node, only, main, beside, choices, together]), () => {
    const model = propagatedModel(inputs);
    const traces = traceIfSmall({ model, representations: shownNames(inputs, model), choices, together });
    return traces && runsOf(model, traces, choices, hasDecisions(inputs));
  });
}
