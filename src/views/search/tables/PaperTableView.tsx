import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useMemo, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { PAPER_TABLES, type PaperColumn, type PaperRow } from '../../../scenario/problems/paper.ts';
import { cellKey, useCells } from '../../../store/search.ts';
import { useExportedTables } from '../../../store/tables.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { SortableHead } from '../../../ui/SortableHead.tsx';
import { editProblem } from '../scene.ts';
import { secondsText } from '../words.ts';
import { cellsOfRow, COLUMNS, runChosen } from './cells.ts';
import { writeResults, type Results } from './results.ts';

interface Line extends Results {
  readonly table: number;
  readonly row: number;
  readonly waiting: readonly string[];
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const column = createColumnHelper<typeof features, Line>();

function race({ table, parameters }: Line): void {
  const [t, k, u, b, v] = parameters;
  const [w, m, n, g, p, least] = parameters;
  const setting =
    table === 0
      ? ({ problem: 'steiner', steiner: { t, k, u, b, v } } as const)
      : ({ problem: 'golfers', golfers: { w, m, n, g, p, v: least } } as const);
  editProblem({ ...setting, section: 'race', symmetry: false, mode: 'best' });
}

function instanceCell(line: Line): ReactNode {
  const name = line.parameters.join();
  return (
    <>
      <IconButton
        bare
        icon="play"
        label={`Run the row ${name}`}
        onClick={() => runChosen(cellsOfRow(line.table, line.row))}
      />
      <button type="button" className="link" title="See its trees" onClick={() => race(line)}>
        {name}
      </button>
    </>
  );
}

function resultCell(
  { table, row, parameters, paper, ours, waiting }: Line,
  representation: string,
): ReactNode {
  const result = ours[representation];
  const printed = paper[representation as PaperColumn] as PaperRow['paper'][PaperColumn] | undefined;
  const finished = Object.values(ours).filter((other) => other?.status === 'optimal');
  const isFewest =
    result?.status === 'optimal' &&
    finished.length > 1 &&
    finished.every((other) => result.fails <= other!.fails);
  const isQueued = waiting.includes(representation) && result?.status !== 'running';
  return (
    <>
      <button
        type="button"
        className={isFewest ? 'bare ours fewest' : 'bare ours'}
        title={`Run ${parameters.join()} in ${representation}`}
        onClick={() => runChosen([{ table, row, representation }])}
      >
        {isQueued || !result ? (
          <span className="to-run" data-screen-only>
            {isQueued ? 'queued' : 'Run'}
          </span>
        ) : (
          <>
            <b>
              {result.status === 'limit' && '≥ '}
              {printCount(result.fails)}
            </b>{' '}
            {result.status === 'limit' ? (
              <small>not proved</small>
            ) : (
              <small className="seconds">{secondsText(result.elapsedMs)}</small>
            )}
          </>
        )}
      </button>{' '}
      {printed !== undefined && (
        <small className="printed">
          <span className="whose">paper: </span>
          {printed ? printCount(printed.fails) : 'timed out'}
          {printed && <span className="seconds"> · {printed.seconds} s</span>}
        </small>
      )}
    </>
  );
}

const TABLE_COLUMNS = column.columns([
  column.accessor('row', {
    header: 'Instance',
    sortFn: sortFn_basic,
    cell: ({ row }) => instanceCell(row.original),
  }),
  column.accessor(
    ({ ours }) => Object.values(ours).find((result) => result?.status === 'optimal')?.best?.objective,
    { id: 'optimum', header: 'Opt.', sortFn: sortFn_basic },
  ),
  ...COLUMNS.map((name) =>
    column.accessor(({ ours }) => ours[name]?.fails, {
      id: name,
      header: name === 'SB+CR+VR' ? `${name}*` : name,
      sortFn: sortFn_basic,
      cell: ({ row }) => resultCell(row.original, name),
    }),
  ),
]);

export function PaperTableView({ index }: { readonly index: number }): ReactNode {
  const { name, title, rows } = PAPER_TABLES[index];
  const { results, waiting } = useCells();
  const data = useMemo(
    () =>
      rows.map((line, row): Line => ({
        ...line,
        table: index,
        row,
        ours: Object.fromEntries(
          cellsOfRow(index, row).map((cell) => [cell.representation, results[cellKey(cell)]]),
        ),
        waiting: waiting.flatMap((cell) =>
          cell.table === index && cell.row === row ? [cell.representation] : [],
        ),
      })),
    [rows, index, results, waiting],
  );
  useExportedTables(
    useMemo(
      () => [{ title: name, write: async (format) => writeResults(index, data, format) }],
      [name, index, data],
    ),
  );
  const table = useTable({
    features,
    data,
    columns: TABLE_COLUMNS,
    enableMultiSort: false,
    sortDescFirst: false,
  });
  return (
    <section className="paper-table" aria-label={title}>
      <h2>
        {name} <span className="quiet">{title}</span>{' '}
        <span className="quiet table-key">
          Our fails, above the <i>paper’s</i>. * Our reconstruction.
        </span>
      </h2>
      <div className="table-scroll">
        <table className="figures" aria-label={name}>
          <SortableHead headers={table.getHeaderGroups()[0].headers} />
          <tbody>
            {table.getRowModel().rows.map((row) => (
              <tr key={row.id}>
                {row.getAllCells().map((cell) => (
                  <td key={cell.id}>
                    <table.FlexRender cell={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
