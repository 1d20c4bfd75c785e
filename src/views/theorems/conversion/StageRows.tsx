import { useMemo, useState, type ReactNode } from 'react';
import type { Ordering } from '../../../kernel/ordering.ts';
import type { TileDesign } from '../../../ui/tile/design.ts';
import { useTileDesigner } from '../../../ui/tile/useTileDesigner.ts';
import { Overview } from '../../../ui/timeline/Overview.tsx';
import { INSET } from '../../../ui/timeline/Sheet.tsx';
import type { ListActions } from '../../../ui/timeline/useListbox.ts';
import { usePanZoom } from '../../../ui/timeline/usePanZoom.ts';
import {
  centreLimits,
  clamp,
  distanceToReveal,
  middleOf,
  toMilli,
  windowAround,
  type RankSpan,
} from '../../../ui/timeline/window.ts';
import { useWidth } from '../../../ui/useWidth.ts';
import { editScene } from '../inputs.ts';
import { StageRow } from './StageRow.tsx';
import { withNearerBound, type ConversionStage } from './stages.ts';

/** The height that the rows' dots share, so that five rows still fit a projector. */
const GLYPH_ROOM = 100;

/** The width of the rows' headings, which must match conversion.css. */
const HEADINGS = 200;

/** How many tiles a width holds. Tiles made to fit it exactly must not fall a rounding error short. */
function roomIn(inner: number, { pitch }: TileDesign, { size }: Ordering): number {
  return inner / pitch + 1e-6 >= size ? Number(size) : inner / pitch;
}

interface StageRowsProps {
  readonly ordering: Ordering;
  readonly stages: readonly ConversionStage[];
}

/** The stages over one window on LL, so that a multiset keeps its column from row to row. */
export function StageRows({ ordering, stages }: StageRowsProps): ReactNode {
  const [ruler, width] = useWidth();
  const [gauge, fullWidth] = useWidth();
  const designTiles = useTileDesigner();
  const holdsAll = (outer: number): boolean => {
    const within = Math.max(1, outer - 2 * INSET);
    return roomIn(within, designTiles(ordering.universe, within), ordering) >= ordering.size;
  };
  // The headings go above their rows if that is what it takes to show every tile.
  const stacked = holdsAll(fullWidth) && !holdsAll(fullWidth - HEADINGS - 1);
  const start = stages[0].bounds!;
  const ends = { from: ordering.rank(start.lower), to: ordering.rank(start.upper) };
  const inner = Math.max(1, width - 2 * INSET);
  const design = useMemo(
    () => designTiles(ordering.universe, inner, 1, GLYPH_ROOM / stages.length),
    [designTiles, ordering, inner, stages.length],
  );
  const room = roomIn(inner, design, ordering);

  const [panned, setPanned] = useState<bigint | null>(null);
  const [cursor, setCursor] = useState<{ readonly row: number; readonly rank: bigint } | null>(null);
  const centre = clamp(
    panned ?? middleOf(ends.from) + toMilli(room / 2 - 1.5),
    ...centreLimits(ordering.size, room),
  );
  const window = windowAround(centre, ordering.size, room);
  const surface = usePanZoom({ onPan: (distance) => setPanned(centre + toMilli(distance / design.pitch)) });
  const reveal = (rank: bigint): void => setPanned(centre + distanceToReveal(rank, window));

  function moveEnds({ from, to }: RankSpan, moved: bigint): void {
    reveal(moved);
    editScene({ lower: ordering.unrank(from), upper: ordering.unrank(to) }, { burst: 'interval' });
  }

  function moveNearerBound(rank: bigint): void {
    if (start.kept === 'LL') {
      moveEnds(2n * rank < ends.from + ends.to ? { ...ends, from: rank } : { ...ends, to: rank }, rank);
    } else {
      reveal(rank);
      editScene(withNearerBound(start, ordering.unrank(rank)));
    }
  }

  const actionsOf = (row: number): ListActions => ({
    onPick: moveNearerBound,
    onMove: (rank) => {
      reveal(rank);
      setCursor({ row, rank });
    },
  });

  return (
    <div
      ref={surface}
      className={stacked ? 'conversion-rows stacked' : 'conversion-rows'}
      data-figure="Theorem 2: subset bounds and LL bounds"
    >
      <div ref={gauge} className="conversion-row">
        <div ref={ruler} className="conversion-ruler">
          {room < ordering.size && width > 0 && (
            <Overview
              ordering={ordering}
              window={window}
              span={ends}
              onSeek={(rank) => setPanned(middleOf(rank))}
            />
          )}
        </div>
      </div>
      {width > 0 &&
        stages.map((stage, row) => (
          <StageRow
            key={stage.title}
            {...{ stage, ordering, window, design }}
            apart={row > 0 && stage.source !== stages[row - 1]}
            bands={row === stages.length - 1}
            cursor={cursor?.row === row ? cursor.rank : null}
            actions={actionsOf(row)}
            ends={row === 0 ? { tabbable: true, onDrag: moveEnds } : undefined}
          />
        ))}
    </div>
  );
}
