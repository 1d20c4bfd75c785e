import { ORDER_NAMES, ORDERS } from '../../kernel/order.ts';
import { orderRecipe } from '../../ui/words.ts';

/** One of the eight with its initials explained, as in "LL (length, lex)". Any other name stays as it is. */
export function spelledOut(name: string): string {
  const order = ORDER_NAMES.find((known) => known === name);
  return order ? `${name} (${orderRecipe(ORDERS[order])})` : name;
}
