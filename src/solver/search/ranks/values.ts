import { universeSize, type Multiset, type Universe } from '../../../kernel/multiset.ts';
import { orderingOf } from '../../../kernel/ordering.ts';
import { wholeDomain, type Domain } from '../../../representations/domain.ts';
import type { Representation } from '../../../representations/representation.ts';
import { boundOf, ENDS, measuresOf, valueOn, withBound, type Measure } from '../../measures.ts';

/** Ranks, and two numbers beside them, must fit in 16 bits. */
export const MOST_RANKED = 2 ** 15;
export const OUTSIDE = -1;

/** A lower and an upper bound on each measure in turn. A position is a rank. */
export type Bounds = Int32Array;

/** Every multiset of a small universe, numbered by its rank in the representation's first order. */
export class Values {
  readonly multisets: readonly Multiset[];
  readonly size: number;
  readonly measures: readonly Measure[];
  /** For each value, its number on each measure. */
  private readonly readings: Uint16Array;
  /** Ranks by the occurrence vector read as digits. */
  private readonly ranks: Uint16Array;
  /** For each order, its multisets. */
  private readonly sequences: readonly (readonly Multiset[])[];

  constructor(
    private readonly universe: Universe,
    private readonly representation: Representation,
  ) {
    const { orders, inUse } = representation;
    this.size = Number(universeSize(universe));
    this.measures = measuresOf(representation, universe.counts.length);
    this.sequences = (orders.length > 0 ? orders : [inUse]).map((order) => [
      ...orderingOf(universe, order).values(),
    ]);
    this.multisets = this.sequences[0];
    this.ranks = new Uint16Array(this.size);
    this.multisets.forEach((multiset, rank) => (this.ranks[this.codeOf(multiset)] = rank));
    const width = this.measures.length;
    this.readings = new Uint16Array(this.size * width);
    this.measures.forEach((measure, m) => {
      const isPosition = measure.kind === 'position';
      this.sequences[isPosition ? measure.interval : 0].forEach((multiset, rank) => {
        const value = m === 0 ? rank : this.rankOf(multiset);
        this.readings[value * width + m] = isPosition ? rank : Number(valueOn(measure, multiset));
      });
    });
  }

  /** OUTSIDE if the multiset has more copies than the universe. */
  rankOf(multiset: Multiset): number {
    const code = this.codeOf(multiset);
    return code === OUTSIDE ? OUTSIDE : this.ranks[code];
  }

  reading(value: number, measure: number): number {
    return this.readings[value * this.measures.length + measure];
  }

  isWithin(bounds: Bounds, value: number): boolean {
    const width = this.measures.length;
    for (let m = 0; m < width; m++) {
      const reading = this.readings[value * width + m];
      if (reading < bounds[2 * m] || reading > bounds[2 * m + 1]) return false;
    }
    return true;
  }

  /** Makes bounds that hold nothing, to be widened value by value into a closure. */
  clear(bounds: Bounds): void {
    for (let i = 0; i < bounds.length; i++) bounds[i] = i % 2 === 0 ? MOST_RANKED : -1;
  }

  widen(bounds: Bounds, value: number): void {
    const width = this.measures.length;
    for (let m = 0; m < width; m++) {
      const reading = this.readings[value * width + m];
      if (reading < bounds[2 * m]) bounds[2 * m] = reading;
      if (reading > bounds[2 * m + 1]) bounds[2 * m + 1] = reading;
    }
  }

  boundsOf(domain: Domain): Bounds {
    return Int32Array.from(
      this.measures.flatMap((measure, m) =>
        ENDS.map((end) => {
          const bound = boundOf(domain, measure, end);
          return typeof bound === 'number' ? bound : this.reading(this.rankOf(bound), m);
        }),
      ),
    );
  }

  domainOf(bounds: Bounds): Domain {
    let domain = wholeDomain(this.universe, this.representation);
    bounds.forEach((bound, i) => {
      const measure = this.measures[i >> 1];
      const value = measure.kind === 'position' ? this.sequences[measure.interval][bound] : bound;
      domain = withBound(domain, measure, ENDS[i % 2], value);
    });
    return domain;
  }

  private codeOf(multiset: Multiset): number {
    const { counts } = this.universe;
    let code = 0;
    for (let i = 0; i < counts.length; i++) {
      if (multiset[i] > counts[i]) return OUTSIDE;
      code = code * (counts[i] + 1) + multiset[i];
    }
    return code;
  }
}
