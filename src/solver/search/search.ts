import { compileInteger, type Evaluator } from '../../language/evaluate.ts';
import type { Model } from '../../language/syntax.ts';
import type { Representation } from '../../representations/representation.ts';
import { evaluatorOf } from '../shapes.ts';
import { strategyOf } from '../strategy.ts';
import { Deadline, OutOfTime } from '../work.ts';
import type { Branch, Side } from './branch.ts';
import { brancherFor, type Brancher } from './brancher.ts';
import { modeFor, type Progress, type SearchMode, type SearchOptions } from './progress.ts';
import { TreeRecorder } from './recorder.ts';
import { TooLarge } from './size.ts';
import { Store } from './store.ts';
import type { NodeKind, Solution, Tree } from './tree.ts';

/** Depth-first search with bounds consistency at every node. It runs in slices, and keeps its place between them. */
export class Search {
  private status: Progress['status'] = 'running';
  private readonly counts = { nodes: 0, fails: 0, solutions: 0 };
  private best: Solution | null = null;
  private elapsedMs = 0;
  private reason: string | undefined;

  /** It is made on the first run, so that setting it up counts against the time limit. */
  private store: Store | undefined;
  private readonly deadline = new Deadline();
  private readonly brancher: Brancher;
  private readonly recorder: TreeRecorder;
  private readonly mode: SearchMode;
  private objectiveOf: Evaluator<number> | undefined;
  /** The value that the objective must improve on. */
  private toBeat: number | null = null;
  /** Nodes before this one were propagated under an older bound. */
  private boundSince = 0;
  /** The choices whose second branch is still to come. */
  private readonly open: { readonly node: number; readonly second: Branch }[] = [];

  constructor(
    private readonly model: Model,
    private readonly representation: Representation,
    private readonly options: SearchOptions = {},
  ) {
    const { mode = 'best', nodesKept = 0 } = options;
    if (!['first', 'all', 'best', 'optima'].includes(mode)) {
      throw new RangeError(`There is no mode "${mode}". Use first, all, best or optima.`);
    }
    this.mode = modeFor(model, mode);
    this.brancher = brancherFor(model, representation, strategyOf(options));
    this.recorder = new TreeRecorder(model, nodesKept);
  }

  /**
   * Searches for about `sliceMs`, or to the end. However short the slice, every call makes progress. A revision can
   * outlast a slice. If it lasts past `mostMs` too, the search stops for good.
   */
  run(sliceMs = Infinity, mostMs = Infinity): Progress {
    const { timeLimitMs = Infinity } = this.options;
    const start = Date.now();
    this.deadline.at = start + Math.min(mostMs, timeLimitMs - this.elapsedMs);
    try {
      if (this.status === 'running') this.runUntil(Math.min(start + sliceMs, this.deadline.at));
    } catch (error) {
      if (error instanceof TooLarge) this.reason = error.message;
      else if (!(error instanceof OutOfTime)) throw error;
      this.stop();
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
    const { status, counts, best, elapsedMs, reason } = this;
    return {
      status,
      ...counts,
      best,
      elapsedMs,
      exact: this.store?.exact ?? true,
      ...(reason && { reason }),
    };
  }

  tree(): Tree {
    const { recorder, status } = this;
    const isOver = status !== 'running' && status !== 'limit';
    return recorder.tree(this.counts, isOver && this.open.every(({ node }) => node < recorder.nodesKept));
  }

  private runUntil(time: number): void {
    const { model, representation, options, deadline } = this;
    const { nodeLimit = Infinity, propagation, tuning } = options;
    const store = (this.store ??= new Store(model, representation, { propagation, tuning, deadline }));
    while (this.status === 'running') {
      if (this.counts.nodes >= nodeLimit) this.stop();
      else if (!this.step(store) && Date.now() >= time) break;
    }
  }

  /** Propagates at the current node and moves to the next. False if it is time to look at the clock. */
  private step(store: Store): boolean {
    if (this.options.listener?.isReady(this.deadline) === false) return false;
    const result = store.propagate();
    if (result === 'paused') return false;
    const node = this.counts.nodes;
    if (result === 'consistent') this.options.onFixpoint?.(node, store.domains());
    const branches = result === 'consistent' ? this.brancher(store) : null;
    if (branches) {
      this.count('choice', null);
      this.open.push({ node, second: branches[1] });
      store.save();
      this.branch(store, node, branches[0], 'first');
      return true;
    }
    const solution = result === 'consistent' ? this.solution(store) : null;
    this.count(solution ? 'solution' : 'fail', solution);
    if (solution) this.accept(solution);
    if (this.open.length === 0 || (solution && this.mode === 'first')) this.finish();
    else this.backtrack(store);
    return !solution;
  }

  private branch(store: Store, parent: number, branch: Branch, side: Side): void {
    const bound = this.toBeat;
    if (parent < this.recorder.nodesKept) this.recorder.edge = { parent, branch, bound };
    this.options.listener?.onBranch(branch, side, bound);
    store.apply(branch);
  }

  private backtrack(store: Store): void {
    const { node, second } = this.open.pop()!;
    store.restore();
    if (node < this.boundSince) store.impose(this.toBeat!);
    this.branch(store, node, second, 'second');
  }

  /** Null if the fixed values break a constraint, which a revision that ran out of work can let through. */
  private solution(store: Store): Solution | null {
    const { universe, constraints, objective } = this.model;
    const values = store.solution();
    this.objectiveOf ??= objective && compileInteger(objective.term, universe, this.representation.inUse);
    const solution = { values, ...(this.objectiveOf && { objective: this.objectiveOf(values) }) };
    if (store.isChecked) return solution;
    const holds = constraints.every(({ condition }) =>
      evaluatorOf(condition, universe, this.representation.inUse)(values),
    );
    return holds && (this.toBeat === null || this.beats(solution, this.toBeat)) ? solution : null;
  }

  private beats({ objective }: Solution, value: number): boolean {
    return this.model.objective!.sense === 'minimize' ? objective! < value : objective! > value;
  }

  private accept(solution: Solution): void {
    const { best, mode } = this;
    const { objective } = this.model;
    if (!best || (objective && this.beats(solution, best.objective!))) this.best = solution;
    if (objective && this.best === solution && (mode === 'best' || mode === 'optima')) {
      // Objectives are integers, so a tie is an improvement on the next worse value.
      const slack = mode === 'best' ? 0 : objective.sense === 'minimize' ? 1 : -1;
      this.toBeat = solution.objective! + slack;
      this.boundSince = this.counts.nodes;
    }
    this.options.onSolution?.(solution);
  }

  private finish(): void {
    if (!this.best) this.status = 'unsatisfiable';
    else this.status = this.toBeat === null ? 'satisfied' : 'optimal';
  }

  private count(kind: NodeKind, solution: Solution | null): void {
    const { counts } = this;
    this.options.listener?.onNode(kind, this.recorder.edge !== null);
    this.recorder.add(kind, solution, counts);
    counts.nodes++;
    if (kind === 'fail') counts.fails++;
    if (kind === 'solution') counts.solutions++;
  }
}
