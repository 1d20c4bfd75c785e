// How the rows of domains are fitted to a size. Lengths are in drawing units.
import { universeSize, type Universe } from '../../../kernel/multiset.ts';
import { namesOf, type Model } from '../../../language/syntax.ts';
import type { DrawingMode } from '../../../ui/presented.ts';
import { designTiles } from '../../../ui/tile/design.ts';
import { textWidth } from '../../../ui/tile/label.ts';
import { breakIntoLines, holdsAll, type Lines } from '../../../ui/timeline/lines.ts';
import { INSET } from '../../../ui/timeline/Sheet.tsx';
import type { Size } from '../../../ui/useWidth.ts';

/** These three are as in the style sheet. */
const HEADER = 26;
const PANEL_GAP = 20;
const COLUMN_GAP = 6;

const LEAST_ROW = 50;
const LEAST_ABREAST = 380;
/** A longer name wraps. */
const WIDEST_NAME = 144;
const FIGURES = { count: 30, withBounds: 150 };
const GLYPH_HEIGHTS = [38, 30, 24, 18, 14, 0];
/** On the page, tiles narrow by up to this much to let one more into a row. */
const SQUEEZE = 0.9;
const TALLEST_ROW_ON_PAGE = 150;
/** A row whose tiles can be this wide on one line does not wrap. */
const COMFORTABLE_PITCH = 56;
/** Rows that wrap stand this much further apart than their lines, so that each reads as one. */
const BETWEEN_WRAPPED = 18;
const MOST_SCALE = 1.7;

export interface Fit {
  /** Whether the panels stand side by side. */
  readonly isAbreast: boolean;
  /** `full` writes the bounds out, `plain` gives only the size, and `stacked` puts both above the picture. */
  readonly layout: 'full' | 'plain' | 'stacked';
  readonly nameWidth: number;
  readonly figuresWidth: number;
  readonly pictureWidth: number;
  /** A row's tiles. They take more than one line only if those hold the whole universe. */
  readonly lines: Lines;
  /** How much names, sizes, number lines and ranges are magnified. */
  readonly scale: number;
  /** The space between rows, which takes up some of the height that the tiles leave. */
  readonly rowGap: number;
}

/** How many rows of each panel a size holds. */
export function rowsFitting({ width, height }: Size, panels: number): number {
  const stacked = width >= panels * LEAST_ABREAST ? 1 : panels;
  return Math.max(1, Math.floor((height / stacked - HEADER) / (LEAST_ROW - 2)));
}

/** One line, which a whole number of tiles fills. Their dots shrink until it is low enough, and at last go. */
function oneLine(universe: Universe, { width, height }: Size, mode: DrawingMode): Lines {
  const span = width - 2 * INSET;
  const lines = (height === Infinity ? [24] : GLYPH_HEIGHTS).map((glyph): Lines => {
    const { pitch } = designTiles(universe, span, 1, glyph, mode);
    const unsqueezed = Math.floor(span / pitch + 0.01);
    const squeezed = Math.min(Math.floor(span / (pitch * SQUEEZE)), Number(universeSize(universe)));
    const perLine = Math.max(1, unsqueezed, mode === 'page' ? squeezed : 0);
    const design = designTiles(universe, span, span / perLine / pitch, glyph, mode);
    return { design, perLine, count: 1, bandFont: 0, gap: 0 };
  });
  return lines.find(({ design }) => design.height + 2 * INSET <= height) ?? lines.at(-1)!;
}

/** The largest tiles that show the whole universe in a size, on as many lines as that takes. Null if none do. */
function wholeUniverse(universe: Universe, size: Size, mode: DrawingMode): Lines | null {
  const isShort = Number(universeSize(universe)) * COMFORTABLE_PITCH <= size.width;
  const room = isShort ? size : { ...size, height: size.height - BETWEEN_WRAPPED };
  const lines = breakIntoLines(universe, room, { mode, keys: 0, mostLines: isShort ? 1 : undefined });
  const { design, perLine, count } = lines;
  const fits = perLine * design.pitch <= size.width && count * (design.height + 2 * INSET) <= size.height;
  return fits && holdsAll(lines, universeSize(universe)) ? lines : null;
}

interface FitOptions {
  readonly panels: number;
  readonly rows: number;
  readonly mode: DrawingMode;
  /** Whether the picture stands alone, and so should grow to fill its size. */
  readonly fills: boolean;
}

export function fitDomains(
  model: Model,
  { width, height }: Size,
  { panels, rows, mode, fills }: FitOptions,
): Fit {
  const isTooTall = height === Infinity ? rows > 4 : panels * (HEADER + rows * LEAST_ROW) > height;
  const isAbreast = panels > 1 && isTooTall && width >= panels * LEAST_ABREAST;
  const panelWidth = isAbreast ? (width - PANEL_GAP) / panels : width;
  const rowHeight = ((isAbreast ? height : height / panels) - HEADER) / Math.max(1, rows);

  const isBrief = fills || mode !== 'page';
  const layout =
    !isBrief && panelWidth >= 800
      ? 'full'
      : !isBrief && panelWidth < 520 && height === Infinity
        ? 'stacked'
        : 'plain';
  const scale =
    fills && height < Infinity ? Math.max(1, Math.min(MOST_SCALE, rowHeight / 64, panelWidth / 480)) : 1;
  const longestName = Math.max(0, ...namesOf(model).map(textWidth));
  const nameWidth = Math.min(
    WIDEST_NAME,
    panelWidth / 3,
    scale * Math.max(layout === 'full' ? 52 : 32, 16 * longestName + 18),
  );
  const digits = Math.min(11, String(universeSize(model.universe)).length + (model.integers?.length ? 1 : 0));
  const figuresWidth = layout === 'full' ? FIGURES.withBounds : scale * Math.max(FIGURES.count, 13 * digits);
  const pictureWidth = Math.max(
    160,
    layout === 'stacked' ? panelWidth : panelWidth - nameWidth - figuresWidth - 2 * COLUMN_GAP,
  );

  const row = { width: pictureWidth, height: rowHeight };
  const line = oneLine(model.universe, row, mode);
  // On the page a row wraps only to bring the whole universe into sight.
  const mayWrap = fills || (height < Infinity && !holdsAll(line, universeSize(model.universe)));
  const room = fills ? row : { ...row, height: Math.min(rowHeight, TALLEST_ROW_ON_PAGE) };
  const lines = (mayWrap && wholeUniverse(model.universe, room, mode)) || line;
  const tiles = lines.count * (lines.design.height + 2 * INSET + lines.gap);
  const taken = Math.max(tiles, model.integers?.length ? LEAST_ROW * scale + 10 : 0);
  const rowGap =
    height === Infinity ? 0 : Math.max(0, Math.min(fills ? 48 : 10, Math.floor(rowHeight - taken)));
  return { isAbreast, layout, nameWidth, figuresWidth, pictureWidth, lines, scale, rowGap };
}
