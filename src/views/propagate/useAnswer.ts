import { useMemo } from 'react';
import { whyGone, type ConstraintSupport, type Removal, type whyHere } from '../../solver/stepper/explain.ts';
import { useJob, type JobHandle } from '../../store/job.ts';
import { supportsJob } from '../../store/propagation.ts';
import { variableName } from '../common/phrases.ts';
import type { Asked } from './domains/row.ts';
import type { Moment } from './moment.ts';
import { goneSentence, hereSentence } from './words/answers.ts';
import { ownValueText } from './words/phrases.ts';

interface Answer {
  readonly question: string;
  /** Empty until the worker has looked for supports. */
  readonly sentence: string;
  /** Null if the value is still in its domain. */
  readonly removal: Removal | null;
  readonly job: JobHandle<ConstraintSupport[]>;
}

/** Why a value was pruned, or why it is kept. */
export function useAnswer(moment: Moment, { variable, value }: Asked): Answer {
  const { model, trace, state } = moment;
  const removal = useMemo(
    () => whyGone(trace, state.index, variable, value),
    [trace, state.index, variable, value],
  );
  const job = useJob(
    supportsJob,
    useMemo(
      (): Parameters<typeof whyHere> | null =>
        removal ? null : [model, trace.representation, state.domains, variable, value],
      [removal, model, trace, state, variable, value],
    ),
  );
  const question = `Why is ${ownValueText(model, variable, value)} ${removal ? 'gone from' : 'still in'} ${variableName(model, variable)} in ${trace.representation.name}?`;
  if (removal) return { question, removal, job, sentence: goneSentence(moment, variable, removal) };
  return {
    question,
    removal,
    job,
    sentence: job.result ? hereSentence(moment, variable, value, job.result) : '',
  };
}
