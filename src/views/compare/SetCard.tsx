import type { ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { respell } from '../../language/respell.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useWidth } from '../../ui/useWidth.ts';
import { ClosureStrips } from './ClosureStrips.tsx';
import { openSet } from './inputs.ts';

interface SetCardProps {
  readonly title: string;
  readonly universe: Universe;
  readonly text: string;
  readonly a: string;
  readonly b: string;
  /** Draws the card dashed, for a set that lies outside the question that was asked. */
  readonly aside?: boolean;
}

/** A card that draws a set in two orders, with a link that opens it in Orders. */
export function SetCard({ title: heading, aside, ...drawn }: SetCardProps): ReactNode {
  const title = useNameOf()(heading);
  const [gauge, width] = useWidth();
  const { universe, text, a, b } = drawn;
  return (
    <section
      className={aside ? 'card set-card aside' : 'card set-card'}
      aria-label={title}
      data-figure={title}
    >
      <header>
        <h3>
          {title}: <span className="set-text">{respell(text, universe)}</span>
        </h3>
        <button
          type="button"
          className="link"
          data-screen-only
          onClick={() => openSet(universe, text, [a, b])}
        >
          Open in Orders
        </button>
      </header>
      <div ref={gauge}>{width > 0 && <ClosureStrips {...drawn} width={width} />}</div>
    </section>
  );
}
