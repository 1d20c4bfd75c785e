import type { ReactNode } from 'react';
import type { TileDesign } from '../tile/design.ts';
import styles from './Ring.module.css';

/** A rank to ring, with a letter for the corner if it needs telling apart from another. */
export interface Ringed {
  readonly rank: bigint;
  readonly badge?: string;
}

interface RingProps {
  /** The left edge of the tile's pitch. */
  readonly x: number;
  readonly design: TileDesign;
  readonly badge?: string;
}

export function Ring({ x, design, badge }: RingProps): ReactNode {
  return (
    <g
      className={styles.ring}
      data-ring
      transform={`translate(${x + (design.pitch - design.width) / 2} 0)`}
      aria-hidden
    >
      <rect
        x={-1}
        y={-1}
        width={design.width + 2}
        height={design.height + 2}
        rx={Math.min(8, design.width / 4)}
      />
      {badge && <circle cx={4} cy={3} r={9} />}
      {badge && (
        <text x={4} y={7.3}>
          {badge}
        </text>
      )}
    </g>
  );
}
