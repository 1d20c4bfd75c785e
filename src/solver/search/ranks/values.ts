import { firstPassing } from '../../../kernel/binarySearch.ts';
import type { Interval } from '../../../kernel/interval.ts';
import type { Multiset, Universe } from '../../../kernel/multiset.ts';
import { integerDomain, type Domain } from '../../../representations/domain.ts';
import { boundOf, compareTowards, ENDS, valueOn, type BoundValue, type Measure } from '../../measures.ts';
import { Usage } from '../context.ts';
import { MISSING, Numbering } from '../memo.ts';
import { sortedOn } from '../sorted.ts';

/** The most values that are listed. `RankRelation` stores a rank plus two in 16 bits. */
export const MOST_RANKED = 2 ** 15;
/** The rank of a multiset that is not listed. */
export const OUTSIDE = -1;

/** For each measure in turn, the rank of a lower bound and of an upper one among that measure's values. */
export type RankBounds = Int32Array;

/** The values that some variables can still take, numbered by rank on their first measure. */
export class Values {
  readonly multisets: readonly Multiset[];
  readonly size: number;
  /** For each measure, the distinct values that the multisets have on it, least first. */
  private readonly scales: BoundValue[][] = [];
  /** For each multiset, its place on each of the scales. */
  private readonly ranks: Uint16Array;
  private readonly numbering: Numbering;

  /** The multisets must be distinct, and within `whole`. */
  constructor(
    universe: Universe,
    private readonly whole: Domain,
    readonly measures: readonly Measure[],
    multisets: readonly Multiset[],
  ) {
    const [first] = measures;
    this.multisets =
      first.kind === 'position'
        ? (sortedOn(universe, first, multisets) as Multiset[])
        : multisets.toSorted((a, b) => Number(valueOn(first, a)) - Number(valueOn(first, b)));
    this.size = multisets.length;
    this.numbering = new Numbering(whole.box.most.length, new Usage());
    for (const multiset of this.multisets) this.numbering.add(multiset);
    this.ranks = new Uint16Array(this.size * measures.length);
    measures.forEach((measure, m) => {
      const own = this.multisets.map((multiset) => valueOn(measure, multiset));
      const distinct = m === 0 ? [...new Set(own)] : sortedOn(universe, measure, [...new Set(own)]);
      const rankOf = new Map(distinct.map((value, rank) => [value, rank]));
      this.scales[m] = distinct;
      own.forEach((value, i) => (this.ranks[i * measures.length + m] = rankOf.get(value)!));
    });
  }

  rankOf(multiset: Multiset): number {
    const rank = this.numbering.get(multiset);
    return rank === MISSING ? OUTSIDE : rank;
  }

  rankOn(measure: number, value: number): number {
    return this.ranks[value * this.measures.length + measure];
  }

  isWithin(bounds: RankBounds, value: number): boolean {
    const width = this.measures.length;
    for (let m = 0; m < width; m++) {
      const rank = this.ranks[value * width + m];
      if (rank < bounds[2 * m] || rank > bounds[2 * m + 1]) return false;
    }
    return true;
  }

  /** Makes bounds that hold nothing, to be widened value by value into a closure. */
  clear(bounds: RankBounds): void {
    for (let i = 0; i < bounds.length; i++) bounds[i] = i % 2 === 0 ? MOST_RANKED : -1;
  }

  widen(bounds: RankBounds, value: number): void {
    const width = this.measures.length;
    for (let m = 0; m < width; m++) {
      const rank = this.ranks[value * width + m];
      if (rank < bounds[2 * m]) bounds[2 * m] = rank;
      if (rank > bounds[2 * m + 1]) bounds[2 * m + 1] = rank;
    }
  }

  /** A bound that is not on its scale moves inwards to the next value that is. */
  boundsOf(domain: Domain): RankBounds {
    const ranks = this.measures.flatMap((measure, m) => {
      const [lower, upper] = ENDS.map((end) => boundOf(domain, measure, end));
      return [
        firstPassing(this.scales[m], (value) => compareTowards(measure, 'lower', value, lower) >= 0),
        firstPassing(this.scales[m], (value) => compareTowards(measure, 'lower', value, upper) > 0) - 1,
      ];
    });
    return Int32Array.from(ranks);
  }

  domainOf(bounds: RankBounds): Domain {
    const { box, isInteger } = this.whole;
    const own = { ...box, least: box.least.slice(), most: box.most.slice() };
    const intervals: Interval[] = [];
    this.measures.forEach((measure, m) => {
      const lower = this.scales[m][bounds[2 * m]];
      const upper = this.scales[m][bounds[2 * m + 1]];
      if (measure.kind === 'position') intervals.push({ lower, upper } as Interval);
      else if (measure.kind !== 'occurrences') own[measure.kind] = [Number(lower), Number(upper)];
      else {
        own.least[measure.element] = Number(lower);
        own.most[measure.element] = Number(upper);
      }
    });
    return isInteger ? integerDomain(own.least[0], own.most[0]) : { box: own, intervals };
  }
}
