import * as v from 'valibot';
import { index } from './parts.ts';

/** A kind's index in this list seeds its exercises, so a new kind must go last. */
export const EXERCISE_KINDS = ['first', 'next', 'closure', 'exact', 'bound'] as const;
export const MOST_EXERCISES = 20;
export const GREATEST_SEED = 999_999;

/** These hold no answers, so someone who has worked through a set can hand its link to a class. */
export const exercisesInputs = v.strictObject({
  seed: v.optional(v.pipe(index, v.maxValue(GREATEST_SEED)), 2011),
  /** The exercises take these kinds in turn. */
  kinds: v.optional(
    v.pipe(
      v.array(v.picklist(EXERCISE_KINDS)),
      v.minLength(1),
      v.check((kinds) => new Set(kinds).size === kinds.length),
    ),
    ['first', 'next', 'closure', 'exact', 'bound'],
  ),
  count: v.optional(v.pipe(index, v.minValue(1), v.maxValue(MOST_EXERCISES)), 5),
  /** The orders that the questions are set in: the paper's eight, or only the four lex or the four colex ones. */
  orders: v.optional(v.picklist(['all', 'lex', 'colex']), 'all'),
  /** Whether those who open the link are offered the answers. */
  answerKey: v.optional(v.boolean(), true),
});

export type ExercisesInputs = v.InferOutput<typeof exercisesInputs>;
export type ExerciseKind = (typeof EXERCISE_KINDS)[number];
