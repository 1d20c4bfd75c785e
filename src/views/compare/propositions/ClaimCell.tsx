import type { ReactNode } from 'react';
import type { Discovery } from '../../../analysis/counterexamples.ts';
import { judge, type Claim, type Exhibit } from '../../../analysis/propositions.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import type { Universe } from '../../../kernel/multiset.ts';
import { spell } from '../../../kernel/spelling.ts';
import { respell } from '../../../language/respell.ts';
import { useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { counted, unbroken } from '../../../ui/words.ts';
import { openSet } from '../inputs.ts';
import { sizesText } from '../words.ts';
import styles from './ClaimTable.module.css';
import { OUTCOMES } from './statements.ts';

interface ExhibitsProps {
  readonly universe: Universe;
  readonly exhibits: readonly Exhibit[];
  /** Whether it is known that no set favours the other order. */
  readonly unopposed?: boolean;
}

function Exhibits({ universe, exhibits, unopposed }: ExhibitsProps): ReactNode {
  const scene = useScene();
  return exhibits.map((exhibit, i) => (
    <Sentence as="span" key={exhibit.favoured}>
      {i > 0 && ' and '}
      <button
        type="button"
        className="link"
        translate="no"
        title="Open this set in Orders"
        onClick={() => openSet(scene, universe, exhibit.text, [exhibit.favoured, exhibit.other])}
      >
        {respell(exhibit.text, universe)}
      </button>{' '}
      <small>{`(${sizesText(exhibit)}${unopposed ? `; nothing favours ${exhibit.other}` : ''})`}</small>
    </Sentence>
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
  const { sign, text } = OUTCOMES[outcome];
  return (
    <div>
      <Sentence as="span">
        <b className={styles.outcome} data-outcome={outcome}>{`${sign} ${text}`}</b>
        {exhibits.length > 0 && (outcome === 'one-sided' ? ': ' : ' by ')}
        {outcome === 'shown' && exhibits.length === 0 && <small> (each is exact in both or neither)</small>}
      </Sentence>
      <Exhibits
        universe={matrix.universe}
        exhibits={exhibits}
        unopposed={outcome !== 'refuted' && exhibits.length === 1}
      />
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
  if (!discovery)
    return <div className={styles.smallest}>{`No ${sought} up to ${counted(reached, 'multiset')}`}</div>;
  const { universe, exhibits, outcome } = discovery;
  return (
    <div className={styles.smallest} data-outcome={outcome}>
      <Sentence as="span">
        Smallest {sought}: <b translate="no">{unbroken(`U = ${spell(universe.counts, universe)}`)}</b>{' '}
        with{' '}
      </Sentence>
      <Exhibits universe={universe} exhibits={exhibits} />
    </div>
  );
}
