import type { ReactNode } from 'react';
import styles from './Dock.module.css';

/** A bar that stays at the foot of the window, wherever it comes in its view and so for Tab. */
export function Dock({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className={styles.dock}>{children}</div>;
}
