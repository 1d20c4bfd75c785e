import { useMemo } from 'react';
import {
  PAPER_COLUMNS,
  PAPER_SETTING,
  PAPER_TABLES,
  type PaperColumn,
  type PaperRow,
} from '../../../scenario/problems/paper.ts';
import { withInputs } from '../../../store/inputs.ts';
import { useScenario, useScene } from '../../../store/scene.ts';
import { useStudy, type PlannedRun, type StudyHandle } from '../../../store/study.ts';

/** A place in Table 2 or 3, as a run of a study. */
export interface PaperCell extends PlannedRun {
  readonly table: number;
  readonly row: number;
}

/** The paper's five representations, then those that it does not report. Links depend on this order. */
const COLUMNS: readonly string[] = [...PAPER_COLUMNS, 'LC', 'LVC', 'VC', 'VLC', 'LVL+VLL', 'SB'];

/** The paper prunes these bounds by rules and we propagate them exactly, so its count and ours get a column each. */
export const SUBSET_COLUMN = 'SB+CR+VR';

/** The paper's figures for the same method as ours: null if it timed out, and undefined if there are none. */
export function printedFor({ paper }: PaperRow, name: string): PaperRow['paper'][PaperColumn] | undefined {
  return name === SUBSET_COLUMN ? undefined : paper[name as PaperColumn];
}

/** The cells of each table, by row. */
export const CELLS = PAPER_TABLES.map(({ rows, problem }, table) =>
  rows.map((instance, row) => {
    const { text } = problem(instance);
    return COLUMNS.map((representation): PaperCell => ({
      table,
      row,
      text,
      constants: {},
      racer: { representation },
    }));
  }),
);

const ROWS = CELLS.flat();

const isPlain = ({ racer }: PaperCell): number => Number(racer.representation === 'SB');

/** A link holds no results. It has a bit for each cell that was run, and those are run again where it opens. */
function bitsOf(cells: readonly PaperCell[]): number[] {
  const bits = ROWS.map((row) => row.reduce((sum, cell, i) => sum + (cells.includes(cell) ? 1 << i : 0), 0));
  return bits.slice(0, bits.findLastIndex(Boolean) + 1);
}

export interface PaperStudy extends StudyHandle {
  /** Adds cells to the study, and makes their table the one to present. */
  readonly run: (cells: readonly PaperCell[]) => void;
}

/** Tables 2 and 3 as a study of the cells that the user has chosen. */
export function usePaperStudy(): PaperStudy {
  const scene = useScene();
  const bits = useScenario(({ scenario }) => scenario.search.run);
  const chosen = useMemo(() => {
    const cells = bits.flatMap((some, row) => ROWS[row].filter((_, i) => some & (1 << i)));
    // Plain SB takes longer than all the rest together, so it runs last.
    return cells.sort((a, b) => isPlain(a) - isPlain(b));
  }, [bits]);
  const study = useStudy(chosen, 'best', PAPER_SETTING.timeoutMinutes * 60_000);
  const stop = (): void => {
    study.job.stop();
    scene.setViewpoint(
      withInputs('search', { run: bitsOf(chosen.filter((cell) => !study.waiting.includes(cell))) }),
    );
  };
  return {
    ...study,
    job: { ...study.job, stop },
    run: (cells) =>
      scene.setViewpoint(
        withInputs('search', { run: bitsOf([...chosen, ...cells]), table: cells[0].table as 0 | 1 }),
      ),
  };
}
