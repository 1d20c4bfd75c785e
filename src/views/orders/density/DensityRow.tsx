import { useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { BinnedDensity } from '../../../store/densities.ts';
import { shortcutOf } from '../../../ui/keys.ts';
import type { TileDesign } from '../../../ui/tile/design.ts';
import { Timeline } from '../../../ui/timeline/Timeline.tsx';
import { rankOfTarget, type ListActions } from '../../../ui/timeline/useListbox.ts';
import { usePanZoom } from '../../../ui/timeline/usePanZoom.ts';
import { pickForComparison, rowActions, type Stage } from '../actions.ts';
import type { Row } from '../rows.ts';
import type { RowMarks } from '../useRowMarks.ts';
import {
  holds,
  rankAt,
  revealing,
  scaled,
  setStretches,
  ZOOM_STEP,
  zoomed,
  type Stretch,
} from './stretch.ts';
import { Strip } from './Strip.tsx';

/** The size of every strip, and how many tiles fit in its place. */
interface StripSize {
  readonly width: number;
  readonly height: number;
  readonly tiles: number;
  readonly design: TileDesign;
}

/** What a zoom with no pointer keeps in place: the cursor, or else a bound of the closure, or else the middle. */
export function zoomCentre({ closure }: Row, stretch: Stretch, cursor: bigint | null): bigint {
  return (
    [cursor, closure?.from ?? null, closure?.to ?? null].find((rank) => holds(stretch, rank)) ??
    rankAt(stretch, 0.5)
  );
}

interface DensityRowProps extends StripSize, RowMarks {
  readonly stage: Stage;
  readonly row: Row;
  readonly stretch: Stretch;
  readonly members: BinnedDensity | undefined;
  readonly kept: BinnedDensity | undefined;
}

/** A row's picture: a strip of densities, which turns into tiles once few enough values are in view. */
export function DensityRow(props: DensityRowProps): ReactNode {
  const { stage, row, stretch, width, tiles, design, cursor, rings } = props;
  const { ordering } = row;
  const { scene } = stage;
  const zoom = (factor: number, about: bigint): void =>
    setStretches(scene, [row], (now) => zoomed(now, factor, about, tiles));
  const onMove = (rank: bigint): void =>
    setStretches(scene, [row], (now) => revealing(now, rank), { focus: ordering.unrank(rank) });

  // A pan too small to pass one value is kept, and added to the next.
  const unspent = useRef(0);
  const surface = usePanZoom({
    onZoom: (factor, about) =>
      setStretches(scene, [row], (now) => zoomed(now, factor, rankAt(now, about / width), tiles)),
    onPan: (distance) =>
      setStretches(scene, [row], ({ first, count }) => {
        const ranks = scaled(count, (unspent.current += distance / width));
        unspent.current -= Number(ranks) / Number(count);
        return { first: first + ranks, count };
      }),
  });

  // The clicks and keys that zoom go on arriving once the strip has turned into tiles, so there they must not edit S.
  const actions: ListActions = {
    ...rowActions(stage, row, onMove),
    onSweep: undefined,
    onPick: (rank) => {
      if (scene.scenario.orders.comparing) pickForComparison(scene, ordering.unrank(rank));
      onMove(rank);
    },
  };
  function zoomOutOfTiles(event: MouseEvent): void {
    const rank = rankOfTarget(event.target);
    if (event.shiftKey && rank !== null) zoom(1 / ZOOM_STEP, rank);
  }

  // A strip and its tiles are different elements, so the keyboard's focus has to be handed over.
  const showsTiles = stretch.count <= tiles;
  const zoomedByKey = useRef<Element | null>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body)
      zoomedByKey.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    zoomedByKey.current = null;
  }, [showsTiles]);
  function onKeyDown(event: KeyboardEvent): void {
    zoomedByKey.current = event.currentTarget;
    const factor = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[shortcutOf(event)];
    if (!factor) return;
    event.preventDefault();
    zoom(factor, zoomCentre(row, stretch, cursor));
  }

  return (
    <div ref={surface} onClick={zoomOutOfTiles} onKeyDown={onKeyDown}>
      {showsTiles ? (
        <Timeline
          {...{ ordering, design, cursor, rings }}
          bands
          isStill
          label={row.title}
          window={{
            first: stretch.first,
            count: Number(stretch.count),
            shift: 0,
            room: Number(stretch.count),
          }}
          markOf={row.markOf}
          span={row.span}
          actions={actions}
        />
      ) : (
        <Strip {...props} onMove={onMove} onZoom={zoom} />
      )}
    </div>
  );
}
