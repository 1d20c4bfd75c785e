import type { Model } from '../language/syntax.ts';
import { parseRepresentation } from '../representations/representation.ts';
import type { Racer } from '../scenario/search.ts';
import { Replay, type ReplayProgress } from '../solver/replay/replay.ts';
import type { Progress, SearchMode } from '../solver/search/progress.ts';
import { Search } from '../solver/search/search.ts';
import { solutionRecorder, type SolutionList } from '../solver/search/solutionList.ts';
import type { Summary, TreeNode } from '../solver/search/tree.ts';
import { strategyOf } from '../solver/strategy.ts';

/** How many nodes are recorded. More could not be stepped through or told apart on a screen. */
export const NODES_KEPT = 3000;

export interface RaceInput {
  readonly model: Model;
  readonly racers: readonly Racer[];
  /** With two racers, the one whose tree the other also follows. */
  readonly guide?: 0 | 1;
  readonly mode: SearchMode;
  /** For all the racers together. */
  readonly timeLimitMs: number;
}

/** One entry for each racer. */
export interface RaceReport {
  readonly progress: readonly Progress[];
  readonly summaries: readonly (readonly Summary[])[];
  /** Left out of a report if no racer has recorded any more. */
  readonly nodes?: readonly (readonly TreeNode[])[];
  /** The first racer's solutions, if all or all the best are wanted. Left out of a report if there are no more. */
  readonly list?: SolutionList;
  readonly replay?: ReplayProgress;
}

/** Searches that take turns in one thread, so that none is slowed by another and their times compare. */
export class Race {
  private readonly searches: readonly Search[];
  private readonly replay: Replay | undefined;
  private readonly solutions: ReturnType<typeof solutionRecorder> | undefined;
  private leftMs: number;

  constructor({ model, racers, guide, mode, timeLimitMs }: RaceInput) {
    const start = Date.now();
    const isListed = (mode === 'all' || mode === 'optima') && guide === undefined;
    this.solutions = isListed ? solutionRecorder(model, mode === 'optima') : undefined;
    const all = racers.map(({ representation }) => parseRepresentation(representation, model.universe));
    const options = racers.map((racer) => ({
      ...strategyOf(racer),
      mode,
      timeLimitMs,
      nodesKept: NODES_KEPT,
    }));
    if (guide !== undefined)
      this.replay = new Replay(
        model,
        all[guide],
        all[1 - guide],
        options[guide],
        racers[1 - guide].propagation,
      );
    this.searches = all.map((representation, i) =>
      i === guide
        ? this.replay!.guide
        : new Search(model, representation, {
            ...options[i],
            onSolution: i === 0 ? this.solutions?.add : undefined,
          }),
    );
    this.leftMs = timeLimitMs - (Date.now() - start);
  }

  private running(): Search[] {
    return this.searches.filter((search) => search.progress().status === 'running');
  }

  /** Shares some time among the searches that are still running. Returns true once none is. */
  run(roundMs: number): boolean {
    const [start, running] = [Date.now(), this.running()];
    // A revision cannot always pause. One that outlasts its share of the time that is left ends its search.
    for (const search of running) search.run(roundMs / running.length, this.leftMs / running.length);
    this.leftMs -= Date.now() - start;
    if (this.leftMs <= 0) for (const search of running) search.stop();
    return this.running().length === 0;
  }

  /** How many solutions have been listed, counting any that were since dropped. */
  listed(): number {
    return this.solutions?.added() ?? 0;
  }

  report(withList = true): RaceReport & Required<Pick<RaceReport, 'nodes'>> {
    const trees = this.searches.map((search) => search.tree());
    return {
      progress: this.searches.map((search) => search.progress()),
      summaries: trees.map(({ summaries }) => summaries),
      nodes: trees.map(({ nodes }) => nodes),
      replay: this.replay?.progress(),
      ...(withList && { list: this.solutions?.list() }),
    };
  }
}
