import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Trace } from '../../solver/stepper/trace.ts';
import { useJob, type JobHandle } from '../../store/job.ts';
import { traceJob } from '../../store/propagation.ts';
import { useScenario } from '../../store/scene.ts';
import { traceEach } from '../../solver/stepper/traceEach.ts';
import {
  hasDecisions,
  lastTick,
  propagatedModel,
  runsIfSmall,
  runsOf,
  shownNames,
  type Run,
} from './runs.ts';

export interface Runs {
  /** The main representation's run, then the other's if there is one. */
  readonly runs: readonly Run[];
  /** The last tick that is known. */
  readonly last: number;
  /** It is idle for a small model. */
  readonly job: JobHandle<Trace[]>;
}

/** Traces the model in each representation. Until the worker answers, a run has only the steps that cannot change. */
export function useRuns(): Runs {
  const inputs = useScenario(
    useShallow(({ scenario: { propagate } }) => {
      const { model, node, only, main, beside, together, choices } = propagate;
      return { model, node, only, main, beside, together, choices };
    }),
  );
  const { main, beside, together, choices } = inputs;
  const isAtNode = hasDecisions(inputs);
  const model = useMemo(() => propagatedModel(inputs), [inputs]);
  const small = useMemo(() => runsIfSmall(inputs), [inputs]);
  const setting = useMemo(
    () => ({ model, together, representations: shownNames({ main, beside }, model) }),
    [model, together, main, beside],
  );
  const job = useJob(
    traceJob,
    useMemo(() => (small ? null : { ...setting, choices }), [small, setting, choices]),
  );

  const [known, setKnown] = useState<{ setting: typeof setting; choices: typeof choices; traces: Trace[] }>();
  if (job.result && job.result !== known?.traces) setKnown({ setting, choices, traces: job.result });

  const certain = useMemo(() => {
    if (small) return { runs: small, last: lastTick(small) };
    const usable = known?.setting === setting ? known : undefined;
    const traces = usable?.traces ?? traceEach({ ...setting, choices: [] }, () => ({ runLimit: -1 }));
    const madeWith = usable?.choices ?? [];
    const runs = runsOf(setting.model, traces, madeWith, isAtNode);
    // The previous trace is still right up to the first choice that has changed since.
    const changed = [
      ...madeWith.filter((choice, i) => choice !== choices[i]),
      ...choices.filter((choice, i) => choice !== madeWith[i]),
    ];
    return { runs, last: changed.reduce((tick, { at }) => Math.min(tick, at), lastTick(runs)) };
  }, [small, known, setting, choices, isAtNode]);
  return { ...certain, job };
}
