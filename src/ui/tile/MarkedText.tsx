import type { ComponentProps, ReactNode } from 'react';
import styles from './MarkedText.module.css';
import type { TileState } from './Tile.tsx';

/** Text with a tile's marks: a solid outline for a member, and hatching for an extra value. */
export function MarkedText({
  state,
  className = '',
  ...props
}: ComponentProps<'span'> & { readonly state: TileState }): ReactNode {
  return <span className={`${styles.text} ${className}`} data-state={state} {...props} />;
}
