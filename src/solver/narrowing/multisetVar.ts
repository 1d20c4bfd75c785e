import { boxBetween, type Box, type Range } from '../../kernel/box.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import type { IntVar, IntSolver } from './intSolver.ts';
import { tighten } from './ranges.ts';

/** A multiset variable as integer variables: each element's occurrences, its length and its variety. */
export interface MultisetVar {
  readonly counts: readonly IntVar[];
  readonly length: IntVar;
  readonly variety: IntVar;
}

export function intVarsOf(m: MultisetVar): IntVar[] {
  return [m.length, m.variety, ...m.counts];
}

/** A variable with no constraint between its length, variety and counts. The caller adds one, unless it is constant. */
export function unlinkedMultisetVar(cp: IntSolver, least: Multiset, most: Multiset): MultisetVar {
  const box = boxBetween(least, most);
  return {
    length: cp.intVar(...box.length),
    variety: cp.intVar(...box.variety),
    counts: least.map((count, i) => cp.intVar(count, most[i])),
  };
}

/** A variable for any multiset within `most`. */
export function multisetVar(cp: IntSolver, most: Multiset): MultisetVar {
  const m = unlinkedMultisetVar(
    cp,
    most.map(() => 0),
    most,
  );
  postKeys(cp, m);
  return m;
}

/** An integer variable, as the one count of its vector. */
export function integerVar(cp: IntSolver, [lower, upper]: Range): MultisetVar {
  const x = cp.intVar(lower, upper);
  return { counts: [x], length: x, variety: cp.intVar(0, 1) };
}

export function boxOf({ min, max }: IntSolver, m: MultisetVar): Box {
  return {
    least: m.counts.map((x) => min[x] | 0),
    most: m.counts.map((x) => max[x] | 0),
    length: [min[m.length], max[m.length]],
    variety: [min[m.variety], max[m.variety]],
  };
}

export function narrowToBox(cp: IntSolver, m: MultisetVar, box: Box): void {
  cp.narrow(m.length, box.length[0], box.length[1]);
  cp.narrow(m.variety, box.variety[0], box.variety[1]);
  m.counts.forEach((x, i) => cp.narrow(x, box.least[i], box.most[i]));
}

/** Links length and variety to the counts. */
function postKeys(cp: IntSolver, { counts, length, variety }: MultisetVar): void {
  const numbers = [...counts, length, variety];
  const ranges = numbers.flatMap(() => [0, 0]);
  cp.postIdempotent(numbers, () => {
    const { min, max } = cp;
    for (let i = 0; i < numbers.length; i++) {
      ranges[2 * i] = min[numbers[i]] | 0;
      ranges[2 * i + 1] = max[numbers[i]] | 0;
    }
    if (!tighten(ranges)) return cp.fail();
    for (let i = 0; i < numbers.length; i++) cp.narrow(numbers[i], ranges[2 * i], ranges[2 * i + 1]);
  });
}
