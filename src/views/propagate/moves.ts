import type { Move } from '../common/Stepper.tsx';
import { candidatesAt } from './moment.ts';
import { currentScene, lookAt } from './inputs.ts';
import type { Runs } from './useRuns.ts';

/** Moves through the trace. It reads the position afresh, since keys can repeat faster than frames. */
export function move({ runs: [main], last, job }: Runs, how: Move): void {
  const scene = currentScene();
  // Until the worker answers, the trace's end is unknown, so the position may run ahead and no key press is lost.
  const end = job.status === 'running' ? Number.MAX_SAFE_INTEGER : last;
  const tick = Math.min(scene.step, end);
  const { fine } = scene;
  const to = (step: number, within = 0): void =>
    lookAt({ step: Math.max(0, Math.min(step, end)), fine: within });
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
