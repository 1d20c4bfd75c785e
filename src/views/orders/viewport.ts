import type { Multiset } from '../../kernel/multiset.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import type { Scene } from '../../store/scene.ts';
import {
  centreLimits,
  clamp,
  distanceToReveal,
  middleOf,
  MILLI,
  toMilli,
  windowAround,
  type RankSpan,
  type RankWindow,
} from '../../ui/timeline/window.ts';
import { setViewpoint } from './inputs.ts';

/**
 * The part of their orders that the rows show. They share one centre, counted from rank 0 or from a multiset
 * that they line up on.
 */
export class Viewport {
  private readonly bases: ReadonlyMap<Ordering, bigint>;
  private readonly size: bigint;

  constructor(
    private readonly scene: Scene,
    orderings: readonly Ordering[],
    private readonly origin: Multiset | null,
    /** How many values a row has room for. */
    readonly room: number,
    /** Set for the layouts that show whole values only, a page at a time. */
    private readonly paged: boolean,
  ) {
    this.bases = new Map(
      orderings.map((ordering) => [ordering, origin ? middleOf(ordering.rank(origin)) : 0n]),
    );
    this.size = orderings[0].size;
  }

  get showsAll(): boolean {
    return toMilli(this.room) >= this.size * MILLI;
  }

  windowOf(ordering: Ordering, centre = this.scene.scenario.orders.centre): RankWindow {
    const window = windowAround(this.bases.get(ordering)! + BigInt(centre), this.size, this.room);
    return this.paged ? { ...window, shift: 0, count: Math.min(window.count, this.room) } : window;
  }

  /** The window at a centre, unless it shows none of a span. A slide cannot be paged, so it then shows the span's start. */
  windowShowing(ordering: Ordering, centre: string, span: RankSpan | null): RankWindow {
    const window = this.windowOf(ordering, centre);
    if (!span || (span.from < window.first + BigInt(window.count) && span.to >= window.first)) return window;
    return this.windowOf(ordering, String(middleOf(span.from) - this.bases.get(ordering)!));
  }

  /** The centre, moved by some values. It stops once no row has any further to go. */
  centreAfter(values: number): string {
    const bases = [...this.bases.values()].sort((a, b) => (a < b ? -1 : 1));
    const [least, most] = centreLimits(this.size, this.room);
    const within = (centre: bigint): bigint => clamp(centre, least - bases.at(-1)!, most - bases[0]);
    return String(within(within(BigInt(this.scene.scenario.orders.centre)) + toMilli(values)));
  }

  pan(values: number): void {
    setViewpoint(this.scene, { centre: this.centreAfter(values) });
  }

  /** Focuses a rank, and moves no further than it takes to show it. */
  moveTo(ordering: Ordering, rank: bigint): void {
    const window = this.windowOf(ordering);
    const distance = distanceToReveal(rank, window);
    const focus = ordering.unrank(rank);
    if (distance === 0n) return setViewpoint(this.scene, { focus });
    const centre = window.first * MILLI + toMilli(window.shift) + toMilli(this.room) / 2n + distance;
    // Every order has the same first value and the same last, so at either end the rows line up by rank again.
    if (rank === 0n || rank === this.size - 1n)
      return setViewpoint(this.scene, { focus, origin: null, centre: String(centre) });
    setViewpoint(this.scene, {
      focus,
      origin: this.origin,
      centre: String(centre - this.bases.get(ordering)!),
    });
  }

  /** Focuses a multiset. Unless every row shows it already, the rows line up on it. */
  jumpTo(multiset: Multiset): void {
    const shown = [...this.bases.keys()].every(
      (ordering) => distanceToReveal(ordering.rank(multiset), this.windowOf(ordering)) === 0n,
    );
    setViewpoint(
      this.scene,
      shown ? { focus: multiset } : { focus: multiset, origin: multiset, centre: '0' },
    );
  }

  /** Centres the view on a rank, with the rows lined up by rank again. */
  seek(rank: bigint): void {
    setViewpoint(this.scene, { origin: null, centre: String(middleOf(rank)) });
  }
}
