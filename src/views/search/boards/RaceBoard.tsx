import type { ReactNode, Ref } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { BarCell } from './BarCell.tsx';
import styles from './boards.module.css';
import type { Standing } from '../useRace.ts';
import { outcomeText, secondsText } from '../words.ts';

type Column = 'nodes' | 'time' | 'result';

interface RaceBoardProps {
  readonly standings: readonly Standing[];
  readonly listsAll: boolean;
  /** Leaves out the columns that a slide can do without. */
  readonly omits?: readonly Column[];
  /** Hides the counts, while the audience is asked to predict them. */
  readonly isHidden?: boolean;
  readonly ref?: Ref<HTMLTableElement>;
}

/** The racers' counts as they grow, with their fails as bars on one scale. */
export function RaceBoard({ standings, listsAll, omits = [], isHidden, ref }: RaceBoardProps): ReactNode {
  const most = Math.max(1, ...standings.map(({ fails }) => fails));
  const has = (column: Column): boolean => !isHidden && !omits.includes(column);
  return (
    <table ref={ref} className={`${styles.board} figures`} aria-label="Race">
      <thead>
        <tr>
          <th scope="col">Racer</th>
          <th scope="col" className={styles.bar}>
            Fails
          </th>
          {has('nodes') && <th scope="col">Nodes</th>}
          {has('time') && <th scope="col">Time</th>}
          {has('result') && <th scope="col">Result</th>}
        </tr>
      </thead>
      <tbody>
        {standings.map((standing, i) => (
          <tr key={i}>
            <th scope="row" translate="no">
              {standing.name}
            </th>
            {isHidden ? <td className={styles.bar}>?</td> : <BarCell count={standing.fails} most={most} />}
            {has('nodes') && <td>{printCount(standing.nodes)}</td>}
            {has('time') && <td>{standing.elapsedMs === null ? '–' : secondsText(standing.elapsedMs)}</td>}
            {has('result') && (
              <td className={standing.status === 'optimal' ? undefined : styles.outcome}>
                {outcomeText(standing, listsAll)}
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
