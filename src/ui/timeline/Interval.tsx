import { useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { prefersReducedMotion } from '../motion.ts';
import { rem } from '../useWidth.ts';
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
  return <div ref={frame} className="interval" style={placeOf(span, sheet)} />;
}
