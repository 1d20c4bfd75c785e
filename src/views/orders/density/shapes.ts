import type { BinnedDensity } from '../../../store/densities.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import { placeIn, type Stretch } from './stretch.ts';

/** The least size of a mark. One member among 10^60 values must still show. */
const THINNEST = 2.5;
const LOWEST_BAR = 6;

export function rectangle(x: number, y: number, width: number, height: number): string {
  return `M${x.toFixed(2)} ${y.toFixed(2)}H${(x + width).toFixed(2)}V${(y + height).toFixed(2)}H${x.toFixed(2)}z`;
}

/** Where some ranks lie along a side of a picture. Null if they are out of view. */
export function extentOf(
  stretch: Stretch,
  start: bigint,
  end: bigint,
  side: number,
  thinnest = THINNEST,
): [from: number, length: number] | null {
  if (end <= stretch.first || start >= stretch.first + stretch.count) return null;
  const [from, to] = [start, end].map((rank) => placeIn(stretch, rank) * side);
  const length = Math.max(thinnest, to - from);
  return [clamp((from + to - length) / 2, 0, side - length), length];
}

/** A bar for each bin, as high as its share. Only a full bin reaches the top, and only an empty one has no bar. */
export function barsOf(
  { edges, counts }: BinnedDensity,
  stretch: Stretch,
  width: number,
  height: number,
): string {
  const thinnest = Math.min(THINNEST, width / counts.length);
  return counts
    .map((count, bin) => {
      const extent = count > 0n && extentOf(stretch, edges[bin], edges[bin + 1], width, thinnest);
      if (!extent) return '';
      const all = edges[bin + 1] - edges[bin];
      const share = Number(count) / Number(all);
      const bar = count === all ? height : clamp(share * height, LOWEST_BAR, height - THINNEST);
      return rectangle(extent[0], height - bar, extent[1], bar);
    })
    .join('');
}
