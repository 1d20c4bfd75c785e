import {
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table';
import { useMemo, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import {
  bestIn,
  mostSolutionsKept,
  sortedRows,
  type SolutionList,
} from '../../../solver/search/solutionList.ts';
import { saveFile } from '../../../store/files.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useExportedTables, type TableSource } from '../../../store/tables.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { SortableHead } from '../../../ui/SortableHead.tsx';
import { counted, plural } from '../../../ui/words.ts';
import { lookAt, useMode, useInput } from '../inputs.ts';
import type { Racer } from '../useRace.ts';
import { cellsOf, headingsOf, MOST_PRINTED, writeSolutions } from './cells.ts';
import { Repeats } from './Repeats.tsx';
import './table.css';

const PAGE = 10;

interface SolutionRow {
  /** The solution's place in the order found. */
  readonly row: number;
  readonly cells: readonly string[];
}

const features = tableFeatures({ rowSortingFeature });
const column = createColumnHelper<typeof features, SolutionRow>();

/** How much of the search the list holds, and the limit on it. */
function extentSentence({ name, status, solutions }: Racer, kept: number, most: number): string {
  const found = counted(solutions, 'solution');
  const total =
    status === 'satisfied'
      ? `There ${solutions === 1 ? 'is' : 'are'} ${found}.`
      : status === 'limit'
        ? `${name} was stopped after ${found}, and there may be more.`
        : `${name} has found ${found} so far.`;
  return kept < solutions
    ? `${total} The first ${printCount(kept)} are listed${kept === most ? ', which is the limit' : `, of at most ${printCount(most)}`}.`
    : `${total} Up to ${printCount(most)} are kept.`;
}

/** How many solutions are the best, as far as that is known. */
function bestSentence({ name, status, solutions }: Racer, model: Model, list: SolutionList): string {
  const { objective, count } = bestIn(model, list);
  const found = counted(count, 'solution');
  if (status === 'optimal' && count === mostSolutionsKept(model))
    return `At least ${found} reach the optimum, ${objective}. No more are kept.`;
  if (status === 'optimal' || (status === 'satisfied' && list.length === solutions))
    return `${found} ${plural(count, 'reaches', 'reach')} the optimum, ${objective}.`;
  const stopped = status === 'limit' ? ` ${name} did not prove that it is the optimum.` : '';
  return `The best objective listed is ${objective}, in ${found}.${stopped}`;
}

interface SolutionTableProps {
  readonly model: Model;
  readonly text: string;
  readonly list: SolutionList;
  /** The search that found them. */
  readonly racer: Racer;
}

/** Every solution kept, a page at a time. The packed list is sorted, so only the rows in view are ever made. */
export default function SolutionTable({ model, text, list, racer }: SolutionTableProps): ReactNode {
  const [sort, chosen] = [useInput('sort'), useInput('solution')];
  const nameOf = useNameOf();
  const bestOnly = useMode(model) === 'optima';
  const title = bestOnly ? 'All the best solutions' : 'All solutions';
  const isWhole = racer.status === 'optimal' || racer.status === 'satisfied';
  const order = useMemo(() => parseRepresentation(racer.name, model.universe).inUse, [racer.name, model]);
  const rows = useMemo(() => sortedRows(model, list, sort, order), [model, list, sort, order]);
  const pages = Math.ceil(rows.length / PAGE);
  const page = Math.min(useInput('page'), pages - 1);

  const data = useMemo(
    () =>
      rows.slice(page * PAGE, (page + 1) * PAGE).map((row) => ({ row, cells: cellsOf(model, list, row) })),
    [model, list, rows, page],
  );
  const columns = useMemo(
    () =>
      column.columns(
        headingsOf(model).map((header, i) =>
          column.accessor(({ cells }) => cells[i], { id: String(i), header }),
        ),
      ),
    [model],
  );
  // An edit of the model can remove the sorted column. The rows are then in the order found.
  const sorted = String(sort.column < columns.length ? sort.column : 0);
  const sorting: SortingState = useMemo(() => [{ id: sorted, desc: sort.descending }], [sorted, sort]);
  const table = useTable({
    features,
    data,
    columns,
    manualSorting: true,
    enableSortingRemoval: false,
    enableMultiSort: false,
    sortDescFirst: false,
    state: { sorting },
    onSortingChange: (update) => {
      const [{ id, desc }] = typeof update === 'function' ? update(sorting) : update;
      lookAt({ sort: { column: Number(id), descending: desc }, page: 0 });
    },
  });

  const sources = useMemo((): TableSource[] => {
    const extent =
      rows.length > MOST_PRINTED
        ? `In Markdown and LaTeX, the first ${printCount(MOST_PRINTED)} rows`
        : undefined;
    return [{ title, extent, write: (format) => writeSolutions(title, model, list, rows, format) }];
  }, [title, model, list, rows]);
  useExportedTables(sources);
  const saveCsv = async (): Promise<void> =>
    saveFile('solutions.csv', new Blob([await sources[0].write('csv')], { type: 'text/csv' }));

  return (
    <section className="solution-table" aria-label={title}>
      <header className="cluster">
        <h2>{title}</h2>
        <p className="quiet">
          {model.objective && <b>{nameOf(bestSentence(racer, model, list))}</b>}{' '}
          {!bestOnly && nameOf(extentSentence(racer, list.length, mostSolutionsKept(model)))}{' '}
          {model.variables.length > 0 && `Multisets sort in ${nameOf(order.name)}.`}{' '}
          <span className="controls">Click a row to draw it.</span>
        </p>
        <button type="button" className="controls" onClick={() => void saveCsv()}>
          Save as CSV
        </button>
      </header>
      {isWhole && <Repeats {...{ model, text, list }} />}
      <div className="table-scroll">
        <table className="figures striped" aria-label={title}>
          <SortableHead headers={table.getHeaderGroups()[0].headers} />
          <tbody>
            {table.getRowModel().rows.map(({ original: { row, cells } }) => (
              <tr
                key={row}
                className={row === chosen ? 'chosen' : undefined}
                onClick={() => lookAt({ solution: row === chosen ? null : row, node: null })}
              >
                <th scope="row">
                  <button
                    type="button"
                    className="link"
                    aria-label={`Draw solution ${cells[0]}`}
                    aria-pressed={row === chosen}
                  >
                    {cells[0]}
                  </button>
                </th>
                {cells.slice(1).map((cell, i) => (
                  <td key={i} translate="no">
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pages > 1 && (
        <div className="cluster">
          <IconButton
            icon="left"
            label="Earlier solutions"
            disabled={page === 0}
            onClick={() => lookAt({ page: page - 1 })}
          />
          <IconButton
            icon="right"
            label="Later solutions"
            disabled={page === pages - 1}
            onClick={() => lookAt({ page: page + 1 })}
          />
          <input
            type="range"
            aria-label="Page of solutions"
            min={1}
            max={pages}
            value={page + 1}
            onChange={({ target }) => lookAt({ page: Number(target.value) - 1 })}
          />
          <span className="quiet">
            Rows {printCount(page * PAGE + 1)} to {printCount(page * PAGE + data.length)} of{' '}
            {printCount(rows.length)}
          </span>
        </div>
      )}
    </section>
  );
}
