import type { ReactNode } from 'react';
import { PAPER_SETTING, PAPER_TABLES } from '../../../scenario/problems/paper.ts';
import { usePages } from '../../../store/clicker.ts';
import { useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { counted, listOf } from '../../../ui/words.ts';
import { Headline, InputsRow } from '../../common/ViewLayout.tsx';
import { setViewpoint, useInput } from '../inputs.ts';
import { RunControls } from '../RunControls.tsx';
import { CELLS, printedFor, usePaperStudy, type PaperCell, type PaperStudy } from './cells.ts';
import { PaperTableView } from './PaperTableView.tsx';
import { SUBSET_NOTE } from './results.ts';
import styles from './TablesSection.module.css';

const ALL_CELLS = CELLS.flat(2);

/** Fail counts this close are taken to agree, since solvers count the fails around each new solution differently. */
const CLOSE = 15;

/** How the cells run so far compare with the printed ones. */
function agreementIn({ resultOf }: PaperStudy): string {
  const gaps = ALL_CELLS.flatMap((cell): { cell: PaperCell; gap: number }[] => {
    const ours = resultOf(cell);
    const printed = printedFor(PAPER_TABLES[cell.table].rows[cell.row], cell.racer.representation);
    return ours?.status === 'optimal' && printed ? [{ cell, gap: ours.fails - printed.fails }] : [];
  });
  if (gaps.length === 0) return 'Run a cell, a row or all, and see our fails above the paper’s.';
  const close = gaps.filter(({ gap }) => Math.abs(gap) <= CLOSE);
  const apart = (side: 1 | -1, word: string): string => {
    const cells = gaps.filter(({ gap }) => side * gap > CLOSE).map(({ cell }) => cell.racer.representation);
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

/** The table that the link names, for a slide. */
export function PaperTablePicture(): ReactNode {
  const study = usePaperStudy();
  return (
    <div aria-busy={study.waiting.length > 0}>
      <PaperTableView index={useInput('table')} study={study} />
    </div>
  );
}

export function TablesSection(): ReactNode {
  const [scene, study] = [useScene(), usePaperStudy()];
  const isShown = usePages(PAPER_TABLES.length, useInput('table'), (table) =>
    setViewpoint(scene, { table: table as 0 | 1 }),
  );
  const waiting = study.waiting.length;
  return (
    <>
      <Headline lede={SUBSET_NOTE}>{agreementIn(study)}</Headline>
      <InputsRow>
        <button type="button" className="primary controls" onClick={() => study.run(ALL_CELLS)}>
          Run all
        </button>
        {waiting > 0 && <RunControls job={study.job} pause={study.pause} />}
        {waiting > 0 && <span className="quiet">{`${counted(waiting, 'cell')} to go`}</span>}
      </InputsRow>
      {PAPER_TABLES.map(
        ({ name }, index) => isShown(index) && <PaperTableView key={name} {...{ index, study }} />,
      )}
      <section className={`${styles.account} appendix`} aria-labelledby="account">
        <h3 id="account">Where the counts differ, and why</h3>
        <Sentence>
          The paper prints no models, so these are ours, searched in declared order with no symmetry breaking.
          Exact bounds consistency has one fixpoint, so any exact solver meets just our counts on them.
        </Sentence>
        <Sentence>
          A gap of a few fails most likely comes from how a solver counts around each new solution. Where ours
          are much lower, the paper’s propagators probably stop short of exact bounds consistency, which costs
          more fails and loses no solution.
        </Sentence>
        <Sentence>
          The pruning rules behind the paper’s SB+CR+VR, by Law, Lee and Woo, are not reproduced here. Plain
          SB and exact SB+CR+VR both branch on one count at a time, and the orders on a whole multiset. The
          paper reports neither of the two, nor the last five columns. A row’s fewest fails are underlined,
          leaving exact SB+CR+VR aside.
        </Sentence>
        <Sentence>
          The paper’s seconds are for {PAPER_SETTING.solver} on a {PAPER_SETTING.machine}, with a limit of{' '}
          {PAPER_SETTING.timeoutMinutes} minutes. They say nothing about one method against the other.
        </Sentence>
      </section>
    </>
  );
}
