import { splitLinked } from '../../../language/orderText.ts';
import { MOST_ROWS, type OrdersInputs } from '../../../scenario/orders.ts';
import { titlesOf, type OwnOrder } from '../../../scenario/ownOrders.ts';
import { following, isUsedElsewhere, withRedefined } from '../../../scenario/redefine.ts';
import type { Scenario } from '../../../scenario/schema.ts';

// Changes to the user's orders. The views refer to an order by its definition, so each change also updates them.

const unique = (names: readonly string[]): string[] => [...new Set(names)];

/** The inputs with an order in sight in its present layout. A new row goes first, next to the builder. */
function showing(inputs: OrdersInputs, definition: string): OrdersInputs {
  const { layout, rows, lattice, square } = inputs;
  const has = (name: string | null): boolean => name !== null && splitLinked(name).includes(definition);
  return {
    ...inputs,
    rows: rows.includes(definition) ? rows : [definition, ...rows].slice(0, MOST_ROWS),
    lattice: layout === 'lattice' && !lattice.some(has) ? [lattice[0], definition] : lattice,
    square:
      layout === 'density' && square && !has(square) ? `${splitLinked(square)[0]}+${definition}` : square,
  };
}

/** The inputs with one order in the place of another, alone or in a linked pair. */
function replacing(inputs: OrdersInputs, from: string, to: string): OrdersInputs {
  const { own, set, ...references } = inputs;
  const followed = following(references, from, to);
  return {
    ...followed,
    own,
    set,
    rows: unique(followed.rows),
    square: followed.square === to ? null : followed.square,
  };
}

/** Links from before version 3 may have two orders with one definition. */
const isShared = ({ own }: OrdersInputs, index: number): boolean =>
  own.some(({ definition }, i) => i !== index && definition === own[index].definition);

/** Opens one of the user's orders in the builder. */
export function opened(scenario: Scenario, index: number): Scenario {
  const { orders } = scenario;
  return { ...scenario, orders: { ...showing(orders, orders.own[index].definition), building: index } };
}

export function added(scenario: Scenario, order: OwnOrder): Scenario {
  const { orders } = scenario;
  return { ...scenario, orders: showing({ ...orders, own: [...orders.own, order] }, order.definition) };
}

/**
 * What already has a definition, if an order cannot take it. Two orders with one definition could not be told apart
 * again. An order that has been deleted counts while another view has it beside this one.
 */
export function holderOf(scenario: Scenario, index: number, definition: string): string | null {
  const { own } = scenario.orders;
  if (definition === own[index].definition) return null;
  const other = own.findIndex((each) => each.definition === definition);
  if (other >= 0) return titlesOf(own)[other];
  const areBothUsed = [definition, own[index].definition].every((each) => isUsedElsewhere(scenario, each));
  return areBothUsed ? 'An order in another view' : null;
}

/** Renames or redefines an order, and whatever shows it follows. A definition that is taken changes nothing. */
export function changed(scenario: Scenario, index: number, change: Partial<OwnOrder>): Scenario {
  if (change.definition && holderOf(scenario, index, change.definition)) return scenario;
  const { orders } = scenario;
  const [before, after] = [orders.own[index], { ...orders.own[index], ...change }];
  const [from, to] = [before.definition, after.definition];
  const inputs = { ...orders, own: orders.own.with(index, after) };
  if (from === to) return { ...scenario, orders: inputs };
  if (isShared(orders, index)) return { ...scenario, orders: showing(inputs, to) };
  return { ...withRedefined(scenario, from, to), orders: showing(replacing(inputs, from, to), to) };
}

/** Other views go on showing a deleted order under its definition, until something else is chosen there. */
export function deleted(scenario: Scenario, index: number): Scenario {
  const { orders } = scenario;
  const { definition } = orders.own[index];
  const inputs = { ...orders, own: orders.own.toSpliced(index, 1), building: null };
  if (isShared(orders, index)) return { ...scenario, orders: inputs };
  const rows = inputs.rows.filter((name) => !splitLinked(name).includes(definition));
  return {
    ...scenario,
    orders: { ...replacing(inputs, definition, 'LL'), rows: rows.length > 0 ? rows : ['LL'] },
  };
}
