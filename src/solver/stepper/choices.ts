import { isWithin } from '../../kernel/multiset.ts';
import { ORDERS } from '../../kernel/order.ts';
import type { Condition, Model } from '../../language/syntax.ts';
import type { Choice, Decision } from './trace.ts';

/** A link may hold choices that were made on another model. */
export function fitsModel(choice: Choice, { universe, variables }: Model, arcs: number): boolean {
  const isIndex = (index: number, length: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < length;
  if (choice.kind === 'revise') return isIndex(choice.arc, arcs);
  if (!isIndex(choice.variable, variables.length)) return false;
  if (choice.kind !== 'splitCount') return isWithin(choice.value, universe);
  return (
    isIndex(choice.element, universe.counts.length) &&
    isIndex(choice.count, universe.counts[choice.element] + 1)
  );
}

/** A decision is one revision against this condition, so every representation keeps the closure of its part. */
export function conditionOf(decision: Decision): Condition {
  const variable = { kind: 'variable', index: decision.variable } as const;
  if (decision.kind === 'splitCount') {
    return {
      kind: 'comparison',
      operator: decision.keep === 'lower' ? '≤' : '>',
      left: { kind: 'occurrences', element: decision.element, of: variable },
      right: { kind: 'number', value: decision.count },
    };
  }
  const sides = { left: variable, right: { kind: 'constant', value: decision.value } } as const;
  if (decision.kind === 'fix') return { kind: 'inclusion', operator: '=', ...sides };
  const order = decision.order && { order: ORDERS[decision.order] };
  return { kind: 'position', operator: decision.keep === 'lower' ? '⪯' : '≻', ...sides, ...order };
}
