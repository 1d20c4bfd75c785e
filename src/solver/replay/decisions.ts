import type { Order } from '../../kernel/order.ts';
import { namesOf, type Names } from '../../language/syntax.ts';
import { branchCondition, type Branch } from '../search/branch.ts';
import type { Filters } from '../search/filters/filters.ts';
import type { Filter, FilterNetwork, FilterResult } from '../search/filters/network.ts';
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

  /** A filter for each variable, which revises whatever decisions it has at the time. */
  filters(filters: Filters): Filter[] {
    const known = new WeakMap<Branch, Filter>();
    const filterOf = (branch: Branch): Filter => {
      let filter = known.get(branch);
      if (!filter) {
        [filter] = filters.of({
          condition: readIn(this.order, branchCondition(branch, this.names)),
          scope: [branch.variable],
        });
        known.set(branch, filter);
      }
      return filter;
    };
    return namesOf(this.names).map((_, variable) => ({
      scope: [variable],
      run: (network) => this.revise(variable, network, filterOf),
    }));
  }

  private revise(
    variable: number,
    network: FilterNetwork,
    filterOf: (branch: Branch) => Filter,
  ): FilterResult {
    const { path } = this;
    let isFirst = true;
    let result: FilterResult = 'done';
    for (let i = 0; i < path.length; i++) {
      if (path[i].variable !== variable) continue;
      const before = network.ids[variable];
      const own = filterOf(path[i]).run(network);
      if (own === 'failed') return own;
      // A narrowing by a later decision can take away the supports of an earlier one.
      if (own === 'again' || (!isFirst && network.ids[variable] !== before)) result = 'again';
      isFirst = false;
    }
    return result;
  }
}
