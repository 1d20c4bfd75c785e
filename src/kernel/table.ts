import type { Key } from './key.ts';
import { keyValues, type OnWork } from './keyValues.ts';
import { universeSize, type Multiset, type Universe } from './multiset.ts';
import { boxKeysOf, isCounted, scanSequence, type Order, type TieBreak } from './order.ts';
import { printCount } from './print.ts';

/** The most multisets that are sorted by a computed key. */
export const MOST_SORTED = 2 ** 18;

/** About what sorting costs for each value, in numbers computed. */
const WORK_TO_SORT_ONE = 20;

export function canRank(universe: Universe, order: Order): boolean {
  return isCounted(order) || universeSize(universe) <= MOST_SORTED;
}

export function tooManyToSort({ name }: Order): string {
  return `The order ${name} has to sort every multiset, and there are more than the limit of ${printCount(MOST_SORTED)}. Use a smaller universe.`;
}

/** A refusal whose message is meant for the user. Its name survives being sent from a worker. */
export class LimitError extends RangeError {
  override name = 'LimitError';
}

/** The message of such a refusal. Undefined for any other error, which is a fault. */
export function refusalIn(error: unknown): string | undefined {
  return error instanceof Error && error.name === 'LimitError' ? error.message : undefined;
}

export function checkSortable(order: Order, multisets: bigint | number): void {
  if (multisets > MOST_SORTED && !isCounted(order)) throw new LimitError(tooManyToSort(order));
}

/** Bands are numbered from 0 along the order. `bandOf` gives the band of the multiset with an index. */
type BandNumbers = [bandOf: (index: number) => number, bands: number];

export interface Sorting {
  /** The rank of each multiset, by index. */
  readonly ranks: Int32Array;
  /** The rank at which each band ends. Only a counted order can have empty bands. */
  readonly ends: Int32Array;
}

/** For each of some values, how many distinct ones are less. `count` is how many distinct ones there are. */
interface DenseRanks {
  readonly ranks: Float64Array;
  readonly count: number;
}

/**
 * Every multiset of a universe, identified by its index in plain lex order. Five million fit in some
 * 300 MB of typed arrays, where their vectors would not.
 */
export class MultisetTable {
  readonly size: number;
  readonly lengths: Uint16Array;
  readonly varieties: Uint8Array;
  /** What one more copy of each element adds to a multiset's index. */
  private readonly strides: number[];

  constructor(private readonly universe: Universe) {
    const { counts } = universe;
    this.size = Number(universeSize(universe));
    this.lengths = new Uint16Array(this.size);
    this.varieties = new Uint8Array(this.size);
    this.strides = counts.map(() => 0);
    for (let element = counts.length - 1, stride = 1; element >= 0; stride *= counts[element--] + 1) {
      this.strides[element] = stride;
      for (let copies = 1; copies <= counts[element]; copies++) {
        for (let rest = 0; rest < stride; rest++) {
          this.lengths[copies * stride + rest] = this.lengths[rest] + copies;
          this.varieties[copies * stride + rest] = this.varieties[rest] + 1;
        }
      }
    }
  }

  multiset(index: number): Multiset {
    return this.universe.counts.map((most, i) => Math.floor(index / this.strides[i]) % (most + 1));
  }

  indexOf(multiset: Multiset): number {
    return multiset.reduce((index, count, i) => index + count * this.strides[i], 0);
  }

  ranks(order: Order): Int32Array {
    return this.sort(order).ranks;
  }

  /** A counting sort by band. It is stable, so the tie-break holds within each. */
  sort(order: Order, onWork?: OnWork): Sorting {
    checkSortable(order, this.size);
    const { size } = this;
    const [bandOf, bands] = isCounted(order)
      ? this.bandsFromBoxKeys(order)
      : this.bandsFromAnyKeys(order, onWork);
    const next = new Int32Array(bands + 1);
    for (let index = 0; index < size; index++) next[bandOf(index) + 1]++;
    for (let band = 1; band < bands; band++) next[band] += next[band - 1];
    const indices = this.scan(order);
    const ranks = new Int32Array(size);
    for (let i = 0; i < size; i++) ranks[indices[i]] = next[bandOf(indices[i])]++;
    return { ranks, ends: next.subarray(0, bands) };
  }

  keyRanks(key: Key, onWork?: OnWork): DenseRanks {
    const values = keyValues(this.universe, key, onWork);
    onWork?.(WORK_TO_SORT_ONE * this.size);
    return denseRanks(values);
  }

  /** The indices in the order of a tie-break alone. */
  private scan(tieBreak: TieBreak): Int32Array {
    const { counts } = this.universe;
    const indices = new Int32Array(this.size);
    let filled = 1;
    for (const element of scanSequence(tieBreak, counts.length).reverse()) {
      const end = filled * (counts[element] + 1);
      for (let i = filled; i < end; i++) indices[i] = indices[i - filled] + this.strides[element];
      filled = end;
    }
    return tieBreak.descending ? indices.reverse() : indices;
  }

  /** Length and variety are the two digits of a band's number. A descending one counts down from its greatest value. */
  private bandsFromBoxKeys(order: Order): BandNumbers {
    const { size, lengths, varieties } = this;
    const weights = { length: 0, variety: 0 };
    let [bands, offset] = [1, 0];
    for (const { on, descending } of boxKeysOf(order).reverse()) {
      const most = (on === 'length' ? lengths : varieties)[size - 1];
      weights[on] = descending ? -bands : bands;
      if (descending) offset += most * bands;
      bands *= most + 1;
    }
    return [(index) => offset + lengths[index] * weights.length + varieties[index] * weights.variety, bands];
  }

  /**
   * Each key splits the bands of the keys before it. Renumbering after each keeps the numbers below the universe's
   * size.
   */
  private bandsFromAnyKeys({ keys }: Order, onWork?: OnWork): BandNumbers {
    const { ranks, count } = keys
      .map((key) => this.keyRanks(key, onWork))
      .reduce((bands, next) => {
        onWork?.(WORK_TO_SORT_ONE * this.size);
        return denseRanks(bands.ranks.map((band, i) => band * next.count + next.ranks[i]));
      });
    return [(index) => ranks[index], count];
  }
}

function denseRanks(values: Float64Array): DenseRanks {
  const rankOf = new Map<number, number>();
  for (const value of Float64Array.from(new Set(values)).sort()) rankOf.set(value, rankOf.size);
  return { ranks: values.map((value) => rankOf.get(value)!), count: rankOf.size };
}

/** The inverse of a permutation: ranks by index from indices by rank, or the reverse. */
export function inverse(permutation: Int32Array): Int32Array {
  const inverted = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverted[permutation[i]] = i;
  return inverted;
}
