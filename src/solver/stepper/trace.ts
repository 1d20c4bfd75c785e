import type { Multiset, Universe } from '../../kernel/multiset.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Bound } from '../reviser.ts';
import type { Arc } from './arcs.ts';

// All of this is plain data that a worker can send. State i is the network after i steps: steps[i] leads
// from state i to state i + 1.

/** A branching decision that the user makes: to fix a variable, or to split its domain. */
export type Decision =
  | { readonly kind: 'fix'; readonly variable: number; readonly value: Multiset }
  /** Keeps X ⪯ value or X ≻ value, in the order named or else the one in use. */
  | {
      readonly kind: 'split';
      readonly order?: string;
      readonly variable: number;
      readonly value: Multiset;
      readonly keep: 'lower' | 'upper';
    }
  /** Keeps at most `count` copies of an element, or more than that: the split that subset bounds and integers can hold. */
  | {
      readonly kind: 'splitCount';
      readonly variable: number;
      readonly element: number;
      readonly count: number;
      readonly keep: 'lower' | 'upper';
    };

/** Something the user does at tick `at`. A step takes one tick, and a run whose queue is empty waits. */
export type Choice = { readonly at: number } & (Decision | { readonly kind: 'revise'; readonly arc: number });

/** What a step does to one domain. */
interface Narrowing {
  readonly variable: number;
  /** Every bound that the representation keeps, moved or not, each with its support. */
  readonly bounds: readonly Bound[];
  readonly before: Domain;
  readonly after: Domain;
  /** Null where a size would take too long to count. */
  readonly sizeBefore: bigint | null;
  readonly sizeAfter: bigint | null;
  /** False if the work limit left some bound without a support. */
  readonly exact: boolean;
  /** The arcs that join the queue, in the order that they join it. */
  readonly queued: readonly number[];
}

export type Step = {
  /** The index of the choice that asked for this step. Null if the queue did. */
  readonly choice: number | null;
} & (
  | ({ readonly kind: 'revision'; readonly arc: number } & Narrowing)
  | ({ readonly kind: 'decision'; readonly decision: Decision } & Narrowing)
  /** A constraint with no variable holds. */
  | { readonly kind: 'check'; readonly arc: number }
  /** No value is left. `arc` is null after a decision, and `variable` for a false constraint that has none. */
  | {
      readonly kind: 'wipeout';
      readonly arc: number | null;
      readonly decision: Decision | null;
      readonly variable: number | null;
      readonly before: Domain | null;
      readonly sizeBefore: bigint | null;
    }
);

export interface Counters {
  readonly revisions: number;
  readonly boundsMoved: number;
  /** Values removed from all domains. Null once a size was not counted. */
  readonly pruned: bigint | null;
}

export interface Snapshot {
  /** How many steps led here. */
  readonly index: number;
  /** A variable that was wiped out keeps its last bounds here, and has size 0. */
  readonly domains: readonly Domain[];
  readonly sizes: readonly (bigint | null)[];
  /** The arcs that wait, next first. */
  readonly queue: readonly number[];
  /** The arcs whose last revision reached the work limit. */
  readonly unproved: readonly number[];
  readonly failure: { readonly arc: number | null; readonly variable: number | null } | null;
  readonly counters: Counters;
}

/** `limit`: no solution is lost, but some bounds may not be tight. */
export type Status = 'consistent' | 'failed' | 'limit';

export interface Trace {
  readonly universe: Universe;
  readonly representation: Representation;
  readonly arcs: readonly Arc[];
  readonly status: Status;
  readonly steps: readonly Step[];
  /** The tick of each step, if the run keeps in step with another and so has ticks with nothing to do. */
  readonly ticks?: readonly number[];
  /** How many steps came after the last one kept. They are in `end` all the same. */
  readonly omittedSteps: number;
  /** State 0 and some later ones, from which `stateAt` replays. */
  readonly checkpoints: readonly Snapshot[];
  /** If its queue is not empty and it has not failed, the whole run reached its work limit. */
  readonly end: Snapshot;
  /** The choices that were not made: they name nothing in the model, or the run had ended. */
  readonly ignoredChoices: readonly number[];
}
