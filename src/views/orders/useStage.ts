import { useMemo } from 'react';
import { universeSize, type Universe } from '../../kernel/multiset.ts';
import { ORDERS, PLAIN_LEX, type Order } from '../../kernel/order.ts';
import { hasWords } from '../../kernel/spelling.ts';
import { byOrders } from '../../representations/representation.ts';
import type { OrdersInputs } from '../../scenario/orders.ts';
import { useScene } from '../../store/scene.ts';
import { useDrawingMode } from '../../ui/presented.ts';
import { designTiles, withVectors, type TileDesign } from '../../ui/tile/design.ts';
import { INSET } from '../../ui/timeline/Sheet.tsx';
import type { Stage } from './actions.ts';
import { useInput } from './inputs.ts';
import { rowLayoutFor, type RowLayout } from './rowLayout.ts';
import { rowOf, type Row } from './rows.ts';
import type { Closures } from './useClosures.ts';
import { Viewport } from './viewport.ts';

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

export interface Staging {
  readonly stage: Stage;
  readonly layout: RowLayout;
  /** The tiles of a timeline that pans. */
  readonly design: TileDesign;
}

/** Lays the rows out in a width, and gives them the viewport that this leaves. */
export function useStage({ universe, known, rows }: Closures, width: number): Staging {
  const [scene, mode] = [useScene(), useDrawingMode()];
  const [kind, origin, sort] = [useInput('layout'), useInput('origin'), useInput('sort')];
  const [storedZoom, hasVectors] = [useInput('zoom'), useInput('vectors')];
  const zoom = kind === 'timeline' ? storedZoom : 1;
  const layout = useMemo(() => rowLayoutFor(rows, width, mode), [rows, width, mode]);
  const span = Math.max(100, layout.picture - 2 * INSET);
  const design = useMemo(() => {
    const plain = designTiles(universe, span, zoom, hasWords(universe) ? GLYPH_OVER_WORDS : undefined, mode);
    return hasVectors && zoom >= 1 ? withVectors(plain) : plain;
  }, [universe, span, zoom, mode, hasVectors]);

  const stage = useMemo((): Stage => {
    const staged =
      kind === 'table' ? [rowOf(universe, byOrders(orderOfColumn(sort, rows)), known, rows[0].nameOf)] : rows;
    const paged = kind === 'wrapped' || kind === 'table' || kind === 'lattice';
    const room = paged ? pageSize(universe, kind) : span / design.pitch;
    const orderings = staged.map(({ ordering }) => ordering);
    return { scene, rows: staged, known, viewport: new Viewport(scene, orderings, origin, room, paged) };
  }, [scene, universe, known, rows, kind, sort, origin, span, design]);
  return { stage, layout, design };
}
