import type { Multiset } from '../../kernel/multiset.ts';
import { orderTitle, type Order } from '../../kernel/order.ts';
import { counted, listOf, orderRecipe, plural } from '../../kernel/phrases.ts';
import type { Draw, Exercise } from '../exercise.ts';
import { drawSetting, PAPER_ORDERS, SMALL, strip, type Setting } from './setting.ts';

/** A longer closure would be inexact at a glance. */
const LONGEST_CLOSURE = 8;

/** What every question that offers orders for a set has. The setting's own order plays no part. */
function amongOrders(
  setting: Setting,
  members: readonly Multiset[],
  orders: readonly Order[],
): Pick<Exercise, 'universe' | 'given' | 'options' | 'worked' | 'elsewhere'> {
  return {
    universe: setting.universe,
    given: [strip('S', members, () => 'member')],
    options: orders.map((order) => ({ name: orderTitle(order), recipe: orderRecipe(order) })),
    worked: orders.map((order) =>
      strip(`In ${orderTitle(order)}`, setting.closure(members, order), (multiset) =>
        members.includes(multiset) ? 'member' : 'extra',
      ),
    ),
    elsewhere: { view: 'Orders', members, rows: orders.map(({ name }) => name) },
  };
}

/** Names an extra value of a set in an order, and says why it lies between the bounds. Null if there is none. */
function extraSentence(setting: Setting, members: readonly Multiset[], order: Order): string | null {
  const closure = setting.closure(members, order);
  const extra = closure.find((multiset) => !members.includes(multiset));
  if (!extra) return null;
  return `its closure holds ${setting.text(extra)}, which is not in S. ${setting.precedes(closure[0], extra, order)}, and ${setting.precedes(extra, closure.at(-1)!, order)}.`;
}

/** Asks which of some orders represent a set exactly. */
export function whichExact(setting: Setting, set: readonly Multiset[], orders: readonly Order[]): Exercise {
  const members = set.map(setting.find);
  const titles = orders.map(orderTitle);
  const solution = [...orders.keys()].filter(
    (i) => setting.closure(members, orders[i]).length === members.length,
  );
  return {
    ...amongOrders(setting, members, orders),
    question: 'Which of these orders represent S exactly?',
    prompt: 'Mark all',
    several: true,
    solution,
    objection: (i) => {
      const extra = extraSentence(setting, members, orders[i]);
      return extra
        ? `${titles[i]} is not exact: ${extra}`
        : `${titles[i]} is missing. It puts ${listOf(setting.sorted(members, orders[i]).map(setting.text))} side by side, so its closure is S itself.`;
    },
    reason:
      solution.length === 0
        ? 'Each puts an extra value between the members.'
        : `Only ${listOf(solution.map((i) => titles[i]))} ${plural(solution.length, 'puts', 'put')} the members side by side, with no extra value between them.`,
  };
}

/** Asks which of some orders gives a set its smallest closure. If several tie, any one of them is right. */
export function whichTightest(
  setting: Setting,
  set: readonly Multiset[],
  orders: readonly Order[],
): Exercise {
  const members = set.map(setting.find);
  const sizes = orders.map((order) => setting.closure(members, order).length);
  const least = Math.min(...sizes);
  const solution = [...orders.keys()].filter((i) => sizes[i] === least);
  return {
    ...amongOrders(setting, members, orders),
    question: 'Which of these orders gives S the smallest closure?',
    prompt: 'Pick one',
    several: false,
    solution,
    objection: (i) =>
      `${orderTitle(orders[i])} keeps ${counted(sizes[i], 'value')}, and another keeps fewer: ${extraSentence(setting, members, orders[i])}`,
    reason: `${listOf(solution.map((i) => orderTitle(orders[i])))} ${plural(solution.length, 'keeps', 'keep')} ${counted(least, 'value')}, and no other keeps so few.`,
  };
}

export const drawExact: Draw = (dice, orders) => {
  const setting = drawSetting(dice, SMALL, orders);
  const members = dice.deal(dice.run(setting.inner, 3));
  const offered = PAPER_ORDERS.filter(({ direction }) => direction === setting.order.direction);
  const longest = Math.max(...offered.map((order) => setting.closure(members, order).length));
  return longest > members.length && longest <= LONGEST_CLOSURE
    ? whichExact(setting, members, offered)
    : null;
};
