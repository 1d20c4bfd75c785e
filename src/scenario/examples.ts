import type { Example } from './examples/example.ts';
import { ORDERS_EXAMPLES } from './examples/orders.ts';
import { PROPAGATE_EXAMPLES } from './examples/propagate.ts';

export const EXAMPLES: readonly Example[] = [...ORDERS_EXAMPLES, ...PROPAGATE_EXAMPLES];
