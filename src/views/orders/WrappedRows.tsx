import { Fragment, type ReactNode } from 'react';
import { spell } from '../../kernel/spelling.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { Breakable } from '../../ui/Breakable.tsx';
import { MarkedText } from '../../ui/tile/MarkedText.tsx';
import { optionProps, rankOfTarget, useListbox } from '../../ui/timeline/useListbox.ts';
import { valuesIn } from '../../ui/timeline/values.ts';
import type { RankWindow } from '../../ui/timeline/window.ts';
import { rowActions, type Stage } from './actions.ts';
import { OrderRow, OrderRows } from './OrderRow.tsx';
import type { RowLayout } from './rowLayout.ts';
import type { Row } from './rows.ts';
import { useInput } from './inputs.ts';
import { useRowMarks, type RowMarks } from './useRowMarks.ts';
import styles from './WrappedRows.module.css';
import { Badge } from './Badge.tsx';

interface WrappedListProps extends RowMarks {
  readonly stage: Stage;
  readonly row: Row;
  readonly window: RankWindow;
}

function WrappedList({ stage, row, window, cursor, rings }: WrappedListProps): ReactNode {
  const { ordering, title } = row;
  const list = useListbox(
    { ordering, window, cursor, label: title, actions: rowActions(stage, row) },
    (event) => rankOfTarget(document.elementFromPoint(event.clientX, event.clientY)),
  );
  const precedes = (
    <span className={styles.precedes} aria-hidden>
      ⪯
      {!ordering.order.descending && !hasDefinition(row.name) && (
        <sub>{ordering.order.name.toLowerCase()}</sub>
      )}
    </span>
  );
  return (
    <div className={styles.list} translate="no" {...list.props}>
      {window.first > 0n && <span aria-hidden>… </span>}
      {valuesIn(ordering, window).map((value) => {
        const mark = row.markOf(value);
        const ring = rings.findLast(({ rank }) => rank === value.rank);
        return (
          <Fragment key={value.text}>
            <span className={styles.value}>
              {value.rank > 0n && precedes}
              <MarkedText
                state={mark.state}
                data-ringed={ring && (ring.badge ?? '')}
                {...optionProps(list.id, value, mark)}
              >
                {ring?.badge && <Badge letter={ring.badge} />}
                <Breakable text={spell(value.multiset, ordering.universe)} />
              </MarkedText>
            </span>{' '}
          </Fragment>
        );
      })}
      {window.first + BigInt(window.count) < ordering.size && <span aria-hidden>{precedes}…</span>}
    </div>
  );
}

interface WrappedRowsProps {
  readonly stage: Stage;
  readonly layout: RowLayout;
  readonly isFixed: boolean;
}

/** Each order as a wrapped line of text, the way the paper sets Table 1. */
export default function WrappedRows({ stage, layout, isFixed }: WrappedRowsProps): ReactNode {
  const { rows, viewport } = stage;
  const centre = useInput('centre');
  const marks = useRowMarks(rows);
  return (
    <OrderRows layout={layout} className={styles.rows}>
      {rows.map((row, i) => (
        <OrderRow key={row.name} {...{ stage, layout, isFixed }} index={i}>
          <WrappedList
            stage={stage}
            row={row}
            window={viewport.windowShowing(row.ordering, centre, isFixed ? row.span : null)}
            {...marks[i]}
          />
        </OrderRow>
      ))}
    </OrderRows>
  );
}
