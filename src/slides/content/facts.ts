import { PAPER_ORDERS } from '../../exercises/kinds/setting.ts';
import { cardinality, universeSize, variety, type Multiset } from '../../kernel/multiset.ts';
import { printCount, printMultiset } from '../../kernel/print.ts';
import { parseModel } from '../../language/model.ts';
import { parseUniverse } from '../../language/multisets.ts';
import type { Model } from '../../language/syntax.ts';
import { closure, type Closure } from '../../representations/closure.ts';
import type { Inputs } from '../../scenario/schema.ts';
import { problemOf } from '../../scenario/search.ts';
import { propagate } from '../../solver/propagate.ts';
import { replay } from '../../solver/replay/replay.ts';
import { solve } from '../../solver/solve.ts';

export const PAPER_ORDER_NAMES = PAPER_ORDERS.map(({ name }) => name);

/** What a slide's words may quote, each worked out from the slide's own picture. */
export interface Facts {
  /** How many multisets the universe has. */
  readonly multisets: () => string;
  /** How many are in S, or in another set. */
  readonly members: (set?: string) => string;
  /** The size of the closure of S. */
  readonly closure: (representation: string) => string;
  /** The size of its smallest closure among the eight orders. */
  readonly tightestOrder: () => string;
  /** What an expression such as {1} ∩ {1,2} comes to. */
  readonly value: (expression: string) => string;
  /** The ringed multiset, or one of its measures. */
  readonly ringed: (as?: 'cardinality' | 'variety') => string;
  /** The size of a variable's domain at the model's fixpoint. */
  readonly left: (representation: string, variable: string) => string;
  /** An integer variable's lower bound at the model's fixpoint. */
  readonly least: (variable: string) => string;
  /** The slide's search is run on the page's own thread, so only a small one may be quoted. */
  readonly fails: (representation: string) => string;
  readonly solutions: () => string;
  /** In how many ways the model's variables can be put in a sequence. */
  readonly numberings: () => string;
  readonly optimum: () => string;
  /** How many of the guide's fails the follower saves in a replay. */
  readonly saved: (guide: string, follower: string) => string;
}

export function factsOf({ universe: text, orders, propagate: network, search }: Inputs): Facts {
  const universe = parseUniverse(text);
  const closureIn = (name: string, set = orders.set): Closure => closure(universe, name, set)!;
  const searched = (): Model => parseModel(search.model ?? problemOf(search).text);
  const print = (multiset: Multiset): string => printMultiset(multiset, universe);
  const measures = { cardinality, variety };
  return {
    multisets: () => printCount(universeSize(universe)),
    members: (set) => printCount(closureIn('LL', set).members),
    closure: (name) => printCount(closureIn(name).size),
    tightestOrder: () =>
      printCount(Math.min(...PAPER_ORDER_NAMES.map((name) => Number(closureIn(name).size)))),
    value: (expression) => print(closureIn('LL', `x = ${expression}`).lower!),
    ringed: (as) => String((as ? measures[as] : print)(orders.focus!)),
    left: (name, variable) => printCount(propagate(parseModel(network.model), name).domains[variable].size),
    least: (variable) => printCount(propagate(parseModel(network.model), 'LL').integers[variable].lower),
    fails: (name) => printCount(solve(searched(), name, { mode: search.mode }).fails),
    solutions: () => printCount(solve(searched(), 'SB', { mode: 'all' }).solutions),
    numberings: () => printCount(searched().variables.reduce((product, _, i) => product * (i + 1), 1)),
    optimum: () => printCount(solve(searched(), 'LVL').objective!),
    saved: (guide, follower) => printCount(replay(searched(), guide, follower).saved),
  };
}
