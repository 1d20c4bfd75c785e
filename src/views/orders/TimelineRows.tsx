import { useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { ZOOM } from '../../scenario/orders.ts';
import { shortcutOf } from '../../ui/keys.ts';
import { LEAST_PITCH, type TileDesign } from '../../ui/tile/design.ts';
import { Threads } from '../../ui/timeline/Threads.tsx';
import { Timeline } from '../../ui/timeline/Timeline.tsx';
import { usePanZoom } from '../../ui/timeline/usePanZoom.ts';
import { clamp } from '../../ui/timeline/window.ts';
import { rem } from '../../ui/useWidth.ts';
import { gripsOf, rowActions, type Stage } from './actions.ts';
import { OrderRow, OrderRows } from './OrderRow.tsx';
import type { RowLayout } from './rowLayout.ts';
import type { Row } from './rows.ts';
import { setViewpoint, useInput } from './inputs.ts';
import { useRowMarks } from './useRowMarks.ts';
import styles from './TimelineRows.module.css';

export const ZOOM_STEP = 1.4;

/** Zooms about a point, by default the middle, and keeps the value there in place. */
export function zoomBy(
  { scene, viewport }: Stage,
  { pitch }: TileDesign,
  factor: number,
  about = (viewport.room * pitch) / 2,
): void {
  const before = scene.scenario.orders.zoom;
  const zoom = clamp(
    Number((before * Math.max(factor, LEAST_PITCH / pitch)).toPrecision(3)),
    ZOOM.least,
    ZOOM.most,
  );
  const fromMiddle = about / pitch - viewport.room / 2;
  setViewpoint(scene, { zoom, centre: viewport.centreAfter(fromMiddle * (1 - before / zoom)) });
}

/** For each row, the order that stood in its place before the rows last changed, or above it if it is new. */
function useFormerOrders(rows: readonly Row[]): readonly (Ordering | undefined)[] {
  const now = rows.map(({ ordering }) => ordering);
  const [seen, setSeen] = useState({ now, former: [] as (Ordering | undefined)[] });
  if (now.length === seen.now.length && now.every((ordering, i) => ordering === seen.now[i]))
    return seen.former;
  const comparable = seen.now[0].universe === now[0].universe && now.length >= seen.now.length;
  const stays = (ordering: Ordering, i: number): boolean =>
    now.length > seen.now.length ? seen.now.includes(ordering) : ordering === seen.now[i];
  const former = comparable
    ? now.map((ordering, i) => (stays(ordering, i) ? undefined : (seen.now[i] ?? now[i - 1])))
    : [];
  setSeen({ now, former });
  return former;
}

interface TimelineRowsProps {
  readonly stage: Stage;
  readonly design: TileDesign;
  readonly layout: RowLayout;
}

/** A line of tiles for each order, with threads between them. They pan and zoom together. */
export function TimelineRows({ stage, design, layout }: TimelineRowsProps): ReactNode {
  const { rows, viewport } = stage;
  const centre = useInput('centre');
  const marks = useRowMarks(rows);
  const former = useFormerOrders(rows);
  const ends = rows.map(({ ordering }, i) => ({
    ordering,
    window: viewport.windowOf(ordering, centre),
    ...marks[i],
  }));
  const surface = usePanZoom({
    onPan: (distance) => viewport.pan(distance / design.pitch),
    onZoom: (factor, about) => zoomBy(stage, design, factor, about),
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const factor = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[shortcutOf(event)];
    if (factor) zoomBy(stage, design, factor);
  };

  return (
    <OrderRows
      layout={layout}
      className={viewport.showsAll ? styles.rows : `${styles.rows} ${styles.pannable}`}
      style={
        {
          '--rows': rows.length,
          '--tile-height': rem(design.height),
          gridTemplateRows: `${'auto '.repeat(rows.length - 1)}max-content`,
        } as CSSProperties
      }
      ref={surface}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, i) => (
        <OrderRow key={row.name} {...{ stage, layout }} index={i}>
          <Timeline
            {...ends[i]}
            bands
            label={row.title}
            design={design}
            markOf={row.markOf}
            span={row.span}
            from={former[i]}
            actions={rowActions(stage, row)}
            ends={gripsOf(stage, row, (rank) => viewport.moveTo(row.ordering, rank))}
          />
          {i + 1 < rows.length && layout.kind !== 'above' && (
            <Threads above={ends[i]} below={ends[i + 1]} pitch={design.pitch} />
          )}
        </OrderRow>
      ))}
    </OrderRows>
  );
}
