import { splitLinked } from '../language/orderText.ts';
import type { Scenario } from './schema.ts';

// The views refer to an order by its definition, so they must follow each edit to it.

/** Some inputs with one definition in the place of another, wherever it names an order or half of a linked pair. */
export function following<Value>(value: Value, from: string, to: string): Value {
  if (typeof value === 'string') {
    if (!value.includes(from)) return value;
    const orders = splitLinked(value);
    return (
      orders.length <= 2 && orders.includes(from)
        ? [...new Set(orders.map((order) => (order === from ? to : order)))].join('+')
        : value
    ) as Value;
  }
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(
    ([key, part]: [string, unknown]) => [key, following(part, from, to)] as const,
  );
  if (entries.every(([key, part]) => part === value[key as keyof Value])) return value;
  return (Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries)) as Value;
}

/** Whether Compare, Propagate or Search uses an order. */
export function isUsedElsewhere({ compare, propagate, search }: Scenario, definition: string): boolean {
  const views = [compare, propagate, search];
  return following(views, definition, '') !== views;
}

/** Makes Compare, Propagate and Search follow an edit to an order. */
export function withRedefined(scenario: Scenario, from: string, to: string): Scenario {
  const { compare, propagate, search } = following(
    { compare: scenario.compare, propagate: scenario.propagate, search: scenario.search },
    from,
    to,
  );
  // A split and a search's decisions were made in the old order, and would mean something else in the new.
  const { choices, node } = scenario.propagate;
  return {
    ...scenario,
    compare:
      compare.linked[0] === compare.linked[1] ? { ...compare, linked: scenario.compare.linked } : compare,
    // A step's candidates and a tree's nodes are numbered within one order.
    propagate: {
      ...propagate,
      choices,
      node,
      ...(propagate.main !== scenario.propagate.main && { fine: 0 }),
    },
    search: search.racers === scenario.search.racers ? search : { ...search, node: null, flipped: [] },
  };
}
