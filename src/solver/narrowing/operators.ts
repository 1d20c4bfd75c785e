import type { Multiset } from '../../kernel/multiset.ts';
import { OPERATORS, type MultisetOperator } from '../../language/operators.ts';
import { addBlock, cellsOf, type Block } from './block.ts';
import type { Cell, Cells } from './cells.ts';
import { narrowBelow, narrowMax, narrowMin, narrowSum } from './integers.ts';

/**
 * The regions of two multisets' Venn diagram. All four are kept whichever is asked for, since what
 * they say of one another's lengths and varieties refutes most of what has no support.
 */
interface Venn {
  readonly both: Block;
  readonly either: Block;
  readonly onlyLeft: Block;
  readonly onlyRight: Block;
}

/** Gives each operation on two blocks a block of its own, once however often it is asked for. */
export class Operations {
  private readonly sums = new Map<string, Block>();
  private readonly diagrams = new Map<string, Venn>();

  constructor(private readonly cells: Cells) {}

  of(operator: MultisetOperator, a: Block, b: Block): Block {
    switch (operator) {
      case '⊎':
        return this.sum(a, b);
      case '∩':
        return this.venn(a, b).both;
      case '∪':
        return this.venn(a, b).either;
      case '∖':
        return this.venn(a, b).onlyLeft;
    }
  }

  private sum(a: Block, b: Block): Block {
    const name = `${Math.min(a.length, b.length)} ${Math.max(a.length, b.length)}`;
    if (!this.sums.has(name)) this.sums.set(name, addSum(this.cells, a, b));
    return this.sums.get(name)!;
  }

  private venn(a: Block, b: Block): Venn {
    const name = `${a.length} ${b.length}`;
    if (!this.diagrams.has(name)) {
      const venn = addVenn(this.cells, a, b);
      this.diagrams.set(`${b.length} ${a.length}`, {
        ...venn,
        onlyLeft: venn.onlyRight,
        onlyRight: venn.onlyLeft,
      });
      this.diagrams.set(name, venn);
    }
    return this.diagrams.get(name)!;
  }
}

function mostOf(cells: Cells, block: Block): Multiset {
  return block.counts.map((cell) => cells.most[cell]);
}

function addBlockFor(cells: Cells, operator: '⊎' | '∩' | '∪', a: Block, b: Block): Block {
  return addBlock(
    cells,
    a.counts.map((cell, i) => OPERATORS[operator].onCounts(cells.most[cell], cells.most[b.counts[i]])),
  );
}

/** What a ⊎ b = sum says of their keys. */
function tieKeys(cells: Cells, a: Block, b: Block, sum: Block): void {
  cells.rule(
    [a, b, sum].flatMap(({ length, variety }) => [length, variety]),
    () => {
      const { least, most } = cells;
      narrowSum(cells, a.length, b.length, sum.length);
      cells.narrow(
        sum.variety,
        Math.max(least[a.variety], least[b.variety]),
        most[a.variety] + most[b.variety],
      );
      cells.narrow(a.variety, least[sum.variety] - most[b.variety], most[sum.variety]);
      cells.narrow(b.variety, least[sum.variety] - most[a.variety], most[sum.variety]);
    },
  );
}

function addSum(cells: Cells, a: Block, b: Block): Block {
  const sum = addBlockFor(cells, '⊎', a, b);
  sum.counts.forEach((cell, i) =>
    cells.rule([a.counts[i], b.counts[i], cell], () => narrowSum(cells, a.counts[i], b.counts[i], cell)),
  );
  tieKeys(cells, a, b, sum);
  return sum;
}

function addVenn(cells: Cells, a: Block, b: Block): Venn {
  if (a === b) {
    const empty = addBlock(
      cells,
      a.counts.map(() => 0),
    );
    return { both: a, either: a, onlyLeft: empty, onlyRight: empty };
  }
  const [both, either] = [addBlockFor(cells, '∩', a, b), addBlockFor(cells, '∪', a, b)];
  const [onlyLeft, onlyRight] = [addBlock(cells, mostOf(cells, a)), addBlock(cells, mostOf(cells, b))];
  const blocks = [a, b, both, either, onlyLeft, onlyRight];
  a.counts.forEach((_, i) =>
    tieCounts(
      cells,
      blocks.map((block) => block.counts[i]),
    ),
  );
  tieKeys(cells, both, onlyLeft, a);
  tieKeys(cells, both, onlyRight, b);
  tieKeys(cells, a, onlyRight, either);
  tieKeys(cells, b, onlyLeft, either);

  const [total, apart] = [0, 1].map(() => cells.add(0, 2 * a.counts.length));
  cells.rule([total, apart, ...blocks.map(({ variety }) => variety)], () => {
    narrowSum(cells, a.variety, b.variety, total);
    narrowSum(cells, both.variety, either.variety, total);
    // No element has more copies on the left and also more on the right.
    narrowSum(cells, onlyLeft.variety, onlyRight.variety, apart);
    narrowBelow(cells, apart, either.variety);
  });
  return { both, either, onlyLeft, onlyRight };
}

function tieCounts(cells: Cells, counts: readonly Cell[]): void {
  const [a, b, both, either, onlyLeft, onlyRight] = counts;
  const apply = (): void => {
    const { least, most } = cells;
    narrowMin(cells, a, b, both);
    narrowMax(cells, a, b, either);
    cells.narrow(onlyLeft, 0, least[onlyRight] > 0 ? 0 : Math.max(0, most[a] - least[b]));
    cells.narrow(onlyRight, 0, least[onlyLeft] > 0 ? 0 : Math.max(0, most[b] - least[a]));
    narrowSum(cells, both, onlyLeft, a);
    narrowSum(cells, both, onlyRight, b);
    narrowSum(cells, a, onlyRight, either);
    narrowSum(cells, b, onlyLeft, either);
  };
  cells.rule(counts, apply, 4);
}

/** A new cell that is 1 if two blocks are the same multiset, and 0 if not. */
export function truthOfEquality(cells: Cells, a: Block, b: Block): Cell {
  const truth = cells.add(a === b ? 1 : 0, 1);
  const [left, right] = [cellsOf(a), cellsOf(b)];
  const apply = (): void => {
    const { least, most } = cells;
    let fixed = true;
    for (let i = 0; i < left.length; i++) {
      if (most[left[i]] < least[right[i]] || most[right[i]] < least[left[i]])
        return cells.narrow(truth, 0, 0);
      if (least[truth] === 1) {
        cells.narrow(left[i], least[right[i]], most[right[i]]);
        cells.narrow(right[i], least[left[i]], most[left[i]]);
      }
      fixed &&= cells.isFixed(left[i]) && cells.isFixed(right[i]);
    }
    if (fixed) cells.narrow(truth, 1, 1);
  };
  cells.rule([truth, ...left, ...right], apply, 1);
  return truth;
}
