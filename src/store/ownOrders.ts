import { useCallback, useMemo } from 'react';
import type { Universe } from '../kernel/multiset.ts';
import { suits } from '../language/order.ts';
import { withNames, type OwnOrder } from '../scenario/ownOrders.ts';
import { useScenario } from './scene.ts';

/** All the user's orders, whether or not they suit the universe. */
function useOwnOrderList(): readonly OwnOrder[] {
  return useScenario(({ scenario }) => scenario.orders.own);
}

/** The definitions of all the user's orders, each once. */
export function useOwnDefinitions(): readonly string[] {
  const own = useOwnOrderList();
  return useMemo(() => [...new Set(own.map(({ definition }) => definition))], [own]);
}

/** The definitions of the user's orders that suit a universe. */
export function useOwnOrders(universe: Universe): readonly string[] {
  const own = useOwnDefinitions();
  return useMemo(() => own.filter((definition) => suits(definition, universe)), [own, universe]);
}

/** Puts the user's name in place of each definition, in an order, a linked pair or a whole sentence. */
export function useNameOf(): (text: string) => string {
  const own = useOwnOrderList();
  return useCallback((text) => withNames(own, text), [own]);
}
