import { Fragment, memo, type DragEvent, type ReactNode } from 'react';
import { hasDefinition } from '../../language/orderText.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { nameOf } from '../../store/ownOrders.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { recipeOf } from '../common/recipe.ts';
import { setRows, type Row } from './rows.ts';

const DRAGGED_ROW = 'application/x-lexbounds-row';

function place(rows: readonly Row[], name: string, index: number): void {
  const names = rows.map((row) => row.name);
  if (!names.includes(name) || index < 0 || index >= rows.length) return;
  setRows(rows[0].ordering.universe, names.filter((other) => other !== name).toSpliced(index, 0, name));
}

/** The props that make a row a drop target, for reordering rows by dragging. */
export function dropTarget(rows: readonly Row[], index: number): Record<string, (event: DragEvent) => void> {
  return {
    onDragOver: (event) => event.dataTransfer.types.includes(DRAGGED_ROW) && event.preventDefault(),
    onDrop: (event) => place(rows, event.dataTransfer.getData(DRAGGED_ROW), index),
  };
}

interface RowHeadingProps {
  readonly rows: readonly Row[];
  readonly index: number;
  /** Set where the rows cannot be rearranged. */
  readonly isFixed?: boolean;
}

export const RowHeading = memo(function RowHeading({ rows, index, isFixed }: RowHeadingProps): ReactNode {
  const { name, title, representation } = rows[index];
  const isOrder = isOneOrder(representation);
  return (
    <div
      className="row-heading"
      draggable={!isFixed}
      onDragStart={(event) => event.dataTransfer.setData(DRAGGED_ROW, name)}
    >
      <h2 className={hasDefinition(name) ? 'long own' : !isOrder && title.length > 3 ? 'long' : undefined}>
        {title.split(/(?<=\+)/).map((part, i) => (
          <Fragment key={i}>
            {part}
            <wbr />
          </Fragment>
        ))}
      </h2>
      <p className="quiet">
        <Glossed>{recipeOf(representation)}</Glossed>
        {!isOrder && `; along\u00A0${nameOf(representation.inUse.name)}`}
      </p>
      {!isFixed && (
        <div className="row-movers controls">
          <IconButton
            bare
            icon="up"
            label={`Move ${title} up`}
            disabled={index === 0}
            onClick={() => place(rows, name, index - 1)}
          />
          <IconButton
            bare
            icon="down"
            label={`Move ${title} down`}
            disabled={index === rows.length - 1}
            onClick={() => place(rows, name, index + 1)}
          />
        </div>
      )}
    </div>
  );
});
