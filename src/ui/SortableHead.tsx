import type { ReactNode } from 'react';
import { Icon } from './Icon.tsx';
import { Sentence } from './Sentence.tsx';

/** The part of a TanStack header that is used here, so that a table with any features fits. */
interface Header {
  readonly id: string;
  readonly column: {
    readonly columnDef: { readonly header?: unknown };
    readonly getCanSort: () => boolean;
    readonly getIsSorted: () => 'asc' | 'desc' | false;
    readonly getToggleSortingHandler: () => ((event: unknown) => void) | undefined;
  };
}

/** A table's head, with a button on each column that it can be sorted by. */
export function SortableHead({ headers }: { readonly headers: readonly Header[] }): ReactNode {
  return (
    <thead>
      <tr>
        {headers.map(({ id, column }) => {
          const [title, direction] = [column.columnDef.header as string, column.getIsSorted()];
          return column.getCanSort() ? (
            <th key={id} aria-sort={direction ? `${direction}ending` : undefined}>
              <button type="button" className="bare" onClick={column.getToggleSortingHandler()}>
                <Sentence as="span">{title}</Sentence>
                {direction && <Icon name={direction === 'asc' ? 'up' : 'down'} />}
              </button>
            </th>
          ) : (
            <th key={id}>{title}</th>
          );
        })}
      </tr>
    </thead>
  );
}
