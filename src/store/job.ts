import { proxy, wrap } from 'comlink';
import { useEffect } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { refusalIn } from '../kernel/table.ts';
import type { Progress } from '../worker/job.ts';
import { perScene, useScene, type Scene } from './scene.ts';

interface JobState<Input, Result, News> {
  readonly input: Input | null;
  readonly status: 'idle' | 'running' | 'done' | 'stopped' | 'failed';
  /** The latest report, which a stopped job keeps. */
  readonly news?: News;
  readonly result?: Result;
  /** Why a failed job was refused, if it was past a limit. */
  readonly refusal?: string;
  /** Whether the job is paused. Only one that waits for an answer to each report can be. */
  readonly paused?: boolean;
}

/** Runs one job at a time in a worker of its own. Starting another ends the first, so no result is stale. */
interface JobRunner<Input, Result, News = Progress> {
  readonly store: StoreApi<JobState<Input, Result, News>>;
  readonly start: (input: Input) => void;
  /** Stops at the user's wish. The job keeps its last report, and is not started again for the same input. */
  readonly stop: () => void;
  /** Runs the job unless it has run on this input. It is dropped once all who want it have called the function returned. */
  readonly want: (input: Input) => () => void;
  /** Ends the worker, even an idle one. A result is kept. */
  readonly close: () => void;
  readonly pause: (paused: boolean) => void;
}

function jobRunner<Input, Result, News = Progress>(spawn: () => Worker): JobRunner<Input, Result, News> {
  const store = createStore<JobState<Input, Result, News>>(() => ({ input: null, status: 'idle' }));
  let worker: Worker | undefined;
  let job: (input: Input, hear: (news: News) => unknown) => Promise<Result>;
  let latest = 0;
  const wanted: Input[] = [];

  /** Ends the job by terminating its worker, since a busy loop reads no messages. An idle worker is kept for reuse. */
  function end(status: 'idle' | 'stopped' | 'failed', refusal?: string): void {
    latest++;
    worker?.terminate();
    worker = undefined;
    if (store.getState().status === 'running') store.setState({ status, refusal, paused: false });
  }

  function interrupt(status: 'idle' | 'stopped'): void {
    if (store.getState().status === 'running') end(status);
  }

  /**
   * Merges a worker's report into the last, since it may omit unchanged fields. A
   * pause delays both showing and answering it.
   */
  async function hear(news: News, isCurrent: () => boolean): Promise<void> {
    while (store.getState().paused) {
      await new Promise<void>((resolve) => {
        const unsubscribe = store.subscribe(() => resolve(unsubscribe()));
      });
    }
    if (isCurrent()) store.setState((state) => ({ news: { ...state.news, ...news } }));
  }

  async function run(input: Input): Promise<void> {
    const ticket = ++latest;
    const isCurrent = (): boolean => ticket === latest && store.getState().status === 'running';
    store.setState({ input, status: 'running' }, true);
    try {
      if (!worker) {
        worker = spawn();
        worker.addEventListener('error', () => end('failed'));
        job = wrap(worker) as unknown as typeof job;
      }
      const result = await job(
        input,
        proxy((news: News) => (isCurrent() ? hear(news, isCurrent) : null)),
      );
      if (isCurrent()) store.setState({ status: 'done', result, paused: false });
    } catch (error) {
      const refusal = refusalIn(error);
      if (!refusal) console.error(error);
      if (isCurrent()) end('failed', refusal);
    }
  }

  function start(input: Input): void {
    interrupt('idle');
    void run(input);
  }

  function want(input: Input): () => void {
    const known = store.getState();
    if (known.input !== input || known.status === 'idle' || known.status === 'failed') start(input);
    wanted.push(input);
    return () => {
      wanted.splice(wanted.indexOf(input), 1);
      if (!wanted.includes(store.getState().input!)) interrupt('idle');
    };
  }

  return {
    store,
    start,
    want,
    stop: () => interrupt('stopped'),
    close: () => end('idle'),
    pause: (paused) => store.setState({ paused }),
  };
}

/** A kind of work for a worker. Each scene has its own runner for it. */
export type Job<Input, Result, News = Progress> = (scene: Scene) => JobRunner<Input, Result, News>;

export function defineJob<Input, Result, News = Progress>(spawn: () => Worker): Job<Input, Result, News> {
  return perScene((scene) => {
    const runner = jobRunner<Input, Result, News>(spawn);
    scene.onUnmount.add(runner.close);
    return runner;
  });
}

export interface JobHandle<Result, News = Progress> extends Omit<JobState<never, Result, News>, 'input'> {
  readonly stop: () => void;
  readonly retry: () => void;
}

/** Whether a job has nothing left to do. */
export function isSettled({ status }: Pick<JobHandle<unknown>, 'status'>): boolean {
  return status === 'idle' || status === 'done';
}

/** Keeps a job running on the latest input, which must be memoised, and on nothing while that is null. */
export function useJob<Input, Result, News>(
  job: Job<Input, Result, News>,
  input: Input | null,
): JobHandle<Result, News> {
  const runner = job(useScene());
  useEffect(() => (input === null ? undefined : runner.want(input)), [runner, input]);

  const state = useStore(runner.store);
  const controls = { stop: runner.stop, retry: () => input !== null && runner.start(input) };
  if (input === null) return { status: 'idle', ...controls };
  return state.input === input && state.status !== 'idle'
    ? { ...state, ...controls }
    : { status: 'running', ...controls };
}
