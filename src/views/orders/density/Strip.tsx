import { useMemo, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { bandsBetween, mergeBands } from '../../../kernel/bands.ts';
import type { Ordering } from '../../../kernel/ordering.ts';
import type { BinnedDensity } from '../../../store/densities.ts';
import { activates, shortcutOf } from '../../../ui/keys.ts';
import { useFontSize } from '../../../ui/presented.ts';
import { Band } from '../../../ui/timeline/Bands.tsx';
import { INSET } from '../../../ui/timeline/Sheet.tsx';
import { clamp } from '../../../ui/timeline/window.ts';
import { rem } from '../../../ui/useWidth.ts';
import { countText, plural } from '../../../ui/words.ts';
import type { Row } from '../rows.ts';
import type { RowMarks } from '../useRowMarks.ts';
import { barsOf, extentOf } from './shapes.ts';
import { holds, placeIn, rankAt, ZOOM_STEP, type Stretch } from './stretch.ts';
import styles from './Strip.module.css';

const FONT_SIZE = 12;
const BAND_PADDING = 3;
/** How far the closure's frame stands off the strip, so that the lowest bars are not taken for it. */
const FRAME = 4;
const BINS_IN_A_PAGE = 16;

interface KeyBandsProps {
  readonly ordering: Ordering;
  readonly stretch: Stretch;
  readonly width: number;
  readonly fontSize: number;
}

/** The bands of an order's first key, where they are wide enough to tell apart. */
function KeyBands({ ordering, stretch, width, fontSize }: KeyBandsProps): ReactNode {
  const all = useMemo(() => mergeBands(ordering.bands(), 0), [ordering]);
  const key = ordering.order.keys.at(0);
  if (!key) return null;
  const bands = bandsBetween(all, stretch.first, stretch.first + stretch.count)
    .map(({ start, end, values }) => ({ value: values[0], extent: extentOf(stretch, start, end, width, 0)! }))
    .filter(({ extent }) => extent[1] >= 3);
  return bands.map(({ value, extent: [from, length] }) => (
    <Band
      key={value}
      sortKey={key}
      value={value}
      x={from + 0.75}
      y={0}
      width={length - 1.5}
      fontSize={fontSize}
    />
  ));
}

function binAt({ edges }: BinnedDensity, rank: bigint): number {
  return clamp(
    edges.findLastIndex((edge) => edge <= rank),
    0,
    edges.length - 2,
  );
}

function binText({ edges, counts }: BinnedDensity, bin: number): string {
  return `${countText(counts[bin])} of ${countText(edges[bin + 1] - edges[bin])} in S, from rank ${countText(edges[bin])}`;
}

interface StripProps extends Pick<RowMarks, 'cursor' | 'followed'> {
  readonly row: Row;
  readonly stretch: Stretch;
  /** Undefined while they are being counted. */
  readonly members: BinnedDensity | undefined;
  /** The density of a closure that is not one interval. */
  readonly kept: BinnedDensity | undefined;
  readonly width: number;
  readonly height: number;
  readonly onMove: (rank: bigint) => void;
  readonly onZoom: (factor: number, about: bigint) => void;
}

/** A stretch of an order as a bar chart: how much of each bin is in S, drawn over the closure. */
export function Strip(props: StripProps): ReactNode {
  const { row, stretch, members, kept, width, height, cursor, followed, onMove, onZoom } = props;
  const { span, title, ordering } = row;
  const [pointed, setPointed] = useState<number | null>(null);
  const fontSize = useFontSize(FONT_SIZE);
  const at = holds(stretch, cursor) ? cursor : stretch.first;
  const frame = span && extentOf(stretch, span.from, span.to + 1n, width);
  const [memberBars, keptBars] = useMemo(
    () => [members, kept].map((density) => density && barsOf(density, stretch, width, height)),
    [members, kept, stretch, width, height],
  );

  function placeOf({ currentTarget, clientX }: MouseEvent): number {
    const box = currentTarget.getBoundingClientRect();
    return (((clientX - box.left) / box.width) * (width + 2 * INSET) - INSET) / width;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    const step = { ArrowLeft: -1, ArrowRight: 1, PageUp: -BINS_IN_A_PAGE, PageDown: BINS_IN_A_PAGE }[
      shortcut
    ];
    const end = { Home: 0n, End: ordering.size - 1n }[shortcut];
    if (activates(shortcut)) onZoom(ZOOM_STEP, at);
    else if (end !== undefined) onMove(end);
    else if (step && members) {
      const { edges, counts } = members;
      const bin = binAt(members, at) + step;
      const beyond = at + (stretch.count * BigInt(step)) / BigInt(counts.length);
      onMove(clamp(bin >= 0 && bin < edges.length ? edges[bin] : beyond, 0n, ordering.size - 1n));
    } else return;
    event.preventDefault();
  }

  const read = pointed === null ? cursor : rankAt(stretch, pointed);
  return (
    <div className={styles.strip} data-timeline style={{ width: rem(width + 2 * INSET) }}>
      <svg
        translate="no"
        role="slider"
        tabIndex={0}
        aria-label={`Density in ${title}`}
        aria-valuemin={0}
        aria-valuemax={100}
        aria-valuenow={Math.round(100 * placeIn(stretch, at))}
        aria-valuetext={members ? binText(members, binAt(members, at)) : 'Not counted'}
        viewBox={`${-INSET} -6 ${width + 2 * INSET} ${height + fontSize + BAND_PADDING + FRAME + 10}`}
        onKeyDown={onKeyDown}
        onClick={(event) =>
          onZoom(event.shiftKey ? 1 / ZOOM_STEP : ZOOM_STEP, rankAt(stretch, placeOf(event)))
        }
        onPointerMove={(event) => setPointed(placeOf(event))}
        onPointerLeave={() => setPointed(null)}
      >
        <rect className={styles.ground} width={width} height={height} />
        {frame && members && <rect className={styles.kept} x={frame[0]} width={frame[1]} height={height} />}
        {members && <path className={styles.scattered} d={keptBars} />}
        <path className={styles.members} data-bars d={memberBars} />
        {frame && (
          <rect
            className={styles.frame}
            data-interval
            x={frame[0] - 1}
            y={-FRAME}
            width={frame[1] + 2}
            height={height + 2 * FRAME}
            rx={3}
          />
        )}
        {holds(stretch, followed) && (
          <path className={styles.pin} d={`M${placeIn(stretch, followed) * width} ${height}V0l-4-5h8l-4 5`} />
        )}
        <g transform={`translate(0 ${height + FRAME + 3})`}>
          <KeyBands {...{ ordering, stretch, width, fontSize }} />
        </g>
      </svg>
      <p className={`${styles.scale} quiet`}>
        <span>
          {stretch.count === ordering.size
            ? `all ${countText(stretch.count)} ${plural(stretch.count, 'value')}`
            : `${countText(stretch.count)} values, from rank ${countText(stretch.first)}`}
        </span>
        {members && holds(stretch, read) && (
          <span data-screen-only aria-hidden>
            {binText(members, binAt(members, read))}
          </span>
        )}
      </p>
    </div>
  );
}
