import { cardinality, type Universe } from '../kernel/multiset.ts';
import { RANDOM_RANGE } from '../kernel/random.ts';
import { childrenOf, type Expression } from './syntax.ts';

/** How far from zero an expression's value can be, given the same of its parts. A multiset's is its cardinality. */
function greatestValue(expression: Expression, parts: readonly number[], universe: Universe): number {
  switch (expression.kind) {
    case 'variable':
    case 'universe':
      return cardinality(universe.counts);
    case 'constant':
      return cardinality(expression.value);
    case 'number':
      return expression.value;
    case 'integer':
      return Math.max(-expression.lower, expression.upper);
    case 'indicator':
      return 1;
    case 'total':
      return parts[0] * Math.max(1, ...universe.elements.map((element) => Math.abs(Number(element))));
    case 'div':
      return Math.floor(parts[0] / Math.abs(expression.divisor));
    case 'mod':
      return Math.min(parts[0], Math.abs(expression.divisor) - 1);
    case 'random':
      return RANDOM_RANGE;
    case 'product':
      return parts.reduce((product, part) => product * Math.max(1, part), 1);
    case 'sum':
    case 'operation':
      return parts.reduce((sum, part) => sum + part, 0);
    default:
      return parts.reduce((greatest, part) => Math.max(greatest, part), 0);
  }
}

/** No number met while evaluating the expression is further from zero than this. */
export function magnitude(expression: Expression, universe: Universe): number {
  let greatest = 0;
  const valueOf = (part: Expression): number => {
    // An element too long for a double makes its total NaN.
    const value = greatestValue(part, childrenOf(part).map(valueOf), universe);
    greatest = Math.max(greatest, Number.isNaN(value) ? Infinity : value);
    return value;
  };
  valueOf(expression);
  return greatest;
}
