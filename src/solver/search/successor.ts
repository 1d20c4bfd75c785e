import { narrowKey, wholeBox } from '../../kernel/box.ts';
import { boxesBeyond } from '../../kernel/interval.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { measure, type Order } from '../../kernel/order.ts';
import { endOfBoxes, Walk } from '../../kernel/walk.ts';

/** The multiset after one that is not the last. It needs no ranks, whose tables are large in a wide universe. */
export function successor(universe: Universe, order: Order, multiset: Multiset): Multiset {
  const band = order.keys.reduce((box, key) => {
    const value = measure(key, multiset);
    return narrowKey(box, key, [value, value]);
  }, wholeBox(universe));
  const walk = new Walk(band, order.direction, order.descending);
  walk.enter(band, multiset);
  if (walk.advance()) return walk.current;
  return endOfBoxes(order, boxesBeyond(universe, order, multiset, 'upper'), 'lower');
}
