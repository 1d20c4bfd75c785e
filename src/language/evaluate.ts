import { cardinality, isEqual, isSubset, variety, type Multiset, type Universe } from '../kernel/multiset.ts';
import { compare, type Order } from '../kernel/order.ts';
import { OPERATORS } from './operators.ts';
import { lotOf } from './random.ts';
import type { Comparator, Condition, Inclusion, IntegerTerm, MultisetTerm, Precedence } from './syntax.ts';

/** Evaluates under a value for each variable, by index. Compiled once, since it runs millions of times. */
export type Evaluator<Result> = (values: readonly Multiset[]) => Result;

type Binary<Operand, Result> = (a: Operand, b: Operand) => Result;

const ON_INTEGERS = {
  sum: (a: number, b: number) => a + b,
  product: (a: number, b: number) => a * b,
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
    case 'operation': {
      const [first, ...rest] = term.operands.map((operand) => compileMultiset(operand, universe));
      const apply = OPERATORS[term.operator].onCounts;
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

export function compileInteger(term: IntegerTerm, universe: Universe): Evaluator<number> {
  switch (term.kind) {
    case 'number':
      return () => term.value;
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
      return (values) => lotOf(term.seed, of(values));
    }
    case 'negation': {
      const of = compileInteger(term.of, universe);
      return (values) => 0 - of(values);
    }
    default: {
      const [first, ...rest] = term.operands.map((operand) => compileInteger(operand, universe));
      const apply = ON_INTEGERS[term.kind];
      return (values) => {
        let result = first(values);
        for (const operand of rest) result = apply(result, operand(values));
        return result;
      };
    }
  }
}

export function compileCondition(condition: Condition, universe: Universe, inUse: Order): Evaluator<boolean> {
  switch (condition.kind) {
    case 'comparison': {
      const [left, right] = [condition.left, condition.right].map((side) => compileInteger(side, universe));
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
      const order = condition.order ?? inUse;
      return (values) => holds(compare(order, left(values), right(values)), 0);
    }
    case 'membership': {
      const of = compileMultiset(condition.of, universe);
      return (values) => of(values)[condition.element] > 0;
    }
    case 'not': {
      const of = compileCondition(condition.of, universe, inUse);
      return (values) => !of(values);
    }
    default: {
      const operands = condition.operands.map((operand) => compileCondition(operand, universe, inUse));
      const decisive = condition.kind === 'or';
      return (values) => {
        for (const operand of operands) if (operand(values) === decisive) return decisive;
        return !decisive;
      };
    }
  }
}
