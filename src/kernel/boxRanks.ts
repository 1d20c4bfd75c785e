import { inRange, narrowBox, type Box } from './box.ts';
import { recentCache } from './cache.ts';
import { bindingKeys, totalWithin } from './counting.ts';
import { keyValue, type BoxKey } from './key.ts';
import type { Multiset } from './multiset.ts';
import { boxKeysOf, scanSequence, type Order } from './order.ts';
import { ONLY_THE_EMPTY_MULTISET, withElement, type CountTable } from './countTable.ts';

// Ranking and unranking, as in ranking.ts, but among the multisets of one box.

/**
 * How many ways the elements from a position on can complete a multiset that has some length and variety
 * so far, within the bounds that a box puts on those two.
 */
type Completions = (position: number, bounds: Box, length: number, variety: number) => bigint;

// A table depends only on the ranges of the elements that are not fixed, so most boxes of a rule share theirs.
const sharedTables = recentCache<CountTable>(160);

function completionsIn({ least, most }: Box, sequence: number[], keys: readonly BoxKey[]): Completions {
  const isFixed = (element: number): boolean => least[element] === most[element];
  const suffixes: { readonly table: CountTable; readonly length: number; readonly variety: number }[] = [];

  function tableOf(open: readonly number[]): CountTable {
    if (open.length === 0) return ONLY_THE_EMPTY_MULTISET;
    const ranges = open.map((element) => `${least[element]}-${most[element]}`).sort();
    return sharedTables(`${keys.join()}:${ranges.join()}`, () =>
      withElement(tableOf(open.slice(1)), least[open[0]], most[open[0]], keys),
    );
  }

  function suffixFrom(position: number): (typeof suffixes)[number] {
    const elements = sequence.slice(position);
    const fixed = elements.filter(isFixed).map((element) => least[element]);
    const table = tableOf(elements.filter((element) => !isFixed(element)));
    return { table, length: keyValue('length', fixed), variety: keyValue('variety', fixed) };
  }

  return (position, bounds, length, variety) => {
    const suffix = (suffixes[position] ??= suffixFrom(position));
    return totalWithin(suffix.table, bounds, keys, length + suffix.length, variety + suffix.variety);
  };
}

/** For each of some multisets, how many of a box's come before it in a counted order. Null stands for the end. */
export function countsBefore(order: Order, box: Box, multisets: readonly (Multiset | null)[]): bigint[] {
  const orderKeys = boxKeysOf(order);
  const sequence = scanSequence(order, box.least.length);
  const keys = [...new Set([...bindingKeys(box), ...orderKeys.map(({ on }) => on)])].sort();
  const completions = completionsIn(box, sequence, keys);

  // Counts over whole bands are cached, since they are the slowest and many multisets share their first key.
  const sums = new Map<string, bigint>();
  function inBands(bounds: Box): bigint {
    const name = [bounds.length, bounds.variety].join();
    if (!sums.has(name)) sums.set(name, completions(0, bounds, 0, 0));
    return sums.get(name)!;
  }

  function byTieBreak(band: Box, multiset: Multiset): bigint {
    let [before, length, variety] = [0n, 0, 0];
    for (const [position, element] of sequence.entries()) {
      const [own, least, most] = [multiset[element], box.least[element], box.most[element]];
      const [from, to] = order.descending
        ? [Math.max(least, own + 1), most]
        : [least, Math.min(most, own - 1)];
      for (let count = from; count <= to; count++)
        before += completions(position + 1, band, length + count, variety + Math.min(1, count));
      if (own < least || own > most) break;
      length += own;
      variety += Math.min(1, own);
    }
    return before;
  }

  return multisets.map((multiset) => {
    if (!multiset) return inBands(box);
    let [before, band] = [0n, box];
    for (const { on, descending } of orderKeys) {
      const value = keyValue(on, multiset);
      before += inBands(narrowBox(band, on, descending ? [value + 1, Infinity] : [0, value - 1]));
      if (!inRange(box[on], value)) return before;
      band = narrowBox(band, on, [value, value]);
    }
    return before + byTieBreak(band, multiset);
  });
}

/** A box's multisets at some places in plain lex order, counted from 0. */
export function multisetsAt(box: Box, places: readonly bigint[]): Multiset[] {
  const completions = completionsIn(box, [...box.least.keys()], bindingKeys(box));
  return places.map((place) => {
    let [toSkip, length, variety] = [place, 0, 0];
    return box.least.map((least, element) => {
      let count = least;
      for (; count < box.most[element]; count++) {
        const ways = completions(element + 1, box, length + count, variety + Math.min(1, count));
        if (toSkip < ways) break;
        toSkip -= ways;
      }
      length += count;
      variety += Math.min(1, count);
      return count;
    });
  });
}
