import type { ComputedKey } from '../../kernel/key.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { criteriaOf, criterionValue, type Criterion } from '../../kernel/order.ts';
import type { End } from '../../kernel/walk.ts';
import { compileInteger, type Evaluator } from '../../language/evaluate.ts';
import { magnitude } from '../../language/magnitude.ts';
import { type Condition, type IntegerTerm } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { censusOf } from '../census.ts';
import { ENDS } from '../measures.ts';
import { narrowToBox } from '../narrowing/multisetVar.ts';
import type { IntSolver, IntVar } from '../narrowing/intSolver.ts';
import { canDecompose, Decomposition } from '../narrowing/decomposition.ts';
import { lexVectors, postLexLessEq, type LexVectors } from '../narrowing/lex.ts';
import { evaluatorOf } from '../shapes.ts';
import { Work } from '../work.ts';

/** A condition, whose value is 1 where it holds, or a number. Its variables are numbered from 0. */
export type Subject = { readonly condition: Condition } | { readonly term: IntegerTerm };

/** The constraint that a variable is within one bound of an interval. */
interface IntervalBound {
  readonly vectors: LexVectors;
  readonly set: (bound: Multiset) => void;
}

/** One expression over its variables' domains, twice: decomposed to prune the search, and compiled to confirm a support. */
export class Subproblem {
  readonly decomposition: Decomposition;
  readonly value: IntVar;
  readonly evaluate: Evaluator<number>;
  /** The work of one evaluation. */
  readonly cost: number;
  /** False if the expression has too many operations or too large numbers to decompose. Then it is only evaluated. */
  readonly isDecomposed: boolean;
  /** For each variable, the computed keys of the representation's orders. No box can hold their bounds. */
  readonly computedKeys: readonly (readonly (readonly [ComputedKey, IntVar])[])[];
  /** For each variable, a lower and an upper bound in each order. */
  readonly intervalBounds: readonly (readonly IntervalBound[])[];
  private readonly unloaded: number;

  constructor(universe: Universe, { orders, inUse }: Representation, subject: Subject, arity: number) {
    const expression = 'term' in subject ? subject.term : subject.condition;
    const integers = censusOf(expression).integers;
    const decomposition = (this.decomposition = new Decomposition(universe, inUse, arity, integers));
    const { cp } = decomposition;
    this.cost = censusOf(expression).nodes * (2 + universe.counts.length / 4);
    this.isDecomposed = canDecompose(expression, universe);
    if ('term' in subject) {
      this.evaluate = compileInteger(subject.term, universe, inUse);
      const extent = magnitude(subject.term, universe);
      this.value = this.isDecomposed ? decomposition.integer(subject.term) : cp.intVar(-extent, extent);
    } else {
      const holds = evaluatorOf(subject.condition, universe, inUse);
      this.evaluate = (values) => (holds(values) ? 1 : 0);
      this.value = this.isDecomposed ? decomposition.condition(subject.condition) : cp.intVar(0, 1);
    }
    cp.propagate(new Work(Infinity));

    const criteria = orders.map((order) => criteriaOf(order, universe.counts.length));
    const criteriaAt = (place: number): Criterion[][] => (integers.has(place) ? [] : criteria);
    const varsOf = (some: readonly Criterion[], index: number): IntVar[] =>
      decomposition.criterionVars(some, { kind: 'variable', index });
    this.computedKeys = decomposition.variables.map((_, place) =>
      criteriaAt(place)
        .flat()
        .flatMap((each) =>
          typeof each.on === 'object' ? [[each.on, varsOf([each], place)[0]] as const] : [],
        ),
    );
    this.intervalBounds = decomposition.variables.map((_, place) =>
      criteriaAt(place).flatMap((each) =>
        ENDS.map((end) => postIntervalBound(cp, universe, each, varsOf(each, place), end)),
      ),
    );
    cp.propagate(new Work(Infinity));
    this.unloaded = cp.saveState();
  }

  /** Starts afresh from these domains and this range of values. False if propagation alone refutes them. */
  load(domains: readonly Domain[], least: number, most: number, work: Work): boolean {
    const { cp, variables } = this.decomposition;
    cp.restoreState(this.unloaded);
    domains.forEach(({ box, intervals }, place) => {
      narrowToBox(cp, variables[place], box);
      intervals.forEach(({ lower, upper }, i) => {
        this.intervalBounds[place][2 * i].set(lower);
        this.intervalBounds[place][2 * i + 1].set(upper);
      });
      work.spend((4 + 8 * intervals.length) * (box.most.length + 2));
    });
    cp.narrow(this.value, least, most);
    return cp.propagate(work);
  }
}

/**
 * Posts one bound of an interval as a lexicographic constraint on `own`, the variable's value on each criterion. The
 * bound is made of variables too, so that one subproblem serves any domains.
 */
function postIntervalBound(
  cp: IntSolver,
  { counts }: Universe,
  criteria: readonly Criterion[],
  own: readonly IntVar[],
  end: End,
): IntervalBound {
  const bound = criteria.map(({ on }, i) => {
    if (typeof on === 'object') return cp.intVar(cp.min[own[i]], cp.max[own[i]]);
    return cp.intVar(0, criterionValue(on, counts));
  });
  const vectors = end === 'lower' ? lexVectors(criteria, bound, own) : lexVectors(criteria, own, bound);
  postLexLessEq(cp, vectors);
  const set = (multiset: Multiset): void => {
    for (let i = 0; i < bound.length; i++) {
      const value = criterionValue(criteria[i].on, multiset);
      cp.narrow(bound[i], value, value);
    }
  };
  return { vectors, set };
}
