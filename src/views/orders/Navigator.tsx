import { Fragment, useState, type ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { hasWords } from '../../kernel/spelling.ts';
import { attempt, InputError } from '../../language/errors.ts';
import { parseMultiset } from '../../language/multisets.ts';
import { plainText } from '../../language/spellings.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { useMultisetAdvice } from '../../store/advice.ts';
import { useScenario } from '../../store/scene.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Count, isLong } from '../../ui/Count.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { Select } from '../../ui/Select.tsx';
import type { TileDesign } from '../../ui/tile/design.ts';
import { Overview } from '../../ui/timeline/Overview.tsx';
import { rem } from '../../ui/useWidth.ts';
import { brief, valueNoun } from '../../ui/words.ts';
import { FieldAdvice } from '../common/FieldAdvice.tsx';
import { jumpToBound, jumpToNextExtra, type Stage } from './actions.ts';
import type { Row } from './rows.ts';
import { setViewpoint, useInput } from './inputs.ts';
import styles from './Navigator.module.css';
import type { RowLayout } from './rowLayout.ts';
import { ZOOM_STEP, zoomBy } from './TimelineRows.tsx';
import { useRowMarks } from './useRowMarks.ts';

interface JumpResult {
  readonly problem?: string;
  /** The text, if it was taken for a multiset. */
  readonly multiset?: string;
  readonly error?: InputError;
}

/** Jumps to the typed multiset, or to a rank if the text is a plain number. */
function goTo({ scene, viewport }: Stage, { ordering }: Row, text: string): JumpResult {
  const digits = /^\s*#?\s*(-?(?:\d+|\d{1,3}(?:[, ]\d{3})+))\s*$/.exec(plainText(text));
  if (digits) {
    const rank = BigInt(digits[1].replace(/[, ]/g, ''));
    if (rank < 0n || rank >= ordering.size)
      return { problem: `Ranks run from 0 to ${printCount(ordering.size - 1n)}.` };
    viewport.seek(rank);
    setViewpoint(scene, { focus: ordering.unrank(rank) });
    return {};
  }
  const multiset = attempt(() => parseMultiset(text, ordering.universe));
  if (multiset instanceof InputError)
    return { problem: `Column ${multiset.column}: ${multiset.reason}`, multiset: text, error: multiset };
  viewport.jumpTo(multiset);
  return { multiset: text };
}

function GoTo({ stage, row }: { readonly stage: Stage; readonly row: Row }): ReactNode {
  const [text, setText] = useState('');
  const [{ problem, multiset = '', error }, setResult] = useState<JumpResult>({});
  const advice = useMultisetAdvice(multiset, row.ordering.universe, error);
  const noun = valueNoun(row.ordering.universe);
  const go = (typed: string): void => {
    setText(typed);
    setResult(goTo(stage, row, typed));
  };
  return (
    <form
      className="cluster"
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) go(text);
      }}
    >
      <input
        aria-label={`Go to a rank or a ${noun}`}
        aria-invalid={problem !== undefined}
        placeholder={`Rank or {${noun}}`}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="submit">Go</button>
      <Alert text={problem} />
      <FieldAdvice {...advice} onFix={go} />
    </form>
  );
}

interface NavigatorProps {
  readonly stage: Stage;
  /** Present where there are tiles to zoom. */
  readonly design?: TileDesign;
  /** The table runs backwards when its sort descends. */
  readonly reversed: boolean;
  readonly layout: RowLayout;
  /** Set while the rows are folded around their closures, and so show no one stretch of ranks. */
  readonly isFolded: boolean;
}

/** For a universe too large to show whole: where the view is, and ways to get elsewhere. */
export function Navigator({ stage, design, reversed, layout, isFolded }: NavigatorProps): ReactNode {
  const { scene, rows, viewport } = stage;
  const [origin, leadName] = [useInput('origin'), useInput('lead')];
  // This subscribes to each row's first rank, so a pan redraws the navigator only once for each whole tile.
  useScenario(({ scenario }) =>
    rows.map((row) => viewport.windowOf(row.ordering, scenario.orders.centre).first).join(),
  );
  const marks = useRowMarks(rows);
  const lead = rows.find(({ name }) => name === leadName) ?? rows[0];
  const { ordering, closure } = lead;
  const { first, count } = viewport.windowOf(ordering);
  const page = Math.max(1, Math.floor(viewport.room)) * (reversed ? -1 : 1);
  const toEnd = (last: boolean): void =>
    viewport.moveTo(ordering, last === reversed ? 0n : ordering.size - 1n);

  return (
    <nav
      className={styles.navigator}
      data-worded={hasWords(ordering.universe)}
      aria-label="Position in the orders"
    >
      <div className={`${styles.tools} toolbar controls`}>
        <div className={styles.paging}>
          <IconButton bare icon="first" label="First value" onClick={() => toEnd(false)} />
          <IconButton bare icon="left" label="Previous page" onClick={() => viewport.pan(-page)} />
          <IconButton bare icon="right" label="Next page" onClick={() => viewport.pan(page)} />
          <IconButton bare icon="last" label="Last value" onClick={() => toEnd(true)} />
          {design && (
            <IconButton
              bare
              icon="zoomOut"
              label="Zoom out"
              onClick={() => zoomBy(stage, design, 1 / ZOOM_STEP)}
            />
          )}
          {design && (
            <IconButton bare icon="zoomIn" label="Zoom in" onClick={() => zoomBy(stage, design, ZOOM_STEP)} />
          )}
        </div>
        <Sentence className={`${styles.whereabouts} quiet`}>
          {isFolded ? (
            'Folded to the closures, out'
          ) : isLong(first) ? (
            <>
              From rank <Count value={first} />
            </>
          ) : (
            `Ranks ${printCount(first)} to ${printCount(first + BigInt(count - 1))}`
          )}{' '}
          of <Count value={ordering.size} />
          {!isFolded && origin && rows.length > 1 && (
            <>
              {` in ${lead.nameOf(ordering.order.name)}, lined up on ${brief(origin, ordering.universe, 22)}. `}
              <button
                type="button"
                className="link"
                onClick={() => viewport.seek(first + BigInt(count >> 1))}
              >
                Line up by rank
              </button>
            </>
          )}
        </Sentence>
        <div className="cluster">
          {rows.length > 1 && (
            <Select
              label="Order to jump in"
              options={rows.map(({ name, title }) => [name, `In ${title}`])}
              value={lead.name}
              onChange={(name) => setViewpoint(scene, { lead: name })}
            />
          )}
          <button type="button" disabled={!closure} onClick={() => jumpToBound(stage, lead, 'lower')}>
            {isOneOrder(lead.representation) ? 'Lower bound' : 'First kept'}
          </button>
          <button type="button" disabled={!closure?.extras} onClick={() => jumpToNextExtra(stage, lead)}>
            Next extra
          </button>
          <button type="button" disabled={!closure} onClick={() => jumpToBound(stage, lead, 'upper')}>
            {isOneOrder(lead.representation) ? 'Upper bound' : 'Last kept'}
          </button>
          <GoTo stage={stage} row={lead} />
        </div>
      </div>
      {!isFolded && (
        <div
          className={styles.overviews}
          style={{
            gridTemplateColumns: `${rem(Math.max(layout.heading, 44) + 6)} minmax(0, 1fr) ${rem(layout.figures + 6)}`,
          }}
        >
          {/* A strip can show where an interval lies, but not a closure that is scattered. */}
          {rows.map(
            (row, i) =>
              isOneOrder(row.representation) && (
                <Fragment key={row.name}>
                  <span aria-hidden translate="no">
                    {row.title}
                  </span>
                  <Overview
                    ordering={row.ordering}
                    window={viewport.windowOf(row.ordering)}
                    span={row.span}
                    inexact={Boolean(row.closure?.extras)}
                    followed={marks[i].followed}
                    onSeek={(rank) => viewport.seek(rank)}
                  />
                </Fragment>
              ),
          )}
        </div>
      )}
    </nav>
  );
}
