import type { Range } from '../kernel/box.ts';
import { cardinality, variety, type Multiset, type Universe } from '../kernel/multiset.ts';
import { ON_COUNTS } from '../kernel/operators.ts';
import { magnitude } from './magnitude.ts';
import type { IntegerTerm, MultisetTerm } from './syntax.ts';

// Cheap bounds on a term's value, from the declarations alone. They are sound, and need not be tight.

/** The most copies of each element that a term can hold. */
export function mostCopies(term: MultisetTerm, universe: Universe): Multiset {
  switch (term.kind) {
    case 'variable':
    case 'universe':
      return universe.counts;
    case 'constant':
      return term.value;
    case 'conditional':
      return mostCopies(term.of, universe);
    case 'operation': {
      const apply = ON_COUNTS[term.operator];
      const [first, ...rest] = term.operands;
      return rest.reduce(
        (left, operand) => {
          const right = mostCopies(operand, universe);
          const least = (i: number): number => (operand.kind === 'constant' ? right[i] : 0);
          // Every operator is greatest where each operand is at one of its bounds.
          return left.map((most, i) =>
            Math.max(apply(most, right[i]), apply(most, least(i)), apply(0, right[i])),
          );
        },
        mostCopies(first, universe),
      );
    }
  }
}

const COMBINE = {
  sum: (a: number, b: number) => a + b,
  product: (a: number, b: number) => a * b,
  min: Math.min,
  max: Math.max,
};

export function boundsOf(term: IntegerTerm, universe: Universe): Range {
  switch (term.kind) {
    case 'number':
      return [term.value, term.value];
    case 'integer':
      return [term.lower, term.upper];
    case 'indicator':
      return [0, 1];
    case 'cardinality':
    case 'variety':
      return [0, (term.kind === 'variety' ? variety : cardinality)(mostCopies(term.of, universe))];
    case 'occurrences':
      return [0, mostCopies(term.of, universe)[term.element]];
    case 'total':
    case 'random':
      return [-magnitude(term, universe), magnitude(term, universe)];
    case 'negation':
    case 'abs': {
      const [lower, upper] = boundsOf(term.of, universe);
      return term.kind === 'abs' ? [Math.max(0, lower, -upper), Math.max(-lower, upper)] : [-upper, -lower];
    }
    case 'div':
    case 'mod': {
      const [lower, upper] = boundsOf(term.of, universe);
      const most = Math.abs(term.divisor) - 1;
      if (term.kind === 'mod') return [lower < 0 ? -most : 0, upper > 0 ? most : 0];
      const [a, b] = [lower, upper].map((end) => Math.trunc(end / term.divisor));
      return [Math.min(a, b), Math.max(a, b)];
    }
    default:
      return term.operands
        .map((operand) => boundsOf(operand, universe))
        .reduce((left, right) => {
          const corners = left.flatMap((a) => right.map((b) => COMBINE[term.kind](a, b)));
          return [Math.min(...corners), Math.max(...corners)];
        });
  }
}
