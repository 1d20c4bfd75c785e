import type { MouseEventHandler, ReactNode } from 'react';
import { Icon } from './Icon.tsx';

interface SortHeaderProps {
  readonly direction: 'asc' | 'desc' | false;
  readonly onSort: MouseEventHandler | undefined;
  readonly children: ReactNode;
}

/** The heading of a column that a table can be sorted by. */
export function SortHeader({ direction, onSort, children }: SortHeaderProps): ReactNode {
  return (
    <th aria-sort={direction ? `${direction}ending` : undefined}>
      <button type="button" className="bare" onClick={onSort}>
        {children}
        {direction && <Icon name={direction === 'asc' ? 'up' : 'down'} />}
      </button>
    </th>
  );
}
