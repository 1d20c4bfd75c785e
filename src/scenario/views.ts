import * as v from 'valibot';
import { compareInputs } from './compare.ts';
import { exercisesInputs } from './exercises.ts';
import { lessonsInputs } from './lecture.ts';
import { ordersInputs } from './orders.ts';
import { propagateInputs } from './propagate.ts';
import { searchInputs } from './search.ts';
import { theoremsInputs } from './theorems.ts';

export interface ViewEntry {
  readonly title: string;
  /** The schema of the view's own part of the scenario, in which every field has a default. */
  readonly inputs: v.GenericSchema<object>;
  /** The view that leads to this one, if the header has no tab for it. */
  readonly under?: 'lessons';
}

/** Every view, in the order of the tabs. Its key is its name in links, and its folder in `src/views`. */
export const VIEWS = {
  orders: { title: 'Orders', inputs: ordersInputs },
  compare: { title: 'Compare', inputs: compareInputs },
  propagate: { title: 'Propagate', inputs: propagateInputs },
  search: { title: 'Search', inputs: searchInputs },
  lessons: { title: 'Lessons', inputs: lessonsInputs },
  theorems: { title: 'Theorems', inputs: theoremsInputs, under: 'lessons' },
  exercises: { title: 'Exercises', inputs: exercisesInputs, under: 'lessons' },
} satisfies Record<string, ViewEntry>;

type Views = typeof VIEWS;

export const TABS = Object.keys(VIEWS) as (keyof Views)[];

export const INPUTS_BY_VIEW = Object.fromEntries(
  TABS.map((tab) => [tab, v.optional(VIEWS[tab].inputs, {})]),
) as {
  [Name in keyof Views]: v.OptionalSchema<Views[Name]['inputs'], Record<string, never>>;
};
