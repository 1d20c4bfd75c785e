import type { ReactNode } from 'react';
import { tileAttributes, type TileState } from '../../ui/tile/Tile.tsx';
import { IntervalFrame } from '../../ui/timeline/Interval.tsx';
import type { Mark } from './view.ts';

/** A legend's sample of a tile. One that is struck through needs a letter to strike. */
function sampleOf(state: TileState): ReactNode {
  return (
    <g {...tileAttributes(state)}>
      <rect x={2} y={2} width={22} height={16} rx={4} />
      {(state === 'pruned' || state === 'gone') && (
        <text x={13} y={14.5} fontSize={15}>
          x
        </text>
      )}
    </g>
  );
}

const tileMark = (state: TileState, meaning: string): Mark => ({
  id: state,
  meaning,
  sample: sampleOf(state),
});

/** The marks that the pictures of several views have. The id of each is its key here. */
export const MARKS = {
  member: tileMark('member', 'in S'),
  extra: tileMark('extra', 'extra value: within the bounds, but not in S'),
  kept: tileMark('kept', 'in the domain'),
  support: tileMark('support', 'supports a bound'),
  pruned: tileMark('pruned', 'pruned by this step'),
  gone: tileMark('gone', 'not in the domain'),
  interval: {
    id: 'interval',
    meaning: 'from the lower bound to the upper',
    sample: <IntervalFrame x={1} y={2} width={24} height={16} rx={5} data-interval={undefined} />,
  },
} satisfies Record<string, Mark>;
