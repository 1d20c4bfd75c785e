import { lazy, type ComponentType } from 'react';
import type { Tab } from '../scenario/schema.ts';
import { OrdersView } from '../views/orders/OrdersView.tsx';

interface TabEntry {
  readonly title: string;
  readonly View: ComponentType;
  /** The tab that leads to this view, if it has none of its own. */
  readonly under?: Tab;
}

export const TABS: Readonly<Record<Tab, TabEntry>> = {
  orders: { title: 'Orders', View: OrdersView },
  compare: { title: 'Compare', View: lazy(() => import('../views/compare/CompareView.tsx')) },
  propagate: { title: 'Propagate', View: lazy(() => import('../views/propagate/PropagateView.tsx')) },
  search: { title: 'Search', View: lazy(() => import('../views/search/SearchView.tsx')) },
  theorems: {
    title: 'Theorems',
    under: 'lessons',
    View: lazy(() => import('../views/theorems/TheoremsView.tsx')),
  },
  exercises: {
    title: 'Exercises',
    under: 'lessons',
    View: lazy(() => import('../views/exercises/ExercisesView.tsx')),
  },
  lessons: { title: 'Lessons', View: lazy(() => import('../views/lessons/LessonsView.tsx')) },
};
