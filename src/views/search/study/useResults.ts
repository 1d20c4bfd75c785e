import { useMemo, useState } from 'react';
import { attempt, InputError } from '../../../language/errors.ts';
import { integerConstants } from '../../../language/model.ts';
import { parametersOf } from '../../../scenario/parameters.ts';
import { racerOf, usualPropagation, type Racer, type SearchInputs } from '../../../scenario/search.ts';
import { parseValues } from '../../../scenario/study.ts';
import { MOST_RUNS } from '../../../solver/study.ts';
import { useJob, type JobHandle } from '../../../store/job.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useScenario } from '../../../store/scene.ts';
import {
  planJob,
  useStudy,
  type PlanInput,
  type PlannedRun,
  type StudyHandle,
} from '../../../store/study.ts';
import { racerNames } from '../racerLabels.ts';
import type { Results } from './results.ts';

/** What a study can vary, each with its present value if that is a plain number. */
export function constantsOf(search: SearchInputs): Record<string, number> {
  const { model } = search;
  if (model === null) return parametersOf(search);
  return Object.fromEntries(
    integerConstants(model).map(({ name, span }) => [name, Number(model.slice(span.from, span.to))]),
  );
}

/** A study starts with the racers of the race. */
export function studyRacers(search: SearchInputs): Racer[] {
  return (search.study.racers ?? search.racers).map((stored) => racerOf(stored, usualPropagation(search)));
}

/** The constant that is varied. One that another model had is not. */
export function variedIn(search: SearchInputs): string | null {
  const { constant } = search.study;
  return constant !== null && Object.hasOwn(constantsOf(search), constant) ? constant : null;
}

function planInputOf(search: SearchInputs): PlanInput | InputError {
  const { model, problem, steiner, golfers, templates, symmetry } = search;
  const name = variedIn(search);
  return attempt(() => ({
    source: model ?? { problem, steiner, golfers, templates, symmetry },
    vary: name === null ? null : { name, values: parseValues(search.study.values, MOST_RUNS) },
    racers: studyRacers(search),
  }));
}

export interface StudyState extends StudyHandle {
  /** Null until a first study has been planned. While the inputs give none, the last good one stays. */
  readonly results: Results | null;
  readonly runs: readonly PlannedRun[];
  readonly planning: JobHandle<unknown>;
  readonly valuesError?: InputError;
  /** Why the study cannot run, if its values can be read. */
  readonly problem?: string;
}

const NO_RUNS: readonly PlannedRun[] = [];

export function useResults(): StudyState {
  const search = useScenario(({ scenario }) => scenario.search);
  const nameOf = useNameOf();
  const wanted = useMemo(() => planInputOf(search), [search]);
  const json = wanted instanceof InputError ? null : JSON.stringify(wanted);
  const input = useMemo(() => (json === null ? null : (JSON.parse(json) as PlanInput)), [json]);
  const planning = useJob(planJob, input);
  const plan = planning.result;
  const [planned, setPlanned] = useState<{
    readonly input: PlanInput;
    readonly runs: readonly PlannedRun[];
  }>();
  if (input && plan && 'runs' in plan && plan.runs !== planned?.runs) setPlanned({ input, runs: plan.runs });

  const runs = planned?.runs ?? NO_RUNS;
  const study = useStudy(runs, search.mode, 1000 * search.study.seconds);
  const { resultOf } = study;
  const results = useMemo((): Results | null => {
    if (!planned) return null;
    const racers = planned.input.racers.map((racer) => racerOf(racer));
    const { name = null, values = [0] } = planned.input.vary ?? {};
    const cells = values.map((_, i) =>
      racers.map((_racer, j) => resultOf(planned.runs[i * racers.length + j])),
    );
    return { constant: name, values, racers, names: racerNames(racers).map(nameOf), cells };
  }, [planned, resultOf, nameOf]);
  const valuesError = wanted instanceof InputError ? wanted : undefined;
  return {
    ...study,
    results,
    runs,
    planning,
    valuesError,
    problem: plan && 'problem' in plan ? plan.problem : undefined,
  };
}
