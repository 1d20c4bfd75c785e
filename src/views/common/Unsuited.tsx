import type { ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { whyUnsuited } from '../../language/order.ts';
import { splitLinked } from '../../language/orderText.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Sentence } from '../../ui/Sentence.tsx';

interface UnsuitedProps {
  readonly universe: Universe;
  /** Orders, linked pairs or other representations. */
  readonly names: readonly string[];
  /** Whether the view draws `orStandIn` of each. */
  readonly hasStandIn?: boolean;
}

/** Says which of some orders a view has had to leave out, and why. */
export function Unsuited({ universe, names, hasStandIn }: UnsuitedProps): ReactNode {
  const nameOf = useNameOf();
  return [...new Set(names.flatMap(splitLinked))].map((name) => {
    const reason = whyUnsuited(name, universe);
    return (
      reason && (
        <div key={name} role="status">
          <Sentence className="problem">
            <b>{nameOf(name)}</b> does not suit this universe, so it is set aside until one does
            {hasStandIn && ', and LL stands in'}. {nameOf(reason)}
          </Sentence>
        </div>
      )
    );
  });
}
