import type { Universe } from '../../kernel/multiset.ts';
import { ORDERS, type OrderName } from '../../kernel/order.ts';
import { describedSet } from '../../representations/set.ts';
import type { CompareScene } from '../../scenario/compare.ts';
import { edit, inScene, look, useScenario, type EditOptions } from '../../store/scenario.ts';
import { openInOrders } from '../common/open.ts';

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

/** Opens a set that is quick to read, in some orders. */
export function openSet(universe: Universe, text: string, names: readonly OrderName[]): void {
  const { lower } = describedSet(text, universe).interval(ORDERS[names[0]])!;
  openInOrders(universe, lower, { set: text, rows: [...new Set(names)] });
}
