import { useEffect } from 'react';
import {
  PAPER_COLUMNS,
  PAPER_TABLES,
  type PaperColumn,
  type PaperRow,
} from '../../../scenario/problems/paper.ts';
import { cellKey, runCells, useCells, type PaperCell } from '../../../store/paperCells.ts';
import { sceneAccess } from '../../../store/scenario.ts';

const { currentScene, lookAt, useInput } = sceneAccess('search');

/** The paper's five representations, then those that it does not report. Links depend on this order. */
const COLUMNS: readonly string[] = [...PAPER_COLUMNS, 'LC', 'LVC', 'VC', 'VLC', 'LVL+VLL', 'SB'];

/** The paper prunes these bounds by rules and we propagate them exactly, so its count and ours get a column each. */
export const SUBSET_COLUMN = 'SB+CR+VR';

/** The paper's figures for the same method as ours: null if it timed out, and undefined if there are none. */
export function printedFor({ paper }: PaperRow, name: string): PaperRow['paper'][PaperColumn] | undefined {
  return name === SUBSET_COLUMN ? undefined : paper[name as PaperColumn];
}

export function cellsOfRow(table: number, row: number): PaperCell[] {
  return COLUMNS.map((representation) => ({ table, row, representation }));
}

const ROWS = PAPER_TABLES.flatMap(({ rows }, table) => rows.map((_, row) => cellsOfRow(table, row)));
/** Plain SB takes longer than all the rest together, so it runs last. */
export const ALL_CELLS = ROWS.flat().toSorted(
  (a, b) => Number(a.representation === 'SB') - Number(b.representation === 'SB'),
);

/** Runs cells for the user, and makes their table the one to present. */
export function runChosen(cells: readonly PaperCell[]): void {
  runCells(cells);
  lookAt({ table: cells[0].table as 0 | 1 });
}

function noteCellsRun(): void {
  const { results, waiting } = useCells.getState();
  const queued = new Set(waiting.map(cellKey));
  const bits = ROWS.map((cells) =>
    cells.reduce(
      (sum, cell, i) => sum + (results[cellKey(cell)] || queued.has(cellKey(cell)) ? 1 << i : 0),
      0,
    ),
  );
  const run = bits.slice(0, bits.findLastIndex(Boolean) + 1);
  if (run.join() !== currentScene().run.join()) lookAt({ run });
}

/** A link holds no results. It names the cells that were run, and they are run again where it opens. */
export function useCellsOfLink(): void {
  const run = useInput('run');
  useEffect(() => {
    const { results } = useCells.getState();
    runCells(
      run.flatMap((bits, row) => ROWS[row].filter((cell, i) => bits & (1 << i) && !results[cellKey(cell)])),
    );
  }, [run]);
  useEffect(() => {
    noteCellsRun();
    return useCells.subscribe(noteCellsRun);
  }, []);
}
