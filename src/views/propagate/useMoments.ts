import { useMemo } from 'react';
import { recentCache } from '../../kernel/cache.ts';
import { useSettled } from '../../ui/useSettled.ts';
import { momentOf, type Moment } from './moment.ts';
import type { Run } from './useRuns.ts';

export interface Moments {
  /** One for each run. */
  readonly moments: readonly Moment[];
  /** For each run, the moment of the last pause, then those a step either side of it. */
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
  const settled = useSettled(useMemo(() => ({ runs, tick, fine }), [runs, tick, fine]));
  const isReady = isComplete && settled.runs === runs;
  const nearby = useMemo(() => {
    if (!isReady) return runs.map(() => NONE);
    const back = Math.max(0, settled.fine > 0 ? settled.tick : settled.tick - 1);
    const around = [momentsAt(settled.tick, settled.fine), momentsAt(back), momentsAt(settled.tick + 1)];
    return runs.map((_, side) => around.map((all) => all[side]));
  }, [runs, momentsAt, settled, isReady]);
  return { moments, nearby };
}
