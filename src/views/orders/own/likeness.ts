import { ordersListingAlike } from '../../../analysis/sameListing.ts';
import { isSetUniverse, type Universe } from '../../../kernel/multiset.ts';
import { findOrder, type Order } from '../../../kernel/order.ts';
import { parseOrder, suits } from '../../../language/order.ts';
import { READY_MADE_ORDERS } from '../../../language/readyMadeOrders.ts';
import { titlesOf, type OwnOrder } from '../../../scenario/ownOrders.ts';
import { listOf, orderTitle, plural } from '../../../ui/words.ts';
import { offeredRows } from '../rows.ts';

/** Which of the eight, the ready-made orders and the user's others list a universe just as an order does. */
export function likenessSentence(
  universe: Universe,
  order: Order,
  own: readonly OwnOrder[],
  index: number,
): string {
  const titles = titlesOf(own);
  const defined = [
    ...own.map(({ definition }, i) => ({ name: titles[i], text: definition })).toSpliced(index, 1),
    ...READY_MADE_ORDERS.filter(({ name, text }) => text !== order.name && !titles.includes(name)),
  ].filter(({ text }) => suits(text, universe));
  const others = new Map<Order, string>([
    ...offeredRows(universe)
      .map((name) => findOrder(name)!)
      .map((named) => [named, orderTitle(named)] as const),
    ...defined.map(({ name, text }) => [parseOrder(text, universe), name] as const),
  ]);
  const alike = ordersListingAlike(universe, order, [...others.keys()]).map((each) => others.get(each)!);
  return alike.length > 0
    ? `It lists this universe exactly as ${listOf(alike)} ${plural(alike.length, 'does', 'do')}.`
    : `${isSetUniverse(universe) ? 'No named order' : 'None of the eight'} lists this universe this way.`;
}
