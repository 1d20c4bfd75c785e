import * as v from 'valibot';
import { lectureSchema } from './lecture.ts';
import { INPUTS_BY_VIEW, TABS } from './views.ts';

// A link leaves out every field that has its default, so the defaults here and in each view's inputs are
// part of the link format.

export const TABLE_1 = '{1, 2, 2, 3, 3}';

export const inputsSchema = v.strictObject({
  tab: v.optional(v.picklist(TABS), 'orders'),
  /** "Ask the room": results stay hidden until they are revealed. */
  ask: v.optional(v.boolean(), false),
  universe: v.optional(v.string(), TABLE_1),
  ...INPUTS_BY_VIEW,
  /** The view with a model that the user has written or chosen, and that the other view has yet to take up. */
  newerModel: v.optional(v.nullable(v.picklist(['propagate', 'search'])), null),
});

export const scenarioSchema = v.strictObject({
  ...inputsSchema.entries,
  lecture: v.optional(v.nullable(lectureSchema), null),
  frame: v.optional(v.picklist(['page', 'present', 'embed']), 'page'),
});

/** The part of a scenario that the views draw. A slide stores one. */
export type Inputs = v.InferOutput<typeof inputsSchema>;
export type PartialInputs = v.InferInput<typeof inputsSchema>;

/** All that a user has put in. Everything on screen is derived from it. */
export type Scenario = v.InferOutput<typeof scenarioSchema>;
export type PartialScenario = v.InferInput<typeof scenarioSchema>;
export type Tab = Scenario['tab'];

export function completeScenario(partial: PartialScenario): Scenario {
  return v.parse(scenarioSchema, partial);
}

export const DEFAULT_SCENARIO = completeScenario({});
