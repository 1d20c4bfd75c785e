import type { RankSpan } from './window.ts';

/** A place in an excerpt of a timeline: one value, or a count of the values that are left out there. */
export type Slot = { readonly rank: bigint } | { readonly skipped: bigint };

function slotsOf(ranks: readonly bigint[]): Slot[] {
  const sorted = [...new Set(ranks)].sort((a, b) => (a < b ? -1 : 1));
  return sorted.flatMap((rank, i) => {
    const skipped = i === 0 ? 0n : rank - sorted[i - 1] - 1n;
    if (skipped === 0n) return [{ rank }];
    return [skipped === 1n ? { rank: rank - 1n } : { skipped }, { rank }];
  });
}

/**
 * Chooses what to draw of a closure in `room` slots. Its bounds and the first wanted rank always show. While
 * there is room, it adds the other wanted ranks, then the closure's values nearest the first three, then
 * those outside it.
 */
export function slotsAround(
  { from, to }: RankSpan,
  [extra, ...wanted]: readonly bigint[],
  size: bigint,
  room: number,
): Slot[] {
  const anchors = extra === undefined ? [from, to] : [from, extra, to];
  const steps = Array.from({ length: room }, (_, i) => BigInt(i + 1));
  const inside = steps
    .flatMap((step) => anchors.flatMap((anchor) => [anchor + step, anchor - step]))
    .filter((rank) => from < rank && rank < to);
  const outside = steps
    .flatMap((step) => [from - step, to + step])
    .filter((rank) => rank >= 0n && rank < size);
  const shown = [...anchors];
  for (const rank of [...wanted, ...inside, ...outside])
    if (slotsOf([...shown, rank]).length <= room) shown.push(rank);
  return slotsOf(shown);
}
