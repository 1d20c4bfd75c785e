import { boxBetween, type Box } from '../../kernel/box.ts';
import { cardinality, variety, type Multiset } from '../../kernel/multiset.ts';
import type { Cell, Cells } from './cells.ts';

/** A multiset known to lie in a box: a cell for each element's occurrences, and one for each key. */
export interface Block {
  readonly counts: readonly Cell[];
  readonly length: Cell;
  readonly variety: Cell;
}

export function cellsOf(block: Block): Cell[] {
  return [block.length, block.variety, ...block.counts];
}

/** A block with no rule to tie its keys to its counts: for a multiset that will be given whole. */
export function addBareBlock(cells: Cells, least: Multiset, most: Multiset): Block {
  const box = boxBetween(least, most);
  return {
    length: cells.add(...box.length),
    variety: cells.add(...box.variety),
    counts: least.map((count, i) => cells.add(count, most[i])),
  };
}

/** A block for any multiset within `most`. */
export function addBlock(cells: Cells, most: Multiset): Block {
  const block = addBareBlock(
    cells,
    most.map(() => 0),
    most,
  );
  const scratch = new Float64Array(most.length + 1);
  cells.rule(cellsOf(block), () => narrowKeys(cells, block, scratch));
  return block;
}

export function boxOf({ least, most }: Cells, block: Block): Box {
  return {
    least: block.counts.map((cell) => least[cell] | 0),
    most: block.counts.map((cell) => most[cell] | 0),
    length: [least[block.length], most[block.length]],
    variety: [least[block.variety], most[block.variety]],
  };
}

export function narrowToBox(cells: Cells, block: Block, box: Box): void {
  cells.narrow(block.length, box.length[0], box.length[1]);
  cells.narrow(block.variety, box.variety[0], box.variety[1]);
  block.counts.forEach((cell, i) => cells.narrow(cell, box.least[i], box.most[i]));
}

export function narrowToValue(cells: Cells, block: Block, value: Multiset): void {
  cells.narrow(block.length, cardinality(value), cardinality(value));
  cells.narrow(block.variety, variety(value), variety(value));
  block.counts.forEach((cell, i) => cells.narrow(cell, value[i], value[i]));
}

/** Ties length and variety to the counts. An element is forced if it must occur, and optional if it may. */
function narrowKeys(cells: Cells, { counts, length, variety }: Block, roomiest: Float64Array): void {
  const { least, most } = cells;
  let forced = 0;
  let optional = 0;
  let shortest = 0;
  let longest = 0;
  for (const cell of counts) {
    if (least[cell] > 0) {
      forced++;
      shortest += least[cell];
      longest += most[cell];
    } else if (most[cell] > 0) {
      let at = optional++;
      for (; at > 0 && roomiest[at - 1] < most[cell]; at--) roomiest[at] = roomiest[at - 1];
      roomiest[at] = most[cell];
    }
  }
  roomiest[optional] = 0;

  // From `needed` to `allowed` optional elements occur. The longest multiset takes the roomiest of them.
  const allowed = Math.min(optional, most[variety] - forced, most[length] - shortest);
  let needed = Math.max(0, least[variety] - forced);
  for (let taken = 0; taken < allowed; taken++) {
    if (longest < least[length]) needed = Math.max(needed, taken + 1);
    longest += roomiest[taken];
  }
  if (needed > allowed) return cells.fail();
  cells.narrow(variety, forced + needed, forced + allowed);
  cells.narrow(length, shortest + needed, longest);

  const spare = most[length] - shortest - needed;
  const surplus = longest - least[length];
  for (const cell of counts) {
    if (least[cell] > 0) cells.narrow(cell, most[cell] - surplus, least[cell] + spare);
    else if (allowed === 0) cells.narrow(cell, 0, 0);
    else if (most[cell] > 0) {
      const missed = needed === optional || most[cell] - roomiest[allowed] > surplus;
      cells.narrow(cell, missed ? 1 : 0, needed > 0 ? spare + 1 : spare);
    }
  }
}
