import type { ReactNode } from 'react';
import styles from './Columns.module.css';

interface ColumnsProps {
  readonly figure: ReactNode;
  /** What explains the figure. It stands beside the figure, or next after it on a narrow screen. */
  readonly beside: ReactNode;
  readonly below?: ReactNode;
  /** Gives the figure two thirds of the width, and not about half. */
  readonly isWide?: boolean;
}

export function Columns({ figure, beside, below, isWide }: ColumnsProps): ReactNode {
  return (
    <div className={styles.columns} data-wide={isWide}>
      <div>{figure}</div>
      <div className={styles.beside}>{beside}</div>
      {below && <div>{below}</div>}
    </div>
  );
}
