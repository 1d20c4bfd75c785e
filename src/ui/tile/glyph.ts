import type { Multiset } from '../../kernel/multiset.ts';
import { TILE_PADDING, type TileDesign } from './design.ts';

const COLOURS = 12;

export function elementColour(element: number): string {
  return `var(--element-${element % COLOURS})`;
}

/** The dots or bars on a tile, a column for each element, as SVG path data. */
export interface Glyph {
  /** The multiset's copies, as one path for each colour. That keeps a tile of 64 elements as cheap as one of 12. */
  readonly held: readonly string[];
  /** The universe's copies that the multiset lacks. */
  readonly spare: string;
}

type ElementPaths = readonly [held: string, spare: string];

const round = (value: number): number => Math.round(value * 100) / 100;

function dot(x: number, y: number, radius: number): string {
  const r = round(radius);
  return `M${round(x - r)} ${round(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

function columnOf(element: number, count: number, design: TileDesign): ElementPaths {
  const { counts } = design.universe;
  const dots = design.glyph === 'dots';
  const rise = design.glyphHeight / Math.max(dots ? 2 : 1, ...counts);
  const margin = design.width < 24 ? 2 : 8;
  const pitch = Math.min((design.width - margin) / counts.length, dots ? rise * 1.15 : 12);
  const x = (design.width - pitch * counts.length) / 2 + pitch * element;
  const floor = TILE_PADDING + design.glyphHeight;

  const shape = (from: number, to: number, radius: number): string => {
    if (from === to) return '';
    if (!dots) {
      const width = round(pitch < 3 ? pitch : pitch * 0.8);
      return `M${round(x + (pitch - width) / 2)} ${round(floor - from * rise)}h${width}v${round((from - to) * rise)}h${-width}z`;
    }
    return Array.from({ length: to - from }, (_, i) =>
      dot(x + pitch / 2, floor - (from + i + 0.5) * rise, radius),
    ).join('');
  };
  return [
    shape(0, count, Math.min(pitch, rise) * 0.42),
    shape(count, counts[element], 1.2 * (design.scale ?? 1)),
  ];
}

/** A cache of columns by element and count, since all tiles are made of the same few. */
const known = new WeakMap<TileDesign, ElementPaths[][]>();

export function glyphOf(multiset: Multiset, design: TileDesign): Glyph {
  if (!known.has(design))
    known.set(
      design,
      multiset.map(() => []),
    );
  const columns = known.get(design)!;
  const held = Array<string>(Math.min(COLOURS, multiset.length)).fill('');
  let spare = '';
  multiset.forEach((count, element) => {
    const column = (columns[element][count] ??= columnOf(element, count, design));
    held[element % COLOURS] += column[0];
    spare += column[1];
  });
  return { held, spare };
}
