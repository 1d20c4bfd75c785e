import type { Model } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Strategy } from '../strategy.ts';
import type { Deadline } from '../work.ts';
import type { Branch, Side } from './branch.ts';
import type { Tuning } from './context.ts';
import type { Counts, NodeKind, Solution } from './tree.ts';

/** `best` is branch and bound. `optima` is branch and bound that allows ties, so it meets every optimal solution. */
export type SearchMode = 'first' | 'all' | 'best' | 'optima';

/** With no objective, every solution is as good as any other. */
export function modeFor({ objective }: Model, mode: SearchMode): SearchMode {
  if (objective) return mode;
  return mode === 'all' || mode === 'optima' ? 'all' : 'first';
}

/** Goes through the tree with a search, node by node. */
export interface SearchListener {
  /** Called before each node. If it returns false, the search checks its time limit and then asks again. */
  isReady(deadline: Deadline): boolean;
  /** `isRecorded`: the node is in the search's `Tree`, as a node or as the root of a summary. */
  onNode(kind: NodeKind, isRecorded: boolean): void;
  /** A second branch belongs to the last open choice. `bound` is the value that the objective must improve on. */
  onBranch(branch: Branch, side: Side, bound: number | null): void;
}

export interface SearchOptions extends Strategy {
  /** `best` unless given. */
  readonly mode?: SearchMode;
  /** Counts only time spent running, so a pause costs nothing. */
  readonly timeLimitMs?: number;
  readonly nodeLimit?: number;
  /** How many nodes to record for the tree. None unless given. */
  readonly nodesKept?: number;
  /** Called with each solution as it is found. */
  readonly onSolution?: (solution: Solution) => void;
  /** Called with the domains at each node that does not fail. It slows the search many times over. */
  readonly onFixpoint?: (node: number, domains: readonly Domain[]) => void;
  readonly listener?: SearchListener;
  readonly tuning?: Tuning;
}

/** `limit`: the search was stopped or reached a limit, so its best solution, if any, is not proved. */
export type SearchStatus = 'optimal' | 'satisfied' | 'unsatisfiable' | 'limit';

/** Plain data that a worker can send. */
export interface Progress extends Counts {
  readonly status: SearchStatus | 'running';
  /** The best solution so far. Among equals, or with no objective, the first. */
  readonly best: Solution | null;
  readonly elapsedMs: number;
  /** A sentence for the user, if the status is `limit` because the model is too large to search. */
  readonly reason?: string;
  /** False if a constraint was weakened, or a revision reached its work limit. The answers are still right. */
  readonly exact: boolean;
}
