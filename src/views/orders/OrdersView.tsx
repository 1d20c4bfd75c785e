import { useMemo, type ReactNode } from 'react';
import { findOrder } from '../../kernel/order.ts';
import { useSet } from '../../store/set.ts';
import { useUniverse } from '../../store/universe.ts';
import { Choice } from '../../ui/Choice.tsx';
import { UniverseControls } from '../common/UniverseControls.tsx';
import { Inspector } from './Inspector.tsx';
import { OrderChooser } from './OrderChooser.tsx';
import { offeredRows, rowOf, shownRows } from './rows.ts';
import { editScene, useScene } from './scene.ts';
import { SetControls } from './SetControls.tsx';
import { StageView } from './StageView.tsx';
import './orders.css';

const LAYOUTS = [
  ['timeline', 'Timeline'],
  ['wrapped', 'Wrapped'],
  ['table', 'Table'],
] as const;

export function OrdersView(): ReactNode {
  const universe = useUniverse();
  const [known, census] = useSet();
  const [chosen, layout] = [useScene('rows'), useScene('layout')];
  const isTable = layout === 'table';
  const rows = useMemo(
    () =>
      (isTable ? offeredRows(universe) : shownRows(universe, chosen)).map((name) =>
        rowOf(universe, findOrder(name)!, known),
      ),
    [universe, chosen, known, isTable],
  );
  return (
    <div className="view orders">
      <div className="orders-controls">
        <UniverseControls />
        <Choice
          label="Layout"
          options={LAYOUTS}
          value={layout}
          onChange={(next) => editScene({ layout: next })}
        />
        <SetControls known={known} census={census} />
        {!isTable && <OrderChooser />}
      </div>
      <StageView universe={universe} known={known} rows={rows} />
      <Inspector universe={universe} known={known} rows={rows} />
    </div>
  );
}
