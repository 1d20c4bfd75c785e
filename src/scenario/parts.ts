import * as v from 'valibot';
import { DEFINITION_1, ORDER_NAMES, type OrderName } from '../kernel/order.ts';
import { splitLinked } from '../language/orderText.ts';
import { SUBSET_REPRESENTATIONS } from '../representations/representation.ts';

// Schemas that the inputs of several views use.

export const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const multiset = v.pipe(v.array(index), v.readonly());

/** A definition is checked only when it is used, since it is kept even if it does not suit the universe. */
function isOrderName(name: string): boolean {
  return ORDER_NAMES.includes(name as OrderName) || name === DEFINITION_1.name || /^order\(.*\)$/s.test(name);
}

/** One of the eight, length-lex, or a definition: order(…). */
export const orderName = v.pipe(v.string(), v.check(isOrderName));

export const representationName = v.pipe(
  v.string(),
  v.check((name) => {
    const orders = splitLinked(name);
    return (
      SUBSET_REPRESENTATIONS.some((subset) => subset.name === name) ||
      (orders.length <= 2 && orders.every(isOrderName))
    );
  }),
);

export const SPEEDS = [0.5, 1, 2, 4, 16] as const;
export type Speed = (typeof SPEEDS)[number];
export const speed = v.picklist(SPEEDS);
