import { universeSize, type Universe } from '../kernel/multiset.ts';
import { visit, type Condition, type Constraint } from '../language/syntax.ts';
import { asInequality } from './supports/separable.ts';

const SMALL_UNIVERSE = 256n;
/** {1..5:10} has 161,051 multisets. This also takes in {1..6:7}, {1..9:3} and sets of 18 elements. */
const MEDIUM_UNIVERSE = 2n ** 18n;

/** X ⊆ Y, X ∩ Y = Z and their like: =, ⊆ or ⊇ with at most one operator. */
function isShortRelation(condition: Condition): boolean {
  if (condition.kind !== 'inclusion' || !'=⊆⊇'.includes(condition.operator)) return false;
  let terms = 0;
  visit(condition, ({ kind }) => kind !== 'inclusion' && kind !== 'operation' && terms++);
  return terms <= 3;
}

/**
 * Whether a constraint's search is small by construction, whatever the domains, so that no limit is put
 * on it: there are few tuples, or it is over one variable at a time, or it has few states to remember.
 */
export function isAlwaysExact(
  universe: Universe,
  { condition, scope }: Pick<Constraint, 'condition' | 'scope'>,
): boolean {
  const size = universeSize(universe);
  if (size <= SMALL_UNIVERSE && scope.length <= 3) return true;
  if (size > MEDIUM_UNIVERSE) return false;
  return scope.length <= 1 || isShortRelation(condition) || asInequality(condition, scope) !== null;
}
