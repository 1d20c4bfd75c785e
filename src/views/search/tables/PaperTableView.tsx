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
import { PAPER_TABLES } from '../../../scenario/problems/paper.ts';
import { cellKey, useCells } from '../../../store/paperCells.ts';
import { useExportedTables } from '../../../store/tables.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { SortableHead } from '../../../ui/SortableHead.tsx';
import { sceneInPage } from '../../../store/page.ts';
import { editProblem } from '../inputs.ts';
import { secondsText } from '../words.ts';
import { cellsOfRow, printedFor, runChosen, SUBSET_COLUMN } from './cells.ts';
import { writeResults, type InstanceResults } from './results.ts';

interface InstanceRow extends InstanceResults {
  readonly table: number;
  readonly row: number;
  readonly waiting: readonly string[];
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const column = createColumnHelper<typeof features, InstanceRow>();

function race({ table, parameters }: InstanceRow): void {
  const [t, k, u, b, v] = parameters;
  const [w, m, n, g, p, least] = parameters;
  const setting =
    table === 0
      ? ({ problem: 'steiner', steiner: { t, k, u, b, v } } as const)
      : ({ problem: 'golfers', golfers: { w, m, n, g, p, v: least } } as const);
  editProblem(sceneInPage(), { ...setting, section: 'race', symmetry: false, mode: 'best' });
}

function instanceCell(line: InstanceRow): ReactNode {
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

function resultCell(line: InstanceRow, representation: string): ReactNode {
  const { table, row, parameters, ours, waiting } = line;
  const result = ours[representation];
  const printed = printedFor(line, representation);
  const finished = Object.entries(ours).flatMap(([name, other]) =>
    name !== SUBSET_COLUMN && other?.status === 'optimal' ? [other] : [],
  );
  const isFewest =
    finished.length > 1 &&
    finished.includes(result!) &&
    finished.every(({ fails }) => result!.fails <= fails);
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

function printedSubsetCell({ paper: { [SUBSET_COLUMN]: printed } }: InstanceRow): ReactNode {
  return (
    <>
      <i className="printed-alone">{printed ? printCount(printed.fails) : 'timed out'}</i>{' '}
      {printed && <small className="printed seconds">{printed.seconds} s</small>}
    </>
  );
}

const ourColumn = (name: string, header = name) =>
  column.accessor(({ ours }) => ours[name]?.fails, {
    id: name,
    header,
    sortFn: sortFn_basic,
    cell: ({ row }) => resultCell(row.original, name),
  });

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
  ourColumn('SB', 'Plain\nSB'),
  column.accessor(({ paper }) => paper[SUBSET_COLUMN]?.fails, {
    id: 'printed',
    header: `Paper’s\n${SUBSET_COLUMN}`,
    sortFn: sortFn_basic,
    cell: ({ row }) => printedSubsetCell(row.original),
  }),
  ...['LL', 'LVL', 'VL', 'VLL'].map((name) => ourColumn(name)),
  ourColumn(SUBSET_COLUMN, `Exact\n${SUBSET_COLUMN}`),
  ...['LC', 'LVC', 'VC', 'VLC', 'LVL+VLL'].map((name) => ourColumn(name)),
]);

export function PaperTableView({ index }: { readonly index: number }): ReactNode {
  const { name, title, rows } = PAPER_TABLES[index];
  const { results, waiting } = useCells();
  const data = useMemo(
    () =>
      rows.map((line, row): InstanceRow => ({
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
          Our fails, above the <i>paper’s</i>.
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
