import { useMemo } from 'react';
import type { Capture } from '../analysis/capture.ts';
import type { CaptureInput } from '../worker/capture.worker.ts';
import CaptureWorker from '../worker/capture.worker.ts?worker';
import { defineJob, useJob, type JobHandle } from './job.ts';
import { useScenario } from './scene.ts';
import { useUniverse } from './universe.ts';

const captureJob = defineJob<CaptureInput, Capture | null>(() => new CaptureWorker());

/** Looks for orders that capture S. S must fit the universe. The result is null if S is empty. */
export function useCapture(): JobHandle<Capture | null> {
  const universe = useUniverse();
  const set = useScenario(({ scenario }) => scenario.orders.set);
  const input = useMemo(() => ({ universe, set }), [universe, set]);
  return useJob(captureJob, input);
}
