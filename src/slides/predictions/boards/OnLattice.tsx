import { useMemo, useState, type ReactNode } from 'react';
import { isSubset } from '../../../kernel/multiset.ts';
import { orderingOf } from '../../../kernel/ordering.ts';
import { Lattice } from '../../../ui/lattice/Lattice.tsx';
import { LatticePanels } from '../../../ui/lattice/LatticePanels.tsx';
import type { TileState } from '../../../ui/tile/Tile.tsx';
import { NARROW } from '../fit.ts';
import type { BoardProps } from './board.ts';
import { BoardLegend, LEGEND_HEIGHT } from './BoardLegend.tsx';
import styles from './boards.module.css';

/** A lattice with S outlined, on which one tile is tapped. The answer comes with the diamond of S. */
export function OnLattice({
  board: { setting, members },
  size,
  guess,
  answer,
  onGuess,
}: BoardProps<'lattice'>): ReactNode {
  const { universe, order, values } = setting;
  const ordering = useMemo(() => orderingOf(universe, order), [universe, order]);
  const [cursor, setCursor] = useState<bigint | null>(null);
  const [least, most] = [Math.min, Math.max].map((end) =>
    universe.counts.map((_, e) => end(...members.map((x) => x[e]))),
  );
  const states = values.map((value, rank): TileState => {
    if (answer?.solution.includes(rank)) return 'support';
    if (members.includes(value)) return 'member';
    return answer && isSubset(least, value) && isSubset(value, most) ? 'extra' : 'plain';
  });
  const yours = answer
    ? guess.map((rank) => ({ rank: BigInt(rank), badge: answer.objection(guess) ? '✗' : '✓' }))
    : [];
  // The legend takes the room that a panel keeps for its header, and on a phone a second line.
  const height = size.height - (size.width < NARROW ? LEGEND_HEIGHT : 0);
  return (
    <div className={styles.lattice} onBlur={() => setCursor(null)}>
      <LatticePanels universe={universe} count={1} size={{ ...size, height }}>
        {(layout) => (
          <Lattice
            {...{ layout, ordering, cursor }}
            label="Your answer"
            markOf={({ rank }) => ({
              state: states[Number(rank)],
              selected: states[Number(rank)] === 'member',
            })}
            diamond={answer && { least, most }}
            hasPath={false}
            span={null}
            rings={cursor === null ? yours : [{ rank: cursor }, ...yours]}
            actions={{ onMove: setCursor, onPick: (rank) => onGuess([Number(rank)]) }}
          />
        )}
      </LatticePanels>
      <BoardLegend marks={[...states, ...yours.map(() => 'yours')]} />
    </div>
  );
}
