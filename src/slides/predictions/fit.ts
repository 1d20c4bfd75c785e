import type { Universe } from '../../kernel/multiset.ts';
import type { DrawingMode } from '../../ui/presented.ts';
import { designTiles, tilesAtPitch, withVectors, type TileDesign } from '../../ui/tile/design.ts';
import type { Size } from '../../ui/useWidth.ts';

/** The height of a row's label, and of the tag under a tile, in drawing units. The style sheet has the same. */
export const LABEL = 24;
/** The space around each tile, for its outline. */
export const TILE_MARGIN = 3;

/** A picture narrower than this is laid out for a phone. */
export const NARROW = 560;

const PITCH = { least: 40, most: 170, step: 0.96 };

export interface TileRow {
  readonly count: number;
  readonly hasLabel?: boolean;
  readonly hasTags?: boolean;
  readonly isOneLine?: boolean;
}

/** How many of a row's tiles go on each line, so that its lines are of one length. */
export function perLine(count: number, pitch: number, width: number): number {
  return Math.ceil(count / Math.ceil(count / Math.max(1, Math.floor(width / pitch))));
}

export function heightOf(rows: readonly TileRow[], pitch: number, tileHeight: number, width: number): number {
  return rows.reduce((total, { count, hasLabel, hasTags, isOneLine }) => {
    const lines = Math.ceil(count / perLine(count, pitch, width));
    if (isOneLine && lines > 1) return Infinity;
    return total + (hasLabel ? LABEL : 0) + lines * (tileHeight + 2 * TILE_MARGIN + (hasTags ? LABEL : 0));
  }, 0);
}

/** The pitches to try, from the largest. */
export const PITCHES = Array.from(
  { length: Math.ceil(Math.log(PITCH.least / PITCH.most) / Math.log(PITCH.step)) },
  (_, i) => PITCH.most * PITCH.step ** i,
);

export const pitchOf = ({ width }: TileDesign): number => width + 2 * TILE_MARGIN + 2;

/** The largest tiles with which some rows fit a size, or else the smallest that are legible. */
export function fitTiles(
  universe: Universe,
  rows: readonly TileRow[],
  { width, height }: Size,
  mode: DrawingMode,
  hasVectors = false,
): TileDesign {
  let smallest = designTiles(universe, 0, 1, undefined, mode);
  for (const pitch of PITCHES) {
    const plain = tilesAtPitch(universe, pitch, mode);
    if (!plain) break;
    smallest = hasVectors ? withVectors(plain) : plain;
    if (heightOf(rows, pitchOf(smallest), smallest.height, width) < height) break;
  }
  return smallest;
}
