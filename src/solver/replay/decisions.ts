import type { Order } from '../../kernel/order.ts';
import { namesOf, type Names } from '../../language/syntax.ts';
import { branchCondition, type Branch } from '../search/branch.ts';
import type { Propagators } from '../search/propagators/propagators.ts';
import type { Propagator, SearchNetwork, PropagatorResult } from '../search/propagators/network.ts';
import { readIn } from './positions.ts';

/**
 * The guide's decisions on the path to the current node, as the follower's constraints. The follower's bounds
 * may be unable to hold a decision, so each is revised again whenever its variable narrows.
 */
export class Decisions {
  path: readonly Branch[] = [];

  constructor(
    private readonly names: Names,
    private readonly order: Order,
  ) {}

  /** A propagator for each variable, which revises whatever decisions it has at the time. */
  propagators(propagators: Propagators): Propagator[] {
    const known = new WeakMap<Branch, Propagator>();
    const propagatorOf = (branch: Branch): Propagator => {
      let propagator = known.get(branch);
      if (!propagator) {
        [propagator] = propagators.of({
          condition: readIn(this.order, branchCondition(branch, this.names)),
          scope: [branch.variable],
        });
        known.set(branch, propagator);
      }
      return propagator;
    };
    return namesOf(this.names).map((_, variable) => ({
      scope: [variable],
      run: (network) => this.revise(variable, network, propagatorOf),
    }));
  }

  private revise(
    variable: number,
    network: SearchNetwork,
    propagatorOf: (branch: Branch) => Propagator,
  ): PropagatorResult {
    const { path } = this;
    let isFirst = true;
    let result: PropagatorResult = 'done';
    for (let i = 0; i < path.length; i++) {
      if (path[i].variable !== variable) continue;
      const before = network.ids[variable];
      const own = propagatorOf(path[i]).run(network);
      if (own === 'failed') return own;
      // A narrowing by a later decision can take away the supports of an earlier one.
      if (own === 'again' || (!isFirst && network.ids[variable] !== before)) result = 'again';
      isFirst = false;
    }
    return result;
  }
}
