import * as v from 'valibot';
import { ownOrders } from './ownOrders.ts';
import { index, multiset, orderName, representationName } from './parts.ts';

const optionalMultiset = v.optional(v.nullable(multiset), null);

const rank = v.pipe(v.string(), v.regex(/^\d{1,70}$/));

const column = v.union([v.picklist(['multiset', 'vector', 'length', 'variety']), orderName]);

/** Enough rows for every order, the three kinds of subset bounds, and a few linked pairs. */
export const MOST_ROWS = 16;

export const ZOOM = { least: 0.1, most: 4 } as const;

export const ordersInputs = v.strictObject({
  /** The text of the field "Set S". */
  set: v.optional(v.string(), '‖x‖ = 2'),
  rows: v.optional(
    v.pipe(
      v.array(representationName),
      v.minLength(1),
      v.maxLength(MOST_ROWS),
      v.check((rows) => new Set(rows).size === rows.length),
    ),
    ['LL', 'VL', 'LVL', 'VLL'],
  ),
  /** The user's orders, which every view offers. */
  own: v.optional(ownOrders, []),
  /** Which of those is open in the builder. */
  building: v.optional(v.nullable(index), null),
  layout: v.optional(
    v.picklist(['timeline', 'closures', 'density', 'lattice', 'wrapped', 'table']),
    'timeline',
  ),
  /** Whether tiles show their occurrence vectors. */
  vectors: v.optional(v.boolean(), false),
  /** The representation on the lattice, and the one drawn beside it. */
  lattice: v.optional(v.strictTuple([representationName, v.nullable(representationName)]), ['SB', 'LVL']),
  /** The linked pair whose orders are the axes of the square. With none, the densities are those of `rows`. */
  square: v.optional(v.nullable(representationName), null),
  /** The strips of density that are zoomed in, and the ranks that each shows. */
  stretches: v.optional(
    v.pipe(v.array(v.strictObject({ row: v.string(), first: rank, count: rank })), v.maxLength(MOST_ROWS)),
    [],
  ),
  /** The row whose order the navigator's jumps follow. */
  lead: v.optional(representationName, 'LL'),
  sort: v.optional(column, 'LL'),
  descending: v.optional(v.boolean(), false),
  /** The multiset in the inspector. */
  focus: optionalMultiset,
  /** Whether a click picks one of two multisets to compare, instead of editing S. */
  comparing: v.optional(v.boolean(), false),
  first: optionalMultiset,
  second: optionalMultiset,
  /** The multiset that rows are lined up on. With none they line up by rank. */
  origin: optionalMultiset,
  /** The middle of the view, in thousandths of a rank from the origin. */
  centre: v.optional(v.pipe(v.string(), v.regex(/^-?\d{1,70}$/)), '0'),
  zoom: v.optional(v.pipe(v.number(), v.minValue(ZOOM.least), v.maxValue(ZOOM.most)), 1),
});

export type OrdersInputs = v.InferOutput<typeof ordersInputs>;
