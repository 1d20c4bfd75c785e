import { isSetUniverse, type Multiset, type Universe } from '../../kernel/multiset.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { spellSubsetBounds } from '../../kernel/sets.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Diamond } from '../../ui/lattice/shapes.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import { brief, listOf, orderTitle, valueNoun } from '../../ui/words.ts';

interface BoundsOnLattice {
  readonly diamond: Diamond | null;
  readonly hasPath: boolean;
  readonly span: RankSpan | null;
}

/** Subset bounds are drawn as a diamond. Any other domain is a stretch of the path of its first order. */
export function boundsOnLattice(
  { occurrences }: Representation,
  { rank }: Ordering,
  domain: Domain | null,
): BoundsOnLattice {
  if (occurrences) return { diamond: domain && domain.box, hasPath: false, span: null };
  const interval = domain?.intervals[0];
  return {
    diamond: null,
    hasPath: true,
    span: interval ? { from: rank(interval.lower), to: rank(interval.upper) } : null,
  };
}

/** What the diamond or the path is. With no domain, it says how to read the bare diagram. */
export function shapeSentence(
  { occurrences, keys, orders, inUse }: Representation,
  universe: Universe,
  domain: Domain | null,
): string {
  if (!domain) {
    return occurrences
      ? 'Each layer is one cardinality, and each line upward adds one element.'
      : `The arrows visit every ${valueNoun(universe)} once, in the order ${orderTitle(inUse)}.`;
  }
  const between = (lower: Multiset, upper: Multiset): string =>
    `from ${brief(lower, universe, 80)} to ${brief(upper, universe, 80)}`;
  const ranges = keys.map((key) => `${key} ${[...new Set(domain.box[key])].join(' to ')}`);
  const intervals = domain.intervals.map(
    ({ lower, upper }, i) => `the ${orderTitle(orders[i])} interval ${between(lower, upper)}`,
  );
  const others = [...ranges, ...intervals.slice(occurrences ? 0 : 1)];
  const { least, most } = domain.box;
  const diamond = isSetUniverse(universe)
    ? `: ${spellSubsetBounds('X', least, most, universe)}`
    : ` under ⊆, ${between(least, most)}`;
  const shape = occurrences
    ? `The bounds span a diamond${diamond}`
    : `${orderTitle(inUse)} is a path, and the bounds mark its stretch ${between(domain.intervals[0].lower, domain.intervals[0].upper)}`;
  return others.length > 0 ? `${shape}, cut down to ${listOf(others)}.` : `${shape}.`;
}
