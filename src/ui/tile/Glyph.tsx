import type { ReactNode } from 'react';
import type { Multiset } from '../../kernel/multiset.ts';
import { TILE_PADDING, type TileDesign } from './design.ts';

const COLOURS = 6;

export function elementColour(element: number): string {
  return `var(--element-${element % COLOURS})`;
}

const round = (value: number): number => Math.round(value * 100) / 100;

function dot(x: number, y: number, radius: number): string {
  const r = round(radius);
  return `M${round(x - r)} ${round(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

/** A column for each element: its copies in colour, and faintly those that the universe has besides. */
export function Glyph({
  multiset,
  design,
}: {
  readonly multiset: Multiset;
  readonly design: TileDesign;
}): ReactNode {
  const { counts } = design.universe;
  const dots = design.glyph === 'dots';
  const rise = design.glyphHeight / Math.max(dots ? 2 : 1, ...counts);
  const margin = design.width < 24 ? 2 : 8;
  const column = Math.min((design.width - margin) / counts.length, dots ? rise * 1.15 : 12);
  const left = (design.width - column * counts.length) / 2;
  const floor = TILE_PADDING + design.glyphHeight;

  const shape = (element: number, from: number, to: number, radius: number): string => {
    const x = left + column * element;
    if (from === to) return '';
    if (!dots) {
      const width = round(column < 3 ? column : column * 0.8);
      return `M${round(x + (column - width) / 2)} ${round(floor - from * rise)}h${width}v${round((from - to) * rise)}h${-width}z`;
    }
    return Array.from({ length: to - from }, (_, i) =>
      dot(x + column / 2, floor - (from + i + 0.5) * rise, radius),
    ).join('');
  };

  // One path for each colour keeps a tile of 64 elements as cheap as one of 6.
  const held = Array<string>(Math.min(COLOURS, counts.length)).fill('');
  let spare = '';
  multiset.forEach((count, element) => {
    held[element % COLOURS] += shape(element, 0, count, Math.min(column, rise) * 0.42);
    spare += shape(element, count, counts[element], 1.2);
  });
  return (
    <>
      <path className={dots ? 'spare-dots' : 'spare-bars'} d={spare} />
      {held.map(
        (d, colour) => d && <path key={colour} className="held" d={d} fill={elementColour(colour)} />,
      )}
    </>
  );
}
