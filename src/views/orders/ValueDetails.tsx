import type { ReactNode } from 'react';
import { cardinality, variety, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { findOrder } from '../../kernel/order.ts';
import { printCount, printVector } from '../../kernel/print.ts';
import { spell } from '../../kernel/spelling.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { useScene } from '../../store/scene.ts';
import { Breakable } from '../../ui/Breakable.tsx';
import type { KnownSet } from '../../store/set.ts';
import { sharedOrdering } from '../../store/universe.ts';
import { isLong } from '../../ui/Count.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { brief } from '../../ui/words.ts';
import { rewriteSet } from './actions.ts';
import { toggled } from './editSet.ts';
import { useInput } from './inputs.ts';
import { offeredRows, type Row } from './rows.ts';
import { valueSentence } from './sentences.ts';
import styles from './ValueDetails.module.css';

interface ValueDetailsProps {
  readonly multiset: Multiset;
  readonly universe: Universe;
  readonly rows: readonly Row[];
  readonly known: KnownSet;
}

export function ValueDetails({ multiset, universe, rows, known }: ValueDetailsProps): ReactNode {
  const [scene, layout, [{ nameOf }]] = [useScene(), useInput('layout'), rows];
  const own = rows
    .flatMap(({ representation }) => representation.orders)
    .filter(({ name }) => hasDefinition(name));
  const orders = [...offeredRows(universe).map((name) => findOrder(name)!), ...own];
  const orderings = [...new Set(orders.map((order) => sharedOrdering(universe, order)))];
  const facts = (
    <Sentence className={`${styles.facts} quiet`}>
      <span>occurrences {printVector(multiset)}</span> <span>length {cardinality(multiset)}</span>{' '}
      <span>variety {variety(multiset)}</span>{' '}
      <span className={`${styles.ranks} controls`}>
        rank
        {orderings.map(({ order, rank }) => (
          <span key={order.name}>
            {' '}
            <span translate="no">{nameOf(order.name)}</span> <b>{printCount(rank(multiset))}</b>
          </span>
        ))}
      </span>
    </Sentence>
  );
  return (
    <div className={styles.details}>
      <Sentence>
        <b translate="no">{brief(multiset, universe, 60)}</b> {valueSentence(rows, known, multiset)}{' '}
        {/* A click in the densities only zooms, so there this button is the way to edit. */}
        {layout === 'density' && (
          <button
            type="button"
            className="link controls"
            onClick={() => rewriteSet(scene, known, toggled(universe, known, multiset))}
          >
            {known.has(multiset) ? 'Take it out of S' : 'Put it in S'}
          </button>
        )}
      </Sentence>
      {isLong(orderings[0].size) ? (
        <details>
          <summary className="quiet">Its vector and ranks, digit for digit</summary>
          <p className="quiet" translate="no">
            <Breakable text={spell(multiset, universe)} />
          </p>
          {facts}
        </details>
      ) : (
        facts
      )}
    </div>
  );
}
