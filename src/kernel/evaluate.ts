import type {
  Comparator,
  Condition,
  Inclusion,
  IntegerTerm,
  MultisetTerm,
  Precedence,
} from './expression.ts';
import { cardinality, isEqual, isSubset, variety, type Multiset, type Universe } from './multiset.ts';
import { ON_COUNTS } from './operators.ts';
import type { Order } from './order.ts';
import { randomNumber } from './random.ts';

/**
 * Evaluates under a value for each variable, by index. An integer's value is the vector [n]. It is compiled
 * once, since it runs millions of times.
 */
export type Evaluator<Result> = (values: readonly Multiset[]) => Result;

type Binary<Operand, Result> = (a: Operand, b: Operand) => Result;

/**
 * Gives the comparison of the order that a condition names, or else of the order in use. It is passed in because
 * comparing in an order evaluates its keys.
 */
export type Positions = (named: Order | undefined) => Binary<Multiset, number>;

// Adding 0 turns -0 into 0, here and in division.
const ON_INTEGERS = {
  sum: (a: number, b: number) => a + b,
  product: (a: number, b: number) => a * b + 0,
  min: Math.min,
  max: Math.max,
};

const COMPARE: Record<Comparator, Binary<number, boolean>> = {
  '=': (a, b) => a === b,
  '≠': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '≤': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '≥': (a, b) => a >= b,
};

const COMPARATOR_OF: Record<Precedence, Comparator> = { '≺': '<', '⪯': '≤', '≻': '>', '⪰': '≥' };

const INCLUDE: Record<Inclusion, Binary<Multiset, boolean>> = {
  '=': isEqual,
  '≠': (a, b) => !isEqual(a, b),
  '⊆': isSubset,
  '⊇': (a, b) => isSubset(b, a),
  '⊂': (a, b) => isSubset(a, b) && !isEqual(a, b),
  '⊃': (a, b) => isSubset(b, a) && !isEqual(a, b),
};

/** The vector of an operation is reused by the next call: copy it to keep it. */
export function compileMultiset(term: MultisetTerm, universe: Universe): Evaluator<Multiset> {
  switch (term.kind) {
    case 'variable':
      return (values) => values[term.index];
    case 'universe':
      return () => universe.counts;
    case 'constant':
      return () => term.value;
    case 'conditional': {
      const [source, of] = [term.when.of, term.of].map((part) => compileMultiset(part, universe));
      const empty = universe.counts.map(() => 0);
      return (values) => (source(values)[term.when.element] > 0 ? of(values) : empty);
    }
    case 'operation': {
      const [first, ...rest] = term.operands.map((operand) => compileMultiset(operand, universe));
      const apply = ON_COUNTS[term.operator];
      const result = [...universe.counts];
      return (values) => {
        let sofar = first(values);
        for (const operand of rest) {
          const counts = operand(values);
          for (let i = 0; i < result.length; i++) result[i] = apply(sofar[i], counts[i]);
          sofar = result;
        }
        return sofar;
      };
    }
  }
}

export function integerEvaluator(
  term: IntegerTerm,
  universe: Universe,
  positions: Positions,
): Evaluator<number> {
  const compile = (part: IntegerTerm): Evaluator<number> => integerEvaluator(part, universe, positions);
  switch (term.kind) {
    case 'number':
      return () => term.value;
    case 'integer':
      return (values) => values[term.index][0];
    case 'total': {
      const of = compileMultiset(term.of, universe);
      const weights = universe.elements.map(Number);
      return (values) => of(values).reduce((total, count, i) => total + count * weights[i], 0);
    }
    case 'indicator': {
      const holds = conditionEvaluator(term.of, universe, positions);
      return (values) => (holds(values) ? 1 : 0);
    }
    case 'cardinality':
    case 'variety': {
      const of = compileMultiset(term.of, universe);
      return term.kind === 'variety' ? (values) => variety(of(values)) : (values) => cardinality(of(values));
    }
    case 'occurrences': {
      const of = compileMultiset(term.of, universe);
      return (values) => of(values)[term.element];
    }
    case 'random': {
      const of = compileMultiset(term.of, universe);
      return (values) => randomNumber(term.seed, of(values));
    }
    case 'negation':
    case 'abs': {
      const of = compile(term.of);
      return term.kind === 'abs' ? (values) => Math.abs(of(values)) : (values) => 0 - of(values);
    }
    case 'div':
    case 'mod': {
      const [of, { divisor }] = [compile(term.of), term];
      if (term.kind === 'mod') return (values) => (of(values) % divisor) + 0;
      return (values) => Math.trunc(of(values) / divisor) + 0;
    }
    default: {
      const operands = term.operands.map(compile);
      const apply = ON_INTEGERS[term.kind];
      return (values) => {
        let result = operands[0](values);
        for (let i = 1; i < operands.length; i++) result = apply(result, operands[i](values));
        return result;
      };
    }
  }
}

export function conditionEvaluator(
  condition: Condition,
  universe: Universe,
  positions: Positions,
): Evaluator<boolean> {
  switch (condition.kind) {
    case 'comparison': {
      const [left, right] = [condition.left, condition.right].map((side) =>
        integerEvaluator(side, universe, positions),
      );
      const holds = COMPARE[condition.operator];
      return (values) => holds(left(values), right(values));
    }
    case 'inclusion': {
      const [left, right] = [condition.left, condition.right].map((side) => compileMultiset(side, universe));
      const holds = INCLUDE[condition.operator];
      return (values) => holds(left(values), right(values));
    }
    case 'position': {
      const [left, right] = [condition.left, condition.right].map((side) => compileMultiset(side, universe));
      const holds = COMPARE[COMPARATOR_OF[condition.operator]];
      const compare = positions(condition.order);
      return (values) => holds(compare(left(values), right(values)), 0);
    }
    case 'membership': {
      const of = compileMultiset(condition.of, universe);
      return (values) => of(values)[condition.element] > 0;
    }
    case 'not': {
      const of = conditionEvaluator(condition.of, universe, positions);
      return (values) => !of(values);
    }
    default: {
      const operands = condition.operands.map((operand) => conditionEvaluator(operand, universe, positions));
      const decisive = condition.kind === 'or';
      return (values) => {
        for (const operand of operands) if (operand(values) === decisive) return decisive;
        return !decisive;
      };
    }
  }
}
