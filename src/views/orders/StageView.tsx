import { lazy, Suspense, useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { universeSize, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { ORDERS, PLAIN_LEX, type Order } from '../../kernel/order.ts';
import { hasWords } from '../../kernel/spelling.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { byOrders } from '../../representations/representation.ts';
import type { OrdersInputs } from '../../scenario/orders.ts';
import { extraRunner, type KnownSet } from '../../store/set.ts';
import { Pending } from '../../ui/Pending.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { useTileDesigner } from '../../ui/tile/useTileDesigner.ts';
import { INSET } from '../../ui/timeline/Sheet.tsx';
import { useWidth } from '../../ui/useWidth.ts';
import type { Stage } from './actions.ts';
import { ElementKey } from './ElementKey.tsx';
import { Navigator } from './Navigator.tsx';
import { rowOf, type Row } from './rows.ts';
import { useInput } from './inputs.ts';
import { TimelineRows } from './TimelineRows.tsx';
import { useOrdersTables } from './useOrdersTables.ts';
import { Viewport } from './viewport.ts';

const ClosureRows = lazy(() => import('./ClosureRows.tsx'));
const DensityView = lazy(() => import('./density/DensityView.tsx'));
const LatticeView = lazy(() => import('./LatticeView.tsx'));
const RankTable = lazy(() => import('./RankTable.tsx'));
const WrappedRows = lazy(() => import('./WrappedRows.tsx'));

const WHOLE_UP_TO = 64;
/** Words take up to three lines of a tile, so the dots above them are kept low. */
const GLYPH_OVER_WORDS = 18;

/** How many values a page of the wrapped, table or lattice layout holds. */
function pageSize(universe: Universe, layout: OrdersInputs['layout']): number {
  const size = Number(universeSize(universe));
  if (size <= WHOLE_UP_TO || layout === 'lattice') return size;
  return layout === 'table' ? 14 : Math.max(4, Math.min(32, Math.floor(110 / universe.counts.length)));
}

/** The order that lists the table's rows sorted by a column. */
function orderOfColumn(column: OrdersInputs['sort'], rows: readonly Row[]): Order {
  return (
    rows.find(({ name }) => name === column)?.ordering.order ??
    (column === 'vector' ? PLAIN_LEX : column === 'variety' ? ORDERS.VL : ORDERS.LL)
  );
}

/** Finishes a jump to an extra value that had to be searched for in the worker. */
function ExtraSearch({ stage }: { readonly stage: Stage }): ReactNode {
  const { status, input } = useStore(extraRunner.store);
  const arrive = useEffectEvent((multiset: Multiset) => stage.viewport.jumpTo(multiset));
  useEffect(() => {
    const unsubscribe = extraRunner.store.subscribe(({ result }) => result && arrive(result));
    return () => {
      unsubscribe();
      extraRunner.stop();
    };
  }, [stage.known]);
  if (status === 'stopped' || input?.rule !== stage.known.listing?.rule) return null;
  return (
    <JobStatus
      doing="Looking for an extra value"
      status={status}
      stop={extraRunner.stop}
      retry={() => extraRunner.start(input!)}
    />
  );
}

interface StageViewProps {
  readonly universe: Universe;
  readonly known: KnownSet;
  readonly rows: readonly Row[];
}

/** The picture, in whichever layout is chosen. */
export function StageView({ universe, known, rows }: StageViewProps): ReactNode {
  const [layout, origin, zoom] = [useInput('layout'), useInput('origin'), useInput('zoom')];
  const [sort, descending] = [useInput('sort'), useInput('descending')];
  const [gauge, width] = useWidth();
  const span = Math.max(100, width - 2 * INSET);
  const isWorded = hasWords(universe);
  const designTiles = useTileDesigner();
  const design = useMemo(
    () =>
      designTiles(universe, span, layout === 'timeline' ? zoom : 1, isWorded ? GLYPH_OVER_WORDS : undefined),
    [designTiles, universe, span, zoom, layout, isWorded],
  );

  const stage = useMemo((): Stage => {
    const staged = layout === 'table' ? [rowOf(universe, byOrders(orderOfColumn(sort, rows)), known)] : rows;
    const paged = layout === 'wrapped' || layout === 'table' || layout === 'lattice';
    const room = paged ? pageSize(universe, layout) : span / design.pitch;
    const orderings = staged.map(({ ordering }) => ordering);
    return { rows: staged, known, viewport: new Viewport(orderings, origin, room, paged) };
  }, [universe, known, rows, layout, sort, origin, span, design]);
  useOrdersTables(stage, rows);

  const hasOwnOrder = stage.rows.some(({ name }) => hasDefinition(name));
  const navigable =
    (!stage.viewport.showsAll && layout !== 'closures' && layout !== 'density') ||
    (layout === 'timeline' && zoom !== 1);
  return (
    <div
      className={`stage${isWorded ? ' worded' : ''}${hasOwnOrder ? ' own-orders' : ''}`}
      data-figure={['table', 'lattice', 'density'].includes(layout) ? undefined : 'The orders'}
    >
      <div className="order-row gauge">
        <div className="row-picture" ref={gauge} />
      </div>
      {width > 0 && navigable && (
        <Navigator
          stage={stage}
          design={layout === 'timeline' ? design : undefined}
          reversed={layout === 'table' && descending}
        />
      )}
      <ExtraSearch stage={stage} />
      {layout === 'timeline' && width > 0 && <TimelineRows stage={stage} design={design} />}
      <Suspense key={layout} fallback={<Pending />}>
        {layout === 'closures' && width > 0 && <ClosureRows stage={stage} design={design} />}
        {layout === 'density' && <DensityView stage={stage} />}
        {layout === 'lattice' && <LatticeView stage={stage} />}
        {layout === 'wrapped' && <WrappedRows stage={stage} />}
        {layout === 'table' && <RankTable stage={stage} columns={rows} />}
      </Suspense>
      {(layout === 'closures' || (layout === 'timeline' && design.universe !== universe)) && (
        <ElementKey universe={universe} />
      )}
    </div>
  );
}
