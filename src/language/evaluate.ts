import { conditionEvaluator, integerEvaluator, type Evaluator, type Positions } from '../kernel/evaluate.ts';
import type { Universe } from '../kernel/multiset.ts';
import { compare, ORDERS, type Order } from '../kernel/order.ts';
import type { Condition, IntegerTerm } from './syntax.ts';

// The kernel's evaluator, with an order in use for the comparisons of positions that name none.

export { compileMultiset, type Evaluator } from '../kernel/evaluate.ts';

function positionsIn(inUse: Order): Positions {
  return (order = inUse) =>
    (a, b) =>
      compare(order, a, b);
}

export function compileInteger(
  term: IntegerTerm,
  universe: Universe,
  inUse: Order = ORDERS.LL,
): Evaluator<number> {
  return integerEvaluator(term, universe, positionsIn(inUse));
}

export function compileCondition(condition: Condition, universe: Universe, inUse: Order): Evaluator<boolean> {
  return conditionEvaluator(condition, universe, positionsIn(inUse));
}
