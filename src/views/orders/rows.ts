import type { Interval } from '../../kernel/interval.ts';
import { isSetUniverse, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { DEFINITION_1, ORDER_NAMES, type Order } from '../../kernel/order.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import type { RowName } from '../../scenario/orders.ts';
import type { KnownSet } from '../../store/set.ts';
import { sharedOrdering } from '../../store/universe.ts';
import type { Mark } from '../../ui/timeline/useListbox.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import { orderTitle } from '../../ui/words.ts';

export interface RowClosure extends Interval, RankSpan {
  readonly size: bigint;
  /** How many of its values are not in S. */
  readonly extras: bigint;
}

/** One order, with the closure of S in it. */
export interface Row {
  readonly name: string;
  readonly title: string;
  readonly ordering: Ordering;
  readonly closure: RowClosure | null;
  readonly markOf: (value: { readonly multiset: Multiset; readonly rank: bigint }) => Mark;
}

export function rowOf(universe: Universe, order: Order, { set, has }: KnownSet): Row {
  const ordering = sharedOrdering(universe, order);
  const interval = set?.interval(order);
  let closure: RowClosure | null = null;
  if (set && interval) {
    const [from, to] = [ordering.rank(interval.lower), ordering.rank(interval.upper)];
    closure = { ...interval, from, to, size: to - from + 1n, extras: to - from + 1n - set.size };
  }
  const markOf: Row['markOf'] = ({ multiset, rank }) => {
    if (has(multiset)) return { state: 'member', selected: true };
    const kept = closure !== null && closure.from <= rank && rank <= closure.to;
    return kept
      ? { state: 'extra', selected: false, remark: 'extra value' }
      : { state: 'plain', selected: false };
  };
  return { name: order.name, title: orderTitle(order), ordering, closure, markOf };
}

/** Definition 1 orders sets, so it is offered only where no element repeats. */
export function offeredRows(universe: Universe): readonly RowName[] {
  return isSetUniverse(universe) ? [...ORDER_NAMES, DEFINITION_1.name] : ORDER_NAMES;
}

export function shownRows(universe: Universe, chosen: readonly RowName[]): readonly RowName[] {
  const shown = chosen.filter((name) => offeredRows(universe).includes(name));
  return shown.length > 0 ? shown : ['LL'];
}
