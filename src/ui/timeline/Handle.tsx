import { useMemo, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { printMultiset } from '../../kernel/print.ts';
import type { End } from '../../kernel/walk.ts';
import { shortcutOf, withoutShift } from '../keys.ts';
import styles from './Handle.module.css';
import { rankAfterKey } from './useListbox.ts';
import { clamp, type RankSpan } from './window.ts';

const REACH = 12;

interface HandleProps {
  readonly end: End;
  readonly label: string;
  readonly ordering: Ordering;
  /** Where its middle is drawn. */
  readonly x: number;
  readonly y: number;
  /** How far PageUp and PageDown move it. */
  readonly page: number;
  readonly span: RankSpan;
  /** Whether Tab stops here. */
  readonly tabbable: boolean;
  /** The rank whose tile is under the pointer, once that is moved sideways by some tiles. */
  readonly rankAt: (event: PointerEvent, nudge?: number) => bigint;
  readonly onDrag: (span: RankSpan, moved: bigint) => void;
  /** The grip overlaps two tiles, so a plain click belongs to the one beneath. */
  readonly onPick: (rank: bigint) => void;
}

/** The grip on one end of an interval. */
export function Handle({
  end,
  label,
  ordering,
  x,
  y,
  page,
  span,
  tabbable,
  rankAt,
  onDrag,
  onPick,
}: HandleProps): ReactNode {
  const dragged = useRef(false);
  const lower = end === 'lower';
  const rank = lower ? span.from : span.to;
  const text = useMemo(() => printMultiset(ordering.unrank(rank), ordering.universe), [ordering, rank]);

  function moveTo(target: bigint): void {
    const moved = lower ? clamp(target, 0n, span.to) : clamp(target, span.from, ordering.size - 1n);
    if (moved === rank) return;
    dragged.current = true;
    onDrag(lower ? { ...span, from: moved } : { ...span, to: moved }, moved);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = rankAfterKey(withoutShift(shortcutOf(event)), rank, ordering.size, page);
    if (target === undefined) return;
    event.preventDefault();
    moveTo(target);
  }

  return (
    <g
      className={styles.handle}
      transform={`translate(${x} ${y})`}
      role="slider"
      tabIndex={tabbable ? 0 : -1}
      aria-label={`${end === 'lower' ? 'Lower' : 'Upper'} end in ${label}`}
      aria-valuemin={0}
      aria-valuemax={Number(ordering.size - 1n)}
      aria-valuenow={Number(rank)}
      aria-valuetext={text}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        dragged.current = false;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onGotPointerCapture={({ currentTarget: grip, pointerId }) => {
        // A second finger makes the gesture a pinch, which zooms and must not move the bound.
        const held = new AbortController();
        grip.addEventListener('lostpointercapture', () => held.abort(), { once: true });
        const letGo = (): void => {
          dragged.current = true;
          grip.releasePointerCapture(pointerId);
        };
        addEventListener('pointerdown', letGo, { signal: held.signal });
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId))
          moveTo(rankAt(event, lower ? 0.49 : -0.49));
      }}
      onPointerUp={(event) => !dragged.current && onPick(rankAt(event))}
    >
      <rect className={styles.reach} x={-REACH} y={-REACH - 4} width={2 * REACH} height={2 * REACH + 8} />
      <rect className={styles.grip} x={-3.5} y={-11} width={7} height={22} rx={3.5} />
    </g>
  );
}
