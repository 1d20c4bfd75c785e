import { memo, type CSSProperties, type ReactNode } from 'react';
import { cardinality, isEqual, variety, type Multiset } from '../../kernel/multiset.ts';
import { printVector } from '../../kernel/print.ts';
import { CONDENSING, labelRoom, LINE_HEIGHT, TILE_PADDING, type TileDesign } from './design.ts';
import { glyphOf } from './glyph.ts';
import { fitLabel, textWidth, type Label } from './label.ts';
import styles from './Tile.module.css';

/** Each state has its own shape as well as its own colour. */
export type TileState = 'plain' | 'member' | 'extra' | 'kept' | 'support' | 'pruned' | 'gone';

interface TileProps {
  readonly multiset: Multiset;
  readonly design: TileDesign;
  readonly state: TileState;
}

/** A tile's label: its elements if they fit, or else its length and variety. */
function labelOf(multiset: Multiset, { universe, width, fontSize, isCondensed, lines }: TileDesign): Label {
  const room = labelRoom(width, fontSize, isCondensed);
  const keys = [`length ${cardinality(multiset)}`, `variety ${variety(multiset)}`];
  const keysFit = lines >= keys.length && keys.every((key) => textWidth(key) <= room);
  return fitLabel(multiset, universe, room, lines) ?? (keysFit ? keys : []);
}

/** The shapes of a multiset's tile, with its top left corner at the origin. They go in an element with `tileAttributes`. */
export function tileParts({ multiset, design, state }: TileProps): ReactNode {
  const { width, height, fontSize, lines, glyphHeight, vectorSize = 0, scale = 1 } = design;
  const { held, spare } = glyphHeight > 0 ? glyphOf(multiset, design) : { held: [], spare: '' };
  const label = labelOf(multiset, design);
  // With no glyph above it, the label has the whole tile.
  const middle =
    glyphHeight > 0
      ? TILE_PADDING + glyphHeight + 2 + (lines * fontSize * LINE_HEIGHT) / 2
      : (height - vectorSize * LINE_HEIGHT) / 2;
  const top = middle - (label.length * fontSize * LINE_HEIGHT) / 2;
  return (
    <>
      <rect
        width={width}
        height={height}
        rx={Math.min(7, width / 4)}
        style={scale > 1 ? ({ '--scale': scale } as CSSProperties) : undefined}
      />
      <path className={styles[`spare-${design.glyph}`]} d={spare} />
      {held.map((d, colour) => d && <path key={colour} className={styles[`held-${colour}`]} d={d} />)}
      {label.map((line, row) => (
        <text
          key={row}
          x={width / 2}
          y={top + fontSize * (row * LINE_HEIGHT + 0.95)}
          fontSize={fontSize}
          letterSpacing={design.isCondensed ? CONDENSING.spacing * fontSize : undefined}
        >
          {line}
        </text>
      ))}
      {vectorSize > 0 && (
        <text className={styles.vector} x={width / 2} y={height - 0.45 * vectorSize} fontSize={vectorSize}>
          {printVector(multiset)}
        </text>
      )}
      {state === 'support' && glyphHeight > 0 && (
        <path className={styles.tick} d={`M${width - 11} 8l2.5 2.5 4.5-5.5`} />
      )}
    </>
  );
}

export function tileAttributes(state: TileState): { className: string; 'data-tile': TileState } {
  return { className: styles.tile, 'data-tile': state };
}

/** A tile inside a larger drawing. */
export const Tile = memo(
  (props: TileProps): ReactNode => <g {...tileAttributes(props.state)}>{tileParts(props)}</g>,
  (a, b) => a.design === b.design && a.state === b.state && isEqual(a.multiset, b.multiset),
);

/** The fill of an extra value. It is drawn once in the page, and every picture refers to it. */
export function TilePatterns(): ReactNode {
  return (
    <svg translate="no" className="unseen" aria-hidden>
      <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse">
        <rect width="7" height="7" fill="var(--extra-wash)" />
        <path d="M-1 1l2-2M0 7l7-7M6 8l2-2" stroke="var(--hatch)" strokeWidth="1.3" />
      </pattern>
    </svg>
  );
}
