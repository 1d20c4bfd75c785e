import { Fragment, type ReactNode } from 'react';
import { spell } from '../../kernel/spelling.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { Breakable } from '../../ui/Breakable.tsx';
import { optionProps, rankOfTarget, useListbox } from '../../ui/timeline/useListbox.ts';
import { valuesIn } from '../../ui/timeline/values.ts';
import type { RankWindow } from '../../ui/timeline/window.ts';
import { rowActions, type Stage } from './actions.ts';
import { dropTarget, RowHeading } from './RowHeading.tsx';
import type { Row } from './rows.ts';
import { useInput } from './inputs.ts';
import { useRowMarks, type RowMarks } from './useRowMarks.ts';
import { ClosureFigures } from './ClosureFigures.tsx';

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
    <span className="precedes" aria-hidden>
      ⪯{!ordering.order.descending && !hasDefinition(row.name) && <sub>{row.name.toLowerCase()}</sub>}
    </span>
  );
  return (
    <div className="wrapped" {...list.props}>
      {window.first > 0n && <span aria-hidden>… </span>}
      {valuesIn(ordering, window).map((value) => {
        const mark = row.markOf(value);
        const ring = rings.findLast(({ rank }) => rank === value.rank);
        return (
          <Fragment key={value.text}>
            <span className="wrapped-value">
              {value.rank > 0n && precedes}
              <span
                className={`as-${mark.state}${ring ? ' ringed' : ''}`}
                data-badge={ring?.badge}
                {...optionProps(list.id, value, mark)}
              >
                <Breakable text={spell(value.multiset, ordering.universe)} />
              </span>
            </span>{' '}
          </Fragment>
        );
      })}
      {window.first + BigInt(window.count) < ordering.size && <span aria-hidden>{precedes}…</span>}
    </div>
  );
}

/** Each order as a wrapped line of text, the way the paper sets Table 1. */
export default function WrappedRows({ stage }: { readonly stage: Stage }): ReactNode {
  const { rows, viewport } = stage;
  const centre = useInput('centre');
  const marks = useRowMarks(rows);
  return (
    <div className="wrapped-rows">
      {rows.map((row, i) => (
        <div key={row.name} className="order-row" {...dropTarget(rows, i)}>
          <RowHeading rows={rows} index={i} />
          <WrappedList
            stage={stage}
            row={row}
            window={viewport.windowOf(row.ordering, centre)}
            {...marks[i]}
          />
          <ClosureFigures stage={stage} row={row} />
        </div>
      ))}
    </div>
  );
}
