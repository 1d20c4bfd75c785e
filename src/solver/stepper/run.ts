import type { Model } from '../../language/syntax.ts';
import { wholeDomain, type Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { PropagatorOptions } from '../propagators.ts';
import { arcsOf } from '../queue.ts';
import { WORK_LIMITS } from '../work.ts';
import { fitsModel } from './choices.ts';
import { Network } from './network.ts';
import { Reviser } from './reviser.ts';
import { sizeCounter } from './sizes.ts';
import type { Choice, Snapshot, Status, Step, Trace } from './trace.ts';

export interface TraceOptions extends PropagatorOptions {
  /** Made in the order given. */
  readonly choices?: readonly Choice[];
  /** A non-empty domain for each variable to start from, in place of the whole universe. */
  readonly domains?: readonly Domain[];
  /** Hears the steps made, and that number plus the arcs that wait. The total can grow. */
  readonly onProgress?: (done: number, total: number) => void;
  readonly runLimit?: number;
  readonly stepsKept?: number;
}

const STEPS_KEPT = 20_000;
/** Numbers held by the steps kept, roughly: some 30 MB. */
const NUMBERS_KEPT = 4_000_000;
const CHECKPOINT_EVERY = 512;
const WORK_BETWEEN_REPORTS = 1_000_000;

function numbersIn(step: Step): number {
  if (!('bounds' in step)) return 0;
  let numbers = step.queued.length + 10 * step.bounds.length;
  for (const support of new Set(step.bounds.map((bound) => bound.support))) {
    numbers += support ? support.length * (support[0].length + 4) : 0;
  }
  return numbers;
}

function statusOf({ failure, queue, unproved }: Snapshot): Status {
  if (failure) return 'failed';
  return queue.length + unproved.length > 0 ? 'limit' : 'consistent';
}

/** Revises arcs until none waits, making the user's choices on the way, and keeps the steps. */
export function tracePropagation(
  model: Model,
  representation: Representation,
  options: TraceOptions = {},
): Trace {
  const { universe } = model;
  const { choices = [], onProgress, runLimit = WORK_LIMITS.run, stepsKept = STEPS_KEPT } = options;
  const arcs = arcsOf(model);
  const count = sizeCounter(universe, representation);
  const domains = options.domains ?? model.variables.map(() => wholeDomain(universe, representation));
  const network = new Network(arcs, {
    index: 0,
    domains,
    sizes: domains.map(count),
    queue: [...arcs.keys()],
    unproved: [],
    failure: null,
    counters: { revisions: 0, boundsMoved: 0, pruned: 0n },
  });
  const steps: Step[] = [];
  const checkpoints = [network.snapshot()];
  let numbers = 0;
  const isKeeping = (): boolean => steps.length < stepsKept && numbers < NUMBERS_KEPT;
  const reviser = new Reviser(
    model,
    representation,
    arcs,
    (domain) => (isKeeping() ? count(domain) : null),
    options,
  );
  const pending = [...choices.keys()].filter((i) => fitsModel(choices[i], model, arcs.length)).reverse();
  const made = new Set<number>();
  /** Ticks spent waiting for a choice, with nothing in the queue. */
  let idle = 0;

  const nextStep = (): Step | null => {
    const arc = network.queue.first();
    const i = pending.at(-1);
    if (i === undefined || (arc !== undefined && choices[i].at > network.index + idle)) {
      return arc === undefined ? null : reviser.revise(network, arc, null);
    }
    made.add(pending.pop()!);
    const choice = choices[i];
    idle = Math.max(idle, choice.at - network.index);
    return choice.kind === 'revise'
      ? reviser.revise(network, choice.arc, i)
      : reviser.decide(network, choice, i);
  };

  for (let reportAt = 0; !network.failure && reviser.spent <= runLimit;) {
    if (onProgress && reviser.spent >= reportAt) {
      onProgress(network.index, network.index + network.queue.size);
      reportAt = reviser.spent + (network.index < 100 ? 0 : WORK_BETWEEN_REPORTS);
    }
    const step = nextStep();
    if (!step) break;
    network.apply(step);
    if (!isKeeping()) continue;
    numbers += numbersIn(step);
    if (steps.push(step) % CHECKPOINT_EVERY === 0) checkpoints.push(network.snapshot());
  }

  const last = network.snapshot();
  const sizes = last.sizes.map((size, variable) => size ?? count(last.domains[variable]));
  const pruned = sizes.reduce<bigint | null>((total, size, variable) => {
    const first = checkpoints[0].sizes[variable];
    return total === null || size === null || first === null ? null : total + first - size;
  }, 0n);
  return {
    universe,
    representation,
    arcs,
    status: statusOf(last),
    steps,
    omittedSteps: last.index - steps.length,
    checkpoints,
    end: { ...last, sizes, counters: { ...last.counters, pruned } },
    ignoredChoices: [...choices.keys()].filter((i) => !made.has(i)),
  };
}
