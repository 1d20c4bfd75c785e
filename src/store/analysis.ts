import type { SearchState } from '../analysis/counterexamples.ts';
import type { Experiment, Results } from '../analysis/experiment.ts';
import type { Question } from '../analysis/question.ts';
import { mapRanges, type MapCell, type MapPlan } from '../analysis/rangeMap.ts';
import { countRanges } from '../analysis/ranges.ts';
import { casesToTry } from '../analysis/reach.ts';
import { decide, type Matrix } from '../analysis/relate.ts';
import { recentCache } from '../kernel/cache.ts';
import type { Universe } from '../kernel/multiset.ts';
import { ORDER_NAMES } from '../kernel/order.ts';
import { isQuickToRank, parseOrder } from '../language/order.ts';
import type { CounterexampleInput, Search, Searches } from '../worker/counterexample.worker.ts';
import CounterexampleWorker from '../worker/counterexample.worker.ts?worker';
import ExperimentWorker from '../worker/experiment.worker.ts?worker';
import type { MatrixInput } from '../worker/matrix.worker.ts';
import MatrixWorker from '../worker/matrix.worker.ts?worker';
import type { PropositionsInput } from '../worker/propositions.worker.ts';
import PropositionsWorker from '../worker/propositions.worker.ts?worker';
import RangeMapWorker from '../worker/rangeMap.worker.ts?worker';
import { defineJob, useJob, type Job, type JobHandle } from './job.ts';

export type { CounterexampleInput, Search, Searches };

const matrixJob = defineJob<MatrixInput, (Matrix | null)[]>(() => new MatrixWorker());
const propositionsJob = defineJob<PropositionsInput, SearchState, SearchState>(
  () => new PropositionsWorker(),
);
const counterexampleJob = defineJob<CounterexampleInput, Searches, Searches>(
  () => new CounterexampleWorker(),
);
const experimentJob = defineJob<Experiment, Results>(() => new ExperimentWorker());
const mapJob = defineJob<MapPlan, MapCell[]>(() => new RangeMapWorker());

/** Up to this many cases, and pairs of cardinality and variety, take a few milliseconds and need no worker. */
const QUICK_CASES = 3000;
const QUICK_CELLS = 100;

const inputs = recentCache<unknown>(24);

/** Returns the same object for equal inputs, so that a job is not run again when the user comes back to its view. */
function interned<Input>(input: Input): Input {
  return inputs(JSON.stringify(input), () => input) as Input;
}

const quickResults = new WeakMap<object, unknown>();

/** A headline and several pictures ask the same question, so they share its answer. */
function quickResult<Input extends object, Result>(input: Input, quickly: (input: Input) => Result): Result {
  if (!quickResults.has(input)) quickResults.set(input, quickly(input));
  return quickResults.get(input) as Result;
}

/**
 * Computes a small input during the render, since waiting for a worker would make the picture blink. A large
 * one goes to the worker.
 */
function useQuickOrJob<Input extends object, Result>(
  job: Job<Input, Result>,
  input: Input,
  quickly: (input: Input) => Result | null,
): JobHandle<Result> {
  const result = quickResult(input, quickly);
  const handle = useJob(job, result ? null : input);
  return result ? { ...handle, status: 'done', result } : handle;
}

/** Whether comparing over ranges needs no worker. It needs few ranges, and orders that are quick to rank. */
function isQuickOverRanges(universe: Universe, names: readonly string[]): boolean {
  return (
    countRanges(universe, 'both') <= QUICK_CELLS &&
    names.every((name) => isQuickToRank(parseOrder(name, universe), universe))
  );
}

function quickMatrices({ universe, questions, names }: MatrixInput): (Matrix | null)[] | null {
  const cases = questions.reduce((total, question) => total + casesToTry(universe, question), 0n);
  return cases <= QUICK_CASES && isQuickOverRanges(universe, names)
    ? decide(universe, questions, names)
    : null;
}

function quickMap(plan: MapPlan): MapCell[] | null {
  return isQuickOverRanges(plan.universe, [plan.a, plan.b]) ? mapRanges(plan) : null;
}

/** A matrix for each question, or null for one that is too large. */
export function useMatrices(
  universe: Universe,
  questions: readonly Question[],
  names: readonly string[] = ORDER_NAMES,
): JobHandle<(Matrix | null)[]> {
  return useQuickOrJob(matrixJob, interned({ universe, questions, names }), quickMatrices);
}

export function useRangeMap(plan: MapPlan): JobHandle<MapCell[]> {
  return useQuickOrJob(mapJob, interned(plan), quickMap);
}

export function usePropositionSearch(input: PropositionsInput | null): JobHandle<SearchState, SearchState> {
  return useJob(propositionsJob, interned(input));
}

export function useCounterexamples(input: CounterexampleInput | null): JobHandle<Searches, Searches> {
  return useJob(counterexampleJob, interned(input));
}

export function useExperiment(experiment: Experiment | null): JobHandle<Results> {
  return useJob(experimentJob, interned(experiment));
}
