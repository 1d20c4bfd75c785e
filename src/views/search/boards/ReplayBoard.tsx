import type { ReactNode } from 'react';
import { NO_FAILS } from '../../../solver/replay/counts.ts';
import { useFigure } from '../../../store/figures.ts';
import { BarCell } from './BarCell.tsx';
import styles from './boards.module.css';
import type { TreesView } from '../tree/useTrees.ts';
import { factsOf, type RaceView } from '../useRace.ts';
import { pairIn } from '../replay/words.ts';

const KINDS = [
  ['both', 'Both', 'fails too'],
  ['saved', 'Saved', 'failed higher up'],
  ['missed', 'Missed', 'has not failed'],
] as const;

/** The guide's fails of each kind, as bars on one scale. */
export function ReplayBoard({
  race,
  trees,
}: {
  readonly race: RaceView;
  readonly trees: TreesView;
}): ReactNode {
  const { guide, follower } = pairIn(race);
  const counts = trees.drawn.at(0)?.root.mark?.counts ?? NO_FAILS;
  const figure = useFigure({ picture: 'replay', title: 'Replay', facts: factsOf([guide]) });
  return (
    <table ref={figure} className={`${styles.board} figures`} aria-label="Replay">
      <thead>
        <tr>
          <th scope="col">{`Where ${guide.name} fails`}</th>
          <th scope="col" className={styles.bar}>
            Fails
          </th>
        </tr>
      </thead>
      <tbody>
        {KINDS.map(([kind, title, meaning]) => (
          <tr key={kind}>
            <th scope="row">
              <span>{`${title}: `}</span>
              <small>{`${follower.name} ${meaning}`}</small>
            </th>
            <BarCell kind={kind} count={counts[kind]} most={counts.fails} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
