import { orderingOf, type Ordering } from '../../kernel/ordering.ts';
import type { Model } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Strategy } from '../strategy.ts';
import { asDeclared } from '../variables.ts';
import type { Branches } from './branch.ts';
import type { Store } from './store.ts';

/** Gives the branches of the current node, or null if every variable is fixed. */
export type Brancher = (store: Store) => Branches | null;

/** For each choice of value, the operators of the two branches: on a position, and on a count. */
const OPERATORS = {
  lower: { position: ['=', '≻'], count: ['=', '>'] },
  upper: { position: ['=', '≺'], count: ['=', '<'] },
  split: { position: ['⪯', '≻'], count: ['≤', '>'] },
} as const;

function firstUnfixed(store: Store, sequence: readonly number[]): number | undefined {
  for (let i = 0; i < sequence.length; i++) if (!store.isFixed(sequence[i])) return sequence[i];
  return undefined;
}

/** First-fail. Ties go by declaration. */
function smallestUnfixed(store: Store, sequence: readonly number[]): number | undefined {
  let smallest: number | undefined;
  let fewest: number | bigint = Infinity;
  for (const variable of sequence) {
    const size = store.isFixed(variable) ? Infinity : store.sizeOf(variable);
    if (size < fewest) [smallest, fewest] = [variable, size];
  }
  return smallest;
}

export function brancherFor(
  model: Model,
  { occurrences, orders }: Representation,
  { variables, values }: Required<Strategy>,
): Brancher {
  const sequence = asDeclared(model);
  const select = variables === 'smallest' ? smallestUnfixed : firstUnfixed;
  let ordering: Ordering | undefined;

  function onCount(variable: number, { box }: Domain): Branches {
    const element = box.least.findIndex((least, i) => least < box.most[i]);
    const [lower, upper] = [box.least[element], box.most[element]];
    const count = { lower, upper, split: Math.floor((lower + upper) / 2) }[values];
    const [first, second] = OPERATORS[values].count;
    return [
      { variable, operator: first, element, count },
      { variable, operator: second, element, count },
    ];
  }

  function middleOf({ intervals: [{ lower, upper }] }: Domain): readonly number[] {
    ordering ??= orderingOf(model.universe, orders[0]);
    return ordering.unrank((ordering.rank(lower) + ordering.rank(upper)) / 2n);
  }

  function onPosition(variable: number, domain: Domain): Branches {
    const value = values === 'split' ? middleOf(domain) : domain.intervals[0][values];
    const [first, second] = OPERATORS[values].position;
    return [
      { variable, operator: first, value },
      { variable, operator: second, value },
    ];
  }

  const branchOn = (variable: number, domain: Domain): Branches =>
    (occurrences || domain.isInteger ? onCount : onPosition)(variable, domain);

  return (store) => {
    const variable = select(store, sequence);
    return variable === undefined ? null : store.branchesOn(variable, branchOn);
  };
}
