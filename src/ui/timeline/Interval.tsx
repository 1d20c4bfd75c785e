import { useEffectEvent, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { prefersReducedMotion } from '../motion.ts';
import { rem } from '../useWidth.ts';
import styles from './Interval.module.css';
import { INSET } from './Sheet.tsx';
import { offsetOf, type RankSpan, type RankWindow } from './window.ts';

const SLIDE_MS = 450;
/** How far the frame stands out from its tiles. */
const MARGIN = 3;

interface IntervalProps {
  readonly span: RankSpan;
  readonly before?: RankSpan | null;
  readonly sheet: RankWindow;
  readonly window: RankWindow;
  readonly pitch: number;
}

/** The frame around an interval. Its bounds slide in from where they were before, or from just out of view. */
export function Interval({ span, before, sheet, window, pitch }: IntervalProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const placeOf = ({ from, to }: RankSpan, within: RankWindow): { left: string; width: string } => {
    const [start, end] = [from, to + 1n].map((rank) => offsetOf(rank, within));
    const slid = Number(within.first - sheet.first) + within.shift;
    return {
      left: rem((slid + start) * pitch + INSET - MARGIN),
      width: rem((end - start) * pitch + 2 * MARGIN),
    };
  };
  const slide = useEffectEvent((source: RankSpan) => {
    const [start, end] = [placeOf(source, window), placeOf(span, window)];
    if ((start.left === end.left && start.width === end.width) || prefersReducedMotion()) return undefined;
    const sliding = frame.current!.animate([start, end], { duration: SLIDE_MS, easing: 'ease' });
    return () => sliding.cancel();
  });
  useLayoutEffect(() => (before ? slide(before) : undefined), [before]);
  return <div ref={frame} className={styles.interval} data-interval style={placeOf(span, sheet)} />;
}

/** The frame around an interval, inside an SVG. */
export function IntervalFrame(props: ComponentProps<'rect'>): ReactNode {
  return <rect className={styles.frame} data-interval rx={9} {...props} />;
}

interface IntervalPieceProps {
  readonly left: number;
  readonly right: number;
  readonly height: number;
  /** Whether each bound is on this line. The frame is open on a side where the interval goes on. */
  readonly hasLower: boolean;
  readonly hasUpper: boolean;
}

/** One line's part of the frame around an interval, inside an SVG whose tiles start at y = 0. */
export function IntervalPiece({ left, right, height, hasLower, hasUpper }: IntervalPieceProps): ReactNode {
  const [top, bottom, r] = [-MARGIN - 1, height + MARGIN + 1, 10];
  const [from, to] = [left - MARGIN + 1, right + MARGIN - 1];
  const path = (across: 'L' | 'M'): string =>
    [
      `M${hasLower ? from + r : from} ${top}`,
      hasUpper
        ? `H${to - r}q${r} 0 ${r} ${r}V${bottom - r}q0 ${r} ${-r} ${r}`
        : `H${to}${across}${to} ${bottom}`,
      hasLower ? `H${from + r}q${-r} 0 ${-r} ${-r}V${top + r}q0 ${-r} ${r} ${-r}` : `H${from}`,
    ].join('');
  return (
    <g data-interval>
      <path className={styles.wash} d={path('L')} />
      <path className={styles.outline} d={path('M')} />
    </g>
  );
}
