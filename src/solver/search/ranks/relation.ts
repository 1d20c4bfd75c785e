import type { Multiset } from '../../../kernel/multiset.ts';
import { compileMultiset } from '../../../language/evaluate.ts';
import { scopeOf, type Condition, type MultisetTerm } from '../../../language/syntax.ts';
import { censusOf } from '../../census.ts';
import { evaluatorOf } from '../../shapes.ts';
import type { Context } from '../context.ts';
import { OUTSIDE, type Values } from './values.ts';

export const NO_RESULT = -1;
/** Stored outcomes are raised by this, which leaves 0 for a cell that is not yet known. */
export const RAISED = 2;

/** In X ∩ Y = Z, the values of X and Y leave one value for Z, so Z need not be searched for. */
function asDefinition(condition: Condition): { result: number; term: MultisetTerm } | null {
  if (condition.kind !== 'inclusion' || condition.operator !== '=') return null;
  for (const [side, term] of [
    [condition.right, condition.left],
    [condition.left, condition.right],
  ]) {
    const inputs = scopeOf(term);
    if (side.kind === 'variable' && inputs.length > 0 && !inputs.includes(side.index)) {
      return { result: side.index, term };
    }
  }
  return null;
}

/** A condition on ranks. With two inputs it is a table, filled as its cells are asked for. */
export class RankRelation {
  /** The place of the variable that the others define, or NO_RESULT. */
  readonly result: number;
  readonly inputs: readonly number[];
  /** The tuples that one evaluation counts for. */
  private readonly cost: number;
  private readonly evaluate: (multisets: readonly Multiset[]) => number;
  private readonly multisets: Multiset[] = [];
  /** For each of two inputs, and each of its values, the outcome with each value of the other. */
  private readonly rows: (Uint16Array | undefined)[][] = [];

  constructor(
    private readonly context: Context,
    condition: Condition,
    /** For each place. */
    private readonly values: readonly Values[],
  ) {
    const { universe, representation } = context;
    const definition = asDefinition(condition);
    this.result = definition?.result ?? NO_RESULT;
    this.inputs = [...values.keys()].filter((place) => place !== this.result);
    this.cost = censusOf(condition).nodes;
    if (definition) {
      const term = compileMultiset(definition.term, universe);
      this.evaluate = (multisets) => values[definition.result].rankOf(term(multisets));
    } else {
      const holds = evaluatorOf(condition, universe, representation.inUse);
      this.evaluate = (multisets) => (holds(multisets) ? 0 : OUTSIDE);
    }
  }

  /**
   * The rank of the result that the inputs define, or 0 if the relation has no result variable. OUTSIDE if they
   * break the condition. `outer` is the input that changes least often: it indexes the rows, so few are made.
   */
  outcome(tuple: Int32Array, outer: number): number {
    const { inputs } = this;
    if (inputs.length !== 2) return this.compute(tuple);
    const row = this.rowOf(outer, tuple[outer]);
    const column = tuple[inputs[0] + inputs[1] - outer];
    return (row[column] ||= this.compute(tuple) + RAISED) - RAISED;
  }

  /** For one value of one of two inputs, the stored outcome with each value of the other. */
  rowOf(place: number, value: number): Uint16Array {
    return this.rows[place]?.[value] ?? this.addRow(place, value);
  }

  private compute(tuple: Int32Array): number {
    const { inputs, multisets, values } = this;
    for (const place of inputs) multisets[place] = values[place].multisets[tuple[place]];
    this.context.usage.tuples += this.cost;
    return this.evaluate(multisets);
  }

  private addRow(place: number, value: number): Uint16Array {
    const { usage } = this.context;
    const [rows, columns] = [place, this.inputs[0] + this.inputs[1] - place].map((i) => this.values[i].size);
    if (!this.rows[place]) {
      this.rows[place] = Array<undefined>(rows).fill(undefined);
      usage.bytes += 8 * rows;
    }
    usage.bytes += 200 + 2 * columns;
    usage.tuples += columns >> 4;
    return (this.rows[place][value] = new Uint16Array(columns));
  }
}
