import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { PAPER_SETTING, PAPER_TABLES } from '../../../scenario/problems/paper.ts';
import { usePages } from '../../../store/clicker.ts';
import {
  cellKey,
  cellRunner,
  runCells,
  startFirstCell,
  useCells,
  type PaperCell,
} from '../../../store/paperCells.ts';
import { counted, listOf } from '../../../ui/words.ts';
import { RunControls } from '../RunControls.tsx';
import { useInput } from '../inputs.ts';
import { sceneAccess } from '../../../store/scenario.ts';
import { ALL_CELLS, printedFor, useCellsOfLink } from './cells.ts';
import { PaperTableView } from './PaperTableView.tsx';
import { SUBSET_NOTE } from './results.ts';
import './tables.css';

/** Fail counts this close are taken to agree, since solvers count the fails around each new solution differently. */
const CLOSE = 15;

/** How the cells run so far compare with the printed ones. */
function Agreement(): ReactNode {
  const { results } = useCells();
  const gaps = ALL_CELLS.flatMap((cell): { cell: PaperCell; gap: number }[] => {
    const ours = results[cellKey(cell)];
    const printed = printedFor(PAPER_TABLES[cell.table].rows[cell.row], cell.representation);
    return ours?.status === 'optimal' && printed ? [{ cell, gap: ours.fails - printed.fails }] : [];
  });
  if (gaps.length === 0)
    return 'Run a cell, a row or all. Each gives our fails and seconds, computed here and now, above the paper’s.';
  const close = gaps.filter(({ gap }) => Math.abs(gap) <= CLOSE);
  const apart = (side: 1 | -1, word: string): string => {
    const cells = gaps.filter(({ gap }) => side * gap > CLOSE).map(({ cell }) => cell.representation);
    return cells.length > 0
      ? ` Ours are ${word} in ${cells.length}, all under ${listOf([...new Set(cells)]).replace(' and ', ' or ')}.`
      : '';
  };
  const within =
    close.length > 0
      ? ` to within ${counted(Math.max(...close.map(({ gap }) => Math.abs(gap))), 'fail')}`
      : '';
  return `So far ${close.length} of ${counted(gaps.length, 'printed count')} for the four orders ${close.length === 1 ? 'is' : 'are'} met${within}.${apart(-1, 'lower')}${apart(1, 'higher')}`;
}

export function TablesControls(): ReactNode {
  const { status, paused } = useStore(cellRunner.store);
  const waiting = useCells(({ waiting: cells }) => cells.length);
  const unfinished = (): PaperCell[] =>
    ALL_CELLS.filter((cell) => useCells.getState().results[cellKey(cell)]?.status !== 'optimal');
  return (
    <div className="cluster">
      <button
        type="button"
        className="primary"
        onClick={() => runCells(unfinished().length > 0 ? unfinished() : ALL_CELLS)}
      >
        Run all
      </button>
      {waiting > 0 && (
        <RunControls
          job={{ status, paused, stop: cellRunner.stop, retry: startFirstCell }}
          pause={cellRunner.pause}
        />
      )}
      {waiting > 0 && <span className="quiet">{counted(waiting, 'cell')} to go</span>}
    </div>
  );
}

export function TablesSection(): ReactNode {
  useCellsOfLink();
  const isShown = usePages(PAPER_TABLES.length, useInput('table'), (table) =>
    lookAt({ table: table as 0 | 1 }),
  );
  return (
    <>
      <p role="status">
        <Agreement />
      </p>
      <p className="quiet">{SUBSET_NOTE}</p>
      {PAPER_TABLES.map(({ name }, index) => isShown(index) && <PaperTableView key={name} index={index} />)}
      <section className="account appendix" aria-labelledby="account">
        <h2 id="account">Where the counts differ, and why</h2>
        <p>
          The paper prints no models, so these are ours, searched in declared order with no symmetry breaking.
          Exact bounds consistency has one fixpoint, so any exact solver meets just our counts on them.
        </p>
        <p>
          A gap of a few fails most likely comes from how a solver counts around each new solution. Where ours
          are much lower, the paper’s propagators probably stop short of exact bounds consistency, which costs
          more fails and loses no solution.
        </p>
        <p>
          The pruning rules behind the paper’s SB+CR+VR, by Law, Lee and Woo, are not reproduced here. Plain
          SB and exact SB+CR+VR both branch on one count at a time, and the orders on a whole multiset. The
          paper reports neither of the two, nor the last five columns. A row’s fewest fails are underlined,
          leaving exact SB+CR+VR aside.
        </p>
        <p>
          The paper’s seconds are for {PAPER_SETTING.solver} on a {PAPER_SETTING.machine}, with a limit of{' '}
          {PAPER_SETTING.timeoutMinutes} minutes. They say nothing about one method against the other.
        </p>
      </section>
    </>
  );
}

const { lookAt } = sceneAccess('search');
