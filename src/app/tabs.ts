import { lazy, type ComponentType } from 'react';
import type { Tab } from '../scenario/schema.ts';
import { OrdersView } from '../views/orders/OrdersView.tsx';

export const TABS: Readonly<Record<Tab, { readonly title: string; readonly View: ComponentType }>> = {
  orders: { title: 'Orders', View: OrdersView },
  compare: { title: 'Compare', View: lazy(() => import('../views/compare/CompareView.tsx')) },
  propagate: { title: 'Propagate', View: lazy(() => import('../views/propagate/PropagateView.tsx')) },
  search: { title: 'Search', View: lazy(() => import('../views/search/SearchView.tsx')) },
  theorems: { title: 'Theorems', View: lazy(() => import('../views/theorems/TheoremsView.tsx')) },
  exercises: { title: 'Exercises', View: lazy(() => import('../views/exercises/ExercisesView.tsx')) },
};
