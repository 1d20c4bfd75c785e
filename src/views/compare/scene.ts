import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { ORDERS, type OrderName } from '../../kernel/order.ts';
import { printUniverse } from '../../kernel/print.ts';
import { describedSet } from '../../representations/set.ts';
import { EXPERIMENT_UNIVERSE, type CompareScene } from '../../scenario/compare.ts';
import type { OrdersScene } from '../../scenario/orders.ts';
import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { withUniverse } from '../../scenario/universe.ts';
import { edit, inScene, look, openScenario, useScenario, type EditOptions } from '../../store/scenario.ts';
import { universeOf } from '../../store/universe.ts';

export function useCompareScene(): CompareScene {
  return useScenario(({ scenario }) => scenario.compare);
}

export function editCompare(fields: Partial<CompareScene>, options?: EditOptions): void {
  edit(inScene('compare', fields), options);
}

/** Choosing a cell or a point is a change of viewpoint. */
export function choose(fields: Partial<CompareScene>): void {
  look(inScene('compare', fields));
}

/** Shows a set on the timelines, lined up on one of its members. Undo comes back. */
export function openInOrders(
  universe: Universe,
  member: Multiset,
  fields: Pick<OrdersScene, 'set' | 'rows'> & Partial<OrdersScene>,
): void {
  const { scenario } = useScenario.getState();
  const printed = printUniverse(universe);
  // The spelling that the user has been reading is kept.
  const text = [scenario.universe, EXPERIMENT_UNIVERSE].find(
    (each) => printUniverse(universeOf(each)) === printed,
  );
  openScenario({
    ...withUniverse(scenario, text ?? printed),
    tab: 'orders',
    orders: { ...DEFAULT_SCENARIO.orders, lead: fields.rows[0], origin: member, ...fields },
  });
  scrollTo(0, 0);
}

/** The same for a set that is quick to read, in some orders. */
export function openSet(universe: Universe, text: string, names: readonly OrderName[]): void {
  const { lower } = describedSet(text, universe).interval(ORDERS[names[0]])!;
  openInOrders(universe, lower, { set: text, rows: [...new Set(names)] });
}
