import { useMemo } from 'react';
import { recentCache } from '../../kernel/cache.ts';
import { afterPaint, useSettled } from '../../ui/useSettled.ts';
import { momentOf, type Moment } from './moment.ts';
import type { Run } from './useRuns.ts';

export interface Moments {
  /** One for each run. */
  readonly moments: readonly Moment[];
  /** For each run, the moment last painted, then those a step either side of it, or the first two at the start. */
  readonly nearby: readonly (readonly Moment[])[];
}

const NONE: readonly Moment[] = [];
const TICKS_KEPT = 8;

export function useMoments(runs: readonly Run[], tick: number, fine: number, isComplete: boolean): Moments {
  // The same objects for the same step, so that what was worked out ahead of it is found again.
  const momentsAt = useMemo(() => {
    const known = recentCache<Moment[]>(TICKS_KEPT);
    return (at: number, within = 0): Moment[] =>
      known(`${at}.${within}`, () => runs.map((run, side) => momentOf(run, at, side === 0 ? within : 0)));
  }, [runs]);
  const moments = useMemo(() => momentsAt(tick, fine), [momentsAt, tick, fine]);
  const position = useMemo(() => ({ runs, tick, fine }), [runs, tick, fine]);
  const painted = useSettled(position, afterPaint);
  const isReady = isComplete && painted.runs === runs;
  const nearby = useMemo(() => {
    if (!isReady) return runs.map(() => NONE);
    const back = painted.fine > 0 ? painted.tick : painted.tick - 1;
    const likely = back < 0 ? [1, 2] : [back, painted.tick + 1];
    const around = [momentsAt(painted.tick, painted.fine), ...likely.map((at) => momentsAt(at))];
    return runs.map((_, side) => around.map((all) => all[side]));
  }, [runs, momentsAt, painted, isReady]);
  return { moments, nearby };
}
