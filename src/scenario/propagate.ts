import * as v from 'valibot';
import { index, multiset, orderName, representationName, speed } from './parts.ts';

/** The default model. It is kept apart from the other examples, which the first load does without. */
export const PAPER_MODEL = `# The paper's bounds consistency example
universe {1:3, 2:3, 3:3}
var X, Y, Z
|X| = |Y| = |Z| = 3
||Z|| = 1
X ∩ Y = Z
`;

const integer = v.pipe(v.number(), v.safeInteger());
/** A multiset, or an integer n as [n]. */
const value = v.pipe(v.array(integer), v.readonly());
const keep = v.picklist(['lower', 'upper']);
const onVariable = { at: index, variable: index };

const choice = v.variant('kind', [
  v.strictObject({ kind: v.literal('revise'), at: index, arc: index }),
  v.strictObject({ kind: v.literal('fix'), ...onVariable, value }),
  v.strictObject({
    kind: v.literal('split'),
    ...onVariable,
    value: multiset,
    keep,
    order: orderName,
  }),
  v.strictObject({ kind: v.literal('splitCount'), ...onVariable, element: index, count: integer, keep }),
]);

const searchNode = v.strictObject({
  /** What the search had decided there, each as a constraint. */
  decisions: v.pipe(v.array(v.string()), v.readonly()),
  /** The order in which both representations read the model's ⪯. Null if each reads it in its own. */
  order: v.optional(v.nullable(orderName), null),
  /** Whether the search propagated quickly, and so may have pruned less than the stepper does. */
  quick: v.optional(v.boolean(), false),
});

export type SearchNode = v.InferOutput<typeof searchNode>;

/** A step past the end of any trace. */
export const LAST_STEP = Number.MAX_SAFE_INTEGER;

export const propagateInputs = v.strictObject({
  model: v.optional(v.string(), PAPER_MODEL),
  /** The node of the model's search at which propagation starts. Its decisions are never part of the model. */
  node: v.optional(v.nullable(searchNode), null),
  /** The indices of the only constraints to propagate, such as those of a conflict. Null for all. */
  only: v.optional(v.nullable(v.pipe(v.array(index), v.readonly())), null),
  /** The representation that the network and the sentences are about, and the one drawn beside it. */
  main: v.optional(representationName, 'LVL'),
  beside: v.optional(v.nullable(representationName), 'LL'),
  /** Whether the second representation revises the first one's arcs, and not those of its own queue. */
  together: v.optional(v.boolean(), true),
  choices: v.optional(
    v.pipe(
      v.array(choice),
      v.check((choices) => choices.every(({ at }, i) => i === 0 || at > choices[i - 1].at)),
    ),
    [],
  ),
  /** The stepper's position: whole steps taken, then how many candidate bounds of the next step have been tried. */
  step: v.optional(index, 0),
  fine: v.optional(index, 0),
  speed: v.optional(speed, 1),
  /** The variable whose domain is drawn on the lattice, in place of the rows. It can follow the steps. */
  lattice: v.optional(v.nullable(v.union([index, v.literal('revised')])), null),
  /** Whether the waiting arcs are listed under the network. */
  queue: v.optional(v.boolean(), false),
  /** The value that the user has asked about, in the main representation (0) or the other (1). */
  asked: v.optional(v.nullable(v.strictObject({ side: v.picklist([0, 1]), variable: index, value })), null),
});

export type PropagateInputs = v.InferOutput<typeof propagateInputs>;
