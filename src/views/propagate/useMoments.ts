import { useMemo } from 'react';
import { useSettled } from '../../ui/useSettled.ts';
import { momentOf, type Moment } from './moment.ts';
import type { Run } from './useRuns.ts';

export interface Moments {
  /** One for each run. */
  readonly moments: readonly Moment[];
  /** For each run, the moments about the last pause, from the least to the most likely to be wanted. */
  readonly nearby: readonly (readonly Moment[])[];
}

const NONE: readonly Moment[] = [];

export function useMoments(runs: readonly Run[], tick: number, fine: number, isComplete: boolean): Moments {
  const moments = useMemo(
    () => runs.map((run, side) => momentOf(run, tick, side === 0 ? fine : 0)),
    [runs, tick, fine],
  );
  const settled = useSettled(useMemo(() => ({ runs, tick, moments }), [runs, tick, moments]));
  const isReady = isComplete && settled.runs === runs;
  const nearby = useMemo(
    () =>
      runs.map((run, side) =>
        isReady
          ? [
              momentOf(run, Math.max(0, settled.tick - 1)),
              momentOf(run, settled.tick + 1),
              settled.moments[side],
            ]
          : NONE,
      ),
    [runs, settled, isReady],
  );
  return { moments, nearby };
}
