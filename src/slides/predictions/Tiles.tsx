import type { CSSProperties, ReactNode } from 'react';
import type { Strip } from '../../exercises/exercise.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import { printMultiset } from '../../kernel/print.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { Tile, type TileState } from '../../ui/tile/Tile.tsx';
import { rem } from '../../ui/useWidth.ts';
import { perLine, pitchOf, TILE_MARGIN } from './fit.ts';
import styles from './Tiles.module.css';

interface LoneTileProps {
  readonly multiset: Multiset;
  readonly design: TileDesign;
  readonly state?: TileState;
}

export function LoneTile({ multiset, design, state = 'kept' }: LoneTileProps): ReactNode {
  const [width, height] = [design.width + 2 * TILE_MARGIN, design.height + 2 * TILE_MARGIN];
  return (
    <svg
      translate="no"
      className={styles.tile}
      viewBox={`${-TILE_MARGIN} ${-TILE_MARGIN} ${width} ${height}`}
      style={{ width: rem(width) }}
      role="img"
      aria-label={printMultiset(multiset, design.universe) + (state === 'extra' ? ', extra value' : '')}
    >
      <Tile {...{ multiset, design, state }} />
    </svg>
  );
}

interface RowProps {
  readonly label?: string;
  /** Its name for a screen reader, if it has no label. */
  readonly name?: string;
  readonly pitch: number;
  readonly width: number;
  readonly children: readonly ReactNode[];
}

/** A row of tiles or cards, which wraps into lines of one length. */
export function Row({ label, name = label, pitch, width, children }: RowProps): ReactNode {
  const style = { '--pitch': rem(pitch), maxWidth: rem(perLine(children.length, pitch, width) * pitch + 1) };
  return (
    <div className={styles.row} role="group" aria-label={name}>
      {label && <p key={label}>{label}</p>}
      <div style={style as CSSProperties}>{children}</div>
    </div>
  );
}

interface StripRowProps {
  readonly strip: Strip;
  readonly design: TileDesign;
  readonly width: number;
}

export function StripRow({ strip: { label, tiles }, design, width }: StripRowProps): ReactNode {
  return (
    <Row {...{ label, width }} pitch={pitchOf(design)}>
      {tiles.map((tile, i) => (
        <div key={i}>
          <LoneTile {...tile} design={design} />
        </div>
      ))}
    </Row>
  );
}
