import type { Multiset } from '../../kernel/multiset.ts';
import { forEachInBox } from '../../kernel/walk.ts';
import { boxOf } from '../narrowing/block.ts';
import type { Work } from '../work.ts';
import type { Formula } from './formula.ts';
import type { Support } from './support.ts';

/** Whether the variables' counts, as they stand, allow no more than so many tuples. */
export function hasAtMost({ circuit }: Formula, tuples: number): boolean {
  const { least, most } = circuit.cells;
  let product = 1;
  for (const { counts } of circuit.variables) {
    for (const cell of counts) if ((product *= most[cell] - least[cell] + 1) > tuples) return false;
  }
  return true;
}

/** Evaluates each tuple of the variables' boxes, until one gives a value in the formula's range. */
export function firstListed({ circuit, value, evaluate, cost }: Formula, work: Work): Support | null {
  const { cells, variables } = circuit;
  const lists = variables.map((block) => {
    const box = boxOf(cells, block);
    const list: Multiset[] = [];
    if (block.counts.every((cell) => cells.isFixed(cell))) list.push(box.least);
    else forEachInBox(box, (multiset) => list.push(multiset.slice()));
    work.spent += (list.length + 8) * block.counts.length;
    return list;
  });
  const [least, most] = [cells.least[value], cells.most[value]];
  const tuple: Multiset[] = [];
  const complete = (place: number): boolean => {
    if (place === lists.length) {
      work.spent += cost;
      const result = evaluate(tuple);
      return least <= result && result <= most;
    }
    for (const multiset of lists[place]) {
      tuple[place] = multiset;
      if (complete(place + 1)) return true;
      if (work.left < 0) break;
    }
    return false;
  };
  return complete(0) ? tuple : null;
}
