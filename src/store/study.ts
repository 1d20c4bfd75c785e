import { useMemo } from 'react';
import { createStore, useStore } from 'zustand';
import type { Progress, SearchMode } from '../solver/search/progress.ts';
import { runKey } from '../solver/study.ts';
import type { Plan, PlanInput, PlannedRun } from '../worker/plan.worker.ts';
import PlanWorker from '../worker/plan.worker.ts?worker';
import type { RunInput } from '../worker/run.worker.ts';
import RunWorker from '../worker/run.worker.ts?worker';
import { defineJob, useJob, type JobHandle } from './job.ts';
import { perScene, useScene } from './scene.ts';

export type { PlanInput, PlannedRun };

export const planJob = defineJob<PlanInput, Plan>(() => new PlanWorker());
const runJob = defineJob<RunInput, Progress, Progress>(() => new RunWorker());

interface Reached {
  readonly progress: Progress;
  /** The time limit under which the run came to its end. It is 0 if the run was stopped or is still going. */
  readonly timeLimitMs: number;
}

/** What each run has reached, by its key. A study that is extended keeps these, and no link holds them. */
const reachedIn = perScene((scene) => {
  const reached = createStore<ReadonlyMap<string, Reached>>(() => new Map());
  runJob(scene).store.subscribe(({ input, status, news, result }) => {
    const latest = result ?? news;
    if (!input || !latest) return;
    const progress: Progress = result || status === 'running' ? latest : { ...latest, status: 'limit' };
    const entry = { progress, timeLimitMs: result ? input.timeLimitMs : 0 };
    reached.setState((all) => new Map(all).set(runKey(input, input.mode), entry), true);
  });
  return reached;
});

export function isFinished(progress: Progress | undefined): progress is Progress {
  return progress !== undefined && progress.status !== 'limit' && progress.status !== 'running';
}

export interface StudyHandle {
  readonly resultOf: (run: PlannedRun) => Progress | undefined;
  /** The runs that have yet to end, the one that is going among them. */
  readonly waiting: readonly PlannedRun[];
  readonly job: JobHandle<Progress, Progress>;
  readonly pause: (paused: boolean) => void;
}

const keys = new WeakMap<PlannedRun, Map<SearchMode, string>>();

/** A key holds a whole model's text, so it is made once for each run. */
function keyOf(run: PlannedRun, mode: SearchMode): string {
  const byMode = keys.get(run) ?? new Map<SearchMode, string>();
  if (!byMode.has(mode)) keys.set(run, byMode.set(mode, runKey(run, mode)));
  return byMode.get(mode)!;
}

/** Makes the runs that have no result yet, one at a time so that their times compare. The runs must be memoised. */
export function useStudy(runs: readonly PlannedRun[], mode: SearchMode, timeLimitMs: number): StudyHandle {
  const scene = useScene();
  const runner = runJob(scene);
  const reached = useStore(reachedIn(scene));
  const waiting = runs.filter((run) => {
    const known = reached.get(keyOf(run, mode));
    return !known || (!isFinished(known.progress) && known.timeLimitMs < timeLimitMs);
  });

  // The run that is going carries on when others are added, so long as it is still wanted.
  const going = useStore(runner.store, ({ input, status }) => (status === 'running' ? input : null));
  const goingKey = going?.timeLimitMs === timeLimitMs && runKey(going, going.mode);
  const next = waiting.find((run) => keyOf(run, mode) === goingKey) ?? waiting.at(0);
  const input = useMemo(
    () => (next ? { text: next.text, racer: next.racer, mode, timeLimitMs } : null),
    [next, mode, timeLimitMs],
  );
  const job = useJob(runJob, next && keyOf(next, mode) === goingKey ? going : input);
  const resultOf = useMemo(
    () => (run: PlannedRun) => reached.get(keyOf(run, mode))?.progress,
    [reached, mode],
  );
  return { resultOf, waiting, job, pause: runner.pause };
}
