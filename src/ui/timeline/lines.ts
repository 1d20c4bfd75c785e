import { universeSize, type Universe } from '../../kernel/multiset.ts';
import { PRESENTED_FONT, type DrawingMode } from '../presented.ts';
import { PHONE, tilesAtPitch, withVectors, type TileDesign } from '../tile/design.ts';
import type { Size } from '../useWidth.ts';
import { BAND_FONT, bandPitch } from './Bands.tsx';
import { INSET } from './Sheet.tsx';

/** How a timeline is broken into lines, in drawing units. */
export interface Lines {
  readonly design: TileDesign;
  readonly perLine: number;
  readonly count: number;
  /** The font size of the bands, or 0 if they are left out. */
  readonly bandFont: number;
  /** The space between two lines. */
  readonly gap: number;
}

export interface LineOptions {
  readonly mode: DrawingMode;
  /** How many keys have bands under the tiles. */
  readonly keys: number;
  readonly hasVectors?: boolean;
  readonly mostLines?: number;
}

const PITCH = { least: 36, most: 160, step: 0.95, folded: 68, foldedOnPhone: 58 };
/** A further line is taken only if it makes the tiles this much larger. */
const GAIN = 1.15;
const MOST_LINES = 4;
/** A folded timeline holds at least this many tiles if it may take the lines, and needs no more than the second. */
const FOLDED = { least: 10, enough: 24 };

/** The height of one line, with its bands. */
export function lineHeight({ design, bandFont }: Lines, keys: number): number {
  return design.height + 2 * INSET + (bandFont > 0 ? keys * bandPitch(bandFont) : 0);
}

export function holdsAll({ perLine, count }: Lines, size: bigint): boolean {
  return perLine * count >= size;
}

/** The lines with the largest tiles that fit, or null if no legible ones do. */
function fit(
  universe: Universe,
  size: Size,
  options: LineOptions,
  perLine: number,
  count: number,
): Lines | null {
  const { mode, keys, hasVectors } = options;
  const widest = (size.width - 2 * INSET) / perLine;
  for (let pitch = Math.min(PITCH.most, widest); pitch >= PITCH.least; pitch *= PITCH.step) {
    const plain = tilesAtPitch(universe, pitch, mode);
    if (!plain) return null;
    const design = hasVectors ? withVectors(plain) : plain;
    const bandFont = Math.max(
      mode === 'page' ? BAND_FONT : PRESENTED_FONT,
      Math.round(0.6 * design.fontSize),
    );
    const lines = { design, perLine, count, bandFont: keys > 0 ? bandFont : 0, gap: Math.round(pitch / 9) };
    const height = count * (lineHeight(lines, keys) + lines.gap) - lines.gap;
    if (design.pitch <= widest + 0.01 && height <= size.height) return lines;
  }
  return null;
}

/** The whole universe, in the largest tiles. On a page that scrolls it takes the fewest lines instead. */
function wrapped(universe: Universe, size: Size, options: LineOptions): Lines | null {
  const values = Number(universeSize(universe));
  let best: Lines | null = null;
  for (let count = 1; count <= Math.min(values, options.mostLines ?? MOST_LINES); count++) {
    const lines = fit(universe, size, options, Math.ceil(values / count), count);
    if (lines && size.height === Infinity) return lines;
    if (lines && lines.design.pitch > GAIN * (best?.design.pitch ?? 0)) best = lines;
  }
  return best;
}

/** Room for some of the universe: lines of tiles that are comfortable to read. */
function folded(universe: Universe, size: Size, options: LineOptions): Lines | null {
  const wanted = size.height === Infinity ? FOLDED.least : FOLDED.enough;
  const pitch = size.width < PHONE ? PITCH.foldedOnPhone : PITCH.folded;
  for (let perLine = Math.max(1, Math.floor(size.width / pitch)); perLine > 0; perLine--) {
    const most = Math.min(Math.ceil(wanted / perLine), options.mostLines ?? MOST_LINES);
    for (let count = most; count > 0; count--) {
      const lines = fit(universe, size, options, perLine, count);
      if (lines) return lines;
    }
  }
  return null;
}

/**
 * Fits a timeline to a size. It shows the whole universe if it can, and else folds. Where the height is short it gives
 * up the dots on the tiles, and then the bands. If even that is too tall, it outgrows the height.
 */
export function breakIntoLines(universe: Universe, size: Size, options: LineOptions): Lines {
  const tight: LineOptions = { ...options, mode: 'tight' };
  const variants =
    size.height === Infinity || options.mode === 'page' ? [options] : [options, tight, { ...tight, keys: 0 }];
  const attempts = [wrapped, folded].flatMap((arrange) =>
    variants.map((each) => () => arrange(universe, size, each)),
  );
  for (const attempt of attempts) {
    const lines = attempt();
    if (lines) return lines;
  }
  const unbounded = { width: Math.max(size.width, 2 * PITCH.most), height: Infinity };
  const last = { ...variants.at(-1)!, mostLines: 1 };
  return (
    wrapped(universe, unbounded, last) ??
    folded(universe, unbounded, last) ??
    folded(universe, unbounded, { ...last, hasVectors: false })!
  );
}
