import { use } from 'react';
import type { Tab } from '../scenario/schema.ts';
import type { View } from './common/view.ts';
import { view as orders } from './orders/view.ts';

// The first screen's view comes with the page. Each other is fetched when it is first wanted.
const LOADERS = import.meta.glob<View>(['./*/view.ts', '!./{common,orders}/*'], { import: 'view' });

const loaded = new Map<Tab, View>([['orders', orders]]);
const loading = new Map<Tab, Promise<View>>();

export function loadView(tab: Tab): Promise<View> {
  if (!loading.has(tab)) {
    const view = loaded.has(tab) ? Promise.resolve(loaded.get(tab)!) : LOADERS[`./${tab}/view.ts`]();
    loading.set(
      tab,
      view.then((descriptor) => (loaded.set(tab, descriptor), descriptor)),
    );
  }
  return loading.get(tab)!;
}

/** A view's descriptor. The component suspends until it has loaded. */
export function useView(tab: Tab): View {
  return loaded.get(tab) ?? use(loadView(tab));
}
