import { memo, useRef, type PointerEvent, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import type { TileDesign } from '../tile/design.ts';
import { tileAttributes, tileParts } from '../tile/Tile.tsx';
import { rem } from '../useWidth.ts';
import { Bands } from './Bands.tsx';
import { Handle } from './Handle.tsx';
import { Interval } from './Interval.tsx';
import { Ring, type Ringed } from './Ring.tsx';
import { INSET, Sheet, sheetOf } from './Sheet.tsx';
import { optionProps, useListbox, type ListboxOptions, type Mark } from './useListbox.ts';
import { useTravel } from './useTravel.ts';
import { valuesIn, type Value } from './values.ts';
import { clamp, offsetOf, type RankSpan } from './window.ts';
import styles from './Timeline.module.css';

export interface TimelineProps extends ListboxOptions {
  readonly design: TileDesign;
  /** How to draw and announce a value. If this is memoised, a render in the same window skips the tiles. */
  readonly markOf: (value: Value) => Mark;
  /** The interval to frame. */
  readonly span: RankSpan | null;
  /** Whenever this changes, the frame slides from here to `span`. */
  readonly spanBefore?: RankSpan | null;
  readonly rings: readonly Ringed[];
  readonly bands?: boolean;
  /** Set if the window shows whole tiles and is not being panned, so that it needs no sliding layer. */
  readonly isStill?: boolean;
  /** Puts a draggable grip on each end of the interval. */
  readonly ends?: { readonly tabbable: boolean; readonly onDrag: (span: RankSpan, moved: bigint) => void };
  /** The order that this row showed before. The tiles slide in from the places that they had in it. */
  readonly from?: Ordering;
}

interface OptionsProps extends Pick<TimelineProps, 'design' | 'markOf'> {
  readonly listId: string;
  readonly values: readonly Value[];
  readonly anchor: bigint;
}

/** Each tile is its own SVG, which the browser paints once and then only moves. */
const Option = memo(function Option({
  listId,
  value,
  anchor,
  design,
  ...mark
}: Omit<OptionsProps, 'values' | 'markOf'> & Mark & { readonly value: Value }): ReactNode {
  const { pitch, height } = design;
  return (
    <svg
      translate="no"
      {...tileAttributes(mark.state)}
      viewBox={`${(design.width - pitch) / 2} -2 ${pitch} ${height + 4}`}
      style={{ left: rem(Number(value.rank - anchor) * pitch), width: rem(pitch) }}
      {...optionProps(listId, value, mark)}
    >
      {tileParts({ multiset: value.multiset, design, state: mark.state })}
    </svg>
  );
});

const Options = memo(function Options({ values, markOf, ...rest }: OptionsProps): ReactNode {
  return values.map((value) => <Option key={value.rank} value={value} {...markOf(value)} {...rest} />);
});

/** An order's values as a row of tiles. It draws only those in its window, so any universe costs the same. */
export function Timeline(props: TimelineProps): ReactNode {
  const { ordering, window, design, markOf, span, spanBefore, rings, bands, ends, from, label, actions } =
    props;
  const { pitch } = design;
  const frame = useRef<HTMLDivElement>(null);
  const width = window.room * pitch + 2 * INSET;
  const values = valuesIn(ordering, window);
  const sheet = props.isStill ? window : sheetOf(window, ordering.size, pitch);
  const viewBox = `${-INSET} ${-INSET} ${sheet.count * pitch + 2 * INSET} ${design.height + 2 * INSET}`;
  const x = (rank: bigint): number => offsetOf(rank, sheet) * pitch;

  function rankAt({ clientX }: PointerEvent, nudge = 0): bigint {
    const box = frame.current!.getBoundingClientRect();
    const tiles = (((clientX - box.left) / box.width) * width - INSET) / pitch + window.shift + nudge;
    return clamp(window.first + BigInt(Math.floor(tiles)), 0n, ordering.size - 1n);
  }
  const list = useListbox(props, rankAt);
  useTravel(frame, values, pitch, from);

  return (
    <div ref={frame} className={styles.timeline} data-timeline data-clips style={{ width: rem(width) }}>
      <Sheet sheet={sheet} window={window} pitch={pitch} height={design.height + 2 * INSET}>
        {span && <Interval {...{ span, sheet, window, pitch }} before={spanBefore} />}
        <div className={styles.options} style={{ inset: `${rem(INSET - 2)} ${rem(INSET)}` }} {...list.props}>
          <Options listId={list.id} values={values} anchor={sheet.first} design={design} markOf={markOf} />
        </div>
        <svg translate="no" className={styles.overlay} viewBox={viewBox} role="presentation">
          {rings.map(({ rank, badge }) => (
            <Ring key={badge ?? ''} x={x(rank)} design={design} badge={badge} />
          ))}
          {span &&
            ends &&
            (['lower', 'upper'] as const).map((end) => (
              <Handle
                key={end}
                {...{ end, label, ordering, span, rankAt }}
                x={x(end === 'lower' ? span.from : span.to + 1n)}
                y={design.height / 2}
                {...ends}
                page={window.room}
                onPick={actions.onPick}
              />
            ))}
        </svg>
      </Sheet>
      {offsetOf(0n, window) < -0.01 && <i className={styles.before} />}
      {offsetOf(ordering.size, window) > window.room + 0.01 && <i className={styles.after} />}
      {bands && <Bands ordering={ordering} window={window} pitch={pitch} />}
    </div>
  );
}
