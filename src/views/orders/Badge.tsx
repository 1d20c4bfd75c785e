import type { ReactNode } from 'react';
import styles from './Badge.module.css';

/** The letter of one of two multisets that are being compared. */
export function Badge({ letter }: { readonly letter: string }): ReactNode {
  return (
    <span className={styles.badge} translate="no">
      {letter}
    </span>
  );
}
