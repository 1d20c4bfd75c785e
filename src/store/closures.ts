import { useMemo } from 'react';
import { cardinality, type Universe } from '../kernel/multiset.ts';
import { domainAround } from '../representations/closure.ts';
import { isOneOrder, type Representation } from '../representations/representation.ts';
import { survey, type Scattered, type Survey } from '../representations/scattered.ts';
import type { MultisetSet } from '../representations/set.ts';
import type { SurveyInput } from '../worker/survey.worker.ts';
import SurveyWorker from '../worker/survey.worker.ts?worker';
import { jobRunner, useJob, type JobHandle } from './job.ts';

const surveyRunner = jobRunner<SurveyInput, Survey[]>(() => new SurveyWorker());

/** The largest universe whose closures can all be surveyed in a keystroke's time. */
const QUICK = { elements: 8, copies: 64 };

export interface ScatteredClosure extends Scattered {
  /** Undefined until the worker has answered. */
  readonly survey: Survey | undefined;
}

/** The closures of a set in those representations that are not one order, by name. */
export function useScatteredClosures(
  universe: Universe,
  representations: readonly Representation[],
  set: MultisetSet | null,
): [ReadonlyMap<string, ScatteredClosure>, JobHandle<Survey[]>] {
  const input = useMemo((): SurveyInput => {
    const closures = representations.flatMap((representation) => {
      const domain = set && !isOneOrder(representation) && domainAround(universe, representation, set);
      return domain ? [{ representation, domain }] : [];
    });
    return { universe, closures };
  }, [universe, representations, set]);
  const isQuick = universe.counts.length <= QUICK.elements && cardinality(universe.counts) <= QUICK.copies;
  const job = useJob(surveyRunner, isQuick || input.closures.length === 0 ? null : input);
  const surveys = job.result;

  const byName = useMemo(
    () =>
      new Map(
        input.closures.map((closure, i) => [
          closure.representation.name,
          { ...closure, survey: isQuick ? survey(input.universe, closure) : surveys?.[i] },
        ]),
      ),
    [input, isQuick, surveys],
  );
  return [byName, job];
}
