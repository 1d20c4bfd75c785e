import { create } from 'zustand';
import { parseModel } from '../language/model.ts';
import { PAPER_SETTING, PAPER_TABLES } from '../scenario/problems/paper.ts';
import { racerOf } from '../scenario/search.ts';
import type { Progress } from '../solver/search/progress.ts';
import type { RaceInput, RaceReport } from '../worker/race.ts';
import RaceWorker from '../worker/race.worker.ts?worker';
import { jobRunner } from './job.ts';

export const cellRunner = jobRunner<RaceInput, RaceReport, RaceReport>(() => new RaceWorker());

/** A place in Table 2 or 3. */
export interface PaperCell {
  readonly table: number;
  readonly row: number;
  readonly representation: string;
}

export const cellKey = ({ table, row, representation }: PaperCell): string =>
  `${table} ${row} ${representation}`;

interface PaperCells {
  /** What each cell's latest run reached. Results are computed, so they are in no link. */
  readonly results: Readonly<Record<string, Progress | undefined>>;
  /** The queue of cells to run. The first is running. */
  readonly waiting: readonly PaperCell[];
}

export const useCells = create<PaperCells>(() => ({ results: {}, waiting: [] }));

export function startFirstCell(): void {
  const [cell] = useCells.getState().waiting;
  if (!cell) return;
  const table = PAPER_TABLES[cell.table];
  const model = parseModel(table.problem(table.rows[cell.row]).text);
  cellRunner.start({
    model,
    racers: [racerOf(cell.representation)],
    mode: 'best',
    timeLimitMs: PAPER_SETTING.timeoutMinutes * 60_000,
  });
}

cellRunner.store.subscribe((job, before) => {
  const { results, waiting } = useCells.getState();
  const reached = (job.result ?? job.news)?.progress[0];
  if (waiting.length === 0 || before.status !== 'running') return;
  const ended = job.status === 'stopped' || job.status === 'failed';
  useCells.setState({
    results: {
      ...results,
      [cellKey(waiting[0])]: reached && ended ? { ...reached, status: 'limit' } : reached,
    },
    waiting: job.status === 'stopped' ? [] : job.status === 'done' ? waiting.slice(1) : waiting,
  });
  if (job.status === 'done') startFirstCell();
});

/** Queues cells, which run one at a time so that each has a core to itself. */
export function runCells(cells: readonly PaperCell[]): void {
  const { waiting } = useCells.getState();
  const queued = new Set(waiting.map(cellKey));
  useCells.setState({ waiting: [...waiting, ...cells.filter((cell) => !queued.has(cellKey(cell)))] });
  if (cellRunner.store.getState().status !== 'running') startFirstCell();
}
