import type { ReactNode, Ref } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { BarCell } from './BarCell.tsx';
import styles from './boards.module.css';
import type { Standing } from '../useRace.ts';
import { outcomeText, secondsText } from '../words.ts';

interface RaceBoardProps {
  readonly standings: readonly Standing[];
  readonly listsAll: boolean;
  /** Leaves out the columns that a slide can do without. */
  readonly omits?: readonly ('nodes' | 'time')[];
  /** Hides the counts, while the audience is asked to predict them. */
  readonly isHidden?: boolean;
  readonly ref?: Ref<HTMLTableElement>;
}

/** The racers' counts as they grow, with their fails as bars on one scale. */
export function RaceBoard({ standings, listsAll, omits = [], isHidden, ref }: RaceBoardProps): ReactNode {
  const most = Math.max(1, ...standings.map(({ fails }) => fails));
  const [hasNodes, hasTime] = [!isHidden && !omits.includes('nodes'), !isHidden && !omits.includes('time')];
  return (
    <table ref={ref} className={`${styles.board} figures`} aria-label="Race">
      <thead>
        <tr>
          <th scope="col">Racer</th>
          <th scope="col" className={styles.bar}>
            Fails
          </th>
          {hasNodes && <th scope="col">Nodes</th>}
          {hasTime && <th scope="col">Time</th>}
          {!isHidden && <th scope="col">Result</th>}
        </tr>
      </thead>
      <tbody>
        {standings.map((standing, i) => (
          <tr key={i}>
            <th scope="row" translate="no">
              {standing.name}
            </th>
            {isHidden ? <td className={styles.bar}>?</td> : <BarCell count={standing.fails} most={most} />}
            {hasNodes && <td>{printCount(standing.nodes)}</td>}
            {hasTime && <td>{standing.elapsedMs === null ? '–' : secondsText(standing.elapsedMs)}</td>}
            {!isHidden && <td className={styles.outcome}>{outcomeText(standing, listsAll)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
