import { keyName, keyValue } from '../../kernel/key.ts';
import { isEqual, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { compare, decider, ORDER_NAMES, ORDERS, orderTitle, type Order } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import { decisionSentence, listOf } from '../../kernel/phrases.ts';
import { spell } from '../../kernel/spelling.ts';
import type { Dice } from '../dice.ts';
import type { Option, Strip, TileRole } from '../exercise.ts';

/** An order added later must not change what a seed gives. */
export const PAPER_ORDERS: readonly Order[] = ORDER_NAMES.slice(0, 8).map((name) => ORDERS[name]);

/** Copies of each element, dealt in any sequence. A small universe has few enough multisets to show them all. */
export const SMALL = [
  [1, 2, 2],
  [1, 1, 3],
];
export const LARGER = [
  [2, 2, 2],
  [1, 2, 3],
  [1, 1, 2, 2],
];

/** A universe and an order to ask a question in, with the ways to speak of them. The universe is listed, so it must be small. */
export class Setting {
  /** The order's name, as a question gives it. */
  readonly name: string;
  /** Every multiset, in order. Each exists once, so they can be told apart by identity. */
  readonly values: readonly Multiset[];

  constructor(
    readonly universe: Universe,
    readonly order: Order,
  ) {
    this.name = orderTitle(order);
    this.values = [...orderingOf(universe, order).values()];
  }

  /** Without ∅ and U, which stand at the ends of every order. */
  get inner(): Multiset[] {
    return this.values.slice(1, -1);
  }

  /** The member of `values` that equals a multiset. */
  readonly find = (multiset: Multiset): Multiset => {
    const found = this.values.find((value) => isEqual(value, multiset));
    if (!found) throw new RangeError(`The vector ${multiset.join()} is no multiset of this universe.`);
    return found;
  };

  sorted(multisets: readonly Multiset[], order = this.order): Multiset[] {
    return multisets.toSorted((a, b) => compare(order, a, b));
  }

  closure(members: readonly Multiset[], order = this.order): Multiset[] {
    const all = this.sorted(this.values, order);
    const ranks = members.map((member) => all.indexOf(this.find(member)));
    return all.slice(Math.min(...ranks), Math.max(...ranks) + 1);
  }

  /** Whether the order's leading key fails to tell two multisets apart. */
  ties(a: Multiset, b: Multiset): boolean {
    return keyValue(this.order.keys[0], a) === keyValue(this.order.keys[0], b);
  }

  readonly text = (multiset: Multiset): string => spell(multiset, this.universe);

  /** "{2,2} comes before {1,3} by variety: 1 < 2 (both have length 2)". */
  precedes(earlier: Multiset, later: Multiset, order = this.order): string {
    const { key } = decider(order, earlier, later)!;
    const settledAt = order.keys.findIndex((candidate) => candidate === key);
    const tied = order.keys
      .slice(0, settledAt < 0 ? undefined : settledAt)
      .map((passed) => `${keyName(passed)} ${keyValue(passed, earlier)}`);
    const decision = decisionSentence(order, earlier, later, this.universe);
    return `${this.text(earlier)} comes before ${this.text(later)} ${decision}${tied.length > 0 ? ` (both have ${listOf(tied)})` : ''}`;
  }

  options(multisets: readonly Multiset[]): Option[] {
    return multisets.map((multiset) => ({ name: this.text(multiset), multiset }));
  }
}

export function drawSetting(dice: Dice, shapes: readonly Multiset[], orders: readonly Order[]): Setting {
  const counts = dice.deal(dice.pick(shapes));
  return new Setting({ elements: counts.map((_, i) => String(i + 1)), counts }, dice.pick(orders));
}

export function strip(
  label: string,
  multisets: readonly Multiset[],
  stateOf: (multiset: Multiset) => TileRole,
): Strip {
  return { label, tiles: multisets.map((multiset) => ({ multiset, state: stateOf(multiset) })) };
}
