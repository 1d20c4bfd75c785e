import { recentCache } from '../../kernel/cache.ts';
import { countBoxes, countingWork } from '../../kernel/counting.ts';
import type { Universe } from '../../kernel/multiset.ts';
import { domainBoxes, domainSize, type Domain } from '../../representations/domain.ts';
import { isOneOrder, type Representation } from '../../representations/representation.ts';

/** Additions, for all the sizes of one trace. */
const MOST_COUNTING = 50_000_000;

/** Counts domains while it can afford to. An interval is always counted: it takes only two ranks. */
export function sizeCounter(
  universe: Universe,
  representation: Representation,
): (domain: Domain) => bigint | null {
  if (isOneOrder(representation)) return (domain) => domainSize(universe, representation, domain);
  const sizes = recentCache<bigint | null>(256);
  let left = MOST_COUNTING;
  const count = (domain: Domain): bigint | null => {
    if (left < 0) return null;
    const boxes = domainBoxes(universe, representation, domain);
    left -= countingWork(boxes) + boxes.length * universe.counts.length ** 2;
    return left < 0 ? null : countBoxes(boxes);
  };
  return (domain) => sizes(JSON.stringify(domain), () => count(domain));
}
