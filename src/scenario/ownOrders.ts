import * as v from 'valibot';
import { DEFINITION_1, NAMED_ORDERS, orderTitle } from '../kernel/order.ts';
import { SUBSET_REPRESENTATIONS } from '../representations/representation.ts';
import { orderName } from './parts.ts';

export const MOST_OWN_ORDERS = 8;
export const LONGEST_ORDER_NAME = 40;

/** Everywhere else an order of one's own goes by its definition, so a scenario means the same without this list. */
export const ownOrders = v.pipe(
  v.array(
    v.strictObject({
      name: v.pipe(v.string(), v.maxLength(LONGEST_ORDER_NAME)),
      definition: v.pipe(orderName, v.startsWith('order(')),
    }),
  ),
  v.maxLength(MOST_OWN_ORDERS),
);

export type OwnOrder = v.InferOutput<typeof ownOrders>[number];

/** What each order is called on the page. A name that is already taken gets a prime, as in LL′. */
export function titlesOf(own: readonly OwnOrder[]): string[] {
  const titles: string[] = [];
  const isTaken = (title: string): boolean =>
    titles.includes(title) ||
    NAMED_ORDERS.some((order) =>
      [order.name, orderTitle(order)].some((name) => name.toLowerCase() === title.toLowerCase()),
    ) ||
    SUBSET_REPRESENTATIONS.some(({ name }) => name === title);
  for (const { name } of own) {
    let title = name.trim() || 'Unnamed';
    while (isTaken(title)) title += '′';
    titles.push(title);
  }
  return titles;
}

const withLengthLex = (text: string): string => text.replace(/\bDef1\b/g, orderTitle(DEFINITION_1));

/** A text with the title of each order in place of its stored name. Of two with one definition, the later wins. */
export function withNames(own: readonly OwnOrder[], text: string): string {
  const start = text.indexOf('order(');
  if (start < 0) return withLengthLex(text);
  const i = own.findLastIndex(({ definition }) => text.startsWith(definition, start));
  const end = start + (i < 0 ? 'order(' : own[i].definition).length;
  return (
    withLengthLex(text.slice(0, start)) +
    (i < 0 ? 'order(' : titlesOf(own)[i]) +
    withNames(own, text.slice(end))
  );
}
