import type { Precedence } from '../../../language/syntax.ts';
import { EMPTY } from '../domains.ts';
import type { Propagator, SearchNetwork, PropagatorResult } from './network.ts';
import type { Variable } from './variable.ts';

/** X ⪯ Y in the first order kept, on variables 0 and 1. Y starts no earlier than X, and X ends no later than Y. */
export class PrecedencePropagator implements Propagator {
  readonly scope: readonly number[];
  private readonly isStrict: boolean;

  constructor(
    operator: Precedence,
    private readonly variables: readonly Variable[],
  ) {
    this.scope = '≺⪯'.includes(operator) ? [0, 1] : [1, 0];
    this.isStrict = '≺≻'.includes(operator);
  }

  run(network: SearchNetwork): PropagatorResult {
    const [earlier, later] = this.scope;
    for (const [place, other, end] of [
      [later, earlier, 'lower'],
      [earlier, later, 'upper'],
    ] as const) {
      const bound = this.variables[other].domains.domainOf(network.ids[other]).intervals[0][end];
      const id = this.variables[place].domains.withBound(network.ids[place], end, bound, this.isStrict);
      if (id === EMPTY) return 'failed';
      network.narrow(place, id);
    }
    return 'done';
  }
}
