export type { Multiset, Universe } from './kernel/multiset.ts';
export { ORDER_NAMES, type OrderName } from './kernel/order.ts';
export { ordering, type Ordering } from './kernel/ordering.ts';
export { printMultiset } from './kernel/print.ts';
export { InputError } from './language/errors.ts';
export { parseModel } from './language/model.ts';
export { parseMultiset, parseUniverse } from './language/multisets.ts';
export type { Model } from './language/syntax.ts';
export { closure, type Closure } from './representations/closure.ts';
