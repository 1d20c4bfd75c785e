import { respell } from '../../language/respell.ts';
import type { Inputs } from '../../scenario/schema.ts';
import { universeOf } from '../../store/universe.ts';
import { universeFact } from '../common/universeFact.ts';
import type { Picture, View } from '../common/view.ts';
import { LEGEND } from './legend.tsx';
import { OrdersPicture, TilesPicture } from './OrdersPicture.tsx';
import { OrdersView } from './OrdersView.tsx';

function facts({ universe, orders }: Inputs): string[] {
  const set = respell(orders.set, universeOf(universe)).trim();
  return [universeFact(universe), set && `S: ${set}`];
}

const PICTURES: readonly Picture[] = [
  {
    id: 'picture',
    title: 'The orders, with their closures',
    Component: OrdersPicture,
    facts,
    legend: LEGEND,
  },
  { id: 'tiles', title: 'The tiles alone', Component: TilesPicture, facts, legend: LEGEND },
];

export const view: View = { Page: OrdersView, pictures: () => PICTURES };
