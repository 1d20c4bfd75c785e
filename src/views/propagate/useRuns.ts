import { useMemo, useState } from 'react';
import type { Model } from '../../language/syntax.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { clockOf, type Clock } from '../../solver/stepper/clock.ts';
import { tracePropagation } from '../../solver/stepper/run.ts';
import type { Trace } from '../../solver/stepper/trace.ts';
import { useJob, type JobHandle } from '../../store/job.ts';
import { traceRunner } from '../../store/propagation.ts';
import { useRepresentations, useInput } from './inputs.ts';

export interface Run {
  readonly model: Model;
  readonly trace: Trace;
  readonly clock: Clock;
}

export interface Runs {
  /** The main representation's run, then the other's if there is one. */
  readonly runs: readonly Run[];
  /** The last tick that is known. */
  readonly last: number;
  readonly job: JobHandle<Trace[]>;
}

/** Traces the model in each representation. Until the worker answers, a run has only the steps that cannot change. */
export function useRuns(model: Model): Runs {
  const [choices, together] = [useInput('choices'), useInput('together')];
  const representations = useRepresentations(model);
  const setting = useMemo(() => ({ model, together, representations }), [model, together, representations]);
  const input = useMemo(() => ({ ...setting, choices }), [setting, choices]);
  const job = useJob(traceRunner, input);

  const [known, setKnown] = useState<{ setting: typeof setting; choices: typeof choices; traces: Trace[] }>();
  if (job.result && job.result !== known?.traces) setKnown({ setting, choices, traces: job.result });

  const certain = useMemo(() => {
    const usable = known?.setting === setting ? known : undefined;
    const traces =
      usable?.traces ??
      setting.representations.map((name) =>
        tracePropagation(model, parseRepresentation(name, model.universe), { runLimit: -1 }),
      );
    const madeWith = usable?.choices ?? [];
    const runs = traces.map((trace): Run => ({ model, trace, clock: clockOf(trace, madeWith) }));
    // The previous trace is still right up to the first choice that has changed since.
    const changed = [
      ...madeWith.filter((choice, i) => choice !== choices[i]),
      ...choices.filter((choice, i) => choice !== madeWith[i]),
    ];
    const last = changed.reduce(
      (tick, { at }) => Math.min(tick, at),
      Math.max(...runs.map(({ clock }) => clock.last)),
    );
    return { runs, last };
  }, [known, setting, model, choices]);
  return { ...certain, job };
}
