import { bandsOf, firstBand, type Band } from './bands.ts';
import { narrowKey, wholeBox, type Box } from './box.ts';
import { recentCache } from './cache.ts';
import { suffixTallies } from './counting.ts';
import { isWithin, universeSize, type Multiset, type Universe } from './multiset.ts';
import { compare, findOrder, measure, ORDER_NAMES, scanSequence, type Key, type Order } from './order.ts';
import { tallyAt, type Tally } from './tally.ts';
import { Walk } from './walk.ts';

/** The multisets of a universe in one order. Ranks count from 0. */
export interface Ordering {
  readonly universe: Universe;
  readonly order: Order;
  readonly size: bigint;
  readonly compare: (a: Multiset, b: Multiset) => number;
  readonly rank: (multiset: Multiset) => bigint;
  readonly unrank: (rank: bigint) => Multiset;
  /** The multisets from a rank onwards. From `size` there are none. */
  readonly values: (from?: bigint) => Iterable<Multiset>;
  readonly bands: () => readonly Band[];
}

// Lex and colex differ only inside a band.
const sharedBands = recentCache<readonly Band[]>(4);

export function orderingOf(universe: Universe, order: Order): Ordering {
  const { counts } = universe;
  const size = universeSize(universe);
  const sequence = scanSequence(order.direction, counts.length);
  const lengthStep = order.keys.includes('length') ? 1 : 0;
  const varietyStep = order.keys.includes('variety') ? 1 : 0;

  // Built on first use: comparing needs neither.
  let tallies: readonly Tally[] | undefined;
  let allBands: readonly Band[] | undefined;
  const table = (): readonly Tally[] =>
    (tallies ??= suffixTallies(
      sequence.map((element) => counts[element]),
      order.keys,
    ));
  const bands = (): readonly Band[] =>
    (allBands ??= sharedBands(`${order.keys.join()}:${counts.join()}`, () =>
      bandsOf(table()[0], order.keys),
    ));

  /**
   * Goes through a band element by element. For each count in turn, `take` hears how many multisets
   * continue that way, and says whether to follow it.
   */
  function descend(band: Band, take: (element: number, count: number, ways: bigint) => boolean): void {
    const suffixes = table();
    let { length, variety } = band;
    sequence.forEach((element, i) => {
      for (let tried = 0; ; tried++) {
        const count = order.descending ? counts[element] - tried : tried;
        const lengthLeft = length - count * lengthStep;
        const varietyLeft = variety - (count > 0 ? varietyStep : 0);
        if (take(element, count, tallyAt(suffixes[i + 1], lengthLeft, varietyLeft))) {
          length = lengthLeft;
          variety = varietyLeft;
          return;
        }
      }
    });
  }

  function rank(multiset: Multiset): bigint {
    if (!isWithin(multiset, universe))
      throw new RangeError(`⟨${multiset.join()}⟩ is not within the universe.`);
    const keys = { length: measure('length', multiset), variety: measure('variety', multiset) };
    const index = firstBand(bands(), (band) => {
      const differing = order.keys.find((key) => band[key] !== keys[key]);
      return !differing || band[differing] > keys[differing];
    });
    let before = bands()[index].start;
    descend(bands()[index], (element, count, ways) => {
      if (count === multiset[element]) return true;
      before += ways;
      return false;
    });
    return before;
  }

  function checkRank(wanted: bigint, last: bigint): void {
    if (wanted < 0n || wanted > last) throw new RangeError(`Rank ${wanted} is outside 0 to ${size - 1n}.`);
  }

  function unrank(wanted: bigint): Multiset {
    checkRank(wanted, size - 1n);
    const band = bands()[firstBand(bands(), ({ end }) => end > wanted)];
    const multiset = counts.map(() => 0);
    let toSkip = BigInt(wanted) - band.start;
    descend(band, (element, count, ways) => {
      multiset[element] = count;
      if (toSkip < ways) return true;
      toSkip -= ways;
      return false;
    });
    return multiset;
  }

  function values(from = 0n): Iterable<Multiset> {
    checkRank(from, size);
    if (from === size) return [];
    const remaining = firstBand(bands(), ({ end }) => end > from);
    return { [Symbol.iterator]: () => new Values(universe, order, bands(), remaining, unrank(from)) };
  }

  return { universe, order, size, compare: (a, b) => compare(order, a, b), rank, unrank, values, bands };
}

function bandBox(whole: Box, keys: readonly Key[], band: Band): Box {
  return keys.reduce((box, key) => narrowKey(box, key, [band[key], band[key]]), whole);
}

/** Written out because a generator doubles the cost of each step. */
class Values implements Iterator<Multiset> {
  private readonly whole: Box;
  private readonly walk: Walk;
  private done = false;

  constructor(
    universe: Universe,
    private readonly order: Order,
    private readonly bands: readonly Band[],
    private band: number,
    start: Multiset,
  ) {
    this.whole = wholeBox(universe);
    this.walk = new Walk(this.whole, order.direction, order.descending);
    this.walk.enter(bandBox(this.whole, order.keys, bands[band]), start);
  }

  next(): IteratorResult<Multiset> {
    const { done } = this;
    const value = done ? undefined : this.walk.current.slice();
    if (!done && !this.walk.advance()) this.enterNextBand();
    return { done, value } as IteratorResult<Multiset>;
  }

  private enterNextBand(): void {
    this.done = ++this.band === this.bands.length;
    if (!this.done) this.walk.enter(bandBox(this.whole, this.order.keys, this.bands[this.band]));
  }
}

/** A universe in the order of that name, in any letter case. */
export function ordering(universe: Universe, name: string): Ordering {
  const order = findOrder(name);
  if (!order) throw new RangeError(`There is no order "${name}". Use one of ${ORDER_NAMES.join(', ')}.`);
  return orderingOf(universe, order);
}

/** Up to `count` multisets from a rank onwards. */
export function valuesFrom(source: Ordering, from: bigint, count: number): Multiset[] {
  const found: Multiset[] = [];
  if (count <= 0) return found;
  for (const multiset of source.values(from)) if (found.push(multiset) >= count) break;
  return found;
}
