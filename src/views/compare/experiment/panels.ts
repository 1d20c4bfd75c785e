import { extent, least, max, range, scaleLog, type ScaleLogarithmic } from 'd3';
import type { Results } from '../../../analysis/experiment.ts';
import { spreadOf, type Spread } from '../../../analysis/summary.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import type { Size } from '../../../ui/useWidth.ts';
import type { Place } from '../gridMoves.ts';

const [LEFT, GAP, FOOT] = [60, 14, 42];
const HEADING = 25;
const BINS = 10;
/** How near the pointer must be to a point to select it. */
const REACH = 24;

/** A grid of small plots on shared scales, one for each representation. */
export interface Panels {
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly size: Place;
  /** The top left corner of each plotting area. */
  readonly corners: readonly Place[];
  readonly x: ScaleLogarithmic<number, number>;
  readonly y: ScaleLogarithmic<number, number>;
}

/** The results for some of the representations only. */
export function narrowedTo(results: Results, names: readonly string[]): Results {
  const kept = [...results.representations.keys()].filter((i) => names.includes(results.representations[i]));
  return {
    ...results,
    representations: kept.map((i) => results.representations[i]),
    trials: results.trials.map((trial) => ({ ...trial, sizes: kept.map((i) => trial.sizes[i]) })),
  };
}

export function layOutPanels({ representations, trials }: Results, { width, height }: Size): Panels {
  const isNarrow = width < 560;
  const columns = isNarrow || representations.length <= 4 ? 2 : 4;
  const across = (width - LEFT - 6 + GAP) / columns;
  const rows = Math.ceil(representations.length / columns);
  const size: Place = [
    across - GAP,
    Number.isFinite(height)
      ? Math.max(60, (height - FOOT) / rows - HEADING - 4)
      : clamp(across * 0.72, 104, 170),
  ];
  const down = size[1] + HEADING + 4;
  const [fewest, most] = extent(trials, ({ members }) => members) as [number, number];
  const floor = 10 ** Math.floor(Math.log10(fewest));
  const domain = (greatest: number): number[] => [floor / 1.4, Math.max(floor * 10, greatest) * 1.4];
  return {
    width,
    height: rows * down + FOOT,
    columns,
    size,
    corners: representations.map((_, i) => [
      LEFT + (i % columns) * across,
      HEADING + Math.floor(i / columns) * down,
    ]),
    x: scaleLog(domain(most), [0, size[0]]),
    y: scaleLog(domain(max(trials, ({ sizes }) => max(sizes))!), [size[1], 0]),
  };
}

/** The powers of ten on a scale, thinned until they are far enough apart. */
export function decades(scale: Panels['x'], spacing: number): number[] {
  const [from, to] = scale.domain().map(Math.log10);
  const step = Math.ceil(spacing / Math.abs(scale(10) - scale(1)));
  return range(Math.ceil(from), to, step).map((power) => 10 ** power);
}

/** Splits the domains into ten bins by size, and gives the spread of closure sizes in each. */
export function trend({ trials }: Results, panel: number): (Spread & { readonly members: number })[] {
  const each = Math.ceil(trials.length / BINS);
  return range(0, trials.length, each).map((start) => {
    const bin = trials.slice(start, start + each);
    // Each closure is scaled to the bin's median domain size, or the bin's width would look like scatter.
    const members = spreadOf(bin.map((trial) => trial.members)).median;
    return { members, ...spreadOf(bin.map((trial) => (trial.sizes[panel] / trial.members) * members)) };
  });
}

export function pointAt({ corners, x, y }: Panels, { trials }: Results, [trial, panel]: Place): Place {
  return [corners[panel][0] + x(trials[trial].members), corners[panel][1] + y(trials[trial].sizes[panel])];
}

/** The trial and the panel of the point nearest the pointer, or null if none is in reach. */
export function pointNear(panels: Panels, results: Results, [left, top]: Place, ringed: Place): Place | null {
  const panel = panels.corners.findLastIndex(([x, y]) => x - GAP / 2 <= left && y - HEADING <= top);
  if (panel < 0) return null;
  const distance = (trial: number): number => {
    const [x, y] = pointAt(panels, results, [trial, panel]);
    return Math.hypot(x - left, y - top);
  };
  // The ringed point wins a near tie, since points can be less than a pixel apart and a click must open the
  // ringed one.
  if (ringed[1] === panel && distance(ringed[0]) <= 1.5) return ringed;
  const trial = least(results.trials.keys(), distance)!;
  return distance(trial) <= REACH ? [trial, panel] : null;
}
