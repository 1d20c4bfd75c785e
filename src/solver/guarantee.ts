import { universeSize, type Universe } from '../kernel/multiset.ts';
import { isCounted } from '../kernel/order.ts';
import { visit, type Condition, type Constraint } from '../language/syntax.ts';
import type { Representation } from '../representations/representation.ts';
import { censusOf } from './census.ts';
import { asInequality } from './linear.ts';

const SMALL_UNIVERSE = 256n;
/**
 * The largest universe in which simple constraints are exact. It covers the paper's {1..5:10}, of 161,051 multisets.
 */
const MEDIUM_UNIVERSE = 2n ** 18n;
/** The same limit under a computed key, where nogoods seldom match and search may try all 4,096² pairs. */
const MEDIUM_WITH_COMPUTED_KEY = 4096n;

/** X ⊆ Y, X ∩ Y = Z and their like: =, ⊆ or ⊇ with at most one operator. */
export function isShortRelation(condition: Condition): boolean {
  if (condition.kind !== 'inclusion' || !'=⊆⊇'.includes(condition.operator)) return false;
  let terms = 0;
  visit(condition, ({ kind }) => kind !== 'inclusion' && kind !== 'operation' && terms++);
  return terms <= 3;
}

/** The most values that one of a constraint's variables has, as declared. */
export function largestDomain(
  universe: Universe,
  { condition, scope }: Pick<Constraint, 'condition' | 'scope'>,
): bigint {
  const ranges = [...censusOf(condition).integers.values()];
  return ranges
    .map(([lower, upper]) => BigInt(upper - lower + 1))
    .reduce((a, b) => (a > b ? a : b), ranges.length < scope.length ? universeSize(universe) : 0n);
}

/**
 * Whether a constraint is exempt from the work limit. It is if its search is small on any domains: there
 * are few tuples, or it searches one variable at a time, or its dynamic programme has few states.
 */
export function isAlwaysExact(
  universe: Universe,
  { orders }: Representation,
  { condition, scope }: Pick<Constraint, 'condition' | 'scope'>,
): boolean {
  const size = largestDomain(universe, { condition, scope });
  if (size <= SMALL_UNIVERSE && scope.length <= 3) return true;
  if (!orders.every(isCounted))
    return size <= MEDIUM_WITH_COMPUTED_KEY && (scope.length <= 2 || asInequality(condition, scope) !== null);
  if (size > MEDIUM_UNIVERSE) return false;
  return scope.length <= 1 || isShortRelation(condition) || asInequality(condition, scope) !== null;
}
