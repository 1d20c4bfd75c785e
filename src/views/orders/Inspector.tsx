import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { findOrder } from '../../kernel/order.ts';
import { representativeOrder } from '../../kernel/sets.ts';
import { ORDERS_EXAMPLES } from '../../scenario/examples/orders.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { reveal, useIsClosureHidden } from '../../store/asking.ts';
import { useFigures } from '../../store/figures.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import type { KnownSet } from '../../store/set.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { Pending } from '../../ui/Pending.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { Citation } from '../common/Citation.tsx';
import { Legend } from '../common/Legend.tsx';
import { editInputs, useFollowed, useInput } from './inputs.ts';
import styles from './Inspector.module.css';
import { LEGEND } from './legend.tsx';
import { offeredRows, setRows, type Row } from './rows.ts';
import { setSentence, titles } from './sentences.ts';
import { ValueDetails } from './ValueDetails.tsx';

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

/** On sets, several of the eight are one order. This says so, and offers those that differ. */
function Coinciding({ universe, rows }: Omit<InspectorProps, 'known'>): ReactNode {
  const [scene, layout] = [useScene(), useInput('layout')];
  const alikeWith = ({ name }: Row): string =>
    findOrder(name) ? representativeOrder(universe, findOrder(name)!).name : name;
  const alike = rows
    .map((row) => rows.filter((other) => alikeWith(other) === alikeWith(row)))
    .find(({ length }) => length > 1);
  if (!alike || layout === 'table' || layout === 'lattice') return null;
  const others = rows.map(({ name }) => name).filter((name) => !findOrder(name));
  return (
    <Sentence className="quiet controls">
      {titles(alike)} list these sets alike.{' '}
      <button
        type="button"
        className="link"
        onClick={() => setRows(scene, universe, [...offeredRows(universe), ...others])}
      >
        Show the orders that differ
      </button>
    </Sentence>
  );
}

/** On the page the frame is always around a closure. A lesson shows intervals before it has that word. */
const PAGE_LEGEND = LEGEND.map((mark) =>
  mark.id === 'interval' ? { ...mark, meaning: 'closure: what the bounds keep' } : mark,
);

function PictureLegend(): ReactNode {
  const figure = useFigures().find(({ element }) => element);
  return <Legend legend={PAGE_LEGEND} marks={figure?.marks} elements={figure?.elements} />;
}

/** The picture in words: S as a whole, then one multiset or two. */
export function Inspector({ universe, known, rows }: InspectorProps): ReactNode {
  const [scene, followed, comparing, note] = [
    useScene(),
    useFollowed(),
    useInput('comparing'),
    useExampleNote(),
  ];
  const isStale = useScenario(({ drafts }) => (drafts.set ?? drafts.universe) !== undefined);
  const isClosureHidden = useIsClosureHidden();
  const summary = useMemo(
    () => (isClosureHidden ? QUESTION : setSentence(rows, known)),
    [rows, known, isClosureHidden],
  );
  const [isFinding, setFinding] = useState(false);
  const canFind = known.set !== null && known.set.size > 1n && !comparing;
  return (
    <section
      className={styles.inspector}
      aria-label="Inspector"
      data-detailed={comparing || followed !== null}
    >
      <div className={styles.summary}>
        <div role="status" className={comparing ? 'unseen' : known.set?.size === 0n ? 'controls' : undefined}>
          <Sentence>
            {isStale && <b>Showing the last text that could be read. </b>}
            <Glossed>{summary}</Glossed> {note && !isClosureHidden && <span className="quiet">{note}</span>}
          </Sentence>
        </div>
        {isClosureHidden && (
          <button type="button" className="primary" onClick={() => reveal(scene, true)}>
            Reveal
          </button>
        )}
        <div className={`${styles.tools} controls`} data-screen-only>
          {canFind && (
            <button type="button" aria-expanded={isFinding} onClick={() => setFinding(!isFinding)}>
              {isFinding ? 'Close the search' : 'Find an order that captures S'}
            </button>
          )}
          <button
            type="button"
            aria-pressed={comparing}
            onClick={() => editInputs(scene, { comparing: !comparing })}
          >
            Compare two
          </button>
        </div>
      </div>
      <Coinciding universe={universe} rows={rows} />
      <Suspense>{isFinding && canFind && <OrderFinder onPicked={() => setFinding(false)} />}</Suspense>
      <div className={styles.details}>
        <Suspense fallback={<Pending />}>{comparing && <PairPanel universe={universe} />}</Suspense>
        {!comparing && followed && <ValueDetails multiset={followed} {...{ universe, rows, known }} />}
        {!comparing && !followed && (
          <div className={`${styles.key} controls`}>
            <PictureLegend />
            <p className="quiet">
              <Citation />
            </p>
          </div>
        )}
      </div>
    </section>
  );
}
