import {
  boxBetween,
  intersectUnions,
  narrowBox,
  rangeOn,
  subtractBox,
  wholeBox,
  type Box,
  type Dimension,
} from '../kernel/box.ts';
import { boxesBeyond } from '../kernel/interval.ts';
import { cardinality, type Multiset, type Universe } from '../kernel/multiset.ts';
import { isCounted, type Order } from '../kernel/order.ts';
import { compileCondition, compileMultiset } from '../language/evaluate.ts';
import { scopeOf, visit, type Condition, type IntegerTerm } from '../language/syntax.ts';

/** Disjoint boxes where a rule holds, and where it does not. */
export interface Partition {
  readonly yes: readonly Box[];
  readonly no: readonly Box[];
}

type Relation<Kind> = Extract<Condition, { kind: Kind }>;

/** Limits on box operations and on evaluations, so that partitioning fits between keystrokes. */
const MOST_BOX_WORK = 1_500_000;
const MOST_EVALUATIONS = 400_000;

const opposite = ({ yes, no }: Partition): Partition => ({ yes: no, no: yes });

/** A rule as boxes, which can be counted at any size. Null if it has no such form, or needs too many. */
export function partitionOf(universe: Universe, rule: Condition, inUse: Order): Partition | null {
  return new Partitioner(universe, inUse).partition(rule);
}

/** Partitions boxes by conditions, with one work limit for all its calls. */
export class Partitioner {
  private readonly whole: Box;
  private boxWork = 0;
  private evaluations = 0;

  constructor(
    private readonly universe: Universe,
    private readonly inUse: Order,
  ) {
    this.whole = wholeBox(universe);
  }

  partition(condition: Condition, boxes: readonly Box[] = [this.whole]): Partition | null {
    if (!this.afford(boxes.length)) return null;
    switch (condition.kind) {
      case 'not': {
        const inner = this.partition(condition.of, boxes);
        return inner && opposite(inner);
      }
      case 'and':
      case 'or':
        return this.partitionInTurn(condition.kind, condition.operands, boxes);
      case 'comparison':
        return this.restrict(boxes, this.byDimensions(condition));
      default:
        if (scopeOf(condition).length === 0) {
          const holds = compileCondition(condition, this.universe, this.inUse)([]);
          return holds ? { yes: boxes, no: [] } : { yes: [], no: boxes };
        }
        if (condition.kind !== 'membership') return this.againstConstant(condition, boxes);
        if (condition.of.kind !== 'variable') return null;
        return this.byBox(boxes, narrowBox(this.whole, condition.element, [1, Infinity]));
    }
  }

  private afford(boxes: number): boolean {
    return (this.boxWork += boxes * (this.universe.counts.length + 8)) <= MOST_BOX_WORK;
  }

  /** Each operand partitions only the boxes that the earlier ones left undecided, which keeps the parts disjoint. */
  private partitionInTurn(
    kind: 'and' | 'or',
    operands: readonly Condition[],
    boxes: readonly Box[],
  ): Partition | null {
    // By De Morgan's law, `or` is `and` with yes and no swapped.
    const oriented = (partition: Partition): Partition => (kind === 'and' ? partition : opposite(partition));
    const decided: (readonly Box[])[] = [];
    for (const operand of operands) {
      const partition = this.partition(operand, boxes);
      if (!partition) return null;
      boxes = oriented(partition).yes;
      decided.push(oriented(partition).no);
    }
    return oriented({ yes: boxes, no: decided.flat() });
  }

  private restrict(boxes: readonly Box[], partition: Partition | null): Partition | null {
    if (!partition || !this.afford(boxes.length * (partition.yes.length + partition.no.length))) return null;
    return { yes: intersectUnions(boxes, partition.yes), no: intersectUnions(boxes, partition.no) };
  }

  private byBox(boxes: readonly Box[], box: Box): Partition | null {
    const yes = intersectUnions(boxes, [box]);
    if (!this.afford(yes.length * 2 * box.most.length)) return null;
    return { yes, no: boxes.flatMap((part) => subtractBox(part, box)) };
  }

  private againstConstant(
    relation: Relation<'inclusion' | 'position'>,
    boxes: readonly Box[],
  ): Partition | null {
    const memberFirst = relation.left.kind === 'variable';
    const [member, other] = memberFirst ? [relation.left, relation.right] : [relation.right, relation.left];
    if (member.kind !== 'variable' || scopeOf(other).length > 0) return null;
    const constant = [...compileMultiset(other, this.universe)([])];
    const { operator } = relation;
    const below = '⊂⊆≺⪯'.includes(operator) === memberFirst;
    const strict = '⊂⊃≺≻'.includes(operator);

    if (relation.kind === 'position') {
      return this.restrict(boxes, this.byPosition(relation.order ?? this.inUse, constant, below, strict));
    }
    if (operator === '=' || operator === '≠') {
      const equal = this.byBox(boxes, boxBetween(constant, constant));
      return equal && operator === '≠' ? opposite(equal) : equal;
    }
    const length = cardinality(constant);
    const box = { ...this.whole, [below ? 'most' : 'least']: constant };
    return this.byBox(
      boxes,
      strict ? narrowBox(box, 'length', below ? [0, length - 1] : [length + 1, Infinity]) : box,
    );
  }

  private byPosition(order: Order, constant: Multiset, below: boolean, strict: boolean): Partition | null {
    if (!isCounted(order)) return null;
    const point = boxBetween(constant, constant);
    const [before, after] = (['lower', 'upper'] as const).map((end) =>
      boxesBeyond(this.universe, order, constant, end),
    );
    const [yes, no] = below ? [before, after] : [after, before];
    (strict ? no : yes).push(...intersectUnions([this.whole], [point]));
    return { yes, no };
  }

  /** Evaluates a comparison at every value of the counts and keys that it reads. Each run of equal results is a box. */
  private byDimensions(comparison: Relation<'comparison'>): Partition | null {
    const dimensions: Dimension[] = [];
    const [left, right] = [comparison.left, comparison.right].map((side) => overDimensions(side, dimensions));
    if (!left || !right) return null;
    if (dimensions.length === 0) dimensions.push('variety');
    const mostOf = (dimension: Dimension): number => rangeOn(this.whole, dimension)[1];
    let nodes = 0;
    visit(comparison, () => nodes++);
    this.evaluations += dimensions.reduce<number>(
      (points, dimension) => points * (mostOf(dimension) + 1),
      Math.ceil(nodes / 8),
    );
    if (this.evaluations > MOST_EVALUATIONS) return null;

    const values = dimensions.map(() => 0);
    const holds = compileCondition({ ...comparison, left, right }, this.universe, this.inUse).bind(null, [
      values,
    ]);
    const partition = { yes: [] as Box[], no: [] as Box[] };
    // The widest dimension goes last, where its values merge into runs.
    const sequence = [...dimensions.keys()].sort((a, b) => mostOf(dimensions[a]) - mostOf(dimensions[b]));
    const sweep = (box: Box, depth: number): boolean => {
      const i = sequence[depth];
      const most = mostOf(dimensions[i]);
      for (let from = 0; from <= most; from = values[i] + 1) {
        values[i] = from;
        if (depth + 1 < sequence.length) {
          if (!sweep(narrowBox(box, dimensions[i], [from, from]), depth + 1)) return false;
          continue;
        }
        const verdict = holds();
        while (++values[i] <= most && holds() === verdict);
        (verdict ? partition.yes : partition.no).push(narrowBox(box, dimensions[i], [from, --values[i]]));
        if (!this.afford(1)) return false;
      }
      return true;
    };
    return sweep(this.whole, 0) ? partition : null;
  }
}

/**
 * Rewrites a term so that each length, variety or count that it reads is an entry of one vector, and adds those to
 * `dimensions` in the vector's order. Null if the term reads anything else of the multiset.
 */
function overDimensions(term: IntegerTerm, dimensions: Dimension[]): IntegerTerm | null {
  if (term.kind === 'number' || scopeOf(term).length === 0) return term;
  if (term.kind === 'negation' || term.kind === 'abs' || term.kind === 'div' || term.kind === 'mod') {
    const of = overDimensions(term.of, dimensions);
    return of && { ...term, of };
  }
  if ('operands' in term) {
    const operands = term.operands.map((operand) => overDimensions(operand, dimensions));
    return operands.every((operand) => operand !== null) ? { ...term, operands } : null;
  }
  const isDimension = term.kind === 'cardinality' || term.kind === 'variety' || term.kind === 'occurrences';
  if (!isDimension || term.of.kind !== 'variable') return null;
  const dimension =
    term.kind === 'occurrences' ? term.element : term.kind === 'variety' ? 'variety' : 'length';
  if (!dimensions.includes(dimension)) dimensions.push(dimension);
  return { kind: 'occurrences', element: dimensions.indexOf(dimension), of: term.of };
}
