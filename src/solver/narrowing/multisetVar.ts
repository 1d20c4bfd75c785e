import { boxBetween, type Box, type Range } from '../../kernel/box.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import type { IntVar, IntSolver } from './intSolver.ts';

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
  linkKeys(cp, m);
  return m;
}

export function linkKeys(cp: IntSolver, m: MultisetVar): void {
  const scratch = new Float64Array(m.counts.length + 1);
  cp.post(intVarsOf(m), () => narrowKeys(cp, m, scratch));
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

/**
 * Links length and variety to the counts. An element is forced if it must occur, and optional if it may. `tighten` is
 * a little stronger, but would change the work of a revision, and with it the steps that a link shows.
 */
function narrowKeys(cp: IntSolver, { counts, length, variety }: MultisetVar, capacities: Float64Array): void {
  const { min, max } = cp;
  // `capacities` gets the optional elements' upper bounds, greatest first.
  let forced = 0;
  let optional = 0;
  let shortest = 0;
  let longest = 0;
  for (const x of counts) {
    if (min[x] > 0) {
      forced++;
      shortest += min[x];
      longest += max[x];
    } else if (max[x] > 0) {
      let at = optional++;
      for (; at > 0 && capacities[at - 1] < max[x]; at--) capacities[at] = capacities[at - 1];
      capacities[at] = max[x];
    }
  }
  capacities[optional] = 0;

  // From `needed` to `allowed` optional elements occur. The longest multiset takes those of greatest capacity.
  const allowed = Math.min(optional, max[variety] - forced, max[length] - shortest);
  let needed = Math.max(0, min[variety] - forced);
  for (let taken = 0; taken < allowed; taken++) {
    if (longest < min[length]) needed = Math.max(needed, taken + 1);
    longest += capacities[taken];
  }
  if (needed > allowed) return cp.fail();
  cp.narrow(variety, forced + needed, forced + allowed);
  cp.narrow(length, shortest + needed, longest);

  // `spare` copies can be added to the shortest multiset, and `surplus` taken from the longest.
  const spare = max[length] - shortest - needed;
  const surplus = longest - min[length];
  for (const x of counts) {
    if (min[x] > 0) cp.narrow(x, max[x] - surplus, min[x] + spare);
    else if (allowed === 0) cp.narrow(x, 0, 0);
    else if (max[x] > 0) {
      const mustOccur = needed === optional || max[x] - capacities[allowed] > surplus;
      cp.narrow(x, mustOccur ? 1 : 0, needed > 0 ? spare + 1 : spare);
    }
  }
}
