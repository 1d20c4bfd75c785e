import { splitLinked } from '../language/orderText.ts';
import type { Scenario } from './schema.ts';
import { changedRacer, racerOf } from './search.ts';

/** Makes Compare, Propagate and Search follow an edit to an order, since they refer to it by its definition. */
export function withRedefined(scenario: Scenario, from: string, to: string): Scenario {
  const { compare, propagate, search } = scenario;
  const follow = (name: string): string =>
    [...new Set(splitLinked(name).map((order) => (order === from ? to : order)))].join('+');
  const [main, beside] = [follow(propagate.main), propagate.beside && follow(propagate.beside)];
  const racers = search.racers.map((racer) =>
    changedRacer(racer, { representation: follow(racerOf(racer).representation) }),
  );
  const linked: [string, string] = [follow(compare.linked[0]), follow(compare.linked[1])];
  return {
    ...scenario,
    compare: {
      ...compare,
      a: follow(compare.a),
      b: follow(compare.b),
      linked: linked[0] === linked[1] ? compare.linked : linked,
    },
    // A step's candidates and a tree's nodes are numbered within one order.
    propagate: { ...propagate, main, beside, ...(main !== propagate.main && { fine: 0 }) },
    search:
      JSON.stringify(racers) === JSON.stringify(search.racers)
        ? search
        : { ...search, racers, node: null, flipped: [] },
  };
}
