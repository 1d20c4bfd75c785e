import { compileCondition } from '../../language/evaluate.ts';
import type { Model } from '../../language/syntax.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Propagator } from '../propagator.ts';
import { Propagators, type PropagatorOptions } from '../propagators.ts';
import type { Arc } from '../queue.ts';
import { conditionOf } from './choices.ts';
import type { Network } from './network.ts';
import type { SizeCounter } from './sizes.ts';
import type { Decision, Step } from './trace.ts';

/** What any step costs a run. A constraint that is always exact costs it no more than this. */
const STEP_COST = 1000;

type Cause =
  | { readonly kind: 'revision'; readonly arc: number }
  | { readonly kind: 'decision'; readonly decision: Decision };

/** Works out the step that a revision or a decision would make, and leaves the network as it is. */
export class Reviser {
  /** Towards the run's work limit. */
  spent = 0;
  private readonly propagators: Propagators;
  private readonly built: (Propagator | undefined)[] = [];
  /** For each variable, all the arcs of the constraints that mention it. */
  private readonly neighbours: number[][];

  constructor(
    private readonly model: Model,
    private readonly representation: Representation,
    private readonly arcs: readonly Arc[],
    private readonly sizeOf: SizeCounter,
    options: PropagatorOptions,
  ) {
    this.propagators = new Propagators(model.universe, representation, options);
    this.neighbours = model.variables.map(() => []);
    arcs.forEach(({ constraint }, arc) => {
      for (const variable of model.constraints[constraint].scope) this.neighbours[variable].push(arc);
    });
  }

  revise(network: Network, arc: number, choice: number | null): Step {
    const { constraint, variable } = this.arcs[arc];
    const { universe, constraints } = this.model;
    if (variable === null) {
      return compileCondition(constraints[constraint].condition, universe, this.representation.inUse)([])
        ? { kind: 'check', arc, choice }
        : { kind: 'wipeout', arc, choice, decision: null, variable, before: null, sizeBefore: null };
    }
    const propagator = (this.built[constraint] ??= this.propagators.of(constraints[constraint]));
    return this.narrow(network, propagator, variable, { kind: 'revision', arc }, choice);
  }

  decide(network: Network, decision: Decision, choice: number): Step {
    const propagator = this.propagators.of({ condition: conditionOf(decision), scope: [decision.variable] });
    return this.narrow(network, propagator, decision.variable, { kind: 'decision', decision }, choice);
  }

  private narrow(
    network: Network,
    propagator: Propagator,
    variable: number,
    cause: Cause,
    choice: number | null,
  ): Step {
    const {
      domain: after,
      bounds,
      exact,
      work,
    } = propagator.revise(network.domains, propagator.scope.indexOf(variable));
    this.spent += STEP_COST + (propagator.limit === Infinity ? 0 : work);
    const [before, sizeBefore] = [network.domains[variable], network.sizes[variable]];
    const [arc, decision] = cause.kind === 'revision' ? [cause.arc, null] : [null, cause.decision];
    if (!after) return { kind: 'wipeout', arc, decision, choice, variable, before, sizeBefore };

    // The values that went had no support in this constraint, so none of its own supports used them.
    const own = arc === null ? null : this.arcs[arc].constraint;
    const wakes = (other: number): boolean =>
      this.arcs[other].constraint !== own && !network.queue.has(other);
    const queued = after === before ? [] : this.neighbours[variable].filter(wakes);
    const sizeAfter = after === before ? sizeBefore : this.sizeOf(after);
    return { choice, variable, bounds, before, after, sizeBefore, sizeAfter, exact, queued, ...cause };
  }
}
