import { wholeBox, type Box } from '../../kernel/box.ts';
import { intervalBoxes, intervalHas } from '../../kernel/interval.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { isCounted, ORDERS } from '../../kernel/order.ts';
import { forEachInBox } from '../../kernel/walk.ts';
import type { SetDescription } from '../../language/set.ts';
import { domainBoxes, domainHas, type RepresentedDomain } from '../../representations/domain.ts';
import { partitionOf } from '../../representations/partition.ts';
import { membershipTest } from '../../representations/set.ts';
import { candidatesFor } from '../../representations/summary.ts';

/** What a density is of: set S, or a closure that is not one interval. It is plain data, so a worker can be sent it. */
export type Subject = SetDescription | ({ readonly kind: 'closure' } & RepresentedDomain);

/** A subject's multisets, as boxes to count or one by one. */
export interface Contents {
  readonly has: (multiset: Multiset) => boolean;
  /** Null if they do not have the form of disjoint boxes. */
  readonly boxes: readonly Box[] | null;
  /** Visits each multiset. The vector may be reused, so copy it to keep it. */
  readonly forEach: (visit: (multiset: Multiset) => void) => void;
}

export function contentsOf(universe: Universe, subject: Subject): Contents {
  const contents = (
    has: Contents['has'],
    boxes: Contents['boxes'],
    candidates = (): readonly Box[] => [wholeBox(universe)],
  ): Contents => ({
    has,
    boxes,
    forEach(visit) {
      for (const box of boxes ?? candidates())
        forEachInBox(box, (multiset) => (boxes || has(multiset)) && visit(multiset));
    },
  });

  switch (subject.kind) {
    case 'list': {
      const names = new Set(subject.members.map((member) => member.join()));
      return {
        has: (multiset) => names.has(multiset.join()),
        boxes: null,
        forEach: (visit) => subject.members.forEach((member) => visit(member)),
      };
    }
    case 'interval':
      return contents(
        (multiset) => intervalHas(subject.order, subject.interval, multiset),
        isCounted(subject.order) ? intervalBoxes(universe, subject.order, subject.interval) : null,
      );
    case 'rule':
      return contents(
        membershipTest(universe, subject.condition),
        partitionOf(universe, subject.condition, ORDERS.LL)?.yes ?? null,
        () => candidatesFor(universe, subject.condition, ORDERS.LL),
      );
    case 'closure': {
      const { representation, domain } = subject;
      return contents(
        (multiset) => domainHas(representation, domain, multiset),
        representation.orders.every(isCounted) ? domainBoxes(universe, representation, domain) : null,
      );
    }
  }
}
