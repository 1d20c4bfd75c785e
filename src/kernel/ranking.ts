import { countedBands, sortedBands, type Band } from './bands.ts';
import { firstPassing } from './binarySearch.ts';
import { narrowBox, wholeBox, type Box } from './box.ts';
import { recentCache } from './cache.ts';
import { suffixTables } from './counting.ts';
import { keyValue, type BoxKey } from './key.ts';
import type { OnWork } from './keyValues.ts';
import { universeSize, type Multiset, type Universe } from './multiset.ts';
import { boxKeysOf, definitionOf, isCounted, scanSequence, type Order } from './order.ts';
import { canRank, checkSortable, inverse, MultisetTable, type Sorting } from './table.ts';
import { countAt, type CountTable } from './countTable.ts';
import { Walk } from './walk.ts';

/** The work behind an `Ordering`, which has already checked every argument. */
interface Ranking {
  readonly rank: (multiset: Multiset) => bigint;
  readonly unrank: (rank: bigint) => Multiset;
  readonly values: (from: bigint) => Iterator<Multiset>;
  readonly bands: () => readonly Band[];
}

const sortedRankings = recentCache<Ranking>(16);

/** For any order, on a universe small enough to sort. A `sorting` from a worker is kept for later calls. */
export function rankingBySorting(
  universe: Universe,
  order: Order,
  sorting?: Sorting,
  onWork?: OnWork,
): Ranking {
  checkSortable(order, universeSize(universe));
  return sortedRankings(`${definitionOf(order)}:${universe.counts.join()}`, () => {
    const table = new MultisetTable(universe);
    const { ranks, ends } = sorting ?? table.sort(order, onWork);
    const indices = inverse(ranks);
    function* values(from: bigint): Generator<Multiset> {
      for (const index of indices.subarray(Number(from))) yield table.multiset(index);
    }
    let bands: readonly Band[] | undefined;
    return {
      rank: (multiset) => BigInt(ranks[table.indexOf(multiset)]),
      unrank: (rank) => table.multiset(indices[Number(rank)]),
      values,
      bands: () => (bands ??= sortedBands(ends, (rank) => table.multiset(indices[rank]), order)),
    };
  });
}

/** Does now the sorting that ranks in an order will need, if any, so that `onWork` can interrupt it. */
export function sortAhead(universe: Universe, order: Order, onWork: OnWork): void {
  if (!isCounted(order) && canRank(universe, order)) rankingBySorting(universe, order, undefined, onWork);
}

// Orders with the same keys have the same bands, whatever their tie-breaks.
const sharedBands = recentCache<readonly Band[]>(4);

/** For an order on length and variety, at any size: a rank is the number of multisets that come earlier. */
export function rankingByCounting(universe: Universe, order: Order): Ranking {
  const { counts } = universe;
  const sequence = scanSequence(order, counts.length);
  const keys = boxKeysOf(order).map(({ on }) => on);
  const lengthStep = keys.includes('length') ? 1 : 0;
  const varietyStep = keys.includes('variety') ? 1 : 0;

  // The tables are large, and comparing needs none, so they are built on first use.
  let tables: readonly CountTable[] | undefined;
  let allBands: readonly Band[] | undefined;
  const table = (): readonly CountTable[] =>
    (tables ??= suffixTables(
      sequence.map((element) => counts[element]),
      keys,
    ));
  const bands = (): readonly Band[] =>
    (allBands ??= sharedBands(`${JSON.stringify(order.keys)}:${counts.join()}`, () =>
      countedBands(table()[0], order),
    ));
  const bandAt = (rank: bigint): number => firstPassing(bands(), ({ end }) => end > rank);

  /**
   * Chooses each element's count in turn, within a band. `take` is told how many multisets continue with
   * each candidate count, and returns true to choose it.
   */
  function descend(band: Band, take: (element: number, count: number, ways: bigint) => boolean): void {
    const suffixes = table();
    let { length, variety } = band;
    sequence.forEach((element, i) => {
      for (let tried = 0; ; tried++) {
        const count = order.descending ? counts[element] - tried : tried;
        const lengthLeft = length - count * lengthStep;
        const varietyLeft = variety - (count > 0 ? varietyStep : 0);
        if (take(element, count, countAt(suffixes[i + 1], lengthLeft, varietyLeft))) {
          length = lengthLeft;
          variety = varietyLeft;
          return;
        }
      }
    });
  }

  function rank(multiset: Multiset): bigint {
    const own = order.keys.map((key) => keyValue(key, multiset));
    const index = firstPassing(bands(), ({ values }) => {
      for (let k = 0; k < own.length; k++) if (values[k] !== own[k]) return values[k] > own[k];
      return true;
    });
    let before = bands()[index].start;
    descend(bands()[index], (element, count, ways) => {
      if (count === multiset[element]) return true;
      before += ways;
      return false;
    });
    return before;
  }

  function unrank(wanted: bigint): Multiset {
    const band = bands()[bandAt(wanted)];
    const multiset = counts.map(() => 0);
    let toSkip = wanted - band.start;
    descend(band, (element, count, ways) => {
      multiset[element] = count;
      if (toSkip < ways) return true;
      toSkip -= ways;
      return false;
    });
    return multiset;
  }

  const values = (from: bigint): Iterator<Multiset> =>
    new BandIterator(universe, order, bands(), bandAt(from), unrank(from));
  return { rank, unrank, values, bands };
}

/** Lists the multisets of one band after another. It is a class because a generator doubles the cost of each step. */
class BandIterator implements Iterator<Multiset> {
  private readonly whole: Box;
  private readonly keys: readonly BoxKey[];
  private readonly walk: Walk;
  private done = false;

  constructor(
    universe: Universe,
    order: Order,
    private readonly bands: readonly Band[],
    private band: number,
    start: Multiset,
  ) {
    this.whole = wholeBox(universe);
    this.keys = boxKeysOf(order).map(({ on }) => on);
    this.walk = new Walk(this.whole, order);
    this.enterBand(start);
  }

  next(): IteratorResult<Multiset> {
    const { done } = this;
    const value = done ? undefined : this.walk.current.slice();
    if (!done && !this.walk.advance()) {
      this.done = ++this.band === this.bands.length;
      if (!this.done) this.enterBand();
    }
    return { done, value } as IteratorResult<Multiset>;
  }

  private enterBand(start?: Multiset): void {
    const band = this.bands[this.band];
    const box = this.keys.reduce((sofar, key) => narrowBox(sofar, key, [band[key], band[key]]), this.whole);
    this.walk.enter(box, start);
  }
}
