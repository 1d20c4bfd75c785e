import type { Range } from '../kernel/box.ts';
import { intervalAroundMatches } from '../kernel/interval.ts';
import type { BoxKey } from '../kernel/key.ts';
import { cardinality, type Multiset, type Universe } from '../kernel/multiset.ts';
import { ORDER_NAMES, ORDERS, type Order } from '../kernel/order.ts';
import { orderingOf } from '../kernel/ordering.ts';
import type { OnProgress } from '../kernel/progress.ts';
import { forEachInBox } from '../kernel/walk.ts';
import { parseOrder } from '../language/order.ts';
import { RANDOM_RANGE, randomNumber, randomWord } from '../kernel/random.ts';
import { memberName } from '../language/set.ts';
import { closureOf } from '../representations/closure.ts';
import { byOrders, SUBSET_REPRESENTATIONS, type Representation } from '../representations/representation.ts';
import { boxedSet, summarisedSet, type MultisetSet } from '../representations/set.ts';
import { Summariser } from '../representations/summary.ts';
import { rangesBox } from './extents.ts';
import type { Ranges } from './question.ts';
import { printRanges } from './ranges.ts';

/** How a random domain constrains cardinality, or variety. */
export type KeyConstraint = 'free' | 'fixed' | 'range';

export interface Experiment extends Readonly<Record<BoxKey, KeyConstraint>> {
  readonly universe: Universe;
  /** The chance, in per cent, that a domain keeps a multiset that meets its constraints. */
  readonly density: number;
  readonly seed: number;
  readonly domains: number;
  /** The linked pair to measure beside the other representations. */
  readonly linked: readonly [string, string];
  /** Definitions of orders to measure after the eight. */
  readonly own?: readonly string[];
}

interface Trial {
  /** The domain, as the field "Set S" reads it. */
  readonly text: string;
  readonly members: number;
  /** Its first member in LVL, where a view of it can start. */
  readonly first: Multiset;
  /** The size of its closure in each representation. */
  readonly sizes: readonly number[];
}

export interface Results {
  readonly representations: readonly string[];
  /** Smallest domain first. */
  readonly trials: readonly Trial[];
}

const SEEDS = 1_000_000;

function representationsOf({ universe, linked, own = [] }: Experiment): Representation[] {
  const named = (name: string): Order => parseOrder(name, universe);
  return [
    ...[...ORDER_NAMES, ...own].map((name) => byOrders(named(name))),
    ...SUBSET_REPRESENTATIONS,
    byOrders(...linked.map(named)),
  ];
}

/** Random ranges of length and variety. Their ends come from two real multisets, so the domain is never empty. */
function drawRanges(experiment: Experiment, ends: readonly Record<BoxKey, number>[]): Ranges {
  const { counts } = experiment.universe;
  const range = (key: BoxKey, top: number): Range => {
    const [a, b] = ends.map((end) => end[key]);
    if (experiment[key] === 'free') return [0, top];
    return experiment[key] === 'fixed' ? [a, a] : [Math.min(a, b), Math.max(a, b)];
  };
  return { length: range('length', cardinality(counts)), variety: range('variety', counts.length) };
}

/** A random domain and its text. Its members are chosen by a rule and not listed, so any size fits in a link. */
function drawDomain({ universe, density }: Experiment, ranges: Ranges, seed: number): [MultisetSet, string] {
  const [box, rule] = [rangesBox(universe, ranges), printRanges(ranges, universe)];
  if (density >= RANDOM_RANGE) return [boxedSet([box]), rule];
  const isKept = (multiset: Multiset): boolean => randomNumber(seed, multiset) < density;
  const summariser = new Summariser(universe);
  forEachInBox(box, (multiset) => isKept(multiset) && summariser.add(multiset));
  return [
    summarisedSet(summariser.summary(), isKept, (order) => intervalAroundMatches(order, [box], isKept)),
    `${rule} and random(${seed}, ${memberName(universe)}) < ${density}`,
  ];
}

/** The paper's "Empirical Comparisons". It uses only integer arithmetic, so every machine gets the same. */
export function runExperiment(experiment: Experiment, onProgress?: OnProgress): Results {
  const { universe, seed, domains } = experiment;
  const representations = representationsOf(experiment);
  const bands = orderingOf(universe, ORDERS.LVL).bands();
  let draws = 0;
  const below = (limit: number): number => randomWord(seed, [draws++]) % limit;

  const trials: Trial[] = [];
  while (trials.length < domains) {
    onProgress?.(trials.length, domains);
    const ranges = drawRanges(experiment, [bands[below(bands.length)], bands[below(bands.length)]]);
    const [set, text] = drawDomain(experiment, ranges, below(SEEDS));
    if (set.size === 0n) continue;
    const sizes = representations.map((each) => Number(closureOf(universe, each, set)!.size));
    trials.push({ text, members: Number(set.size), first: set.interval(ORDERS.LVL)!.lower, sizes });
  }
  return {
    representations: representations.map(({ name }) => name),
    trials: trials.sort((a, b) => a.members - b.members),
  };
}
