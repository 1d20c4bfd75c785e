import { cartons } from './cartons.ts';
import { findings } from './findings.ts';
import { hardness } from './hardness.ts';
import { intervals } from './intervals.ts';
import type { Lesson } from './lesson.ts';
import { modelling } from './modelling.ts';
import { orders } from './orders.ts';
import { ownOrder } from './ownOrder.ts';
import { propagation } from './propagation.ts';
import { search } from './search.ts';
import { sets } from './sets.ts';
import { solvers } from './solvers.ts';
import { subsetBounds } from './subsetBounds.ts';

/** The lessons, in teaching order. */
export const LESSONS: Readonly<Record<string, Lesson>> = {
  cartons,
  solvers,
  subsetBounds,
  intervals,
  orders,
  propagation,
  search,
  sets,
  modelling,
  findings,
  hardness,
  ownOrder,
};

export const LESSON_IDS = Object.keys(LESSONS);
