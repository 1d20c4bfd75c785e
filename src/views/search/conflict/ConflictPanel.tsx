import type { ReactNode } from 'react';
import { useFigure } from '../../../store/figures.ts';
import { takeToPropagate } from '../../../store/propagation.ts';
import { useScene } from '../../../store/scene.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import type { RaceView } from '../useRace.ts';
import styles from './conflict.module.css';
import { ConflictList } from './ConflictList.tsx';
import type { ConflictView } from './useConflict.ts';

interface ConflictPanelProps {
  readonly race: RaceView;
  readonly conflict: ConflictView;
}

export function ConflictPanel({ race: { model, text }, conflict }: ConflictPanelProps): ReactNode {
  const scene = useScene();
  const { representation, found, job } = conflict;
  const figure = useFigure({ picture: 'conflict', title: 'Constraints that clash' });
  const news = job.news && { done: job.news.needed, total: job.news.constraints.length };
  return (
    <section className={styles.panel} aria-label="Why there is no solution">
      <h3>Why there is no solution</h3>
      <div ref={figure}>
        <ConflictList {...{ model, text, found }} status={job.status}>
          <div className="cluster controls" data-screen-only>
            {found && job.status !== 'running' && (
              <button
                type="button"
                onClick={() =>
                  takeToPropagate(scene, {
                    model: text,
                    main: representation,
                    beside: null,
                    only: found.constraints,
                  })
                }
              >
                {found.constraints.length === 1
                  ? 'Open just this in Propagate'
                  : 'Open just these in Propagate'}
              </button>
            )}
            <JobStatus {...job} doing="Leaving constraints out" news={news} />
          </div>
        </ConflictList>
      </div>
    </section>
  );
}
