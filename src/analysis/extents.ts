import { narrowKey, wholeBox, type Box } from '../kernel/box.ts';
import type { Multiset, Universe } from '../kernel/multiset.ts';
import { ORDERS, PLAIN_COLEX, PLAIN_LEX, type Direction, type Order } from '../kernel/order.ts';
import { orderingOf } from '../kernel/ordering.ts';
import { endOfBoxes } from '../kernel/walk.ts';
import type { OnProgress } from '../representations/census.ts';
import type { Ranges } from './question.ts';

/** A set's size, and the ranks of its first and last members in each of some orders. */
export interface Extent {
  readonly members: bigint;
  readonly from: readonly bigint[];
  readonly to: readonly bigint[];
}

/** Entry [l][v] is for the multisets of cardinality l and variety v. Null if there are none. */
export type ExtentGrid = readonly (readonly (Extent | null)[])[];

export function rangesBox(universe: Universe, { length, variety }: Ranges): Box {
  return narrowKey(narrowKey(wholeBox(universe), 'length', length), 'variety', variety);
}

/** The extent of the union of two disjoint sets. */
export function joinExtents(a: Extent | null, b: Extent | null): Extent | null {
  if (!a || !b) return a ?? b;
  return {
    members: a.members + b.members,
    from: a.from.map((rank, i) => (rank < b.from[i] ? rank : b.from[i])),
    to: a.to.map((rank, i) => (rank > b.to[i] ? rank : b.to[i])),
  };
}

export function closureSizes({ from, to }: Extent): bigint[] {
  return from.map((rank, i) => to[i] - rank + 1n);
}

/** Every range is a union of these cells, so its closures are known without listing a multiset. */
export function extentGrid(
  universe: Universe,
  orders: readonly Order[],
  onProgress?: OnProgress,
): ExtentGrid {
  const whole = wholeBox(universe);
  const grid = Array.from({ length: whole.length[1] + 1 }, () =>
    Array<Extent | null>(whole.variety[1] + 1).fill(null),
  );
  const orderings = orders.map((order) => orderingOf(universe, order));
  const bands = orderingOf(universe, ORDERS.LVL).bands();
  bands.forEach(({ length, variety, start, end }, i) => {
    onProgress?.(i, bands.length);
    const cell = [rangesBox(universe, { length: [length, length], variety: [variety, variety] })];
    // Within a cell every order is plain lex or colex.
    const ends: Partial<Record<Direction, Multiset[]>> = {};
    const endsIn = ({ direction }: Order): Multiset[] =>
      (ends[direction] ??= (['lower', 'upper'] as const).map((side) =>
        endOfBoxes(direction === 'lex' ? PLAIN_LEX : PLAIN_COLEX, cell, side),
      ));
    const [from, to] = [0, 1].map((side) => orderings.map(({ order, rank }) => rank(endsIn(order)[side])));
    grid[length][variety] = { members: end - start, from, to };
  });
  return grid;
}
