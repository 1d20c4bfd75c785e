import { useMemo } from 'react';
import { orStandIn } from '../../language/order.ts';
import type { Model } from '../../language/syntax.ts';
import type { ReplayProgress } from '../../solver/replay/replay.ts';
import { modeFor, type Progress } from '../../solver/search/progress.ts';
import type { SolutionList } from '../../solver/search/solutionList.ts';
import type { Counts, Solution, Tree } from '../../solver/search/tree.ts';
import { useJob, type JobHandle } from '../../store/job.ts';
import { raceRunner, type Race } from '../../store/search.ts';

import { useInput } from './inputs.ts';

/** How many nodes are recorded. More could not be stepped through or told apart on a screen. */
const NODES_KEPT = 3000;

/** One representation's search, at the moment on show. */
export interface Racer extends Counts {
  readonly name: string;
  /** `stepping` means that the user has stepped back from the end of the search. */
  readonly status: Progress['status'] | 'stepping';
  readonly best: Solution | null;
  readonly elapsedMs: number | null;
  readonly exact: boolean;
  readonly tree: Tree;
}

export const isUnfinished = ({ status }: Racer): boolean =>
  status === 'running' || status === 'stepping' || status === 'limit';

const NOT_STARTED: Progress = {
  status: 'running',
  nodes: 0,
  fails: 0,
  solutions: 0,
  best: null,
  elapsedMs: 0,
  exact: true,
};

function racerAt(name: string, progress: Progress, tree: Tree, shown: number | null, model: Model): Racer {
  if (shown === null || (shown >= progress.nodes && progress.status !== 'running'))
    return { name, ...progress, tree };
  const nodes = tree.nodes.slice(0, shown);
  const found = nodes.flatMap(({ solution }) => (solution ? [solution] : []));
  const sign = model.objective?.sense === 'maximize' ? -1 : 1;
  return {
    name,
    status: 'stepping',
    nodes: nodes.length,
    fails: nodes.filter(({ kind }) => kind === 'fail').length,
    solutions: found.length,
    best: found.reduce<Solution | null>(
      (best, next) => (!best || sign * next.objective! < sign * best.objective! ? next : best),
      null,
    ),
    elapsedMs: null,
    exact: progress.exact,
    tree: { nodes, summaries: [] },
  };
}

export interface RaceView {
  readonly racers: readonly Racer[];
  /** The most nodes that any racer has recorded. */
  readonly recorded: number;
  /** The last step that can be asked for. Steps may run ahead of a running search, which will catch up with them. */
  readonly reach: number;
  /** The first racer's solutions up to the moment on show, if all are wanted and there are any. */
  readonly list: SolutionList | undefined;
  readonly replay: ReplayProgress | undefined;
  readonly job: JobHandle<Race, Race>;
}

/** If a guide is given, there must be two racers, and the other also follows its tree. */
export function useRace(model: Model, wanted: readonly string[], guide?: 0 | 1): RaceView {
  const [mode, seconds, shown] = [useInput('mode'), useInput('seconds'), useInput('shown')];
  const names = useMemo(() => wanted.map((name) => orStandIn(name, model.universe)), [wanted, model]);
  const input = useMemo(
    () => ({ model, racers: names, guide, mode, timeLimitMs: 1000 * seconds, nodesKept: NODES_KEPT }),
    [model, names, guide, mode, seconds],
  );
  const job = useJob(raceRunner, input);
  const race = job.result ?? job.news;
  const ended = job.status === 'stopped' || job.status === 'failed';
  const racers = useMemo(
    () =>
      names.map((name, i) => {
        const reached = race?.progress[i] ?? NOT_STARTED;
        const progress: Progress =
          ended && reached.status === 'running' ? { ...reached, status: 'limit' } : reached;
        return racerAt(
          name,
          progress,
          { nodes: race?.nodes?.[i] ?? [], summaries: race?.summaries[i] ?? [] },
          shown,
          model,
        );
      }),
    [names, race, ended, shown, model],
  );
  const drawn = (race?.nodes ?? []).filter((_, side) => guide === undefined || side === guide);
  const recorded = Math.max(0, ...drawn.map(({ length }) => length));
  const found = race?.list;
  // The list of the best has dropped the earlier solutions, so it cannot be wound back.
  const isWoundBack = modeFor(model, mode) === 'optima' && racers[0].status === 'stepping';
  const length = isWoundBack ? 0 : Math.min(found?.length ?? 0, racers[0].solutions);
  const list = useMemo(() => (found && length > 0 ? { ...found, length } : undefined), [found, length]);
  return {
    racers,
    list,
    replay: race?.replay,
    recorded,
    reach: job.status === 'running' && !job.paused ? NODES_KEPT : recorded,
    job,
  };
}
