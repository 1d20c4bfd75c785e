import { wholeBox, type Range } from '../../kernel/box.ts';
import type { BoxKey } from '../../kernel/key.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { criteriaOf, scanSequence, type Criterion, type Order } from '../../kernel/order.ts';
import { criterionTerm } from '../../language/keyTerm.ts';
import { magnitude } from '../../language/magnitude.ts';
import {
  type Comparator,
  type Condition,
  type Expression,
  type Inclusion,
  type IntegerTerm,
  type MultisetTerm,
} from '../../language/syntax.ts';
import { difference, linearForm } from '../linear.ts';
import { censusOf, MOST_NODES_ANALYSED } from '../census.ts';
import { integerVar, linkKeys, unlinkedMultisetVar, type MultisetVar } from './multisetVar.ts';
import { IntSolver, type IntVar } from './intSolver.ts';
import {
  combined,
  division,
  narrowMax,
  narrowMin,
  narrowProduct,
  negated,
  isInRange,
  weightedSum,
} from './arithmetic.ts';
import { Operations, isSameMultiset, isSubMultiset, type Detail } from './operators.ts';
import { lexVectors, isLexLessEq } from './lex.ts';

/** Computes one number of a search state, such as the length that the `fixed` elements add. Nogoods are such states. */
type StatePart = (fixed: readonly number[]) => number;

const NARROW = { product: narrowProduct, min: narrowMin, max: narrowMax, and: narrowMin, or: narrowMax };

/** For each comparator, the range of left − right. */
const DIFFERENCES: Record<Exclude<Comparator, '≠'>, Range> = {
  '=': [0, 0],
  '<': [-Infinity, -1],
  '≤': [-Infinity, 0],
  '>': [1, Infinity],
  '≥': [0, Infinity],
};

/** Past this many counts in its operations, a decomposition would take tens of megabytes. */
const MOST_COUNTS = 50_000;

/** Whether an expression's values are small enough for their differences to be exact in floating point. */
export function hasExactDifferences(expression: Expression, universe: Universe): boolean {
  return magnitude(expression, universe) <= Number.MAX_SAFE_INTEGER / 8;
}

/** False if an expression is too large to decompose, or has numbers whose differences could be inexact. */
export function canDecompose(expression: Expression, universe: Universe): boolean {
  const { nodes, operands } = censusOf(expression);
  return (
    nodes <= MOST_NODES_ANALYSED &&
    operands * universe.counts.length <= MOST_COUNTS &&
    hasExactDifferences(expression, universe)
  );
}

/** An estimate of the memory that an expression's decomposition takes. */
export function bytesOfDecomposition(expression: Expression, { counts }: Universe): number {
  const { nodes, operands, scope } = censusOf(expression);
  return 500 * (Math.min(nodes, MOST_NODES_ANALYSED) + counts.length * (2 * operands + scope.length));
}

/** Decomposes expressions into integer variables and primitive constraints. A condition becomes a 0/1 variable. */
export class Decomposition {
  readonly cp = new IntSolver();
  readonly variables: readonly MultisetVar[];
  /** The integer variables, and the lengths, varieties and counts that the expressions read. */
  readonly mentioned = new Set<IntVar>();
  /** Two assignments to the same first elements that agree on all of these have the same completions. */
  readonly stateParts = new Map<string, StatePart>();
  private readonly operations: Operations;
  private readonly computedKeys = new Map<string, IntVar>();
  private readonly constants = new Map<string, MultisetVar>();

  constructor(
    private readonly universe: Universe,
    private readonly inUse: Order,
    arity: number,
    /** The range of each place that holds an integer. */
    readonly integers: ReadonlyMap<number, Range> = new Map(),
    private readonly detail: Detail = 'venn',
  ) {
    this.operations = new Operations(this.cp, detail);
    this.variables = Array.from({ length: arity }, (_, place) => {
      const range = integers.get(place);
      const m = range
        ? integerVar(this.cp, range)
        : unlinkedMultisetVar(this.cp, wholeBox(universe).least, universe.counts);
      if (!range && detail === 'venn') linkKeys(this.cp, m);
      if (range) this.mentioned.add(m.length);
      else for (const key of ['length', 'variety'] as const) this.trackKey(m, key);
      return m;
    });
  }

  condition(condition: Condition): IntVar {
    const { cp } = this;
    switch (condition.kind) {
      case 'comparison': {
        const gap = this.integer(difference(condition.left, condition.right));
        if (condition.operator === '≠') return negated(cp, isInRange(cp, gap, DIFFERENCES['=']));
        return isInRange(cp, gap, DIFFERENCES[condition.operator]);
      }
      case 'inclusion':
        return this.inclusion(
          condition.operator,
          this.multiset(condition.left),
          this.multiset(condition.right),
        );
      case 'position': {
        const { operator, order = this.inUse } = condition;
        const [a, b] = [condition.left, condition.right];
        // Both sides get their variables first, in the order written.
        for (const side of [a, b]) this.multiset(side);
        const truth = '⪯≻'.includes(operator) ? this.precedence(order, a, b) : this.precedence(order, b, a);
        return '≺≻'.includes(operator) ? negated(cp, truth) : truth;
      }
      case 'membership':
        return isInRange(cp, this.integer({ ...condition, kind: 'occurrences' }), DIFFERENCES['>']);
      case 'not':
        return negated(cp, this.condition(condition.of));
      case 'and':
      case 'or':
        return this.fold(
          condition.kind,
          condition.operands.map((operand) => this.condition(operand)),
        );
    }
  }

  integer(whole: IntegerTerm): IntVar {
    const { constant, terms } = linearForm(whole);
    const weighted = terms.map(({ term, weight }) => [this.summand(term), weight] as const);
    return weightedSum(this.cp, constant, weighted);
  }

  /** The variable for what each criterion reads of a multiset. A computed key is decomposed like any other term. */
  criterionVars(criteria: readonly Criterion[], term: MultisetTerm): IntVar[] {
    const m = this.multiset(term);
    return criteria.map(({ on }) => {
      if (typeof on !== 'object') return typeof on === 'number' ? m.counts[on] : m[on];
      const name = `${m.length} ${JSON.stringify(on.term)}`;
      if (!this.computedKeys.has(name)) this.computedKeys.set(name, this.integer(criterionTerm(on, term)));
      return this.computedKeys.get(name)!;
    });
  }

  private summand(term: IntegerTerm): IntVar {
    switch (term.kind) {
      case 'cardinality':
      case 'variety':
        return this.key(this.multiset(term.of), term.kind === 'variety' ? 'variety' : 'length');
      case 'occurrences': {
        const x = this.multiset(term.of).counts[term.element];
        this.stateParts.set(`${x}`, (fixed) => (fixed.includes(term.element) ? this.cp.min[x] : 0));
        this.mentioned.add(x);
        return x;
      }
      case 'integer':
        return this.variables[term.index].counts[0];
      case 'total':
        return this.total(this.multiset(term.of));
      case 'indicator':
        return this.condition(term.of);
      case 'abs': {
        const x = this.integer(term.of);
        const size = this.fold('max', [x, weightedSum(this.cp, 0, [[x, -1]])]);
        this.cp.narrow(size, 0, Infinity);
        return size;
      }
      case 'div':
      case 'mod': {
        const x = division(this.cp, this.integer(term.of), Math.abs(term.divisor))[term.kind];
        return term.kind === 'div' && term.divisor < 0 ? weightedSum(this.cp, 0, [[x, -1]]) : x;
      }
      case 'product':
      case 'min':
      case 'max':
        return this.fold(
          term.kind,
          term.operands.map((operand) => this.integer(operand)),
        );
      default:
        return this.integer(term);
    }
  }

  private total({ counts, length }: MultisetVar): IntVar {
    const { cp } = this;
    const weights = this.universe.elements.map(Number);
    this.stateParts.set(`total ${length}`, (fixed) =>
      fixed.reduce((total, element) => total + weights[element] * cp.min[counts[element]], 0),
    );
    return weightedSum(
      cp,
      0,
      counts.map((x, element) => [x, weights[element]]),
    );
  }

  private multiset(term: MultisetTerm): MultisetVar {
    switch (term.kind) {
      case 'variable':
        return this.variables[term.index];
      case 'universe':
        return this.constant(this.universe.counts);
      case 'constant':
        return this.constant(term.value);
      case 'operation':
        return this.operations.of(term.operator, ...term.operands.map((operand) => this.multiset(operand)));
      case 'conditional':
        return this.conditional(this.condition(term.when), this.multiset(term.of));
    }
  }

  /** The multiset `of` if `truth` is 1, and ∅ if it is 0. */
  private conditional(truth: IntVar, of: MultisetVar): MultisetVar {
    const { cp } = this;
    // The result links the counts of different elements, so the state must hold every fixed count.
    for (const { counts } of this.variables)
      counts.forEach((x, element) =>
        this.stateParts.set(`${x}`, (fixed) => (fixed.includes(element) ? cp.min[x] : 0)),
      );
    const times = (x: IntVar): IntVar => combined(cp, narrowProduct, truth, x);
    return { length: times(of.length), variety: times(of.variety), counts: of.counts.map(times) };
  }

  private constant(value: Multiset): MultisetVar {
    const name = value.join();
    if (!this.constants.has(name)) this.constants.set(name, unlinkedMultisetVar(this.cp, value, value));
    return this.constants.get(name)!;
  }

  private fold(kind: keyof typeof NARROW, operands: readonly IntVar[]): IntVar {
    return operands.reduce((a, b) => combined(this.cp, NARROW[kind], a, b));
  }

  private inclusion(operator: Inclusion, a: MultisetVar, b: MultisetVar): IntVar {
    const { cp } = this;
    switch (operator) {
      case '=':
        this.trackDifference(this.inUse, a, b);
        return isSameMultiset(cp, a, b, this.detail);
      case '≠':
        return negated(cp, this.inclusion('=', a, b));
      case '⊆':
        if (this.detail === 'counts') return isSubMultiset(cp, a, b);
        return isInRange(cp, this.key(this.operations.of('∖', a, b), 'length'), DIFFERENCES['=']);
      case '⊂':
        return this.fold('and', [this.inclusion('⊆', a, b), negated(cp, this.inclusion('⊆', b, a))]);
      case '⊇':
        return this.inclusion('⊆', b, a);
      case '⊃':
        return this.inclusion('⊂', b, a);
    }
  }

  private precedence(order: Order, left: MultisetTerm, right: MultisetTerm): IntVar {
    const [a, b] = [this.multiset(left), this.multiset(right)];
    const criteria = criteriaOf(order, a.counts.length);
    for (const { on } of criteria) if (typeof on === 'string') for (const m of [a, b]) this.key(m, on);
    this.trackDifference(order, a, b);
    return isLexLessEq(
      this.cp,
      lexVectors(criteria, this.criterionVars(criteria, left), this.criterionVars(criteria, right)),
    );
  }

  private key(m: MultisetVar, key: BoxKey): IntVar {
    this.trackKey(m, key);
    this.mentioned.add(m[key]);
    return m[key];
  }

  private trackKey(m: MultisetVar, key: BoxKey): void {
    const cap = key === 'length' ? Infinity : 1;
    this.stateParts.set(`${m[key]}`, (fixed) =>
      fixed.reduce((total, element) => total + Math.min(cap, this.cp.min[m.counts[element]]), 0),
    );
  }

  /** Adds to the state which of two multisets has more copies at the first fixed element where they differ. */
  private trackDifference(order: Order, a: MultisetVar, b: MultisetVar): void {
    const sequence = scanSequence(order, a.counts.length);
    // Search fixes elements as the order in use reads them. If this order reads them differently, an unfixed element
    // may come earlier, so the state must also say where the difference is.
    const interleaves = order.first?.join() !== this.inUse.first?.join();
    const gap = (element: number): number => this.cp.min[a.counts[element]] - this.cp.min[b.counts[element]];
    this.stateParts.set(`${a.length} ${order.direction} ${order.first?.join()} ${b.length}`, (fixed) => {
      const at = sequence.findIndex((element) => gap(element) !== 0 && fixed.includes(element));
      return at < 0 ? 0 : Math.sign(gap(sequence[at])) * (interleaves ? at + 1 : 1);
    });
  }
}
