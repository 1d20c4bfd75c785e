import type { ReactNode } from 'react';
import type { Strip } from '../../exercises/exercise.ts';
import { universeSize, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { printMultiset } from '../../kernel/print.ts';
import { designTiles, type TileDesign } from '../../ui/tile/design.ts';
import { Tile, type TileState } from '../../ui/tile/Tile.tsx';
import styles from './Strips.module.css';

/** Tiles are drawn at this pitch, and scaled to the CSS variable `--tile`. */
export const PITCH = 84;
/** Small enough that five elements fit on a line. */
const FONT_SIZE = 16;
const MARGIN = 2;

const REMARKS: Partial<Record<TileState, string>> = {
  extra: 'extra value',
  support: 'the answer',
  pruned: 'pruned',
};

/** Every exercise has tiles of one size, since its rows wrap and need not fit the whole universe. */
export function exerciseDesign(universe: Universe): TileDesign {
  return { ...designTiles(universe, PITCH * Number(universeSize(universe))), fontSize: FONT_SIZE };
}

interface LoneTileProps {
  readonly multiset: Multiset;
  readonly design: TileDesign;
  readonly state: TileState;
}

export function LoneTile(props: LoneTileProps): ReactNode {
  const { multiset, design, state } = props;
  return (
    <svg
      translate="no"
      className={styles.tile}
      viewBox={`${-MARGIN} ${-MARGIN} ${design.width + 2 * MARGIN} ${design.height + 2 * MARGIN}`}
      role="img"
      aria-label={[printMultiset(multiset, design.universe), REMARKS[state]].filter(Boolean).join(', ')}
    >
      <Tile {...props} />
    </svg>
  );
}

interface LabelledRowProps {
  readonly label: string;
  readonly name?: string;
  readonly role?: 'group' | 'radiogroup';
  readonly children: ReactNode;
}

/** A row that wraps, after its label. The CSS variable `--label` is the label's width. */
export function LabelledRow({ label, name = label, role = 'group', children }: LabelledRowProps): ReactNode {
  return (
    <div className={styles.row} data-picture role={role} aria-label={name}>
      <b aria-hidden={name === label}>{label}</b>
      <div>{children}</div>
    </div>
  );
}

export function Strips({
  strips,
  design,
}: {
  readonly strips: readonly Strip[];
  readonly design: TileDesign;
}): ReactNode {
  return strips.map(({ label, tiles }) => (
    <LabelledRow key={label} label={label}>
      {tiles.map((tile, i) => (
        <LoneTile key={i} design={design} {...tile} />
      ))}
    </LabelledRow>
  ));
}
