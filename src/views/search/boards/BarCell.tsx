import type { ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import styles from './boards.module.css';

interface BarProps {
  readonly count: number;
  /** The count that fills the cell. */
  readonly most: number;
  readonly kind?: string;
}

/** A table's cell with a count, and a bar of that length. */
export function BarCell({ count, most, kind }: BarProps): ReactNode {
  return (
    <td className={styles.bar} data-kind={kind}>
      <div style={{ gridTemplateColumns: `${1.1 * printCount(most).length}ch minmax(1.5em, 1fr)` }}>
        <b>{printCount(count)}</b>
        <i style={{ width: `${(100 * count) / Math.max(1, most)}%` }} />
      </div>
    </td>
  );
}
