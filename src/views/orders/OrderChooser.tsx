import { memo, type ReactNode } from 'react';
import { findOrder } from '../../kernel/order.ts';
import { suits } from '../../language/order.ts';
import { hasDefinition, splitLinked } from '../../language/orderText.ts';
import { MOST_ROWS } from '../../scenario/orders.ts';
import { useUniverse } from '../../store/universe.ts';
import { orderRecipe, orderTitle } from '../../ui/words.ts';
import { OtherRepresentations } from './OtherRepresentations.tsx';
import { OwnOrderButtons } from './own/OwnOrderButtons.tsx';
import { offeredRows, setRows, shownRows } from './rows.ts';
import { useInput } from './inputs.ts';

export const OrderChooser = memo(function OrderChooser(): ReactNode {
  const [universe, own] = [useUniverse(), useInput('own')];
  const shown = shownRows(universe, useInput('rows'));
  const toggle = (name: string): void => {
    const rows = shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name];
    if (rows.length > 0 && rows.length <= MOST_ROWS) setRows(universe, rows);
  };
  const toggleFor = (name: string, title: string, recipe = name): ReactNode => {
    const isLast = shown.length === 1 && shown[0] === name;
    return (
      <button
        key={name}
        type="button"
        title={isLast ? 'One order must stay' : recipe}
        aria-pressed={shown.includes(name)}
        aria-disabled={isLast}
        disabled={!suits(name, universe)}
        onClick={() => toggle(name)}
      >
        {title}
      </button>
    );
  };
  // Another view can open a row for an order that the user has since deleted.
  const unnamed = shown.filter(
    (name) =>
      hasDefinition(name) &&
      splitLinked(name).length === 1 &&
      own.every(({ definition }) => definition !== name),
  );
  return (
    <div className="cluster order-chooser controls" role="group" aria-label="Orders to show">
      {offeredRows(universe)
        .map((name) => findOrder(name)!)
        .map((order) => toggleFor(order.name, orderTitle(order), orderRecipe(order)))}
      {unnamed.map((name) => toggleFor(name, name))}
      <OtherRepresentations shown={shown} toggle={toggle} />
      <OwnOrderButtons toggleFor={toggleFor} />
    </div>
  );
});
