import * as v from 'valibot';
import { index, multiset } from './parts.ts';

export const SATISFIABLE = '(a ∨ b ∨ c) ∧ (¬a ∨ b ∨ ¬d) ∧ (¬b ∨ c ∨ d) ∧ (¬a ∨ ¬c ∨ ¬d)';

/** Eight clauses are the fewest that can fail with three variables in each. */
export const UNSATISFIABLE =
  '(a ∨ b ∨ c) ∧ (a ∨ b ∨ ¬c) ∧ (a ∨ ¬b ∨ d) ∧ (a ∨ ¬b ∨ ¬d) ∧\n(¬a ∨ c ∨ d) ∧ (¬a ∨ c ∨ ¬d) ∧ (¬a ∨ ¬c ∨ b) ∧ (¬a ∨ ¬c ∨ ¬b)';

/** Formulas that are small enough to work through by hand. */
export const SMALL_SATISFIABLE = '(a ∨ b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)';
export const SMALL_UNSATISFIABLE = `${SMALL_SATISFIABLE} ∧ (a ∨ ¬b)`;

export const theoremsInputs = v.strictObject({
  theorem: v.optional(v.picklist([1, 2]), 1),
  /** Theorem 1's 3-SAT formula, as typed. */
  formula: v.optional(v.string(), SATISFIABLE),
  /** How many sets have been tried in the search for the lower bound. Null shows them all. */
  step: v.optional(v.nullable(index), null),
  /** What Theorem 2 converts first. */
  start: v.optional(v.picklist(['subset', 'interval']), 'subset'),
  /** The subset bounds and the LL interval to start from. The view cuts each to fit the universe. */
  glb: v.optional(multiset, [0, 1, 0]),
  lub: v.optional(multiset, [1, 2, 0]),
  lower: v.optional(multiset, [1, 0, 2]),
  upper: v.optional(multiset, [1, 2, 0]),
  /** A constraint on X, propagated in LL between the two conversions. Blank for none. */
  constraint: v.optional(v.string(), ''),
});

export type TheoremsInputs = v.InferOutput<typeof theoremsInputs>;
