import { memo, type PointerEvent, type ReactNode } from 'react';
import { mergeBands } from '../../kernel/bands.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { clamp, fractionOf, rankAtFraction, type RankSpan, type RankWindow } from './window.ts';
import styles from './Overview.module.css';

interface OverviewProps {
  readonly ordering: Ordering;
  readonly window: RankWindow | null;
  readonly span: RankSpan | null;
  /** Hatches the span, to show that it holds extra values. */
  readonly inexact?: boolean;
  readonly followed?: bigint | null;
  readonly onSeek: (rank: bigint) => void;
}

const percent = (fraction: number): string => `${(fraction * 100).toFixed(2)}%`;

/** A tick where the leading key changes, unless it would merge with the last. */
const Ticks = memo(function Ticks({ ordering }: Pick<OverviewProps, 'ordering'>): ReactNode {
  let last = 0;
  const ticks: ReactNode[] = [];
  for (const { start } of mergeBands(ordering.bands(), 0)) {
    const at = fractionOf(start, ordering.size);
    if (at - last < 0.008 || at > 0.992) continue;
    last = at;
    ticks.push(<i key={at} style={{ left: percent(at) }} />);
  }
  return ticks;
});

/** A whole order as one strip, with an interval and the part in view. Keys and buttons can do all that it does. */
export function Overview({
  ordering,
  window,
  span,
  inexact,
  followed = null,
  onSeek,
}: OverviewProps): ReactNode {
  const place = (from: bigint, count: bigint | number): { left: string; width: string } => {
    const width = Number(count) / Number(ordering.size);
    return { left: percent(fractionOf(from, ordering.size) + width / 2), width: percent(width) };
  };
  const seek = (event: PointerEvent): void => {
    const box = event.currentTarget.getBoundingClientRect();
    event.currentTarget.setPointerCapture(event.pointerId);
    onSeek(rankAtFraction(clamp((event.clientX - box.left) / box.width, 0, 1), ordering.size));
  };
  return (
    <div
      className={styles.overview}
      data-overview
      aria-hidden
      onPointerDown={seek}
      onPointerMove={(event) => event.buttons === 1 && seek(event)}
    >
      <Ticks ordering={ordering} />
      {span && (
        <span
          className={inexact ? `${styles.span} ${styles.inexact}` : styles.span}
          style={place(span.from, span.to - span.from + 1n)}
        />
      )}
      {window && <span className={styles['in-view']} style={place(window.first, window.count)} />}
      {followed !== null && <span className={styles.pin} style={place(followed, 0)} />}
    </div>
  );
}
