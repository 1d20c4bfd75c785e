import type { Example } from './examples/example.ts';
import { ORDERS_EXAMPLES } from './examples/orders.ts';

export const EXAMPLES: readonly Example[] = [...ORDERS_EXAMPLES];
