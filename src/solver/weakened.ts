import type { Universe } from '../kernel/multiset.ts';
import type { Model } from '../language/syntax.ts';
import type { Representation } from '../representations/representation.ts';
import { censusOf } from './census.ts';
import { asSums, isExactOnRanges, isPrecedence } from './cheap.ts';
import { isShortRelation, largestDomain } from './guarantee.ts';
import { improvementOn, type BareConstraint } from './search/branch.ts';

/** The most values that a domain may have, for its supports to be found in a list. It covers Tables 2 and 3. */
export const FEW_VALUES = 4096n;
/** The same for any constraint on two variables. An equation may have to try every pair to find a support. */
const VERY_FEW_VALUES = 256n;

/** What quick propagation does not propagate exactly. */
export interface Weakened {
  /** Indices into `model.constraints`. */
  readonly constraints: readonly number[];
  /** Whether the bound on the objective is weakened too. */
  readonly objective: boolean;
}

/** X ⪯ Y, X ⊎ Y ⊆ U and X ∩ Y = Z, but not X ⊎ Y = U: a support is easy to meet, or can be computed. */
function isSimpleRelation({ condition }: BareConstraint): boolean {
  if (condition.kind !== 'position' && condition.kind !== 'inclusion') return false;
  const variables = [condition.left, condition.right].filter(({ kind }) => kind === 'variable').length;
  if (condition.kind === 'position') return variables === 2;
  return isShortRelation(condition) && (condition.operator !== '=' || variables > 0);
}

/** The rule of quick propagation: a constraint stays exact only where that is known to be cheap. */
export function isWeakened(
  universe: Universe,
  representation: Representation,
  constraint: BareConstraint,
  few = FEW_VALUES,
): boolean {
  const { condition, scope } = constraint;
  if (scope.length === 0 || isPrecedence(representation, constraint)) return false;
  if (isExactOnRanges(universe, representation, constraint)) return false;
  const values = largestDomain(universe, constraint);
  if (scope.length === 1)
    return values > few && (representation.occurrences || censusOf(condition).integers.size > 0);
  if (values > few) return true;
  if (scope.length === 2 && values <= VERY_FEW_VALUES) return false;
  return !isSimpleRelation(constraint) && !asSums(universe, constraint)?.isExact;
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
