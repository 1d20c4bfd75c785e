import { criteriaOf, type Order } from '../kernel/order.ts';
import { criterionTerm } from './keyTerm.ts';
import type { Writer } from './minizincWriter.ts';
import type { Model } from './syntax.ts';

/** How a search branches. The choices are those of `solve`. */
export interface Branching {
  /** The order in which a multiset's values are tried. With none, its counts are tried one by one. */
  readonly order?: Order;
  readonly variables?: 'declared' | 'smallest';
  readonly values?: 'lower' | 'upper' | 'split';
}

/** For each choice of value, the annotation for an ascending criterion, and for a descending one. */
const VALUE_CHOICES = {
  lower: ['indomain_min', 'indomain_max'],
  upper: ['indomain_max', 'indomain_min'],
  split: ['indomain_split', 'indomain_reverse_split'],
} as const;

/** An array of integers to label, in MiniZinc. */
interface Labelling {
  readonly array: string;
  readonly descending: boolean;
}

interface SearchAnnotation {
  /** Empty if there is nothing to branch on. */
  readonly annotation: string;
  /** Says where the annotation cannot follow the branching. */
  readonly comment?: string;
}

/** Labelling an order's keys and then its counts meets the multisets in that order. Null if a key could overflow. */
function inOrder(index: number, order: Order, { universe }: Model, writer: Writer): Labelling[] | null {
  const criteria = criteriaOf(order, universe.counts.length);
  const terms = criteria.map(({ on }) => criterionTerm(on, { kind: 'variable', index }));
  if (terms.some((term) => writer.isTooLarge(term))) return null;
  return criteria.map(({ descending }, i) => ({ array: `[${writer.integer(terms[i])}]`, descending }));
}

/** Two literal arrays become one, since MiniZinc nests a long chain of ++ deeply. */
function concatenated(a: string, b: string): string {
  return a.endsWith(']') && b.startsWith('[') ? `${a.slice(0, -1)}, ${b.slice(1)}` : `${a} ++ ${b}`;
}

function commentOn({ order, variables, values }: Branching, followsOrder: boolean): string | undefined {
  if (variables === 'smallest')
    return 'MiniZinc cannot choose the multiset with the fewest values, so first_fail chooses among single counts.';
  if (!order) return undefined;
  if (!followsOrder) return `A key of ${order.name} could overflow, so search tries the counts one by one.`;
  const ours = values === 'split' ? 'halve a range of ranks' : 'branch on a whole multiset';
  return `MiniZinc cannot ${ours}, so it takes the keys and counts of ${order.name} in turn. Solutions come in the same sequence.`;
}

/** A branching as a search annotation. `identifiers` has what MiniZinc calls each variable, by its index. */
export function searchAnnotation(
  model: Model,
  identifiers: readonly string[],
  branching: Branching,
  writer: Writer,
): SearchAnnotation {
  const { order, variables, values = 'lower' } = branching;
  const ordered = model.variables.map((_, index) =>
    order && variables !== 'smallest' ? inOrder(index, order, model, writer) : null,
  );
  const asDeclared = ordered.map(
    (labellings, index) => labellings ?? [{ array: identifiers[index], descending: false }],
  );
  model.integers?.forEach(({ place }, j) =>
    asDeclared.splice(place, 0, [
      { array: `[${identifiers[model.variables.length + j]}]`, descending: false },
    ]),
  );

  // Neighbours that run the same way share one int_search.
  const runs: Labelling[] = [];
  for (const { array, descending } of asDeclared.flat()) {
    const before = runs.at(-1)?.descending === descending && runs.pop()!.array;
    runs.push({ array: before ? concatenated(before, array) : array, descending });
  }
  const searches = runs.map(({ array, descending }) => {
    const choice = variables === 'smallest' ? 'first_fail' : 'input_order';
    return `int_search(${array}, ${choice}, ${VALUE_CHOICES[values][Number(descending)]})`;
  });
  return {
    annotation: searches.length > 1 ? `seq_search([\n  ${searches.join(',\n  ')}\n])` : searches.join(''),
    comment: model.variables.length > 0 ? commentOn(branching, ordered[0] !== null) : undefined,
  };
}
