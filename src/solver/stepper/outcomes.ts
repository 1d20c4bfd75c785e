import type { Multiset } from '../../kernel/multiset.ts';
import { ORDER_NAMES, type Order } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import type { Condition, Model } from '../../language/syntax.ts';
import {
  byOrders,
  parseRepresentation,
  SUBSET_REPRESENTATIONS,
} from '../../representations/representation.ts';
import { boundOf, compareTowards, INTEGER_MEASURE, valueOn, withBound, type Measure } from '../measures.ts';
import { Revisers } from '../revisers.ts';
import { Work, WORK_LIMITS } from '../work.ts';
import { tracePropagation } from './run.ts';
import type { Status } from './trace.ts';

/** The rows of the table of final sizes. */
export const COMPARED: readonly string[] = [
  ...ORDER_NAMES,
  ...SUBSET_REPRESENTATIONS.map(({ name }) => name),
  'LVL+VLL',
];

export interface Outcome {
  readonly representation: string;
  readonly status: Status;
  /** For each variable. All are 0 after a failure. Null where a size would take too long to count. */
  readonly sizes: readonly (bigint | null)[];
}

/** The model's fixpoint under each representation, with no choices made. */
export function outcomesOf(
  model: Model,
  names: readonly string[] = COMPARED,
  onProgress?: (done: number, total: number) => void,
): Outcome[] {
  return names.map((name, i) => {
    onProgress?.(i, names.length);
    const representation = parseRepresentation(name, model.universe);
    const { status, end } = tracePropagation(model, representation, { stepsKept: 0 });
    return {
      representation: representation.name,
      status,
      sizes: end.sizes.map((size) => (status === 'failed' ? 0n : size)),
    };
  });
}

/**
 * How many values of each variable occur in some solution, with ⪯ read in `inUse`. Null where the work ran
 * out. A solution is a support of all the constraints at once, so the search for supports finds them too.
 */
export function valuesInSolutions(
  model: Model,
  inUse: Order,
  limit: number = WORK_LIMITS.solutions,
): (bigint | null)[] {
  const { universe, constraints } = model;
  const representation = byOrders(inUse);
  const { status, end } = tracePropagation(model, representation, { stepsKept: 0, runLimit: limit });
  const none = end.domains.map(() => 0n);
  if (status === 'failed') return none;
  const scope = [...new Set(constraints.flatMap((constraint) => constraint.scope))];
  if (scope.length === 0) return [...end.sizes];

  const condition: Condition = {
    kind: 'and',
    operands: constraints.map((constraint) => constraint.condition),
  };
  const search = new Revisers(universe, representation).supportSearch({ condition }, scope)();
  const domains = scope.map((variable) => end.domains[variable]);
  const ordering = orderingOf(universe, inUse);
  const successor = (multiset: Multiset): Multiset => ordering.unrank(ordering.rank(multiset) + 1n);

  const countAt = (place: number, work: Work): bigint | null => {
    let rest = domains[place];
    const measure: Measure = rest.isInteger
      ? INTEGER_MEASURE
      : { kind: 'position', order: inUse, interval: 0 };
    for (let count = 0n; ; count++) {
      const solution = search.outermost(domains.with(place, rest), { place, measure, end: 'lower' }, work);
      if (typeof solution === 'string') return solution === 'none' ? count : null;
      const value = valueOn(measure, solution[place]);
      if (compareTowards(measure, 'upper', value, boundOf(rest, measure, 'upper')) === 0) return count + 1n;
      rest = withBound(rest, measure, 'lower', typeof value === 'number' ? value + 1 : successor(value));
    }
  };

  // Each variable gets an equal share of the work left. Small domains go first,
  // so large ones get what they do not use.
  const sizeAt = (place: number): number => Number(end.sizes[scope[place]]);
  const counts = new Map<number, bigint | null>();
  let left = limit;
  for (const place of [...scope.keys()].sort((a, b) => sizeAt(a) - sizeAt(b))) {
    const work = new Work(left / (scope.length - counts.size));
    const count = countAt(place, work);
    if (count === 0n) return none;
    counts.set(scope[place], count);
    left -= work.spent;
  }
  // A variable in no constraint keeps all its values, if there is a solution at all.
  const isSolved = [...counts.values()].some((count) => count !== null);
  return end.sizes.map(
    (size, variable) => counts.get(variable) ?? (isSolved && !counts.has(variable) ? size : null),
  );
}
