import {
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table';
import { useId, useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { cardinality, isSetUniverse, variety, type Universe } from '../../kernel/multiset.ts';
import { printCount, printVector } from '../../kernel/print.ts';
import { spell } from '../../kernel/spelling.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { activates, shortcutOf } from '../../ui/keys.ts';
import { SortableHead } from '../../ui/SortableHead.tsx';
import { MarkedText } from '../../ui/tile/MarkedText.tsx';
import { rankAfterKey } from '../../ui/timeline/useListbox.ts';
import { valuesIn, type Value } from '../../ui/timeline/values.ts';
import { rowActions, type Stage } from './actions.ts';
import { marksIn, type Row } from './rows.ts';
import { editInputs, hover, useInput } from './inputs.ts';
import { useRowMarks } from './useRowMarks.ts';
import styles from './RankTable.module.css';
import { useRanksFigure } from './useOrdersTables.ts';
import { Badge } from './Badge.tsx';
import { Extras } from './ClosureFigures.tsx';

const features = tableFeatures({ rowSortingFeature });
const column = createColumnHelper<typeof features, Value>();

/** Translates a key in the table to the key for the same move along a timeline, for each direction of the sort. */
const ALONG_THE_ORDER: Record<string, readonly [ascending: string, descending: string] | undefined> = {
  ArrowUp: ['ArrowLeft', 'ArrowRight'],
  ArrowDown: ['ArrowRight', 'ArrowLeft'],
  PageUp: ['PageUp', 'PageDown'],
  PageDown: ['PageDown', 'PageUp'],
  Home: ['Home', 'End'],
  End: ['End', 'Home'],
  'Ctrl+Home': ['Home', 'End'],
  'Ctrl+End': ['End', 'Home'],
};

function rankCell(row: Row, { multiset }: Value): ReactNode {
  const rank = row.ordering.rank(multiset);
  const { state, remark } = row.markOf({ multiset, rank });
  return (
    <MarkedText className={styles.rank} state={state === 'extra' ? state : 'plain'}>
      {printCount(rank)}
      {remark && <span className="unseen">, {remark}</span>}
    </MarkedText>
  );
}

/** A representation that is not an order gives no rank, only whether its closure keeps the value. */
function keptCell(row: Row, value: Value): ReactNode {
  const { state } = row.markOf(value);
  if (state === 'plain') return null;
  return (
    <MarkedText className={styles.rank} state={state === 'extra' ? state : 'plain'}>
      {state === 'extra' ? 'extra' : 'in S'}
    </MarkedText>
  );
}

function columnsFor(universe: Universe, rows: readonly Row[]): ReturnType<typeof column.columns> {
  return column.columns([
    column.accessor(({ multiset }) => spell(multiset, universe), {
      id: 'multiset',
      header: isSetUniverse(universe) ? 'Set' : 'Multiset',
    }),
    column.accessor(({ multiset }) => printVector(multiset), { id: 'vector', header: 'Vector' }),
    column.accessor(({ multiset }) => cardinality(multiset), { id: 'length', header: 'Length' }),
    column.accessor(({ multiset }) => variety(multiset), { id: 'variety', header: 'Variety' }),
    ...rows.map((row) =>
      column.accessor(({ multiset }) => row.ordering.rank(multiset), {
        id: row.name,
        header: row.title,
        enableSorting: isOneOrder(row.representation),
        cell: (cell) => (isOneOrder(row.representation) ? rankCell : keptCell)(row, cell.row.original),
      }),
    ),
  ]);
}

interface RankTableProps {
  /** The stage has one row, whose order is the one that the table is sorted in. */
  readonly stage: Stage;
  readonly columns: readonly Row[];
  readonly isFixed: boolean;
}

/**
 * Each multiset's rank in each order. Every sort is an order that can be
 * unranked, so only the rows in view are made.
 */
export default function RankTable({ stage, columns: orders, isFixed }: RankTableProps): ReactNode {
  const {
    scene,
    rows: [sorted],
  } = stage;
  const figure = useRanksFigure(
    sorted,
    orders,
    marksIn(orders, stage.known).flatMap((mark) => ({ member: ['shaded'], extra: ['extra'] })[mark] ?? []),
  );
  const { ordering } = sorted;
  const id = useId();
  const [sort, descending] = [useInput('sort'), useInput('descending')];
  const window = stage.viewport.windowShowing(ordering, useInput('centre'), isFixed ? sorted.span : null);
  const [{ cursor, rings }] = useRowMarks(stage.rows);
  const actions = rowActions(stage, sorted);

  const values = valuesIn(ordering, window);
  const data = useMemo(() => (descending ? values.toReversed() : [...values]), [values, descending]);
  const sorting: SortingState = useMemo(() => [{ id: sort, desc: descending }], [sort, descending]);
  const table = useTable({
    features,
    data,
    columns: useMemo(() => columnsFor(ordering.universe, orders), [ordering, orders]),
    getRowId: ({ text }) => text,
    manualSorting: true,
    enableSortingRemoval: false,
    enableMultiSort: false,
    sortDescFirst: false,
    state: { sorting },
    onSortingChange: (update) => {
      const [{ id: by, desc }] = typeof update === 'function' ? update(sorting) : update;
      editInputs(scene, { sort: by, descending: desc, origin: null });
      stage.viewport.seek(desc ? ordering.size - 1n : 0n);
    },
  });

  function onKeyDown(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    const key = ALONG_THE_ORDER[shortcut]?.[descending ? 1 : 0];
    const at = cursor ?? data[0].rank;
    if (key) {
      hover(scene, null);
      actions.onMove(rankAfterKey(key, at, ordering.size, window.room)!);
      const grid = event.currentTarget;
      requestAnimationFrame(() =>
        grid.querySelector('tr[data-ringed]')?.scrollIntoView({ block: 'nearest' }),
      );
    } else if (event.target !== event.currentTarget) return;
    else if (activates(shortcut)) actions.onPick(at);
    else if (!actions.onKey?.(event, at)) return;
    event.preventDefault();
  }

  return (
    <div className={styles.table} data-picture>
      <table
        ref={figure}
        className="figures striped"
        role="grid"
        tabIndex={0}
        aria-label="Ranks in each order"
        aria-multiselectable
        aria-activedescendant={values.some(({ rank }) => rank === cursor) ? `${id}-${cursor}` : undefined}
        onKeyDown={onKeyDown}
        onPointerLeave={() => hover(scene, null)}
      >
        <SortableHead headers={table.getHeaderGroups()[0].headers} />
        <tbody translate="no">
          {table.getRowModel().rows.map((row) => {
            const { rank, multiset } = row.original;
            const ring = rings.findLast((candidate) => candidate.rank === rank);
            return (
              <tr
                key={row.id}
                id={`${id}-${rank}`}
                data-ringed={ring && (ring.badge ?? '')}
                aria-selected={stage.known.has(multiset)}
                onPointerMove={() => hover(scene, multiset)}
                onClick={() => actions.onPick(rank)}
              >
                {row.getAllCells().map((cell, i) => (
                  <td key={cell.id}>
                    {i === 0 && ring?.badge && <Badge letter={ring.badge} />}
                    <table.FlexRender cell={cell} />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <th colSpan={4}>Size of the closure</th>
            {orders.map(({ name, closure }) => (
              <td key={name}>
                {closure && (
                  <>
                    <span>{printCount(closure.size)}</span>
                    <small>
                      <Extras count={closure.extras} />
                    </small>
                  </>
                )}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
