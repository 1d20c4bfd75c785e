import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { compileCondition, compileInteger, type Evaluator } from '../../language/evaluate.ts';
import { magnitude } from '../../language/magnitude.ts';
import {
  childrenOf,
  visit,
  type Condition,
  type Expression,
  type IntegerTerm,
} from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { addBareBlock, narrowToBox, narrowToValue, type Block } from '../narrowing/block.ts';
import type { Cell } from '../narrowing/cells.ts';
import { Circuit } from '../narrowing/circuit.ts';
import { comparisonIn, requirePrecedence, type Comparison } from '../narrowing/precedence.ts';
import { Work } from '../work.ts';

/** A condition, whose value is 1 where it holds, or a number. Its variables are numbered from 0. */
export type Subject = { readonly condition: Condition } | { readonly term: IntegerTerm };

/** That a variable lies within one end of one of its intervals. */
export interface Fence {
  readonly comparison: Comparison;
  readonly bound: Block;
}

/** Past this many counts in its operations, a circuit would take tens of megabytes. */
const MOST_COUNTS = 50_000;

/** Rules subtract bounds from one another, which must stay exact in floating point. */
export function hasExactDifferences(expression: Expression, universe: Universe): boolean {
  return magnitude(expression, universe) <= Number.MAX_SAFE_INTEGER / 8;
}

/** An expression in two forms: a circuit that reasons on ranges, and an evaluator that has the last word. */
export class Formula {
  readonly circuit: Circuit;
  readonly value: Cell;
  readonly evaluate: Evaluator<number>;
  /** The work of one evaluation. */
  readonly cost: number;
  /** False if the expression is too great for rules, so that only evaluation knows of it. */
  readonly hasRules: boolean;
  /** For each variable, a lower and an upper fence in each order. */
  readonly fences: readonly (readonly Fence[])[];
  private readonly unloaded: number;

  constructor(universe: Universe, { orders, inUse }: Representation, subject: Subject, arity: number) {
    const circuit = (this.circuit = new Circuit(universe, inUse, arity));
    const { cells } = circuit;
    const expression = 'term' in subject ? subject.term : subject.condition;
    let [parts, operands] = [0, 0];
    visit(expression, (part) => {
      parts++;
      if (part.kind === 'operation' || part.kind === 'inclusion') operands += childrenOf(part).length;
    });
    this.cost = parts * (2 + universe.counts.length / 4);
    this.hasRules =
      operands * universe.counts.length <= MOST_COUNTS && hasExactDifferences(expression, universe);
    if ('term' in subject) {
      this.evaluate = compileInteger(subject.term, universe);
      const extent = magnitude(subject.term, universe);
      this.value = this.hasRules ? circuit.integer(subject.term) : cells.add(-extent, extent);
    } else {
      const holds = compileCondition(subject.condition, universe, inUse);
      this.evaluate = (values) => (holds(values) ? 1 : 0);
      this.value = this.hasRules ? circuit.condition(subject.condition) : cells.add(0, 1);
    }
    cells.settle(new Work(Infinity));

    const nothing: Multiset = universe.counts.map(() => 0);
    this.fences = circuit.variables.map((block) =>
      orders.flatMap((order) => {
        const [lower, upper] = [0, 1].map(() => addBareBlock(cells, nothing, universe.counts));
        return [
          { bound: lower, comparison: comparisonIn(order, lower, block) },
          { bound: upper, comparison: comparisonIn(order, block, upper) },
        ];
      }),
    );
    for (const { comparison } of this.fences.flat()) requirePrecedence(cells, comparison);
    cells.settle(new Work(Infinity));
    this.unloaded = cells.mark();
  }

  /** Starts afresh from these domains and this range of values. False if the rules alone refute them. */
  load(domains: readonly Domain[], least: number, most: number, work: Work): boolean {
    const { cells, variables } = this.circuit;
    cells.undo(this.unloaded);
    domains.forEach(({ box, intervals }, place) => {
      narrowToBox(cells, variables[place], box);
      intervals.forEach(({ lower, upper }, i) => {
        narrowToValue(cells, this.fences[place][2 * i].bound, lower);
        narrowToValue(cells, this.fences[place][2 * i + 1].bound, upper);
      });
      work.spent += (4 + 8 * intervals.length) * (box.most.length + 2);
    });
    cells.narrow(this.value, least, most);
    return cells.settle(work);
  }
}
