import type { ReactNode } from 'react';
import { universeSize, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { printMultiset } from '../../kernel/print.ts';
import { designTiles, type TileDesign } from '../../ui/tile/design.ts';
import { Tile, type TileState } from '../../ui/tile/Tile.tsx';
import type { Strip } from '../../exercises/exercise.ts';

const PITCH = 84;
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
      className="lone-tile"
      viewBox={`${-MARGIN} ${-MARGIN} ${design.width + 2 * MARGIN} ${design.height + 2 * MARGIN}`}
      role="img"
      aria-label={[printMultiset(multiset, design.universe), REMARKS[state]].filter(Boolean).join(', ')}
    >
      <Tile {...props} />
    </svg>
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
    <div key={label} className="strip" role="group" aria-label={label}>
      <b aria-hidden>{label}</b>
      <div>
        {tiles.map((tile, i) => (
          <LoneTile key={i} design={design} {...tile} />
        ))}
      </div>
    </div>
  ));
}
