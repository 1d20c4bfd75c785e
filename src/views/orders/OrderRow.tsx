import type { ComponentProps, CSSProperties, DragEvent, ReactNode } from 'react';
import { DeferredOffscreen } from '../../ui/DeferredOffscreen.tsx';
import { rem } from '../../ui/useWidth.ts';
import type { Stage } from './actions.ts';
import { ClosureFigures } from './ClosureFigures.tsx';
import styles from './OrderRow.module.css';
import { DRAGGED_ROW, RowHeading } from './RowHeading.tsx';
import type { RowLayout } from './rowLayout.ts';
import { moveRow } from './rows.ts';

/** The box around some `OrderRow`s, which gives them their columns. */
export function OrderRows({
  layout,
  className = '',
  style,
  ...props
}: ComponentProps<'div'> & { readonly layout: RowLayout }): ReactNode {
  const columns = { '--heading': rem(layout.heading), '--figures': rem(layout.figures) } as CSSProperties;
  return (
    <div
      className={`${styles.rows} ${className}`}
      style={{ ...columns, ...style }}
      data-picture
      data-rows={layout.kind}
      {...props}
    />
  );
}

interface OrderRowProps {
  readonly stage: Stage;
  readonly index: number;
  readonly layout: RowLayout;
  /** Set where the rows cannot be rearranged, and their figures lead nowhere. */
  readonly isFixed?: boolean;
  readonly children: ReactNode;
}

/** A row's picture, with its name and its closure in figures. Dragging the name moves the row. */
export function OrderRow({ stage, index, layout, isFixed = false, children }: OrderRowProps): ReactNode {
  const row = stage.rows[index];
  const dropTarget = {
    onDragOver: (event: DragEvent) =>
      event.dataTransfer.types.includes(DRAGGED_ROW) && event.preventDefault(),
    onDrop: (event: DragEvent) =>
      moveRow(stage.scene, row.ordering.universe, event.dataTransfer.getData(DRAGGED_ROW), index),
  };
  return (
    <DeferredOffscreen className={styles.row} {...(!isFixed && dropTarget)}>
      {layout.kind !== 'bare' && <RowHeading row={row} isFixed={isFixed} />}
      <div className={styles.picture}>{children}</div>
      {layout.kind !== 'bare' && (
        <ClosureFigures stage={stage} row={row} isFixed={isFixed} isInline={layout.kind === 'above'} />
      )}
    </DeferredOffscreen>
  );
}
