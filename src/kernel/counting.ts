import { boxBetween, isEmptyBox, type Box, type Range } from './box.ts';
import { recentCache } from './cache.ts';
import type { Multiset } from './multiset.ts';
import type { BoxKey } from './key.ts';
import { ONLY_THE_EMPTY_MULTISET, countWithin, withElement, type CountTable } from './countTable.ts';

// A table on both keys takes up to 15 MB, so only two are kept: one for lex and one for colex.
const twoKeyTables = recentCache<CountTable[]>(2);
const smallerTables = recentCache<CountTable[]>(8);

/** Entry i counts the multisets over the elements from i onwards. Ranks are sums of its entries. */
export function suffixTables(counts: Multiset, keys: readonly BoxKey[]): readonly CountTable[] {
  const cache = keys.length === 2 ? twoKeyTables : smallerTables;
  return cache(`${keys.toSorted().join()}:${counts.join()}`, () => {
    const tables = [ONLY_THE_EMPTY_MULTISET];
    for (const count of counts.toReversed()) tables.push(withElement(tables.at(-1)!, 0, count, keys));
    return tables.reverse();
  });
}

/** The keys whose bounds in a box are tighter than its bounds on occurrences imply. */
export function bindingKeys(box: Box): BoxKey[] {
  const implied = boxBetween(box.least, box.most);
  return (['length', 'variety'] as const).filter(
    (key) => box[key][0] > implied[key][0] || box[key][1] < implied[key][1],
  );
}

function tableName(box: Box): string {
  return `${bindingKeys(box).join()}:${box.least.join()}:${box.most.join()}`;
}

const boxTables = recentCache<CountTable>(8);

export function countBox(box: Box): bigint {
  if (isEmptyBox(box)) return 0n;
  const keys = bindingKeys(box);
  const table = boxTables(tableName(box), () =>
    box.least.reduce(
      (sofar, least, i) => withElement(sofar, least, box.most[i], keys),
      ONLY_THE_EMPTY_MULTISET,
    ),
  );
  return totalWithin(table, box, keys, 0, 0);
}

/** How many of a table's multisets meet a box's bounds on `keys`, after adding `length` and `variety` to each. */
export function totalWithin(
  table: CountTable,
  box: Box,
  keys: readonly BoxKey[],
  length: number,
  variety: number,
): bigint {
  const range = (key: BoxKey, added: number): Range =>
    keys.includes(key) ? [box[key][0] - added, box[key][1] - added] : [0, 0];
  return countWithin(table, range('length', length), range('variety', variety));
}

export function countBoxes(disjoint: readonly Box[]): bigint {
  return disjoint.reduce((total, box) => total + countBox(box), 0n);
}

/** Roughly how many additions `countBoxes` needs, so that a caller can send a long count to a worker. */
export function countingWork(boxes: readonly Box[]): number {
  const distinct = new Map(boxes.map((box) => [tableName(box), box]));
  let work = 0;
  for (const box of distinct.values()) {
    const implied = boxBetween(box.least, box.most);
    work += bindingKeys(box).reduce((entries, key) => entries * (implied[key][1] + 1), box.most.length);
  }
  return work;
}
