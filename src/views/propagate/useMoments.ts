import { useDeferredValue, useMemo } from 'react';
import { momentOf, type Moment } from './moment.ts';
import type { Run } from './useRuns.ts';

export interface Moments {
  /** One for each run. */
  readonly moments: readonly Moment[];
  /** For each run, the moments that a step may lead to. They are worked out once the present one is on screen. */
  readonly nearby: readonly (readonly Moment[])[];
}

const NONE: readonly Moment[] = [];

export function useMoments(runs: readonly Run[], tick: number, fine: number, isComplete: boolean): Moments {
  const moments = useMemo(
    () => runs.map((run, side) => momentOf(run, tick, side === 0 ? fine : 0)),
    [runs, tick, fine],
  );
  const painted = useDeferredValue(useMemo(() => ({ runs, tick, moments }), [runs, tick, moments]));
  const isReady = isComplete && painted.runs === runs;
  const nearby = useMemo(
    () =>
      runs.map((run, side) =>
        isReady
          ? [
              painted.moments[side],
              momentOf(run, painted.tick + 1),
              momentOf(run, Math.max(0, painted.tick - 1)),
            ]
          : NONE,
      ),
    [runs, painted, isReady],
  );
  return { moments, nearby };
}
