import type { Model } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { fixpoint } from '../fixpoint.ts';
import type { ReviserOptions } from '../revisers.ts';
import { sizeCounter } from '../sizes.ts';
import { startingDomains } from '../variables.ts';
import { WORK_LIMITS } from '../work.ts';
import { arcsOf } from './arcs.ts';
import { fitsModel } from './choices.ts';
import { ArcNetwork } from './network.ts';
import { Recorder, type RecorderOptions } from './recorder.ts';
import { RunState } from './state.ts';
import type { Choice, Snapshot, Status, Trace } from './trace.ts';

export interface TraceOptions extends ReviserOptions, RecorderOptions {
  /** The user's choices, which are made in the order given. */
  readonly choices?: readonly Choice[];
  /** A non-empty domain for each variable to start from, in place of the whole universe. */
  readonly domains?: readonly Domain[];
  readonly runLimit?: number;
}

function statusOf({ failure, queue, unproved }: Snapshot): Status {
  if (failure) return 'failed';
  return queue.length + unproved.length > 0 ? 'limit' : 'consistent';
}

/** How a run spends the ticks between the user's choices. */
interface Pace {
  /** Revises waiting arcs until a tick comes, or until there is nothing more to do. */
  readonly runUntil: (tick: number) => void;
  /** Called just before a choice is made at a tick. */
  readonly onChoice: (tick: number) => void;
}

/** Starts with every arc waiting, makes each of the user's choices at its tick, and then runs to the end. */
export function traceAtPace(
  model: Model,
  representation: Representation,
  options: TraceOptions,
  paceOf: (network: ArcNetwork, state: RunState) => Pace,
): Trace {
  const { universe } = model;
  const { choices = [], runLimit = WORK_LIMITS.run } = options;
  const arcs = arcsOf(model);
  const count = sizeCounter(universe, representation);
  const domains = options.domains ?? startingDomains(model, representation);
  const start: Snapshot = {
    index: 0,
    domains,
    sizes: domains.map(count),
    queue: [...arcs.keys()],
    unproved: [],
    failure: null,
    counters: { revisions: 0, boundsMoved: 0, pruned: 0n },
  };
  const recorder = new Recorder(new RunState(arcs, start), count, options);
  const network = new ArcNetwork(model, representation, arcs, recorder, { ...options, runLimit });

  const pace = paceOf(network, recorder.state);
  const ignoredChoices: number[] = [];
  for (const [i, choice] of choices.entries()) {
    const fits = fitsModel(choice, model, arcs.length);
    if (fits) pace.runUntil(choice.at);
    if (!fits || network.isOver()) {
      ignoredChoices.push(i);
      continue;
    }
    pace.onChoice(choice.at);
    if (choice.kind === 'revise') network.revise(choice.arc, i);
    else network.decide(choice, i);
  }
  pace.runUntil(Infinity);

  const { steps, checkpoints } = recorder;
  const end = recorder.end();
  const status = statusOf(end);
  const omittedSteps = end.index - steps.length;
  return { universe, representation, arcs, status, steps, omittedSteps, checkpoints, end, ignoredChoices };
}

/** Revises arcs until none waits, making the user's choices on the way, and keeps the steps. */
export function tracePropagation(
  model: Model,
  representation: Representation,
  options: TraceOptions = {},
): Trace {
  /** The ticks spent waiting for a choice, with nothing in the queue. */
  let idle = 0;
  return traceAtPace(model, representation, options, (network, state) => ({
    runUntil(tick) {
      network.pauseAt = tick - idle;
      fixpoint(network);
    },
    onChoice(tick) {
      idle = Math.max(idle, tick - state.index);
    },
  }));
}
