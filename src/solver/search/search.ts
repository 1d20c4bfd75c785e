import { compileCondition, compileInteger, type Evaluator } from '../../language/evaluate.ts';
import type { Model } from '../../language/syntax.ts';
import type { Representation } from '../../representations/representation.ts';
import { improvementOn, type Requirement } from './branch.ts';
import type { Progress, SearchMode, SearchOptions } from './progress.ts';
import type { Store } from './store.ts';
import { storeFor } from './stores.ts';
import {
  mostNodesKept,
  summarise,
  type Arrival,
  type Counts,
  type NodeKind,
  type Solution,
  type Tree,
  type TreeNode,
} from './tree.ts';

/** Depth-first search with bounds consistency at every node. It runs in slices, and keeps its place between them. */
export class Search {
  private status: Progress['status'] = 'running';
  private nodes = 0;
  private fails = 0;
  private solutions = 0;
  private best: Solution | null = null;
  private elapsedMs = 0;

  private readonly store: Store;
  private readonly mode: SearchMode;
  private readonly objectiveOf: Evaluator<number> | undefined;
  private readonly checks: Evaluator<boolean>[];
  /** The constraint that the next solution be better than the best. */
  private bound: Requirement | null = null;
  /** A constraint with no variable is false, so every node fails. */
  private refuted: boolean;
  /** The numbers of the choice nodes whose second branch is still to come. */
  private readonly open: number[] = [];
  /** Nodes before this one were propagated under an older bound. */
  private boundSince = 0;

  private readonly nodesKept: number;
  private readonly recorded: TreeNode[] = [];
  private readonly summaryStarts: (Arrival & Counts)[] = [];
  /** How the current node was reached, if it is to be recorded or starts a summary. */
  private arrival: Arrival | null = { parent: null, branch: null, bound: null };

  constructor(
    private readonly model: Model,
    representation: Representation,
    private readonly options: SearchOptions = {},
  ) {
    const { universe, constraints, objective } = model;
    const { mode = 'best', nodesKept = 0, tuning = {} } = options;
    if (!['first', 'all', 'best'].includes(mode)) {
      throw new RangeError(`There is no mode "${mode}". Use first, all or best.`);
    }
    this.mode = mode === 'best' && !objective ? 'first' : mode;
    this.nodesKept = Math.min(nodesKept, mostNodesKept(model));
    this.store = storeFor(model, representation, tuning);
    this.objectiveOf = objective && compileInteger(objective.term, universe);
    this.checks = constraints.map(({ condition }) =>
      compileCondition(condition, universe, representation.inUse),
    );
    this.refuted = constraints.some(({ scope }, i) => scope.length === 0 && !this.checks[i]([]));
  }

  /** Searches for about this long, or to the end. Every call makes some headway. */
  run(sliceMs = Infinity): Progress {
    const { timeLimitMs = Infinity, nodeLimit = Infinity } = this.options;
    const start = Date.now();
    const until = start + Math.min(sliceMs, timeLimitMs - this.elapsedMs);
    while (this.status === 'running') {
      if (this.nodes >= nodeLimit) this.stop();
      else if (!this.step() && Date.now() >= until) break;
    }
    this.elapsedMs += Date.now() - start;
    if (this.elapsedMs >= timeLimitMs) this.stop();
    return this.progress();
  }

  /** Ends the search for good, keeping what it has found. */
  stop(): void {
    if (this.status === 'running') this.status = 'limit';
  }

  progress(): Progress {
    const { status, best, elapsedMs } = this;
    return { status, ...this.counts(), best, elapsedMs, exact: this.store.exact };
  }

  tree(): Tree {
    const isOver = this.status !== 'running' && this.status !== 'limit';
    const hasLeft = this.arrival !== null || (isOver && this.open.every((node) => node < this.nodesKept));
    return { nodes: [...this.recorded], summaries: summarise(this.summaryStarts, this.counts(), hasLeft) };
  }

  private counts(): Counts {
    return { nodes: this.nodes, fails: this.fails, solutions: this.solutions };
  }

  /** Works on the current node. False if it is time to look at the clock. */
  private step(): boolean {
    const { store } = this;
    const outcome = this.refuted ? 'failed' : store.propagate();
    if (outcome === 'unfinished') return false;
    if (outcome === 'consistent') this.options.onFixpoint?.(this.nodes, store.domains());
    if (outcome === 'consistent' && store.descend()) {
      this.open.push(this.nodes);
      this.count('choice', null);
      this.arriveFrom(this.nodes - 1);
      return true;
    }
    const solution = outcome === 'consistent' ? this.solution() : null;
    this.count(solution ? 'solution' : 'fail', solution);
    if (solution) this.accept(solution);
    if (this.open.length === 0 || (solution && this.mode === 'first')) this.finish();
    else this.backtrack();
    return !solution;
  }

  /** Null if the fixed values break a constraint, which a revision that ran out of work can let through. */
  private solution(): Solution | null {
    const values = this.store.values();
    const solution = { values, ...(this.objectiveOf && { objective: this.objectiveOf(values) }) };
    if (this.store.exact) return solution;
    const holds = this.checks.every((check) => check(values));
    return holds && (this.mode !== 'best' || this.improves(solution)) ? solution : null;
  }

  private improves({ objective }: Solution): boolean {
    if (!this.best || objective === undefined) return !this.best;
    const best = this.best.objective!;
    return this.model.objective!.sense === 'minimize' ? objective < best : objective > best;
  }

  private accept(solution: Solution): void {
    if (this.improves(solution)) this.best = solution;
    if (this.mode === 'best') {
      this.bound = improvementOn(this.model.objective!, solution.objective!);
      this.boundSince = this.nodes;
      this.refuted = this.bound.scope.length === 0;
    }
    this.options.onSolution?.(solution);
  }

  private backtrack(): void {
    const parent = this.open.pop()!;
    this.store.backtrack(parent < this.boundSince && !this.refuted ? this.bound : null);
    this.arriveFrom(parent);
  }

  private finish(): void {
    if (!this.best) this.status = 'unsatisfiable';
    else this.status = this.mode === 'best' ? 'optimal' : 'satisfied';
  }

  private arriveFrom(parent: number): void {
    if (parent >= this.nodesKept) return;
    this.arrival = { parent, branch: this.store.branch(), bound: this.bound && this.best!.objective! };
  }

  private count(kind: NodeKind, solution: Solution | null): void {
    if (this.arrival) {
      if (this.nodes >= this.nodesKept) this.summaryStarts.push({ ...this.arrival, ...this.counts() });
      else this.recorded.push({ ...this.arrival, kind, ...(solution && { solution }) });
      this.arrival = null;
    }
    this.nodes++;
    if (kind === 'fail') this.fails++;
    if (kind === 'solution') this.solutions++;
  }
}
