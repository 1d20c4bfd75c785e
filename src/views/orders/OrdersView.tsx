import { lazy, Suspense, useMemo, type ReactNode } from 'react';
import { universeSize } from '../../kernel/multiset.ts';
import { hasWords } from '../../kernel/spelling.ts';
import { reveal, useAsking, useIsClosureHidden } from '../../store/asking.ts';
import { useClicker } from '../../store/clicker.ts';
import { useScene } from '../../store/scene.ts';
import { useSet } from '../../store/set.ts';
import { useUniverse } from '../../store/universe.ts';
import { Choice } from '../../ui/Choice.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { UniverseControls } from '../common/UniverseControls.tsx';
import { Unsuited } from '../common/Unsuited.tsx';
import { Introduction } from '../lessons/Introduction.tsx';
import { Inspector } from './Inspector.tsx';
import { LatticeChooser } from './LatticeChooser.tsx';
import { OrderChooser } from './OrderChooser.tsx';
import { OwnOrderButtons } from './own/OwnOrderButtons.tsx';
import { editScene, useInput } from './inputs.ts';
import { SetControls } from './SetControls.tsx';
import { SquareChooser } from './SquareChooser.tsx';
import { StageView } from './StageView.tsx';
import { useChosen, useRows } from './useRows.ts';
import './orders.css';

const OrderBuilder = lazy(() => import('./own/OrderBuilder.tsx'));

const LAYOUTS = [
  ['timeline', 'Timeline'],
  ['closures', 'Closures'],
  ['density', 'Density'],
  ['lattice', 'Lattice'],
  ['wrapped', 'Wrapped'],
  ['table', 'Table'],
] as const;

/** Up to this many multisets, a timeline shows all of a closure already. */
const FITS_WHOLE = 20n;
const FOR_LARGE_UNIVERSES = ['closures', 'density'];

/** What to draw, as each layout chooses it. */
function Chooser(): ReactNode {
  const [layout, square] = [useInput('layout'), useInput('square')];
  const isSquare = layout === 'density' && square !== null;
  if (layout !== 'lattice' && layout !== 'table' && !isSquare) return <OrderChooser />;
  return (
    <div className="cluster controls">
      {layout === 'lattice' && <LatticeChooser />}
      {isSquare && <SquareChooser pair={square} />}
      <OwnOrderButtons />
    </div>
  );
}

export function OrdersView(): ReactNode {
  const scene = useScene();
  const universe = useUniverse();
  const [counted, census] = useSet();
  const [asking, isClosureHidden] = [useAsking(), useIsClosureHidden()];
  // To hide the closure, the rows get the test of membership but not the counted set.
  const known = useMemo(
    () => (isClosureHidden ? { ...counted, set: null } : counted),
    [counted, isClosureHidden],
  );
  useClicker((direction) => {
    const turns = asking && isClosureHidden === direction > 0;
    if (turns) reveal(scene, direction > 0);
    return turns;
  });
  const [layout, own, building] = [useInput('layout'), useInput('own'), useInput('building')];
  const chosen = useChosen();
  const { rows, sorting, counting } = useRows(universe, known);
  return (
    <div className="view orders" aria-busy={[sorting, counting].some(({ status }) => status === 'running')}>
      {/* Tiles with words are taller, and four rows of them leave no room for the introduction. */}
      {!hasWords(universe) && <Introduction />}
      <div className="orders-controls">
        <UniverseControls />
        <Choice
          label="Layout"
          options={LAYOUTS.filter(
            ([name]) =>
              !FOR_LARGE_UNIVERSES.includes(name) || name === layout || universeSize(universe) > FITS_WHOLE,
          )}
          value={layout}
          onChange={(next) => editScene({ layout: next })}
        />
        <SetControls known={counted} census={census} />
        <Chooser />
      </div>
      {building !== null && building < own.length && (
        <Suspense>
          <OrderBuilder key={building} universe={universe} index={building} rows={rows} />
        </Suspense>
      )}
      <Unsuited universe={universe} names={[...own.map(({ definition }) => definition), ...chosen]} />
      <StageView universe={universe} known={known} rows={rows} />
      <JobStatus doing="Sorting the universe" {...sorting} />
      <JobStatus doing="Counting the closures" {...counting} />
      <Inspector universe={universe} known={known} rows={rows} />
    </div>
  );
}
