import {
  boxBetween,
  intersectUnions,
  narrowElement,
  narrowKey,
  subtractBox,
  wholeBox,
  type Box,
  type Range,
} from '../kernel/box.ts';
import { boxesBeyond } from '../kernel/interval.ts';
import { cardinality, type Multiset, type Universe } from '../kernel/multiset.ts';
import type { Key, Order } from '../kernel/order.ts';
import { compileCondition, compileMultiset } from '../language/evaluate.ts';
import { scopeOf, visit, type Condition, type IntegerTerm } from '../language/syntax.ts';

/** Disjoint boxes where a rule holds, and where it does not. */
export interface Split {
  readonly yes: readonly Box[];
  readonly no: readonly Box[];
}

type Relation<Kind> = Extract<Condition, { kind: Kind }>;

/** A key, or the index of an element whose occurrences are meant. */
type Measure = Key | number;

/** Counts of boxes and of evaluations past which splitting would hold up a keystroke. */
const MOST_BOX_WORK = 1_500_000;
const MOST_EVALUATIONS = 400_000;

const opposite = ({ yes, no }: Split): Split => ({ yes: no, no: yes });

/** Turns a rule into boxes, which can be counted at any size. It answers null where the rule has no such form. */
export class Splitter {
  private readonly whole: Box;
  private boxWork = 0;
  private evaluations = 0;

  constructor(
    private readonly universe: Universe,
    private readonly inUse: Order,
  ) {
    this.whole = wholeBox(universe);
  }

  split(condition: Condition, boxes: readonly Box[] = [this.whole]): Split | null {
    if (!this.afford(boxes.length)) return null;
    switch (condition.kind) {
      case 'not': {
        const inner = this.split(condition.of, boxes);
        return inner && opposite(inner);
      }
      case 'and':
      case 'or':
        return this.splitInTurn(condition.kind, condition.operands, boxes);
      case 'comparison':
        return this.restrict(boxes, this.byMeasures(condition));
      default:
        if (scopeOf(condition).length === 0) {
          const holds = compileCondition(condition, this.universe, this.inUse)([]);
          return holds ? { yes: boxes, no: [] } : { yes: [], no: boxes };
        }
        if (condition.kind !== 'membership') return this.againstConstant(condition, boxes);
        if (condition.of.kind !== 'variable') return null;
        return this.byBox(boxes, narrowElement(this.whole, condition.element, [1, Infinity]));
    }
  }

  private afford(boxes: number): boolean {
    return (this.boxWork += boxes * (this.universe.counts.length + 8)) <= MOST_BOX_WORK;
  }

  /** Each operand sees only what the earlier ones left undecided, which keeps the parts disjoint. */
  private splitInTurn(
    kind: 'and' | 'or',
    operands: readonly Condition[],
    boxes: readonly Box[],
  ): Split | null {
    const facing = (split: Split): Split => (kind === 'and' ? split : opposite(split));
    const decided: (readonly Box[])[] = [];
    for (const operand of operands) {
      const split = this.split(operand, boxes);
      if (!split) return null;
      boxes = facing(split).yes;
      decided.push(facing(split).no);
    }
    return facing({ yes: boxes, no: decided.flat() });
  }

  private restrict(boxes: readonly Box[], split: Split | null): Split | null {
    if (!split || !this.afford(boxes.length * (split.yes.length + split.no.length))) return null;
    return { yes: intersectUnions(boxes, split.yes), no: intersectUnions(boxes, split.no) };
  }

  private byBox(boxes: readonly Box[], box: Box): Split | null {
    const yes = intersectUnions(boxes, [box]);
    if (!this.afford(yes.length * 2 * box.most.length)) return null;
    return { yes, no: boxes.flatMap((part) => subtractBox(part, box)) };
  }

  private againstConstant(relation: Relation<'inclusion' | 'position'>, boxes: readonly Box[]): Split | null {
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
      strict ? narrowKey(box, 'length', below ? [0, length - 1] : [length + 1, Infinity]) : box,
    );
  }

  private byPosition(order: Order, constant: Multiset, below: boolean, strict: boolean): Split {
    const point = boxBetween(constant, constant);
    const [before, after] = (['lower', 'upper'] as const).map((end) =>
      boxesBeyond(this.universe, order, constant, end),
    );
    const [yes, no] = below ? [before, after] : [after, before];
    (strict ? no : yes).push(...intersectUnions([this.whole], [point]));
    return { yes, no };
  }

  /** Tries every value of the few measures that a comparison mentions, and keeps runs with one verdict. */
  private byMeasures(comparison: Relation<'comparison'>): Split | null {
    const measures: Measure[] = [];
    const [left, right] = [comparison.left, comparison.right].map((side) => overMeasures(side, measures));
    if (!left || !right) return null;
    if (measures.length === 0) measures.push('variety');
    const mostOf = (measure: Measure): number =>
      typeof measure === 'number' ? this.whole.most[measure] : this.whole[measure][1];
    let nodes = 0;
    visit(comparison, () => nodes++);
    this.evaluations += measures.reduce<number>(
      (cells, measure) => cells * (mostOf(measure) + 1),
      Math.ceil(nodes / 8),
    );
    if (this.evaluations > MOST_EVALUATIONS) return null;

    const values = measures.map(() => 0);
    const holds = compileCondition({ ...comparison, left, right }, this.universe, this.inUse).bind(null, [
      values,
    ]);
    const narrow = (box: Box, measure: Measure, range: Range): Box =>
      typeof measure === 'number' ? narrowElement(box, measure, range) : narrowKey(box, measure, range);
    const split = { yes: [] as Box[], no: [] as Box[] };
    // The widest measure goes last, where its values merge into runs.
    const sequence = [...measures.keys()].sort((a, b) => mostOf(measures[a]) - mostOf(measures[b]));
    const sweep = (box: Box, depth: number): boolean => {
      const i = sequence[depth];
      const most = mostOf(measures[i]);
      for (let from = 0; from <= most; from = values[i] + 1) {
        values[i] = from;
        if (depth + 1 < sequence.length) {
          if (!sweep(narrow(box, measures[i], [from, from]), depth + 1)) return false;
          continue;
        }
        const verdict = holds();
        while (++values[i] <= most && holds() === verdict);
        (verdict ? split.yes : split.no).push(narrow(box, measures[i], [from, --values[i]]));
        if (!this.afford(1)) return false;
      }
      return true;
    };
    return sweep(this.whole, 0) ? split : null;
  }
}

/** The term rewritten to read each measure of the member from a vector, or null if it needs more than those. */
function overMeasures(term: IntegerTerm, measures: Measure[]): IntegerTerm | null {
  if (term.kind === 'number' || scopeOf(term).length === 0) return term;
  if (term.kind === 'negation') {
    const of = overMeasures(term.of, measures);
    return of && { ...term, of };
  }
  if ('operands' in term) {
    const operands = term.operands.map((operand) => overMeasures(operand, measures));
    return operands.every((operand) => operand !== null) ? { ...term, operands } : null;
  }
  if (term.kind === 'random' || term.of.kind !== 'variable') return null;
  const measure = term.kind === 'occurrences' ? term.element : term.kind === 'variety' ? 'variety' : 'length';
  if (!measures.includes(measure)) measures.push(measure);
  return { kind: 'occurrences', element: measures.indexOf(measure), of: term.of };
}
