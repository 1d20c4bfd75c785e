import { useMemo } from 'react';
import { recentCache } from '../kernel/cache.ts';
import type { Universe } from '../kernel/multiset.ts';
import type { Order } from '../kernel/order.ts';
import { orderingOf, type Ordering } from '../kernel/ordering.ts';
import { parseUniverse, readWholeUniverse } from '../language/multisets.ts';
import { withUniverse } from '../scenario/universe.ts';
import type { FieldSpec } from './field.ts';
import { useScenario } from './scene.ts';

const universes = recentCache<Universe>(4);

/** The same object for a recent text, so that what is derived from it can be memoised. */
export function universeOf(text: string): Universe {
  return universes(text, () => parseUniverse(text));
}

export function useUniverse(): Universe {
  const text = useScenario(({ scenario }) => scenario.universe);
  // Other scenes on the page may push this text out of the cache.
  return useMemo(() => universeOf(text), [text]);
}

export const UNIVERSE_FIELD: FieldSpec = {
  name: 'universe',
  read: universeOf,
  reader: readWholeUniverse,
  write: (text) => (scenario) => withUniverse(scenario, text),
};

/** Enough for every row at once. Each edit to a definition makes another order, so they cannot all be kept. */
const ORDERINGS_KEPT = 32;

// An ordering holds its counting tables, so it is kept no longer than its universe.
const orderings = new WeakMap<Universe, ReturnType<typeof recentCache<Ordering>>>();

export function sharedOrdering(universe: Universe, order: Order): Ordering {
  if (!orderings.has(universe)) orderings.set(universe, recentCache(ORDERINGS_KEPT));
  return orderings.get(universe)!(order.name, () => orderingOf(universe, order));
}
