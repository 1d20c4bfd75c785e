import type { Order } from '../kernel/order.ts';
import type { OnProgress } from '../representations/census.ts';
import type { Listing } from './listing.ts';
import { isFixed, type Evidence, type EvidenceTable, type Fixed, type Question } from './question.ts';

// No search over subsets is needed. Suppose S has a smaller closure in A than in B. Go from B's lower
// bound of S to its upper one, stepping in A between neighbours of the same class. The steps add up to
// less in A than they must in B, so one step is itself a set of two that favours A. If S is exact in A,
// so is every step.

/** For each multiset, the one before it in an order among those of its class, or -1. */
function predecessors({ size, lengths, varieties }: Listing, ranks: Int32Array, fixed: Fixed): Int32Array {
  const sequence = new Int32Array(size);
  for (let number = 0; number < size; number++) sequence[ranks[number]] = number;
  const perVariety = isFixed('variety', fixed) ? 1 : 0;
  const perLength = isFixed('length', fixed) ? varieties[size - 1] + 1 : 0;
  const classOf = (number: number): number => lengths[number] * perLength + varieties[number] * perVariety;

  const latest = new Int32Array(classOf(size - 1) + 1).fill(-1);
  const before = new Int32Array(size);
  for (let rank = 0; rank < size; rank++) {
    const number = sequence[rank];
    before[number] = latest[classOf(number)];
    latest[classOf(number)] = number;
  }
  return before;
}

/** Of the neighbours that lie further apart in the other order, those that are least far, then shortest. */
function closestPair(
  listing: Listing,
  before: Int32Array,
  [own, other]: readonly Int32Array[],
  mustBeExact: boolean,
): Evidence | null {
  const { size, lengths } = listing;
  const perStep = 2 * lengths[size - 1] + 1;
  let best = -1;
  let leastCost = Infinity;
  for (let second = 0; second < size; second++) {
    const first = before[second];
    if (first < 0) continue;
    const near = own[second] - own[first];
    const far = Math.abs(other[second] - other[first]);
    if (far <= near || (mustBeExact && near > 1)) continue;
    const cost = far * perStep + lengths[first] + lengths[second];
    if (cost >= leastCost) continue;
    best = second;
    leastCost = cost;
  }
  if (best < 0) return null;
  const closureIn = (ranks: Int32Array): bigint => BigInt(Math.abs(ranks[best] - ranks[before[best]]) + 1);
  return {
    set: { pair: [listing.multiset(before[best]), listing.multiset(best)] },
    members: 2n,
    tighter: closureIn(own),
    looser: closureIn(other),
  };
}

/** Decides a question over all sets, in one pass for each pair of orders. */
export function evidenceAmongAllSets(
  listing: Listing,
  orders: readonly Order[],
  { notion, fixed }: Question,
  onProgress?: OnProgress,
): EvidenceTable {
  return orders.map((order, a) => {
    const own = listing.ranks(order);
    const before = predecessors(listing, own, fixed);
    return orders.map((other, b) => {
      onProgress?.(a * orders.length + b, orders.length ** 2);
      if (other === order) return null;
      return closestPair(listing, before, [own, listing.ranks(other)], notion === 'expressiveness');
    });
  });
}
