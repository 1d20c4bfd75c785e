import { useMemo, useState, type ReactNode } from 'react';
import type { Ordering } from '../../../kernel/ordering.ts';
import type { TheoremsInputs } from '../../../scenario/theorems.ts';
import { useDrawingMode } from '../../../ui/presented.ts';
import type { TileDesign } from '../../../ui/tile/design.ts';
import { useTileDesigner } from '../../../ui/tile/useTileDesigner.ts';
import { breakIntoLines, holdsAll } from '../../../ui/timeline/lines.ts';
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
import { rem, type Size } from '../../../ui/useWidth.ts';
import { StageRow } from './StageRow.tsx';
import styles from './StageRow.module.css';
import { withNearerBound, type ConversionStage } from './stages.ts';

/** The width of a heading beside its row, which must match StageRow.module.css, and the height of one above it. */
const [HEADING_WIDTH, HEADING_HEIGHT] = [184, 24];
/** What a row needs besides its tiles' dots: their labels, its frame and a gap. */
const BESIDE_GLYPH = 66;
const [BANDS, TALLEST_GLYPH] = [44, 38];

/** How many tiles a width holds. Tiles made to fit it exactly must not fall a rounding error short. */
function roomIn(inner: number, { pitch }: TileDesign, { size }: Ordering): number {
  return inner / pitch + 1e-6 >= size ? Number(size) : inner / pitch;
}

interface StageRowsProps {
  readonly ordering: Ordering;
  readonly stages: readonly ConversionStage[];
  readonly size: Size;
  readonly onEdit: (bounds: Partial<TheoremsInputs>, burst?: string) => void;
}

/** The stages over one window on LL, so that a multiset keeps its column from row to row. */
export function StageRows({ ordering, stages, size, onEdit }: StageRowsProps): ReactNode {
  const designTiles = useTileDesigner();
  const fitsOneLine = (outer: number): boolean => {
    const within = Math.max(1, outer - 2 * INSET);
    return roomIn(within, designTiles(ordering.universe, within), ordering) >= ordering.size;
  };
  const share = (size.height - BANDS) / stages.length;
  // The headings go above their rows if that is what it takes to show every tile, and there is the height for it.
  const isStacked =
    size.width < (Number.isFinite(size.height) ? 640 : 1200) ||
    (fitsOneLine(size.width) &&
      !fitsOneLine(size.width - HEADING_WIDTH) &&
      share >= BESIDE_GLYPH + HEADING_HEIGHT);
  const start = stages[0].bounds!;
  const ends = { from: ordering.rank(start.lower), to: ordering.rank(start.upper) };
  const inner = Math.max(1, size.width - (isStacked ? 0 : HEADING_WIDTH) - 2 * INSET);
  const spare = Math.min(TALLEST_GLYPH, share - BESIDE_GLYPH - (isStacked ? HEADING_HEIGHT : 0));
  const glyphHeight = spare < 12 ? 0 : spare;
  const design = useMemo(
    () => designTiles(ordering.universe, inner, 1, glyphHeight),
    [designTiles, ordering, inner, glyphHeight],
  );
  const room = roomIn(inner, design, ordering);
  const mode = useDrawingMode();
  const height = size.height / stages.length - (isStacked ? HEADING_HEIGHT : 0) - 6;
  // A slide folds a row that is too long. The page wraps it, or pans it if it is longer still, so that any tile can be clicked.
  const lines = useMemo(() => {
    if (room >= ordering.size) return null;
    const broken = breakIntoLines(
      ordering.universe,
      { width: inner + 2 * INSET, height },
      { mode, keys: 0, mostLines: 3 },
    );
    return Number.isFinite(height) || holdsAll(broken, ordering.size) ? broken : null;
  }, [ordering, room, inner, height, mode]);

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
    onEdit({ lower: ordering.unrank(from), upper: ordering.unrank(to) }, 'interval');
  }

  function moveNearerBound(rank: bigint): void {
    if (start.kept === 'LL') {
      moveEnds(2n * rank < ends.from + ends.to ? { ...ends, from: rank } : { ...ends, to: rank }, rank);
    } else {
      reveal(rank);
      onEdit(withNearerBound(start, ordering.unrank(rank)));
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
      ref={lines ? undefined : surface}
      className={styles.rows}
      data-picture
      onBlur={() => setCursor(null)}
    >
      {!lines && room < ordering.size && (
        <div style={{ marginLeft: rem(isStacked ? 0 : HEADING_WIDTH) }}>
          <Overview
            ordering={ordering}
            window={window}
            span={ends}
            onSeek={(rank) => setPanned(middleOf(rank))}
          />
        </div>
      )}
      {stages.map((stage, row) => (
        <StageRow
          key={stage.title}
          {...{ stage, ordering, window, design, isStacked, lines }}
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
