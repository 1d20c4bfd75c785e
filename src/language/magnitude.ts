import { cardinality, type Universe } from '../kernel/multiset.ts';
import { LOTS } from './random.ts';
import { childrenOf, type Expression } from './syntax.ts';

/** No number met while evaluating the expression is further from zero than this. */
export function magnitude(expression: Expression, universe: Universe): number {
  const parts = childrenOf(expression).map((child) => magnitude(child, universe));
  switch (expression.kind) {
    case 'variable':
    case 'universe':
      return cardinality(universe.counts);
    case 'constant':
      return cardinality(expression.value);
    case 'number':
      return expression.value;
    case 'random':
      return LOTS;
    case 'product':
      return parts.reduce((product, part) => product * Math.max(1, part), 1);
    case 'sum':
    case 'operation':
      return parts.reduce((sum, part) => sum + part, 0);
    default:
      return parts.reduce((greatest, part) => Math.max(greatest, part), 0);
  }
}
