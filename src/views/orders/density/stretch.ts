import { MOST_ROWS, type OrdersInputs } from '../../../scenario/orders.ts';
import type { Scene } from '../../../store/scene.ts';
import { clamp, type RankSpan } from '../../../ui/timeline/window.ts';
import type { Row } from '../rows.ts';
import { setViewpoint } from '../inputs.ts';

/** The ranks that a row's strip shows: `count` of them, from `first`. */
export interface Stretch {
  readonly first: bigint;
  readonly count: bigint;
}

export const ZOOM_STEP = 4;

const PRECISION = 2 ** 30;

export function scaled(count: bigint, factor: number): bigint {
  return (count * BigInt(Math.round(factor * PRECISION))) / BigInt(PRECISION);
}

/** Where a rank starts in a stretch, from 0 at its left to 1 at its right. Any further is cut off. */
export function placeIn({ first, count }: Stretch, rank: bigint): number {
  return clamp(Number(rank - first) / Number(count), 0, 1);
}

export function rankAt({ first, count }: Stretch, place: number): bigint {
  return first + clamp(scaled(count, place), 0n, count - 1n);
}

export function holds({ first, count }: Stretch, rank: bigint | null): rank is bigint {
  return rank !== null && first <= rank && rank < first + count;
}

function within(size: bigint, { first, count }: Stretch): Stretch {
  const fitting = clamp(count, 1n, size);
  return { first: clamp(first, 0n, size - fitting), count: fitting };
}

export function stretchOf({ name, ordering: { size } }: Row, stretches: OrdersInputs['stretches']): Stretch {
  const stored = stretches.find(({ row }) => row === name);
  return within(size, { first: BigInt(stored?.first ?? 0), count: BigInt(stored?.count ?? size) });
}

/** Sets the range of ranks that each of some strips shows. A strip that is not zoomed in is left out of the link. */
export function setStretches(
  scene: Scene,
  rows: readonly Row[],
  next: (stretch: Stretch, row: Row) => Stretch,
  more?: Partial<OrdersInputs>,
): void {
  const { stretches } = scene.scenario.orders;
  const others = stretches.filter(({ row }) => !rows.some(({ name }) => name === row));
  const moved = rows.flatMap((row) => {
    const { first, count } = within(row.ordering.size, next(stretchOf(row, stretches), row));
    return count < row.ordering.size ? [{ row: row.name, first: String(first), count: String(count) }] : [];
  });
  setViewpoint(scene, { ...more, stretches: [...others, ...moved].slice(-MOST_ROWS) });
}

/** A stretch magnified, with one rank kept in its place. Zooming in ends at the `tiles` that a row has room for. */
export function zoomed(stretch: Stretch, factor: number, about: bigint, tiles: number): Stretch {
  const { count: before } = stretch;
  const wanted = scaled(before, 1 / factor) + (factor < 1 ? 1n : 0n);
  const count = factor > 1 && wanted < tiles ? clamp(BigInt(tiles), 1n, before) : wanted;
  return { first: about - ((about - stretch.first) * count) / before, count };
}

/** A span with a margin on each side, so that its ends are seen to be ends. */
export function around({ from, to }: RankSpan, tiles: number): Stretch {
  const length = to - from + 1n;
  const count = length <= tiles ? BigInt(tiles) : length + length / 8n;
  return { first: from - (count - length) / 2n, count };
}

/** The stretch moved no further than it takes to show a rank. */
export function revealing({ first, count }: Stretch, rank: bigint): Stretch {
  return { first: clamp(first, rank - count + 1n, rank), count };
}
