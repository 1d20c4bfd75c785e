import type { Universe } from '../../kernel/multiset.ts';
import { findOrder } from '../../kernel/order.ts';
import { distinctOrders, representativeOrder } from '../../kernel/sets.ts';
import { parseOrder, suits } from '../../language/order.ts';
import { describedSet } from '../../representations/set.ts';
import type { CompareInputs } from '../../scenario/compare.ts';
import { inputsAccess } from '../../store/inputs.ts';
import { useScenario, type Scene } from '../../store/scene.ts';
import { openInOrders } from '../common/open.ts';

export const { useInput, editInputs, setViewpoint } = inputsAccess('compare');

export function useInputs(): CompareInputs {
  return useScenario(({ scenario }) => scenario.compare);
}

/** The name under which an order is offered. On sets, one name stands for all the orders that coincide. */
export function offeredName(universe: Universe, name: string): string {
  const order = findOrder(name);
  return order ? representativeOrder(universe, order).name : name;
}

/** A pair of orders to draw. The first named order that is free stands in for one that does not suit the universe. */
export function pairSuiting(universe: Universe, pair: readonly [string, string]): [string, string] {
  const [a, b] = pair.map((name) => offeredName(universe, name));
  const besides = (other: string): string =>
    distinctOrders(universe).find(({ name }) => name !== other)?.name ?? other;
  const first = suits(a, universe) ? a : besides(b);
  return [first, suits(b, universe) ? b : besides(first)];
}

/** Opens a set in Orders, with a row for each of some orders. The text must be quick to parse and count. */
export function openSet(scene: Scene, universe: Universe, text: string, names: readonly string[]): void {
  const { lower } = describedSet(text, universe).interval(parseOrder(names[0], universe))!;
  openInOrders(scene, universe, lower, { set: text, rows: [...new Set(names)] });
}
