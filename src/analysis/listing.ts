import { universeSize, type Multiset, type Universe } from '../kernel/multiset.ts';
import { scanSequence, type Direction, type Order } from '../kernel/order.ts';

/**
 * Every multiset of a universe, numbered by its place in plain lex order, with its keys and ranks in
 * typed arrays. Five million fit in some 300 MB, where their vectors would not.
 */
export class Listing {
  readonly size: number;
  readonly lengths: Uint16Array;
  readonly varieties: Uint8Array;
  /** What one more copy of each element adds to a multiset's number. */
  private readonly strides: number[];
  private readonly knownRanks = new Map<Order, Int32Array>();

  constructor(readonly universe: Universe) {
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

  multiset(number: number): Multiset {
    return this.universe.counts.map((most, i) => Math.floor(number / this.strides[i]) % (most + 1));
  }

  /** The rank of each multiset, by its number. */
  ranks(order: Order): Int32Array {
    if (!this.knownRanks.has(order)) this.knownRanks.set(order, this.sortByKeys(order));
    return this.knownRanks.get(order)!;
  }

  /** The numbers in plain lex or colex order. */
  private scan(direction: Direction): Int32Array {
    const { counts } = this.universe;
    const numbers = new Int32Array(this.size);
    let filled = 1;
    for (const element of scanSequence(direction, counts.length).reverse()) {
      const end = filled * (counts[element] + 1);
      for (let i = filled; i < end; i++) numbers[i] = numbers[i - filled] + this.strides[element];
      filled = end;
    }
    return numbers;
  }

  /** A counting sort is stable, so within a band it leaves the multisets as they were scanned. */
  private sortByKeys({ keys, direction }: Order): Int32Array {
    const { size, lengths, varieties } = this;
    const weights = { length: 0, variety: 0 };
    let bands = 1;
    for (const key of keys.toReversed()) {
      weights[key] = bands;
      bands *= (key === 'length' ? lengths : varieties)[size - 1] + 1;
    }
    const bandOf = (number: number): number =>
      lengths[number] * weights.length + varieties[number] * weights.variety;

    const next = new Int32Array(bands + 1);
    for (let number = 0; number < size; number++) next[bandOf(number) + 1]++;
    for (let band = 1; band < bands; band++) next[band] += next[band - 1];
    const numbers = this.scan(direction);
    const ranks = new Int32Array(size);
    for (let i = 0; i < size; i++) ranks[numbers[i]] = next[bandOf(numbers[i])]++;
    return ranks;
  }
}
