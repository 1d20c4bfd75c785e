import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { PRESENTED_FONT, type DrawingMode } from '../presented.ts';
import { designTiles, labelRoom, LINE_HEIGHT, TILE_PADDING, type TileDesign } from '../tile/design.ts';
import { fitLabel } from '../tile/label.ts';
import { clamp } from '../timeline/window.ts';
import type { Size } from '../useWidth.ts';
import type { Layers } from './hasse.ts';

/** A multiset, and the centre of its tile. */
export interface LatticeNode {
  readonly multiset: Multiset;
  readonly layer: number;
  /** Its place in its layer, from the left. */
  readonly place: number;
  readonly design: TileDesign;
  readonly x: number;
  readonly y: number;
}

/** Where everything in a Hasse diagram goes, in drawing units. */
export interface LatticeLayout {
  readonly width: number;
  readonly height: number;
  readonly tileHeight: number;
  /** Whether there is room between the tiles for bold lines and for ranks. */
  readonly isRoomy: boolean;
  readonly layers: readonly (readonly LatticeNode[])[];
  /** Undefined for a vector that is not within the universe. */
  readonly nodeOf: (multiset: Multiset) => LatticeNode | undefined;
}

/** The margin on the left, where the layers are numbered. */
const AXIS = 22;
const MARGIN = 11;
const LEAST_GAP = 11;
const MOST_PITCH = { across: 150, up: 104 };
/** The smallest target that WCAG allows. */
const LEAST_SIDE = 24;
const FEW_ABREAST = 4;
const WIDEST_TILE = 220;

/** Tile styles, from the largest to the most compact. Those with no glyph show the label alone. */
const STYLES = [
  { fontSize: 19, lines: 1, glyphHeight: 30, gap: 28 },
  { fontSize: 15, lines: 1, glyphHeight: 22, gap: 26 },
  { fontSize: 15, lines: 1, glyphHeight: 18, gap: 26 },
  { fontSize: 22, lines: 1, glyphHeight: 0, gap: 24 },
  { fontSize: 17, lines: 1, glyphHeight: 0, gap: 24 },
  { fontSize: 15, lines: 1, glyphHeight: 0, gap: 16 },
  { fontSize: 13, lines: 1, glyphHeight: 0, gap: 10 },
  { fontSize: 12, lines: 1, glyphHeight: 0, gap: 6 },
  { fontSize: 11, lines: 1, glyphHeight: 0, gap: 4 },
  { fontSize: 12, lines: 2, glyphHeight: 0, gap: 6 },
  { fontSize: 11, lines: 2, glyphHeight: 0, gap: 4 },
] as const;

const widestOf = (layers: Layers): number => Math.max(...layers.map((layer) => layer.length));

/** The tiles of one style, for each layer. They differ only in width. */
type Tiles = readonly TileDesign[];

/**
 * For each style, the narrowest tiles that hold their labels. The longest labels are in the short layers at the
 * top, so only those layers get wider tiles than the most crowded one.
 */
export function latticeTiles(named: Universe, layers: Layers, mode: DrawingMode = 'page'): Tiles[] {
  const usual = designTiles(named, 0, 1, undefined, mode);
  const crowded = layers.findIndex((layer) => layer.length === widestOf(layers));
  return STYLES.flatMap(({ fontSize: size, lines, glyphHeight, gap }, i) => {
    const fontSize = mode === 'page' ? size : Math.max(size, PRESENTED_FONT);
    const widths = layers.map((layer) => {
      let width = glyphHeight > 0 ? 2 * glyphHeight + 8 : LEAST_SIDE;
      const fits = (m: Multiset): boolean =>
        fitLabel(m, usual.universe, labelRoom(width, fontSize, usual.isCondensed), lines) !== null;
      while (width <= WIDEST_TILE && !layer.every(fits)) width += 2;
      // Where the gap is generous, so is the space around the label.
      return width + Math.floor(gap / 2);
    });
    if (Math.max(...widths) > WIDEST_TILE && i < STYLES.length - 1) return [];
    const padding = glyphHeight > 0 ? 2 * TILE_PADDING + 2 : lines === 1 ? 0.7 * fontSize : 2;
    const height = Math.max(LEAST_SIDE, Math.round(padding + glyphHeight + lines * fontSize * LINE_HEIGHT));
    const designOf = (width: number): TileDesign => ({
      ...usual,
      fontSize,
      lines,
      glyphHeight,
      width,
      height,
      pitch: width + gap,
    });
    return [widths.map((width) => designOf(Math.max(width, widths[crowded])))];
  });
}

/** The least width in which the diagram can be drawn with these tiles. */
export function widthNeeded(layers: Layers, tiles: Tiles): number {
  return AXIS + MARGIN + Math.max(...layers.map((layer, k) => layer.length * tiles[k].pitch));
}

/** The largest tiles that fit the room. Failing that, the shortest that fit its width, or else the narrowest. */
function chooseTiles(layers: Layers, styles: readonly Tiles[], room: Size): Tiles {
  const narrow = styles.filter((tiles) => widthNeeded(layers, tiles) <= room.width);
  // Edges can be followed only if the gap between two layers is nearly as high as a tile, unless they are few.
  const gap = widestOf(layers) <= FEW_ABREAST ? 0.45 : 0.9;
  const fitsHeight = ([{ height }]: Tiles): boolean =>
    ((1 + gap) * layers.length - gap) * height + 2 * MARGIN <= room.height;
  return (
    narrow.find(fitsHeight) ??
    narrow.toSorted(([a], [b]) => a.height - b.height).at(0) ??
    styles.toSorted((a, b) => widthNeeded(layers, a) - widthNeeded(layers, b))[0]
  );
}

/** Spreads the layers over the room, with ∅ at the bottom. Labels never shrink to fit: the diagram outgrows the room. */
export function layOut(layers: Layers, styles: readonly Tiles[], room: Size): LatticeLayout {
  const tiles = chooseTiles(layers, styles, room);
  const tileHeight = tiles[0].height;
  const width = Math.max(room.width, widthNeeded(layers, tiles));
  const across = Math.min(MOST_PITCH.across, (width - AXIS - MARGIN) / widestOf(layers));
  const between = (room.height - tileHeight - 2 * MARGIN) / Math.max(1, layers.length - 1);
  const up = clamp(between, tileHeight + LEAST_GAP, MOST_PITCH.up);
  const height = (layers.length - 1) * up + tileHeight + 2 * MARGIN;
  // A short layer is spread out a little, which makes its edges steeper.
  const pitches = layers.map(({ length }, k) =>
    Math.max(tiles[k].pitch, Math.min(MOST_PITCH.across, across * (widestOf(layers) / length) ** 0.35)),
  );
  const placed = layers.map((members, layer) =>
    members.map((multiset, place) => ({
      multiset,
      layer,
      place,
      design: tiles[layer],
      x: Math.round((AXIS + width) / 2 + (place - (members.length - 1) / 2) * pitches[layer]),
      y: Math.round(height - MARGIN - tileHeight / 2 - layer * up),
    })),
  );
  const byVector = new Map(placed.flat().map((node) => [node.multiset.join(), node]));
  const isRoomy = up - tileHeight >= 20 && pitches.every((pitch, k) => pitch - tiles[k].width >= 16);
  return {
    width,
    height,
    tileHeight,
    isRoomy,
    layers: placed,
    nodeOf: (multiset) => byVector.get(multiset.join()),
  };
}

/** The node that an arrow key leads to: the next in the layer, or the nearest along an edge. Undefined for other keys. */
export function nodeAfterKey(
  key: string,
  from: LatticeNode,
  { layers }: LatticeLayout,
): LatticeNode | undefined {
  const [across, up] =
    { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[key] ?? [];
  if (up === undefined) return undefined;
  if (up === 0) return layers[from.layer][from.place + across] ?? from;
  const joined = (layers[from.layer + up] ?? []).filter(({ multiset }) =>
    multiset.every((count, i) => (count - from.multiset[i]) * up >= 0),
  );
  return joined.toSorted((a, b) => Math.abs(a.x - from.x) - Math.abs(b.x - from.x))[0] ?? from;
}
