import { sceneInPage } from '../../store/page.ts';
import type { Universe } from '../../kernel/multiset.ts';
import { ORDER_NAMES } from '../../kernel/order.ts';
import { parseOrder, suits } from '../../language/order.ts';
import { describedSet } from '../../representations/set.ts';
import type { CompareInputs } from '../../scenario/compare.ts';
import { edit, withInputs, look, useScenario, type EditOptions } from '../../store/scenario.ts';
import { openInOrders } from '../common/open.ts';

export function useCompareInputs(): CompareInputs {
  return useScenario(({ scenario }) => scenario.compare);
}

/** A pair of orders to draw. The first of the eight that is free stands in for one that does not suit the universe. */
export function pairSuiting(universe: Universe, [a, b]: readonly [string, string]): [string, string] {
  const besides = (other: string): string => ORDER_NAMES.find((name) => name !== other)!;
  const first = suits(a, universe) ? a : besides(b);
  return [first, suits(b, universe) ? b : besides(first)];
}

export function editCompare(fields: Partial<CompareInputs>, options?: EditOptions): void {
  edit(withInputs('compare', fields), options);
}

/** Chooses a cell or a point. That is a change of viewpoint, so Undo skips it. */
export function choose(fields: Partial<CompareInputs>): void {
  look(withInputs('compare', fields));
}

/** Opens a set in Orders, with a row for each of some orders. The text must be quick to parse and count. */
export function openSet(universe: Universe, text: string, names: readonly string[]): void {
  const { lower } = describedSet(text, universe).interval(parseOrder(names[0], universe))!;
  openInOrders(sceneInPage(), universe, lower, { set: text, rows: [...new Set(names)] });
}
