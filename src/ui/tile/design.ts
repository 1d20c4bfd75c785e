import { universeSize, type Universe } from '../../kernel/multiset.ts';
import { printVector } from '../../kernel/print.ts';
import { hasWords, itemsOf, withPower, writesCopiesOut } from '../../kernel/spelling.ts';
import { PRESENTED_FONT, type DrawingMode } from '../presented.ts';
import { textWidth, wrap } from './label.ts';
import { withShortNames } from './names.ts';

/** How every tile of a universe is drawn, in drawing units. */
export interface TileDesign {
  /** The universe, with its long names shortened for labels. */
  readonly universe: Universe;
  /** The distance from one tile's left edge to the next one's. */
  readonly pitch: number;
  readonly width: number;
  readonly height: number;
  readonly glyph: 'dots' | 'bars';
  readonly glyphHeight: number;
  readonly fontSize: number;
  /** Whether the letters are set closer, to make up for a larger size. */
  readonly isCondensed: boolean;
  readonly lines: number;
  /** The font size of the occurrence vector, if a tile shows it under its label. */
  readonly vectorSize?: number;
  /** How many times a tile is magnified, which its outline and its smallest dots follow. */
  readonly scale?: number;
}

export const TILE_PADDING = 6;
export const LINE_HEIGHT = 1.15;
export const LEAST_PITCH = 12;
const PITCH = { snug: 36, phone: 43, usual: 58, twoLines: 98, wide: 124, most: 150 };
/** In a row narrower than this, tiles shrink so that more of them are in view. */
export const PHONE = 480;
const FONT = { least: 11, usual: 13, most: 18, isCondensed: false };
/** What condensing takes from each letter, in ems, and how many times more then fits in a line. */
export const CONDENSING = { spacing: -0.065, gain: 1.16 };

type Font = typeof FONT;

function fontFor(universe: Universe, mode: DrawingMode): Font {
  if (mode === 'page') return FONT;
  return { ...FONT, least: PRESENTED_FONT, usual: PRESENTED_FONT, isCondensed: !hasWords(universe) };
}

const widthAt = (pitch: number): number => pitch - (pitch < 30 ? 2 : 4);

/** The room for a line of a label, in ems. */
export function labelRoom(width: number, fontSize: number, isCondensed: boolean): number {
  return ((width - 3) / fontSize) * (isCondensed ? CONDENSING.gain : 1);
}

/** Whether every label fits. It is enough to try the longest: the whole universe, with no range to shorten it. */
function labelsFit(universe: Universe, font: Font, pitch: number, fontSize: number, lines: number): boolean {
  const { counts, elements } = universe;
  const items = writesCopiesOut(universe)
    ? itemsOf(counts, universe, (name) => name)
    : counts.map((copies, i) => withPower(elements[i], copies));
  return wrap(items, labelRoom(widthAt(pitch), fontSize, font.isCondensed), lines) !== null;
}

/** The narrowest pitch at which every label fits, or else one that gives the bars room. */
function naturalPitch(universe: Universe, font: Font): number {
  const forGlyph = Math.min(PITCH.most, Math.max(PITCH.usual, universe.counts.length * 4 + 14));
  const narrowest = (lines: number, from: number, to: number): number | undefined => {
    for (let pitch = from; pitch <= to; pitch += 2)
      if (labelsFit(universe, font, pitch, font.usual, lines)) return pitch;
    return undefined;
  };
  // Words take a third line rather than a wide tile, so that more of the order is in view.
  const forThreeLines = hasWords(universe) ? forGlyph : Math.max(forGlyph, PITCH.twoLines + 2);
  return (
    narrowest(2, forGlyph, PITCH.twoLines) ??
    narrowest(3, forThreeLines, PITCH.most) ??
    Math.max(forGlyph, PITCH.wide)
  );
}

/**
 * Sizes tiles so that the whole universe fills the row, if that stays legible. Zoom changes a tile's width,
 * never its height.
 */
export function designTiles(
  named: Universe,
  room: number,
  zoom = 1,
  tallestGlyph = 38,
  mode: DrawingMode = 'page',
): TileDesign {
  const universe = withShortNames(named);
  const font = fontFor(universe, mode);
  const natural = naturalPitch(universe, font);
  const share = room / Number(universeSize(universe));
  const fitsWhole =
    share >= natural || (share >= PITCH.snug && labelsFit(universe, font, share, font.least, 3));
  const narrow =
    room < PHONE && natural < PITCH.usual + 6 && labelsFit(universe, font, PITCH.phone, font.least, 3);
  const unzoomed = fitsWhole
    ? Math.min(share, Math.max(natural, PITCH.wide))
    : narrow
      ? PITCH.phone
      : natural;

  const largest = hasWords(universe) && !fitsWhole ? font.usual : font.most;
  const roomy = Math.min(largest, Math.max(font.usual, Math.floor(unzoomed / 4.6)));
  const sizes = Array.from({ length: Math.ceil(roomy - font.least) + 1 }, (_, i) =>
    Math.max(font.least, roomy - i),
  );
  // A label shrinks its type a little to save a line, but takes more lines before it shrinks a lot.
  const options = [1, 2, 3].flatMap((lines) =>
    sizes
      .filter((size) => lines === 3 || size >= Math.min(roomy - 1, font.usual))
      .map((size) => ({ lines, size })),
  );
  const { lines, size } = options.find((option) =>
    labelsFit(universe, font, unzoomed, option.size, option.lines),
  ) ?? {
    lines: hasWords(universe) ? 3 : 2,
    size: font.usual,
  };

  const pitch = Math.max(LEAST_PITCH, unzoomed * zoom);
  const most = Math.max(1, ...universe.counts);
  const elements = universe.counts.length;
  const dotted = (at: number): boolean => most <= 4 && elements * 6.5 <= widthAt(at) - 4;
  const wanted = dotted(unzoomed) ? Math.max(2, most) * Math.min(14, unzoomed / 5.4) : 28;
  const glyphHeight = mode === 'tight' ? 0 : Math.min(tallestGlyph, wanted);
  const padding = glyphHeight > 0 ? 2 * TILE_PADDING + 2 : 3;
  return {
    universe,
    pitch,
    width: widthAt(pitch),
    height: Math.round(padding + glyphHeight + lines * size * LINE_HEIGHT),
    glyph: dotted(pitch) ? 'dots' : 'bars',
    glyphHeight,
    fontSize: Math.max(font.least, Math.min(size, size * zoom)),
    isCondensed: font.isCondensed,
    lines,
  };
}

/** The same tiles with their occurrence vectors, widened if need be. */
export function withVectors(design: TileDesign): TileDesign {
  const least = design.fontSize >= PRESENTED_FONT ? PRESENTED_FONT : FONT.least;
  const vectorSize = Math.max(least, 0.8 * design.fontSize);
  // The brackets are narrower than `textWidth` takes an unknown sign to be.
  const ems = textWidth(printVector(design.universe.counts).slice(1, -1).replaceAll('1', '0')) + 1;
  const width = Math.max(design.width, Math.ceil(ems * vectorSize) + 4);
  const height = Math.round(design.height + vectorSize * LINE_HEIGHT);
  return { ...design, vectorSize, width, height, pitch: design.pitch + width - design.width };
}

/** Past this pitch a tile is magnified whole, so that its dots and its label grow with it. */
const MAGNIFIED_FROM = 70;

/** Tiles of a given pitch, or null if their labels would not be legible. */
export function tilesAtPitch(universe: Universe, pitch: number, mode: DrawingMode): TileDesign | null {
  const natural = naturalPitch(withShortNames(universe), fontFor(universe, mode));
  const scale = Math.max(1, pitch / Math.max(natural, MAGNIFIED_FROM));
  const design = designTiles(
    universe,
    (pitch / scale + 1e-6) * Number(universeSize(universe)),
    1,
    undefined,
    mode,
  );
  if (design.pitch * scale > pitch + 0.01) return null;
  // A wide tile with few columns of dots has room for larger ones.
  const glyphHeight = design.glyphHeight * scale * (scale > 1.5 && universe.counts.length <= 3 ? 1.3 : 1);
  const labelHeight =
    (design.height - design.glyphHeight) * scale - (glyphHeight > 0 ? TILE_PADDING * (scale - 1) : 0);
  return {
    ...design,
    scale,
    pitch,
    width: design.width * scale,
    height: Math.round(glyphHeight + labelHeight),
    glyphHeight,
    fontSize: design.fontSize * scale,
  };
}
