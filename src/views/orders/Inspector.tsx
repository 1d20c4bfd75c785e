import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { ORDERS_EXAMPLES } from '../../scenario/examples/orders.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { sceneInPage } from '../../store/page.ts';
import { reveal, useIsClosureHidden } from '../../store/asking.ts';
import { useScenario } from '../../store/scenario.ts';
import type { KnownSet } from '../../store/set.ts';
import { Glossed, Word } from '../../ui/glossary/Glossed.tsx';
import { Pending } from '../../ui/Pending.tsx';
import type { Row } from './rows.ts';
import { RuleReading } from './RuleReading.tsx';
import { editScene, useFollowed, useInput } from './inputs.ts';
import { setSentence } from './sentences.ts';
import { ValueDetails } from './ValueDetails.tsx';
import './inspector.css';

const OrderFinder = lazy(() => import('./own/OrderFinder.tsx'));
const PairPanel = lazy(() => import('./PairPanel.tsx'));

const QUESTION = 'The members of S are outlined. Where does each closure start and end, and which are exact?';

const NOTED = ORDERS_EXAMPLES.filter(({ note }) => note).map(({ note, scenario }) => ({
  note,
  ...completeScenario(scenario),
}));

/** The open example's note, for as long as the universe, set and rows are still the example's. */
function useExampleNote(): string | undefined {
  return useScenario(
    ({ scenario }) =>
      NOTED.find(
        ({ universe, orders }) =>
          !scenario.lecture &&
          universe === scenario.universe &&
          orders.set === scenario.orders.set &&
          orders.rows.every((name) => scenario.orders.rows.includes(name)),
      )?.note,
  );
}

interface InspectorProps {
  readonly universe: Universe;
  readonly known: KnownSet;
  readonly rows: readonly Row[];
}

/** The picture in words: S as a whole, then one multiset or two. */
export function Inspector({ universe, known, rows }: InspectorProps): ReactNode {
  const [followed, comparing, note] = [useFollowed(), useInput('comparing'), useExampleNote()];
  const isStale = useScenario(({ drafts }) => (drafts.set ?? drafts.universe) !== undefined);
  const isLive = !['closures', 'density'].includes(useInput('layout'));
  const isClosureHidden = useIsClosureHidden();
  const summary = useMemo(
    () => (isClosureHidden ? QUESTION : setSentence(rows, known)),
    [rows, known, isClosureHidden],
  );
  const [isFinding, setFinding] = useState(false);
  const canFind = known.set !== null && known.set.size > 1n && !comparing;
  return (
    <section className="inspector" aria-label="Inspector">
      <div className="card">
        <button
          type="button"
          className="compare-switch controls"
          aria-pressed={comparing}
          onClick={() => editScene({ comparing: !comparing })}
        >
          Compare two
        </button>
        <p
          className={comparing ? 'unseen' : known.set?.size === 0n ? 'summary controls' : 'summary'}
          role="status"
        >
          {isStale && <b>Showing the last text that could be read. </b>}
          <Glossed>{summary}</Glossed>{' '}
          {isClosureHidden && (
            <button type="button" className="primary" onClick={() => reveal(sceneInPage(), true)}>
              Reveal
            </button>
          )}
          {note && !isClosureHidden && <span className="quiet">{note}</span>}{' '}
          {canFind && (
            <button
              type="button"
              className="link controls"
              data-screen-only
              onClick={() => setFinding(!isFinding)}
            >
              {isFinding ? 'Close the search' : 'Find an order that captures it'}
            </button>
          )}
        </p>
        {isFinding && canFind && (
          <Suspense>
            <OrderFinder onPicked={() => setFinding(false)} />
          </Suspense>
        )}
        <Suspense fallback={<Pending />}>{comparing && <PairPanel universe={universe} />}</Suspense>
        {!comparing && followed && <ValueDetails multiset={followed} {...{ universe, rows, known }} />}
        {!comparing && !followed && (
          <p className="cluster value-details legend quiet controls">
            <span className="as-member">in S</span> <RuleReading known={known} at="legend" />{' '}
            <span className="as-extra">
              <Word term="extra value">extra value</Word>
            </span>{' '}
            <span className="as-closure">
              <Word term="closure">closure</Word>
            </span>{' '}
            {isLive && <span data-screen-only>Click or drag to change S.</span>}
          </p>
        )}
      </div>
    </section>
  );
}
