import { recentCache } from '../../../kernel/cache.ts';
import type { Universe } from '../../../kernel/multiset.ts';
import { magnitude } from '../../../language/magnitude.ts';
import type { Condition } from '../../../language/syntax.ts';
import type { Representation } from '../../../representations/representation.ts';
import { asSums, isExactOnRanges, isPrecedence } from '../../cheap.ts';
import { largestDomain } from '../../guarantee.ts';
import type { Inequality } from '../../linear.ts';
import { shapeOf, type Shape } from '../../shapes.ts';
import { FEW_VALUES, isWeakened } from '../../weakened.ts';
import type { BareConstraint } from '../branch.ts';

/** Sums and their differences must fit in 32 bits. */
const GREATEST_SUM = 2 ** 28;
/** Each new bound on the objective is a new shape, so they are not all kept. */
const SHAPES_KEPT = 1000;

/** How a constraint is to be propagated. In it, a variable's index is its place in the constraint's scope. */
interface Plan {
  readonly shape: Shape<Condition>;
  readonly isWeakened: boolean;
  readonly method: 'precedence' | 'ranges' | 'sums' | 'supports';
  /** The inequalities of the method `sums`. On listed values they also stand in for `ranges`, and are quicker. */
  readonly sums: readonly Inequality[] | null;
}

export type Planner = (constraint: BareConstraint) => Plan;

/** Picks the cheapest method that is as strong as is asked. `fewValues` is null for exact propagation. */
export function plannerFor(
  universe: Universe,
  representation: Representation,
  fewValues: bigint | null,
): Planner {
  const byShape = recentCache<Plan>(SHAPES_KEPT);
  const byConstraint = new WeakMap<BareConstraint, Plan>();

  function plan(shape: Shape<Condition>, arity: number): Plan {
    const constraint = { condition: shape.expression, scope: [...Array(arity).keys()] };
    const isWeak = fewValues !== null && isWeakened(universe, representation, constraint, fewValues);
    const form = asSums(universe, constraint);
    const isUsable =
      form !== null &&
      magnitude(shape.expression, universe) <= GREATEST_SUM &&
      (isWeak ? largestDomain(universe, constraint) <= FEW_VALUES : form.isExact);
    const sums = isUsable ? form.inequalities : null;
    const planned = (method: Plan['method']): Plan => ({ shape, isWeakened: isWeak, method, sums });
    if (isPrecedence(representation, constraint)) return planned('precedence');
    if (isExactOnRanges(universe, representation, constraint)) return planned('ranges');
    if (sums) return planned('sums');
    return planned(isWeak ? 'ranges' : 'supports');
  }

  return (constraint) => {
    if (!byConstraint.has(constraint)) {
      const shape = shapeOf(constraint.condition, constraint.scope);
      byConstraint.set(
        constraint,
        byShape(shape.key, () => plan(shape, constraint.scope.length)),
      );
    }
    return byConstraint.get(constraint)!;
  };
}
