import type { Universe } from '../kernel/multiset.ts';
import type { Order } from '../kernel/order.ts';
import { compileCondition, type Evaluator } from '../language/evaluate.ts';
import type { Condition, Expression } from '../language/syntax.ts';
import { censusOf } from './census.ts';

/** An expression with its variables numbered by their places in its scope. X ∩ Y = Z and A ∩ B = C have one shape. */
export interface Shape<Of extends Expression> {
  readonly expression: Of;
  /** Equal for equal shapes, so that they can share what is built for them. */
  readonly key: string;
}

/** A larger expression is not written out as its key, and so shares nothing. */
const MOST_NODES_IN_KEY = 5000;

/** Copies only the parts that change. The x in an order's keys is no variable of the model, and stays as it is. */
function renumbered<Of extends Expression>(whole: Of, places: ReadonlyMap<number, number>): Of {
  const leaves = new Map<number, Expression>();
  const copy = (part: Expression): Expression => {
    if ('index' in part) {
      const index = places.get(part.index)!;
      if (index !== part.index && !leaves.has(index)) leaves.set(index, { ...part, index });
      return leaves.get(index) ?? part;
    }
    if ('operands' in part) {
      const operands = part.operands.map(copy);
      if (operands.every((operand, i) => operand === part.operands[i]) && !('shorthand' in part)) return part;
      return {
        kind: part.kind,
        ...('operator' in part && { operator: part.operator }),
        operands,
      } as Expression;
    }
    let result = part;
    for (const side of ['left', 'right', 'when', 'of'] as const) {
      const child = (part as Partial<Record<typeof side, Expression>>)[side];
      const own = child && copy(child);
      if (own !== child) result = { ...result, [side]: own };
    }
    return result;
  };
  return copy(whole) as Of;
}

const largeShapes = new WeakMap<Expression, Shape<Expression>>();
let largeShapesMade = 0;

export function shapeOf<Of extends Expression>(original: Of, scope: readonly number[]): Shape<Of> {
  const known = largeShapes.get(original);
  if (known) return known as Shape<Of>;
  const isSmall = censusOf(original).nodes <= MOST_NODES_IN_KEY;
  const places = new Map(scope.map((variable, place) => [variable, place]));
  const expression =
    isSmall || scope.some((variable, place) => variable !== place) ? renumbered(original, places) : original;
  if (isSmall) return { expression, key: JSON.stringify(expression) };
  const shape = { expression, key: `large ${largeShapesMade++}` };
  largeShapes.set(original, shape).set(expression, shape);
  return shape;
}

const evaluators = new WeakMap<Condition, { readonly inUse: Order; readonly holds: Evaluator<boolean> }>();

/** A condition compiled once for all its users, since a large one takes as much memory again as its tree. */
export function evaluatorOf(condition: Condition, universe: Universe, inUse: Order): Evaluator<boolean> {
  if (evaluators.get(condition)?.inUse !== inUse)
    evaluators.set(condition, { inUse, holds: compileCondition(condition, universe, inUse) });
  return evaluators.get(condition)!.holds;
}
