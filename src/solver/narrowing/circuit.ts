import type { Range } from '../../kernel/box.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { scanSequence, type Key, type Order } from '../../kernel/order.ts';
import type { Comparator, Condition, Inclusion, IntegerTerm, MultisetTerm } from '../../language/syntax.ts';
import { difference, linearForm } from '../linear.ts';
import { addBareBlock, addBlock, type Block } from './block.ts';
import { Cells, type Cell } from './cells.ts';
import {
  combined,
  narrowMax,
  narrowMin,
  narrowProduct,
  negated,
  truthOfRange,
  weightedSum,
} from './integers.ts';
import { Operations, truthOfEquality } from './operators.ts';
import { comparisonIn, truthOfPrecedence } from './precedence.ts';

/** One number that the rest of an expression needs to know about elements whose counts are all fixed. */
export type Summary = (fixed: readonly number[]) => number;

const NARROW = { product: narrowProduct, min: narrowMin, max: narrowMax, and: narrowMin, or: narrowMax };

/** Where the left side less the right must lie. */
const DIFFERENCES: Record<Exclude<Comparator, '≠'>, Range> = {
  '=': [0, 0],
  '<': [-Infinity, -1],
  '≤': [-Infinity, 0],
  '>': [1, Infinity],
  '≥': [0, Infinity],
};

/** Expressions as cells tied by rules, so that a range known of any part narrows the others. Truth is 1. */
export class Circuit {
  readonly cells = new Cells();
  readonly variables: readonly Block[];
  /** The cells that the expressions read as numbers. */
  readonly mentioned = new Set<Cell>();
  /** Two ways to fill the same first elements, with the same summaries, have the same completions. */
  readonly summaries = new Map<string, Summary>();
  private readonly operations = new Operations(this.cells);
  private readonly constants = new Map<string, Block>();

  constructor(
    private readonly universe: Universe,
    private readonly inUse: Order,
    arity: number,
  ) {
    this.variables = Array.from({ length: arity }, () => addBlock(this.cells, universe.counts));
    for (const block of this.variables)
      for (const key of ['length', 'variety'] as const) this.summarise(block, key);
  }

  condition(condition: Condition): Cell {
    const { cells } = this;
    switch (condition.kind) {
      case 'comparison': {
        const gap = this.integer(difference(condition.left, condition.right));
        if (condition.operator === '≠') return negated(cells, truthOfRange(cells, gap, DIFFERENCES['=']));
        return truthOfRange(cells, gap, DIFFERENCES[condition.operator]);
      }
      case 'inclusion':
        return this.inclusion(
          condition.operator,
          this.multiset(condition.left),
          this.multiset(condition.right),
        );
      case 'position': {
        const { operator, order = this.inUse } = condition;
        const [a, b] = [this.multiset(condition.left), this.multiset(condition.right)];
        const truth = '⪯≻'.includes(operator) ? this.precedence(order, a, b) : this.precedence(order, b, a);
        return '≺≻'.includes(operator) ? negated(cells, truth) : truth;
      }
      case 'membership':
        return truthOfRange(cells, this.integer({ ...condition, kind: 'occurrences' }), DIFFERENCES['>']);
      case 'not':
        return negated(cells, this.condition(condition.of));
      case 'and':
      case 'or':
        return this.fold(
          condition.kind,
          condition.operands.map((operand) => this.condition(operand)),
        );
    }
  }

  integer(whole: IntegerTerm): Cell {
    const { constant, terms } = linearForm(whole);
    const weighted = terms.map(({ term, weight }) => [this.summand(term), weight] as const);
    return weightedSum(this.cells, constant, weighted);
  }

  private summand(term: IntegerTerm): Cell {
    switch (term.kind) {
      case 'cardinality':
      case 'variety':
        return this.key(this.multiset(term.of), term.kind === 'variety' ? 'variety' : 'length');
      case 'occurrences': {
        const cell = this.multiset(term.of).counts[term.element];
        this.summaries.set(`${cell}`, (fixed) => (fixed.includes(term.element) ? this.cells.least[cell] : 0));
        this.mentioned.add(cell);
        return cell;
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

  private multiset(term: MultisetTerm): Block {
    switch (term.kind) {
      case 'variable':
        return this.variables[term.index];
      case 'universe':
        return this.constant(this.universe.counts);
      case 'constant':
        return this.constant(term.value);
      case 'operation':
        return term.operands
          .map((operand) => this.multiset(operand))
          .reduce((a, b) => this.operations.of(term.operator, a, b));
    }
  }

  private constant(value: Multiset): Block {
    const name = value.join();
    if (!this.constants.has(name)) this.constants.set(name, addBareBlock(this.cells, value, value));
    return this.constants.get(name)!;
  }

  private fold(kind: keyof typeof NARROW, operands: readonly Cell[]): Cell {
    return operands.reduce((a, b) => combined(this.cells, NARROW[kind], a, b));
  }

  private inclusion(operator: Inclusion, a: Block, b: Block): Cell {
    const { cells } = this;
    switch (operator) {
      case '=':
        this.summariseDifference(this.inUse, a, b);
        return truthOfEquality(cells, a, b);
      case '≠':
        return negated(cells, this.inclusion('=', a, b));
      case '⊆':
        return truthOfRange(cells, this.key(this.operations.of('∖', a, b), 'length'), DIFFERENCES['=']);
      case '⊂':
        return this.fold('and', [this.inclusion('⊆', a, b), negated(cells, this.inclusion('⊆', b, a))]);
      case '⊇':
        return this.inclusion('⊆', b, a);
      case '⊃':
        return this.inclusion('⊂', b, a);
    }
  }

  private precedence(order: Order, a: Block, b: Block): Cell {
    for (const key of order.keys) for (const block of [a, b]) this.key(block, key);
    this.summariseDifference(order, a, b);
    return truthOfPrecedence(this.cells, comparisonIn(order, a, b));
  }

  private key(block: Block, key: Key): Cell {
    this.summarise(block, key);
    this.mentioned.add(block[key]);
    return block[key];
  }

  private summarise(block: Block, key: Key): void {
    const cap = key === 'length' ? Infinity : 1;
    this.summaries.set(`${block[key]}`, (fixed) =>
      fixed.reduce((total, element) => total + Math.min(cap, this.cells.least[block.counts[element]]), 0),
    );
  }

  /** Which of two blocks has more copies where they first differ. */
  private summariseDifference({ direction }: Order, a: Block, b: Block): void {
    const sequence = scanSequence(direction, a.counts.length);
    const gap = (element: number): number =>
      this.cells.least[a.counts[element]] - this.cells.least[b.counts[element]];
    this.summaries.set(`${a.length} ${direction} ${b.length}`, (fixed) => {
      const element = sequence.find((candidate) => gap(candidate) !== 0 && fixed.includes(candidate));
      return element === undefined ? 0 : Math.sign(gap(element));
    });
  }
}
