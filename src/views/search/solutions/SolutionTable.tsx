import {
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table';
import { useCallback, useMemo, type ReactNode } from 'react';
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
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import type { TextFormat } from '../../../formats/table.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { SortableHead } from '../../../ui/SortableHead.tsx';
import { counted, orderTitle, plural } from '../../../ui/words.ts';
import { setViewpoint, useInput } from '../inputs.ts';
import { factsOf, type RaceView, type Standing } from '../useRace.ts';
import { cellsOf, headingsOf, MOST_PRINTED, writeSolutions } from './cells.ts';
import { Repeats } from './Repeats.tsx';
import styles from './table.module.css';

const PAGE = 10;

interface SolutionRow {
  /** The solution's place in the order found. */
  readonly row: number;
  readonly cells: readonly string[];
}

const features = tableFeatures({ rowSortingFeature });
const column = createColumnHelper<typeof features, SolutionRow>();

/** How much of the search the list holds, and the limit on it. */
function extentSentence({ name, status, solutions }: Standing, kept: number, most: number): string {
  const found = counted(solutions, 'solution');
  const total =
    status === 'satisfied'
      ? `There ${solutions === 1 ? 'is' : 'are'} ${found}.`
      : status === 'limit'
        ? `${name} was stopped after ${found}, and there may be more.`
        : `${name} has found ${found} so far.`;
  return kept < solutions
    ? `${total} The first ${printCount(kept)} ${plural(kept, 'is', 'are')} listed${kept === most ? ', which is the limit' : `, of at most ${printCount(most)}`}.`
    : `${total} Up to ${printCount(most)} are kept.`;
}

/** How many solutions are the best, as far as that is known. */
function bestSentence({ name, status, solutions }: Standing, model: Model, list: SolutionList): string {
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
  readonly race: RaceView;
  readonly list: SolutionList;
}

/** Every solution kept, a page at a time. The packed list is sorted, so only the rows in view are ever made. */
export default function SolutionTable({ race, list }: SolutionTableProps): ReactNode {
  const { model, text, mode } = race;
  const [standing] = race.standings;
  const { representation } = standing.racer;
  const [sort, chosen] = [useInput('sort'), useInput('solution')];
  const [scene, nameOf] = [useScene(), useNameOf()];
  const bestOnly = mode === 'optima';
  const title = bestOnly ? 'All the best solutions' : 'All solutions';
  const isWhole = standing.status === 'optimal' || standing.status === 'satisfied';
  const order = useMemo(
    () => parseRepresentation(representation, model.universe).inUse,
    [representation, model],
  );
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
      setViewpoint(scene, { sort: { column: Number(id), descending: desc }, page: 0 });
    },
  });

  const write = useCallback(
    (format: TextFormat) => writeSolutions(title, model, list, rows, format),
    [title, model, list, rows],
  );
  const extent =
    rows.length > MOST_PRINTED
      ? `In Markdown and LaTeX, the first ${printCount(MOST_PRINTED)} rows`
      : undefined;
  const figure = useFigure({ picture: 'solution', title, write, extent, facts: factsOf([standing]) });
  const saveCsv = async (): Promise<void> =>
    saveFile('solutions.csv', new Blob([await write('csv')], { type: 'text/csv' }));

  return (
    <section className={styles.solutions} aria-label={title}>
      <header className="cluster">
        <h3>{title}</h3>
        <Sentence className="quiet">
          {model.objective && <b>{bestSentence(standing, model, list)}</b>}{' '}
          {!bestOnly && extentSentence(standing, list.length, mostSolutionsKept(model))}{' '}
          {model.variables.length > 0 && `Multisets sort in ${nameOf(orderTitle(order))}.`}{' '}
          <span className="controls">Click a row to draw it.</span>
        </Sentence>
        <button type="button" className="controls" onClick={() => void saveCsv()}>
          Save as CSV
        </button>
      </header>
      {isWhole && <Repeats {...{ model, text, list }} />}
      <div className="table-scroll">
        <table ref={figure} className="figures striped" aria-label={title}>
          <SortableHead headers={table.getHeaderGroups()[0].headers} />
          <tbody>
            {table.getRowModel().rows.map(({ original: { row, cells } }) => (
              <tr
                key={row}
                data-chosen={row === chosen || undefined}
                onClick={() => setViewpoint(scene, { solution: row === chosen ? null : row, node: null })}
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
            onClick={() => setViewpoint(scene, { page: page - 1 })}
          />
          <IconButton
            icon="right"
            label="Later solutions"
            disabled={page === pages - 1}
            onClick={() => setViewpoint(scene, { page: page + 1 })}
          />
          <input
            type="range"
            aria-label="Page of solutions"
            min={1}
            max={pages}
            value={page + 1}
            onChange={({ target }) => setViewpoint(scene, { page: Number(target.value) - 1 })}
          />
          <span className="quiet">
            {`${data.length === 1 ? 'Row' : `Rows ${printCount(page * PAGE + 1)} to`} ${printCount(page * PAGE + data.length)} of ${printCount(rows.length)}`}
          </span>
        </div>
      )}
    </section>
  );
}
