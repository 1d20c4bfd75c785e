import type { ReactNode } from 'react';
import type { Discovery } from '../../../analysis/counterexamples.ts';
import { judge, type Claim, type Exhibit, type Finding } from '../../../analysis/propositions.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import type { Universe } from '../../../kernel/multiset.ts';
import { printCount } from '../../../kernel/print.ts';
import { spell } from '../../../kernel/spelling.ts';
import { respell } from '../../../language/respell.ts';
import { openSet } from '../inputs.ts';
import { sizesText } from '../words.ts';
import { OUTCOMES } from './statements.ts';

function Outcome({ of }: { readonly of: Finding['outcome'] }): ReactNode {
  return (
    <b className={`outcome ${of}`}>
      <span aria-hidden>{OUTCOMES[of].sign} </span>
      {OUTCOMES[of].text}
    </b>
  );
}

interface ExhibitsProps {
  readonly universe: Universe;
  readonly exhibits: readonly Exhibit[];
  /** Whether it is known that no set favours the other order. */
  readonly unopposed?: boolean;
}

function Exhibits({ universe, exhibits, unopposed }: ExhibitsProps): ReactNode {
  return exhibits.map((exhibit, i) => (
    <span key={exhibit.favoured}>
      {i > 0 && ' and '}
      <button
        type="button"
        className="link set-text"
        title="Open this set in Orders"
        onClick={() => openSet(universe, exhibit.text, [exhibit.favoured, exhibit.other])}
      >
        {respell(exhibit.text, universe)}
      </button>
      <small>
        {sizesText(exhibit)}
        {unopposed && `; nothing favours ${exhibit.other}`}
      </small>
    </span>
  ));
}

/** A claim's verdict in the universe at hand, with the sets that it rests on. */
export function FindingHere({
  matrix,
  claim,
}: {
  readonly matrix: Matrix;
  readonly claim: Claim;
}): ReactNode {
  const { outcome, exhibits } = judge(matrix, claim);
  return (
    <div>
      <Outcome of={outcome} />
      {exhibits.length > 0 && (outcome === 'one-sided' ? ': ' : ' by ')}
      <Exhibits
        universe={matrix.universe}
        exhibits={exhibits}
        unopposed={outcome !== 'refuted' && exhibits.length === 1}
      />
      {outcome === 'shown' && exhibits.length === 0 && <small>each is exact in both or neither</small>}
    </div>
  );
}

interface SmallestProps {
  readonly claim: Claim;
  readonly discovery: Discovery | undefined;
  readonly reached: number;
}

/** What the search has found for a claim so far. */
export function Smallest({ claim, discovery, reached }: SmallestProps): ReactNode {
  const sought = claim.verdict === 'incomparable' ? 'example' : 'counterexample';
  if (!discovery) {
    return (
      <div className="smallest quiet">
        No {sought} up to {printCount(reached)} multisets
      </div>
    );
  }
  const { universe, exhibits } = discovery;
  return (
    <div className={`smallest found ${discovery.outcome}`}>
      Smallest {sought}: <b className="set-text">U&nbsp;=&nbsp;{spell(universe.counts, universe)}</b> with{' '}
      <Exhibits universe={universe} exhibits={exhibits} />
    </div>
  );
}
