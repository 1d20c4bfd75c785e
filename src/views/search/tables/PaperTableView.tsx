import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useCallback, useMemo, type ReactNode } from 'react';
import type { TextFormat } from '../../../formats/table.ts';
import { printCount } from '../../../kernel/print.ts';
import { PAPER_TABLES } from '../../../scenario/problems/paper.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene, type Scene } from '../../../store/scene.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { SortableHead } from '../../../ui/SortableHead.tsx';
import { editProblem } from '../inputs.ts';
import { secondsText } from '../words.ts';
import { CELLS, printedFor, SUBSET_COLUMN, type PaperCell, type PaperStudy } from './cells.ts';
import styles from './PaperTableView.module.css';
import { writeResults, type InstanceResults } from './results.ts';

interface InstanceRow extends InstanceResults {
  readonly table: number;
  readonly row: number;
  readonly waiting: readonly string[];
  readonly scene: Scene;
  readonly run: (cells: readonly PaperCell[]) => void;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const column = createColumnHelper<typeof features, InstanceRow>();

function race({ scene, table, parameters }: InstanceRow): void {
  const [t, k, u, b, v] = parameters;
  const [w, m, n, g, p, least] = parameters;
  const setting =
    table === 0
      ? ({ problem: 'steiner', steiner: { t, k, u, b, v } } as const)
      : ({ problem: 'golfers', golfers: { w, m, n, g, p, v: least } } as const);
  editProblem(scene, { ...setting, section: 'race', symmetry: false, mode: 'best' });
}

function instanceCell(line: InstanceRow): ReactNode {
  const name = line.parameters.join();
  return (
    <>
      <IconButton
        bare
        icon="play"
        label={`Run the row ${name}`}
        onClick={() => line.run(CELLS[line.table][line.row])}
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
        className={`${styles.ours} bare`}
        data-fewest={isFewest || undefined}
        title={`Run ${parameters.join()} in ${representation}`}
        onClick={() =>
          line.run(CELLS[table][row].filter(({ racer }) => racer.representation === representation))
        }
      >
        {isQueued || !result ? (
          <span className={styles.toRun} data-screen-only>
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
              <small className={styles.seconds}>{secondsText(result.elapsedMs)}</small>
            )}
          </>
        )}
      </button>{' '}
      {printed !== undefined && (
        <small className={styles.printed}>
          <span className={styles.whose}>paper: </span>
          {printed ? printCount(printed.fails) : 'timed out'}
          {printed && <span className={styles.seconds}> · {printed.seconds} s</span>}
        </small>
      )}
    </>
  );
}

function printedSubsetCell({ paper: { [SUBSET_COLUMN]: printed } }: InstanceRow): ReactNode {
  return (
    <>
      <i className={styles.printedAlone}>{printed ? printCount(printed.fails) : 'timed out'}</i>{' '}
      {printed && <small className={`${styles.printed} ${styles.seconds}`}>{printed.seconds} s</small>}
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

interface PaperTableViewProps {
  readonly index: number;
  readonly study: PaperStudy;
}

export function PaperTableView({ index, study }: PaperTableViewProps): ReactNode {
  const { name, title, rows } = PAPER_TABLES[index];
  const { resultOf, waiting, run } = study;
  const scene = useScene();
  const results = useMemo(
    () =>
      rows.map((line, row): InstanceResults => ({
        ...line,
        ours: Object.fromEntries(
          CELLS[index][row].map((cell) => [cell.racer.representation, resultOf(cell)]),
        ),
      })),
    [rows, index, resultOf],
  );
  const data = useMemo(
    () =>
      results.map((line, row): InstanceRow => {
        const queued = CELLS[index][row].filter((cell) => waiting.includes(cell));
        return {
          ...line,
          table: index,
          row,
          scene,
          run,
          waiting: queued.map(({ racer }) => racer.representation),
        };
      }),
    [results, index, scene, run, waiting],
  );
  const write = useCallback(
    async (format: TextFormat) => writeResults(index, results, format),
    [index, results],
  );
  const figure = useFigure({ picture: 'tables', title: name, write });
  const table = useTable({
    features,
    data,
    columns: TABLE_COLUMNS,
    enableMultiSort: false,
    sortDescFirst: false,
  });
  return (
    <section className={styles.table} aria-label={title}>
      <Sentence as="h3">
        {name} <span className="quiet">{title}</span>{' '}
        <span className={`${styles.key} quiet`}>
          Our fails, above the <i>paper’s</i>.
        </span>
      </Sentence>
      <div className="table-scroll" data-picture>
        <table ref={figure} className="figures" aria-label={name}>
          <SortableHead headers={table.getHeaderGroups()[0].headers} />
          <tbody>
            {table.getRowModel().rows.map((row) => (
              <tr key={row.id}>
                {row.getAllCells().map((cell) => (
                  <td key={cell.id} translate="no">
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
