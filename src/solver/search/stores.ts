import { universeSize } from '../../kernel/multiset.ts';
import type { Model } from '../../language/syntax.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Requirement } from './branch.ts';
import { GeneralStore } from './general.ts';
import { RankStore } from './ranks/store.ts';
import { MOST_RANKED } from './ranks/values.ts';
import type { Store, Tuning } from './store.ts';

/** Always true. Its revision makes a variable's other bounds follow the one that a branch moved. */
function withinUniverse(index: number): Requirement {
  return {
    condition: {
      kind: 'inclusion',
      operator: '⊆',
      left: { kind: 'variable', index },
      right: { kind: 'universe' },
    },
    scope: [index],
  };
}

/** The faster store that can hold a model. Constraints with no variable are left to the caller. */
export function storeFor(model: Model, representation: Representation, tuning: Tuning): Store {
  const { universe } = model;
  const constraints: Requirement[] = model.constraints.filter(({ scope }) => scope.length > 0);
  const constrained = new Set(constraints.flatMap(({ scope }) => scope));
  for (const index of model.variables.keys()) {
    if (!constrained.has(index)) constraints.push(withinUniverse(index));
  }
  const problem = { universe, representation, variables: model.variables.length, constraints };
  const size = universeSize(universe);
  // The empty universe gives subset bounds no measure to number a domain by.
  const isRanked = size > 1n && size <= Math.min(MOST_RANKED, tuning.rankedUpTo ?? Infinity);
  return isRanked ? new RankStore(problem, tuning) : new GeneralStore(problem, tuning);
}
