import { memo, type ReactNode } from 'react';
import { findOrder } from '../../kernel/order.ts';
import { MOST_ROWS, type RowName } from '../../scenario/orders.ts';
import { useUniverse } from '../../store/universe.ts';
import { orderRecipe, orderTitle } from '../../ui/words.ts';
import { OtherRepresentations } from './OtherRepresentations.tsx';
import { offeredRows, shownRows } from './rows.ts';
import { editScene, useScene } from './scene.ts';

export const OrderChooser = memo(function OrderChooser(): ReactNode {
  const universe = useUniverse();
  const shown = shownRows(universe, useScene('rows'));
  const toggle = (name: RowName): void => {
    const rows = shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name];
    if (rows.length > 0 && rows.length <= MOST_ROWS) editScene({ rows });
  };
  return (
    <div className="cluster order-chooser controls" role="group" aria-label="Orders to show">
      {offeredRows(universe).map((name) => {
        const order = findOrder(name)!;
        const isLast = shown.length === 1 && shown[0] === name;
        return (
          <button
            key={name}
            type="button"
            title={isLast ? 'One order must stay' : orderRecipe(order)}
            aria-pressed={shown.includes(name)}
            aria-disabled={isLast}
            onClick={() => toggle(name)}
          >
            {orderTitle(order)}
          </button>
        );
      })}
      <OtherRepresentations shown={shown} toggle={toggle} />
    </div>
  );
});
