import { LAST_STEP } from '../../scenario/propagate.ts';
import type { Scene } from '../../store/scene.ts';
import type { Move } from '../common/useStepClicker.ts';
import { candidatesAt } from './moment.ts';
import { setViewpoint } from './inputs.ts';
import type { Runs } from './useRuns.ts';

/** Moves through the trace. It reads the position afresh, since keys can repeat faster than frames. */
export function move(scene: Scene, { runs: [main], last, job }: Runs, how: Move): void {
  const inputs = scene.scenario.propagate;
  // Until the worker answers, the trace's end is unknown, so the position may run ahead and no key press is lost.
  const end = job.status === 'running' ? LAST_STEP : last;
  const tick = Math.min(inputs.step, end);
  const { fine } = inputs;
  const to = (step: number, within = 0): void =>
    setViewpoint(scene, { step: Math.max(0, Math.min(step, end)), fine: within });
  switch (how) {
    case 'reset':
      return to(0);
    case 'end':
      return to(end);
    case 'step':
      return to(tick + 1);
    case 'back':
      return to(fine > 0 ? tick : tick - 1);
    case 'fine':
      return fine < candidatesAt(main, tick).length ? to(tick, fine + 1) : to(tick + 1);
    case 'fineBack':
      return fine > 0 ? to(tick, fine - 1) : to(tick - 1, candidatesAt(main, tick - 1).length);
  }
}
