import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table';
import { useMemo, type ReactNode } from 'react';
import type { ClosureStatistics } from '../../../analysis/summary.ts';
import type { CompareInputs } from '../../../scenario/compare.ts';
import { useFigure } from '../../../store/figures.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useScene } from '../../../store/scene.ts';
import { SortableHead } from '../../../ui/SortableHead.tsx';
import { editInputs, useInputs } from '../inputs.ts';
import { factorText, percentText } from '../words.ts';
import styles from './SummaryTable.module.css';

const TITLE = 'Summary of the experiment';

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const column = createColumnHelper<typeof features, ClosureStatistics>();

const FIGURES = [
  ['median', 'Median', factorText],
  ['low', '10th', factorText],
  ['high', '90th', factorText],
  ['exact', 'Exact', percentText],
  ['tightest', 'Best', percentText],
] as const;

const COLUMNS = column.columns([
  column.accessor('name', { header: 'Name', sortFn: sortFn_basic }),
  ...FIGURES.map(([id, header, text]) =>
    column.accessor(id, {
      header,
      cell: (cell) => text(cell.getValue()),
      sortFn: sortFn_basic,
      // The first click on a heading puts the best representation at the top.
      sortDescFirst: text === percentText,
    }),
  ),
]);

export function SummaryTable({ summaries }: { readonly summaries: readonly ClosureStatistics[] }): ReactNode {
  const { sort, descending } = useInputs();
  const scene = useScene();
  const ref = useFigure({ picture: 'summary', title: TITLE });
  const sorting: SortingState = useMemo(() => [{ id: sort, desc: descending }], [sort, descending]);
  const nameOf = useNameOf();
  const data = useMemo(
    () => summaries.map((summary) => ({ ...summary, name: nameOf(summary.name) })),
    [summaries, nameOf],
  );
  const table = useTable({
    features,
    data,
    columns: COLUMNS,
    enableSortingRemoval: false,
    enableMultiSort: false,
    state: { sorting },
    onSortingChange: (update) => {
      const [{ id, desc }] = typeof update === 'function' ? update(sorting) : update;
      editInputs(scene, { sort: id as CompareInputs['sort'], descending: desc });
    },
  });
  return (
    <table ref={ref} className={`figures striped ${styles.summary}`} aria-label={TITLE}>
      <caption className="quiet">
        Closure size over domain size: its median, and its 10th and 90th percentiles. Then the share of
        domains on which the closure is exact, and on which none is smaller.
      </caption>
      <SortableHead headers={table.getHeaderGroups()[0].headers} />
      <tbody translate="no">
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">{row.original.name}</th>
            {row
              .getAllCells()
              .slice(1)
              .map((cell) => (
                <td key={cell.id}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
