import type { Universe } from '../kernel/multiset.ts';
import type { Model } from '../language/syntax.ts';
import type { Representation } from '../representations/representation.ts';
import { improvementOn, type BareConstraint } from './search/branch.ts';
import { asInequality } from './supports/separable.ts';

/** What quick propagation does not propagate exactly. */
export interface Weakened {
  /** Indices into `model.constraints`. */
  readonly constraints: readonly number[];
  /** Whether the bound on the objective is weakened too. */
  readonly objective: boolean;
}

function isWeakened(
  _universe: Universe,
  _representation: Representation,
  { condition, scope }: BareConstraint,
): boolean {
  return scope.length > 3 && !asInequality(condition, scope);
}

/** It follows from the model and the representation alone, and takes no propagation. */
export function weakenedIn(
  { universe, constraints, objective }: Model,
  representation: Representation,
): Weakened {
  const weakens = (constraint: BareConstraint): boolean => isWeakened(universe, representation, constraint);
  return {
    constraints: [...constraints.keys()].filter((i) => weakens(constraints[i])),
    objective: objective !== undefined && weakens(improvementOn(objective, 0)),
  };
}
