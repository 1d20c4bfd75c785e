import { isSetUniverse, type Multiset, type Universe } from './multiset.ts';
import { DEFINITION_1, NAMED_ORDERS, ORDERS, type Order } from './order.ts';
import { printElement } from './print.ts';
import { spell } from './spelling.ts';

// What changes where a universe has one copy of each element, so that its multisets are sets.

/** Colex first differs from length-lex on {1,4} and {2,3}. */
const ELEMENTS_WHERE_COLEX_DIFFERS = 4;

/** The order of `distinctOrders` that lists a universe as a named order does. Any other order stands for itself. */
export function representativeOrder(universe: Universe, order: Order): Order {
  if (!isSetUniverse(universe) || !NAMED_ORDERS.some(({ name }) => name === order.name)) return order;
  const elements = universe.counts.length;
  if (order.descending || elements <= 1) return DEFINITION_1;
  // In sets, variety equals length, so only the tie-break tells the eight apart.
  if (order.direction === 'lex') return ORDERS.LL;
  return elements < ELEMENTS_WHERE_COLEX_DIFFERS ? DEFINITION_1 : ORDERS.LC;
}

/** The named orders for a menu: the paper's eight, or on sets length-lex and those that differ from it. */
export function distinctOrders(universe: Universe): Order[] {
  const eight: Order[] = Object.values(ORDERS);
  if (!isSetUniverse(universe)) return eight;
  return [DEFINITION_1, ...eight.filter((order) => representativeOrder(universe, order) === order)];
}

export type ElementState = 'in' | 'out' | 'undecided';

/** What subset bounds on a set say of each element. */
export function elementStates(least: Multiset, most: Multiset): ElementState[] {
  return least.map((copies, i) => (copies > 0 ? 'in' : most[i] > 0 ? 'undecided' : 'out'));
}

/** As in “{1} ⊆ X ⊆ {1,2,3,4}”, or “X = {1}” once the bounds meet. */
export function spellSubsetBounds(name: string, least: Multiset, most: Multiset, universe: Universe): string {
  const [lower, upper] = [spell(least, universe), spell(most, universe)];
  return lower === upper ? `${name} = ${lower}` : `${lower} ⊆ ${name} ⊆ ${upper}`;
}

/** A branch on one element of a set: “2 ∈ X” or “2 ∉ X”. */
export function spellMembership(
  name: string,
  element: number,
  isIn: boolean,
  { elements }: Universe,
): string {
  return `${printElement(elements[element])} ${isIn ? '∈' : '∉'} ${name}`;
}
