import { isWithin } from '../kernel/multiset.ts';
import { attempt, InputError } from '../language/errors.ts';
import { parseUniverse } from '../language/multisets.ts';
import type { Inputs, Scenario } from './schema.ts';

/** Whether the universe can be read, and holds every multiset that the scenario keeps as a vector. */
export function fitsItsUniverse({ universe: text, orders }: Inputs): boolean {
  const universe = attempt(() => parseUniverse(text));
  if (universe instanceof InputError) return false;
  return [orders.focus, orders.first, orders.second, orders.origin].every((m) => !m || isWithin(m, universe));
}

/** Changes a scenario's universe, and drops the vectors and ranks that had meaning only in the old one. */
export function withUniverse(scenario: Scenario, text: string): Scenario {
  const [before, after] = [scenario.universe, text].map((universe) =>
    JSON.stringify(parseUniverse(universe)),
  );
  if (before === after) return { ...scenario, universe: text };
  const view = { focus: null, first: null, second: null, origin: null, centre: '0', zoom: 1, stretches: [] };
  return { ...scenario, universe: text, orders: { ...scenario.orders, ...view } };
}
