import { boxBetween, isEmptyBox, type Box } from './box.ts';
import { recentCache } from './cache.ts';
import type { Multiset } from './multiset.ts';
import type { Key } from './order.ts';

/** tally[v][l] counts the multisets of variety v and length l. A key that is not tracked stays at 0. */
export type Tally = readonly (readonly bigint[])[];

const ONLY_THE_EMPTY_MULTISET: Tally = [[1n]];

export function tallyAt(tally: Tally, length: number, variety: number): bigint {
  if (variety < 0 || variety >= tally.length || length < 0) return 0n;
  return length < tally[variety].length ? tally[variety][length] : 0n;
}

/** Adds to `target` the counts of `source`, each lengthened by every amount from `least` to `most`. */
function addLengthened(target: bigint[], source: readonly bigint[], least: number, most: number): void {
  let window = 0n;
  for (let length = least; length < source.length + most; length++) {
    if (length - least < source.length) window += source[length - least];
    if (length > most) window -= source[length - most - 1];
    while (target.length <= length) target.push(0n);
    if (window !== 0n) target[length] += window;
  }
}

/** The tally once one more element may occur from `least` to `most` times. */
function withElement(tally: Tally, least: number, most: number, keys: readonly Key[]): Tally {
  const next = tally.map((row) => (least === 0 ? [...row] : []));
  if (most === 0) return next;
  const fewest = Math.max(least, 1);
  const step = keys.includes('variety') ? 1 : 0;
  if (step) next.push([]);
  tally.forEach((row, variety) => {
    const target = next[variety + step];
    if (keys.includes('length')) addLengthened(target, row, fewest, most);
    else target[0] = (target[0] ?? 0n) + (row[0] ?? 0n) * BigInt(most - fewest + 1);
  });
  return next;
}

// Both directions of one universe. At the limit each is some 15 MB, so older ones must go.
const twoKeyTables = recentCache<Tally[]>(2);
const smallerTables = recentCache<Tally[]>(8);

/** Entry i tallies the multisets over the elements from i onwards. Ranking is a walk down this table. */
export function suffixTallies(counts: Multiset, keys: readonly Key[]): readonly Tally[] {
  const cache = keys.length === 2 ? twoKeyTables : smallerTables;
  return cache(`${keys.toSorted().join()}:${counts.join()}`, () => {
    const tallies = [ONLY_THE_EMPTY_MULTISET];
    for (const count of counts.toReversed()) tallies.push(withElement(tallies.at(-1)!, 0, count, keys));
    return tallies.reverse();
  });
}

/** The keys on which a box says more than its occurrence bounds imply. */
function bindingKeys(box: Box): Key[] {
  const implied = boxBetween(box.least, box.most);
  return (['length', 'variety'] as const).filter(
    (key) => box[key][0] > implied[key][0] || box[key][1] < implied[key][1],
  );
}

function tallyName(box: Box): string {
  return `${bindingKeys(box).join()}:${box.least.join()}:${box.most.join()}`;
}

const boxTallies = recentCache<Tally>(8);

export function countBox(box: Box): bigint {
  if (isEmptyBox(box)) return 0n;
  const keys = bindingKeys(box);
  const tally = boxTallies(tallyName(box), () =>
    box.least.reduce(
      (sofar, least, i) => withElement(sofar, least, box.most[i], keys),
      ONLY_THE_EMPTY_MULTISET,
    ),
  );
  const [shortest, longest] = keys.includes('length') ? box.length : [0, 0];
  const [fewest, most] = keys.includes('variety') ? box.variety : [0, 0];
  let total = 0n;
  for (const row of tally.slice(fewest, most + 1)) {
    for (const count of row.slice(shortest, longest + 1)) total += count;
  }
  return total;
}

export function countBoxes(disjoint: readonly Box[]): bigint {
  return disjoint.reduce((total, box) => total + countBox(box), 0n);
}

/** Roughly how many additions `countBoxes` needs, so that a caller can move long counts off the page. */
export function countingWork(boxes: readonly Box[]): number {
  const distinct = new Map(boxes.map((box) => [tallyName(box), box]));
  let work = 0;
  for (const box of distinct.values()) {
    const implied = boxBetween(box.least, box.most);
    work += bindingKeys(box).reduce((cells, key) => cells * (implied[key][1] + 1), box.most.length);
  }
  return work;
}
