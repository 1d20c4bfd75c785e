import { use } from 'react';
import type { Tab } from '../scenario/schema.ts';
import type { View } from './common/view.ts';
import { view as orders } from './orders/view.ts';

// The first screen's view comes with the page. Each other is fetched when it is first wanted.
const LOADERS = import.meta.glob<View>(['./*/view.ts', '!./{common,orders}/*'], { import: 'view' });

const views = new Map<Tab, Promise<View>>();

export function loadView(tab: Tab): Promise<View> {
  if (!views.has(tab))
    views.set(tab, tab === 'orders' ? Promise.resolve(orders) : LOADERS[`./${tab}/view.ts`]());
  return views.get(tab)!;
}

/** A view's descriptor. The component suspends until it has loaded, and React needs it to call `use` again then. */
export function useView(tab: Tab): View {
  return tab === 'orders' ? orders : use(loadView(tab));
}
