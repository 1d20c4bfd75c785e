import type { Model } from '../../language/syntax.ts';
import { parseRepresentation, type Representation } from '../../representations/representation.ts';
import type { Branch, Side } from '../search/branch.ts';
import type { SearchListener, SearchOptions } from '../search/progress.ts';
import { Search } from '../search/search.ts';
import type { NodeKind } from '../search/tree.ts';
import { strategyOf, type Strategy } from '../strategy.ts';
import type { Deadline } from '../work.ts';
import { addCounts, NO_FAILS, type ReplayCounts } from './counts.ts';
import { Follower } from './follower.ts';
import { linesAt, type Decided } from './node.ts';

const SAVINGS_KEPT = 5;

/** A node where the follower fails first. It may lie past the recorded nodes, so it has its own decisions. */
export interface Saving extends Decided {
  /** Its place in the order of the search, from 0. */
  readonly node: number;
  /** The guide's fails below it. */
  readonly saved: number;
}

/** Plain data that a worker can send. */
export interface ReplayProgress {
  readonly counts: ReplayCounts;
  /** The counts of each recorded node alone, and then of each summary, in the order of the guide's `Tree`. */
  readonly parts: readonly ReplayCounts[];
  /** The nodes that save most, greatest first, and among equals the first met. */
  readonly savings: readonly Saving[];
  /** False if the follower weakened a constraint or reached a work limit, so that it may have missed more. */
  readonly exact: boolean;
}

/** One representation's search, with another propagating at each of its nodes. Run it by running `guide`. */
export class Replay implements SearchListener {
  readonly guide: Search;
  private readonly follower: Follower;
  private readonly counts = { ...NO_FAILS };
  private nodes = 0;
  /** The counts on reaching each recorded node and each summary. */
  private readonly reached: ReplayCounts[] = [];
  private savings: readonly Saving[] = [];
  /** While the search is below a node where the follower failed: that node, and the saved fails before it. */
  private earlier: { readonly node: number; readonly savedBefore: number } | null = null;

  /** `options` are the guide's. The follower makes no choices, so it takes only a way to propagate. */
  constructor(
    model: Model,
    guide: Representation,
    follower: Representation,
    options: SearchOptions = {},
    propagation: Strategy['propagation'] = 'exact',
  ) {
    this.follower = new Follower(model, follower, guide.inUse, { propagation, tuning: options.tuning });
    this.guide = new Search(model, guide, { ...options, listener: this });
  }

  progress(): ReplayProgress {
    const { reached, follower } = this;
    const counts = { ...this.counts };
    const parts = reached.map((before, i) => addCounts(reached.at(i + 1) ?? counts, before, -1));
    return { counts, parts, savings: this.savingsSoFar(), exact: follower.exact };
  }

  isReady(deadline: Deadline): boolean {
    return this.follower.propagate(deadline);
  }

  onNode(kind: NodeKind, isRecorded: boolean): void {
    const { counts } = this;
    const hasFailed = this.follower.state === 'failed';
    if (isRecorded) this.reached.push({ ...counts });
    if (kind === 'fail') {
      counts.fails++;
      if (this.earlier) counts.saved++;
      else if (hasFailed) counts.both++;
      else counts.missed++;
    } else if (hasFailed && !this.earlier) {
      counts.earlier++;
      this.earlier = { node: this.nodes, savedBefore: counts.saved };
    }
    this.nodes++;
  }

  onBranch(branch: Branch, side: Side, bound: number | null): void {
    if (this.earlier && side === 'second' && this.follower.skipped === 0) {
      this.savings = this.savingsSoFar();
      this.earlier = null;
    }
    this.follower.branch(branch, side, bound);
  }

  /** `savings`, with the subtree that the search is in if it belongs among them. */
  private savingsSoFar(): readonly Saving[] {
    const { savings, earlier, follower } = this;
    const saved = earlier ? this.counts.saved - earlier.savedBefore : 0;
    if (!earlier || saved <= (savings.at(SAVINGS_KEPT - 1)?.saved ?? 0)) return savings;
    const saving = {
      node: earlier.node,
      decisions: follower.decisions.path,
      bound: follower.bound,
      saved,
    };
    return [...savings, saving].sort((a, b) => b.saved - a.saved).slice(0, SAVINGS_KEPT);
  }
}

/** The strategy is the guide's. The follower propagates exactly. */
export interface ReplayOptions extends Strategy, Pick<SearchOptions, 'mode'> {
  /** Called at the end for each of the nodes that save most, greatest first, with the constraints that hold there. */
  readonly onSaving?: (constraints: string[], saved: number) => void;
}

/** Searches a model under the guide, and counts what the follower's propagation makes of each of its fails. */
export function replay(
  model: Model,
  guide: string,
  follower: string,
  { mode, onSaving, ...strategy }: ReplayOptions = {},
): ReplayCounts {
  const parse = (name: string): Representation => parseRepresentation(name, model.universe);
  const guiding = parse(guide);
  const running = new Replay(model, guiding, parse(follower), { mode, ...strategyOf(strategy) });
  running.guide.run();
  const { counts, savings } = running.progress();
  for (const saving of savings) onSaving?.(linesAt(model, guiding.inUse, saving), saving.saved);
  return counts;
}
