import { inRange } from '../../kernel/box.ts';
import { keyValue } from '../../kernel/key.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import { forEachInBox } from '../../kernel/walk.ts';
import { boxOf } from '../narrowing/multisetVar.ts';
import type { Work } from '../work.ts';
import type { Subproblem } from './subproblem.ts';
import type { Support } from './support.ts';

/** Whether the current bounds on the variables' counts allow no more than so many tuples. */
export function hasAtMost({ decomposition }: Subproblem, tuples: number): boolean {
  const { min, max } = decomposition.cp;
  let product = 1;
  for (const { counts } of decomposition.variables) {
    for (const x of counts) if ((product *= max[x] - min[x] + 1) > tuples) return false;
  }
  return true;
}

/** Evaluates each tuple of the variables' boxes, until one gives a value in the subproblem's range. */
export function firstByEnumeration(
  { decomposition, value, evaluate, cost, computedKeys }: Subproblem,
  work: Work,
): Support | null {
  const { cp, variables, integers } = decomposition;
  const lists = variables.map((m, place) => {
    const box = boxOf(cp, m);
    const list: Multiset[] = [];
    if (m.counts.every((x) => cp.isFixed(x))) list.push(box.least);
    else if (integers.has(place)) for (let n = box.least[0]; n <= box.most[0]; n++) list.push([n]);
    else forEachInBox(box, (multiset) => list.push(multiset.slice()));
    work.spend((list.length + 8) * m.counts.length);
    return computedKeys[place].reduce(
      (kept, [key, x]) => kept.filter((multiset) => inRange([cp.min[x], cp.max[x]], keyValue(key, multiset))),
      list,
    );
  });
  const [least, most] = [cp.min[value], cp.max[value]];
  const tuple: Multiset[] = [];
  const complete = (place: number): boolean => {
    if (place === lists.length) {
      work.spend(cost);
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
