import { useMemo } from 'react';
import type { Model } from '../../language/syntax.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { racerOf, usualPropagation, type Racer } from '../../scenario/search.ts';
import type { ReplayProgress } from '../../solver/replay/replay.ts';
import { modeFor, type Progress, type SearchMode } from '../../solver/search/progress.ts';
import type { SolutionList } from '../../solver/search/solutionList.ts';
import type { Solution, Tree } from '../../solver/search/tree.ts';
import { weakenedIn, type Weakened } from '../../solver/weakened.ts';
import { useJob, type JobHandle } from '../../store/job.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import {
  internedRaceInput,
  NODES_KEPT,
  raceAtOnce,
  raceJob,
  replayJob,
  type RaceReport,
} from '../../store/search.ts';
import { racersOnShow, useInput, useModelText } from './inputs.ts';
import { racerNames } from './racerLabels.ts';

/** Where one racer's search stands, at the moment on show. */
export interface Standing extends Omit<Progress, 'status' | 'elapsedMs'> {
  readonly racer: Racer;
  /** What the page calls the racer. */
  readonly name: string;
  /** `stepping` means that the user has stepped back from the end of the search. */
  readonly status: Progress['status'] | 'stepping';
  /** Whether its latest node is the one that was just stepped to. */
  readonly isAtStep?: boolean;
  readonly elapsedMs: number | null;
  /** Null unless the racer is quick, and that weakens something. */
  readonly weakened: Weakened | null;
  readonly tree: Tree;
  /** The tree with the nodes that have yet to be stepped to. */
  readonly wholeTree: Tree;
}

export const isUnfinished = ({ status }: Pick<Standing, 'status'>): boolean =>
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

/** A search as it stood after its first nodes. */
function woundBack(standing: Standing, shown: number, { objective }: Model): Standing {
  if (shown >= standing.nodes && standing.status !== 'running')
    return { ...standing, isAtStep: shown === standing.nodes };
  const nodes = standing.tree.nodes.slice(0, shown);
  const found = nodes.flatMap(({ solution }) => (solution ? [solution] : []));
  const sign = objective?.sense === 'maximize' ? -1 : 1;
  return {
    ...standing,
    status: 'stepping',
    isAtStep: true,
    nodes: nodes.length,
    fails: nodes.filter(({ kind }) => kind === 'fail').length,
    solutions: found.length,
    best: found.reduce<Solution | null>(
      (best, next) => (!best || sign * next.objective! < sign * best.objective! ? next : best),
      null,
    ),
    elapsedMs: null,
    tree: { nodes, summaries: [] },
  };
}

function weakenedBy({ propagation, representation }: Racer, model: Model): Weakened | null {
  if (propagation === 'exact') return null;
  const weakened = weakenedIn(model, parseRepresentation(representation, model.universe));
  return weakened.constraints.length > 0 || weakened.objective ? weakened : null;
}

export interface RaceView {
  readonly text: string;
  readonly model: Model;
  readonly mode: SearchMode;
  readonly seconds: number;
  readonly standings: readonly Standing[];
  /** The most nodes that any racer has recorded. */
  readonly recorded: number;
  /** The last step that can be asked for. Steps may run ahead of a running search, which will catch up with them. */
  readonly reach: number;
  /** The first racer's solutions up to the moment on show, if all are wanted and there are any. */
  readonly list: SolutionList | undefined;
  /** In a replay, which racer is the guide. */
  readonly guide: 0 | 1 | undefined;
  readonly replay: ReplayProgress | undefined;
  readonly job: JobHandle<RaceReport, RaceReport>;
  readonly pause: (paused: boolean) => void;
}

/** The scene's race, or in the Replay section its replay. `isEager` tries a small one without a worker. */
export function useRace(isEager = false): RaceView {
  const [scene, text, nameOf] = [useScene(), useModelText(), useNameOf()];
  const [section, stored, side] = [useInput('section'), useInput('racers'), useInput('guide')];
  const [wanted, seconds, shown] = [useInput('mode'), useInput('seconds'), useInput('shown')];
  const usual = useScenario(({ scenario }) => usualPropagation(scenario.search));
  const guide = section === 'replay' ? side : undefined;
  const input = useMemo(() => {
    const racers = racersOnShow({ section, racers: stored }).map((racer) => racerOf(racer, usual));
    return internedRaceInput(scene, { text, racers, guide, mode: wanted, seconds });
  }, [scene, section, stored, usual, text, guide, wanted, seconds]);
  const { model, racers } = input;
  const mode = modeFor(model, wanted);

  const runner = guide === undefined ? raceJob : replayJob;
  const atOnce = useMemo(() => (isEager ? raceAtOnce(input) : null), [isEager, input]);
  const job = useJob(runner, atOnce ? null : input);
  const report = atOnce ?? job.result ?? job.news;
  const hasEnded = job.status === 'stopped' || job.status === 'failed';

  const weakened = useMemo(() => racers.map((racer) => weakenedBy(racer, model)), [racers, model]);
  const standings = useMemo(
    () =>
      racerNames(racers).map((name, i) => {
        const progress = report?.progress[i] ?? NOT_STARTED;
        const tree = { nodes: report?.nodes?.[i] ?? [], summaries: report?.summaries[i] ?? [] };
        const standing: Standing = {
          ...progress,
          status: hasEnded && progress.status === 'running' ? 'limit' : progress.status,
          racer: racers[i],
          name: nameOf(name),
          weakened: weakened[i],
          tree,
          wholeTree: tree,
        };
        return shown === null ? standing : woundBack(standing, shown, model);
      }),
    [racers, report, hasEnded, nameOf, weakened, shown, model],
  );

  const drawn = (report?.nodes ?? []).filter((_, i) => (guide === undefined ? i < 2 : i === guide));
  const recorded = Math.max(0, ...drawn.map(({ length }) => length));
  const found = report?.list;
  // The list of the best has dropped the earlier solutions, so it cannot be wound back.
  const isWoundBack = mode === 'optima' && standings[0].status === 'stepping';
  const length = isWoundBack ? 0 : Math.min(found?.length ?? 0, standings[0].solutions);
  const list = useMemo(() => (found && length > 0 ? { ...found, length } : undefined), [found, length]);
  return {
    ...{ text, model, mode, seconds, standings, list, guide, recorded, job },
    replay: report?.replay,
    reach: job.status === 'running' && !job.paused ? NODES_KEPT : recorded,
    pause: runner(scene).pause,
  };
}

/** Whether the picture will still change without the user's doing. */
export const isBusy = ({ job }: RaceView): boolean => job.status === 'running' && !job.paused;

/** What an exported figure must say of a search that is not over. */
export const factsOf = (standings: readonly Standing[]): string[] =>
  standings.some(isUnfinished) ? ['The search had not finished'] : [];
