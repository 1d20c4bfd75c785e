import { memo, type ReactNode } from 'react';
import { cardinality, isEqual, variety, type Multiset } from '../../kernel/multiset.ts';
import { labelRoom, LINE_HEIGHT, TILE_PADDING, type TileDesign } from './design.ts';
import { Glyph } from './Glyph.tsx';
import { fitLabel, POWER_SCALE, textWidth, type Label } from './label.ts';
import './tile.css';

/** Each has a shape of its own as well as a colour. */
export type TileState = 'plain' | 'member' | 'extra';

interface TileProps {
  readonly multiset: Multiset;
  readonly design: TileDesign;
  readonly state: TileState;
}

/** Where the elements cannot be named in the room, the two keys are given instead. */
function labelOf(
  multiset: Multiset,
  { universe, width, fontSize, lines }: TileDesign,
): { label: Label; commas: boolean } {
  const room = labelRoom(width, fontSize);
  const label = fitLabel(multiset, universe.elements, room, lines);
  if (label) return { label, commas: true };
  const keys = [`length ${cardinality(multiset)}`, `variety ${variety(multiset)}`];
  const fits = lines >= keys.length && keys.every((name) => textWidth(name) <= room);
  return { label: fits ? keys.map((name) => [{ name }]) : [], commas: false };
}

function TileDrawing({ multiset, design, state }: TileProps): ReactNode {
  const { width, height, fontSize, lines, glyphHeight } = design;
  const { label, commas } = labelOf(multiset, design);
  const top = TILE_PADDING + glyphHeight + 2 + ((lines - label.length) * fontSize * LINE_HEIGHT) / 2;
  const raise = fontSize * 0.33;
  return (
    <g className={`tile ${state}`}>
      <rect width={width} height={height} rx={Math.min(7, width / 4)} />
      <Glyph multiset={multiset} design={design} />
      {label.map((line, row) => (
        <text key={row} x={width / 2} y={top + fontSize * (row * LINE_HEIGHT + 0.95)} fontSize={fontSize}>
          {line.map(({ name, power }, i) => {
            const comma = commas && (i < line.length - 1 || row < label.length - 1) ? ',' : '';
            if (!power) return name + comma;
            return (
              <tspan key={i}>
                {name}
                <tspan dy={-raise} fontSize={fontSize * POWER_SCALE}>
                  {power}
                </tspan>
                <tspan dy={raise}>{comma}</tspan>
              </tspan>
            );
          })}
        </text>
      ))}
    </g>
  );
}

/** The one picture of a multiset, with its top left corner at the origin. */
export const Tile = memo(
  TileDrawing,
  (a, b) => a.design === b.design && a.state === b.state && isEqual(a.multiset, b.multiset),
);

/** The hatch of an extra value, and the fade where a row goes on. Every picture in the page refers to these. */
export function TilePatterns(): ReactNode {
  return (
    <svg className="unseen" aria-hidden>
      <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse">
        <rect width="7" height="7" fill="var(--extra-wash)" />
        <path d="M-1 1l2-2M0 7l7-7M6 8l2-2" stroke="var(--hatch)" strokeWidth="1.3" />
      </pattern>
      {[0, 1].map((side) => (
        <linearGradient key={side} id={`fade-${side}`} x1={side} x2={1 - side}>
          <stop stopColor="var(--page)" />
          <stop offset="1" stopColor="var(--page)" stopOpacity="0" />
        </linearGradient>
      ))}
    </svg>
  );
}
