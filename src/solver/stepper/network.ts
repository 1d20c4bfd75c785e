import { compileCondition } from '../../language/evaluate.ts';
import { namesOf, type Model } from '../../language/syntax.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Network } from '../fixpoint.ts';
import type { Reviser } from '../reviser.ts';
import { Revisers, type ReviserOptions } from '../revisers.ts';
import type { Arc } from './arcs.ts';
import { conditionOf } from './choices.ts';
import type { Recorder } from './recorder.ts';
import type { Decision } from './trace.ts';

/** The work that any step costs a run. A constraint that is always exact costs it no more than this. */
const STEP_COST = 1000;

type Cause =
  | { readonly kind: 'revision'; readonly arc: number }
  | { readonly kind: 'decision'; readonly decision: Decision };

/** The stepper's network. It revises one arc at a time, and hands each revision to the recorder as a step. */
export class ArcNetwork implements Network {
  /** The number of steps at which to pause, so that a user's choice can be made. */
  pauseAt = Infinity;
  private work = 0;
  private readonly revisers: Revisers;
  private readonly built: (Reviser | undefined)[] = [];
  /** For each variable, all the arcs of the constraints that mention it. */
  private readonly watchers: number[][];

  constructor(
    private readonly model: Model,
    private readonly representation: Representation,
    private readonly arcs: readonly Arc[],
    private readonly recorder: Recorder,
    private readonly options: ReviserOptions & { readonly runLimit: number },
  ) {
    this.revisers = new Revisers(model.universe, representation, options);
    this.watchers = namesOf(model).map(() => []);
    arcs.forEach(({ constraint }, arc) => {
      for (const variable of model.constraints[constraint].scope) this.watchers[variable].push(arc);
    });
  }

  /** True once a domain has emptied or the run has reached its work limit. */
  isOver(): boolean {
    return this.recorder.state.failure !== null || this.work > this.options.runLimit;
  }

  mustPause(): boolean {
    return this.isOver() || this.recorder.state.index >= this.pauseAt;
  }

  /** The arc leaves the queue when its step is applied. */
  next(): number {
    return this.recorder.state.queue.first();
  }

  /** `choice` is the index of the user's choice, if the arc is revised out of turn. */
  revise(arc: number, choice: number | null = null): boolean {
    const { constraint, variable } = this.arcs[arc];
    if (variable === null) return this.check(arc, choice);
    const reviser = (this.built[constraint] ??= this.revisers.of(this.model.constraints[constraint]));
    return this.narrow(reviser, variable, { kind: 'revision', arc }, choice);
  }

  decide(decision: Decision, choice: number): boolean {
    const reviser = this.revisers.of({
      condition: conditionOf(decision, this.model),
      scope: [decision.variable],
    });
    return this.narrow(reviser, decision.variable, { kind: 'decision', decision }, choice);
  }

  /** A constraint with no variable is simply true or false. */
  private check(arc: number, choice: number | null): boolean {
    const { universe, constraints } = this.model;
    const { condition } = constraints[this.arcs[arc].constraint];
    const holds = compileCondition(condition, universe, this.representation.inUse)([]);
    this.recorder.add(
      holds
        ? { kind: 'check', arc, choice }
        : { kind: 'wipeout', arc, choice, decision: null, variable: null, before: null, sizeBefore: null },
      this.work,
    );
    return holds;
  }

  private narrow(reviser: Reviser, variable: number, cause: Cause, choice: number | null): boolean {
    const { recorder } = this;
    const { domains, sizes } = recorder.state;
    const [before, sizeBefore] = [domains[variable], sizes[variable]];
    const [arc, decision] = cause.kind === 'revision' ? [cause.arc, null] : [null, cause.decision];
    const { domain: after, bounds, exact, work } = reviser.revise(domains, reviser.scope.indexOf(variable));
    this.work += STEP_COST + (reviser.limit === Infinity ? 0 : work);
    if (!after) {
      recorder.add({ kind: 'wipeout', arc, decision, choice, variable, before, sizeBefore }, this.work);
      return false;
    }
    const queued = after === before ? [] : this.wokenBy(variable, arc);
    const sizeAfter = after === before ? sizeBefore : recorder.sizeOf(after);
    const step = { choice, variable, bounds, before, after, sizeBefore, sizeAfter, exact, queued, ...cause };
    recorder.add(step, this.work);
    return true;
  }

  /**
   * The arcs to queue when a variable narrows. The revised constraint's own
   * stay out: no support used a pruned value.
   */
  private wokenBy(variable: number, revised: number | null): number[] {
    const { arcs, recorder } = this;
    const own = revised === null ? null : arcs[revised].constraint;
    return this.watchers[variable].filter(
      (arc) => arcs[arc].constraint !== own && !recorder.state.queue.has(arc),
    );
  }
}
