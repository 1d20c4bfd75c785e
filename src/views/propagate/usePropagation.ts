import { useEffect, useMemo, useState } from 'react';
import type { Model } from '../../language/syntax.ts';
import { useSlideStart } from '../../store/clicker.ts';
import { isSettled } from '../../store/job.ts';
import { useScene } from '../../store/scene.ts';
import type { Stepping } from '../common/useStepClicker.ts';
import { setViewpoint, useInput } from './inputs.ts';
import { momentsOf, type Moment } from './moment.ts';
import { move } from './moves.ts';
import { useRuns, type Runs } from './useRuns.ts';

/** The scene's runs at the stepper's position. */
export interface Propagation extends Runs, Stepping {
  readonly tick: number;
  /** One for each representation. */
  readonly moments: readonly Moment[];
  /** The moment that the sentences and the network are about. They always share one. */
  readonly told: Moment;
  /** The other moment, if there is something to tell of it. */
  readonly untold: Moment | undefined;
  readonly tellOther: () => void;
  /** Whether the runs are known to their ends. */
  readonly isComplete: boolean;
  /** Whether the step that was asked for is still being worked out. */
  readonly isBehind: boolean;
  /** As in “step 6 of 10”. */
  readonly position: string;
}

export function usePropagation(): Propagation {
  const scene = useScene();
  const found = useRuns();
  const { runs, last, job } = found;
  const [step, fine, together] = [useInput('step'), useInput('fine'), useInput('together')];
  const isComplete = isSettled(job);
  // A node of a search opens at the end, which for a node that fails is its wipe-out.
  const opensAtWipeOut = useInput('node') !== null && runs[0].trace.status === 'failed';
  const tick = step <= last ? step : opensAtWipeOut ? Math.min(last, runs[0].clock.last) : last;
  useEffect(() => {
    if (isComplete && step > tick) setViewpoint(scene, { step: tick, fine: 0 });
  }, [scene, isComplete, step, tick]);
  const moments = useMemo(() => momentsOf(runs, tick, fine, together), [runs, tick, fine, together]);
  const atEnd = tick >= last && job.status !== 'running';

  // Another model resets which representation is told. So does asking about a value, whose answer links to one run.
  const asked = useInput('asked');
  const [choice, setChoice] = useState<{ asked: typeof asked; model: Model; side: number }>();
  const { model } = runs[0];
  const side =
    choice?.asked === asked && choice.model === model ? choice.side : together ? asked?.side : undefined;
  // Fine steps are taken in the main run alone.
  const tellable = moments[0].candidate ? [moments[0]] : moments.filter((moment) => moment.step || atEnd);
  const told =
    tellable.find((moment) => side !== undefined && moment === moments[side]) ??
    tellable.find(({ state }) => state.failure) ??
    tellable.find((moment) => moment.step) ??
    moments[0];

  const firstStep = useSlideStart(({ propagate }) => propagate.step);
  return {
    ...found,
    ...{ tick, moments, told, isComplete, atEnd },
    untold: tellable.find((moment) => moment !== told),
    tellOther: () => setChoice({ asked, model, side: 1 - moments.indexOf(told) }),
    isBehind: step > tick && job.status === 'running',
    position: `step ${fine > 0 && !atEnd ? `${tick + 1}.${fine}` : tick} of ${last}`,
    move: (how) => move(scene, found, how),
    taken: tick + Math.sign(fine) - Math.min(firstStep, last),
  };
}
