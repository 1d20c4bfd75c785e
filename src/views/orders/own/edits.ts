import { splitLinked } from '../../../language/orderText.ts';
import { MOST_ROWS, type OrdersInputs } from '../../../scenario/orders.ts';
import type { OwnOrder } from '../../../scenario/ownOrders.ts';
import { withRedefined } from '../../../scenario/redefine.ts';
import type { Scenario } from '../../../scenario/schema.ts';

// Changes to the user's orders. Scenes refer to an order by its definition, so each change also updates the scenes.

const unique = (names: readonly string[]): string[] => [...new Set(names)];

/** The scene with an order in sight in its present layout. A new row goes first, next to the builder. */
function showing(scene: OrdersInputs, definition: string): OrdersInputs {
  const { layout, rows, lattice, square } = scene;
  const has = (name: string | null): boolean => name !== null && splitLinked(name).includes(definition);
  return {
    ...scene,
    rows: rows.includes(definition) ? rows : [definition, ...rows].slice(0, MOST_ROWS),
    lattice: layout === 'lattice' && !lattice.some(has) ? [lattice[0], definition] : lattice,
    square:
      layout === 'density' && square && !has(square) ? `${splitLinked(square)[0]}+${definition}` : square,
  };
}

/** The scene with one order in the place of another, alone or in a linked pair. */
function replacing(scene: OrdersInputs, from: string, to: string): OrdersInputs {
  const follow = (name: string): string =>
    unique(splitLinked(name).map((order) => (order === from ? to : order))).join('+');
  const { rows, lattice, square, lead, sort, stretches } = scene;
  const pair = square && follow(square);
  return {
    ...scene,
    rows: unique(rows.map(follow)),
    lattice: [follow(lattice[0]), lattice[1] && follow(lattice[1])],
    square: pair === to ? null : pair,
    lead: follow(lead),
    sort: follow(sort),
    stretches: stretches.map((stretch) => ({ ...stretch, row: follow(stretch.row) })),
  };
}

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
 * Renames or redefines an order. References to the old definition follow it,
 * unless another order still has that one.
 */
export function changed(scenario: Scenario, index: number, change: Partial<OwnOrder>): Scenario {
  const { orders } = scenario;
  const [before, after] = [orders.own[index], { ...orders.own[index], ...change }];
  const [from, to] = [before.definition, after.definition];
  const scene = { ...orders, own: orders.own.with(index, after) };
  if (from === to) return { ...scenario, orders: scene };
  if (isShared(orders, index)) return { ...scenario, orders: showing(scene, to) };
  return { ...withRedefined(scenario, from, to), orders: showing(replacing(scene, from, to), to) };
}

/** Other views go on showing a deleted order under its definition, until something else is chosen there. */
export function deleted(scenario: Scenario, index: number): Scenario {
  const { orders } = scenario;
  const { definition } = orders.own[index];
  const scene = { ...orders, own: orders.own.toSpliced(index, 1), building: null };
  if (isShared(orders, index)) return { ...scenario, orders: scene };
  const rows = scene.rows.filter((name) => !splitLinked(name).includes(definition));
  return {
    ...scenario,
    orders: { ...replacing(scene, definition, 'LL'), rows: rows.length > 0 ? rows : ['LL'] },
  };
}
