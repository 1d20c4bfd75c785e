import { Fragment, useState, type ReactNode } from 'react';
import type { Ordering } from '../../../kernel/ordering.ts';
import { sharedOrdering } from '../../../store/universe.ts';
import type { Lines } from '../../../ui/timeline/lines.ts';
import { Overview } from '../../../ui/timeline/Overview.tsx';
import { Timeline } from '../../../ui/timeline/Timeline.tsx';
import type { ListActions } from '../../../ui/timeline/useListbox.ts';
import { usePanZoom } from '../../../ui/timeline/usePanZoom.ts';
import type { Value } from '../../../ui/timeline/values.ts';
import {
  centreLimits,
  clamp,
  distanceToReveal,
  middleOf,
  MILLI,
  toMilli,
  windowAround,
  type RankSpan,
} from '../../../ui/timeline/window.ts';
import { WrappedTimeline } from '../../../ui/timeline/WrappedTimeline.tsx';
import { isWipedOut, statusOf, type Moment } from '../moment.ts';
import styles from './Domains.module.css';
import { spanOf, windowsFor } from './framing.ts';
import { STATUS_MARKS, withNearerAt, type RowProps } from './row.ts';

interface DomainTimelineProps extends RowProps {
  readonly lines: Lines;
  readonly hasOverview: boolean;
}

/** The span before its last change, which the bounds slide from. Null if the order changed too. */
function useFormerSpan(ordering: Ordering, span: RankSpan | null): RankSpan | null {
  const [seen, setSeen] = useState({ ordering, span, former: null as RankSpan | null });
  if (seen.ordering !== ordering || seen.span?.from !== span?.from || seen.span?.to !== span?.to)
    setSeen({ ordering, span, former: seen.ordering === ordering ? seen.span : null });
  return seen.former;
}

/** A variable's domain as tiles, beside its place in the whole order. */
export function DomainTimeline(props: DomainTimelineProps): ReactNode {
  const { moment, variable, label, asked, guess, lines, hasOverview, onPick } = props;
  const { design, perLine: room } = lines;
  const ordering = sharedOrdering(moment.model.universe, moment.trace.representation.inUse);
  const askedRank = asked && ordering.rank(asked);
  const guessed = guess && { from: ordering.rank(guess.lower), to: ordering.rank(guess.upper) };
  const onGuess = guess?.onChange;

  // The user's panning lasts until the next step, when the row goes back to following the bounds.
  const [panned, setPanned] = useState<{ moment: Moment; centre?: bigint; cursor?: bigint }>();
  if (panned && panned.moment !== moment) setPanned(undefined);
  const { centre, cursor } = panned?.moment === moment ? panned : {};
  const framed = windowsFor(moment, ordering, variable, room, askedRank);
  // A grip cannot be dragged across a gap, so a row that takes a guess has one window, which follows the grip.
  const unbroken = onGuess && framed.length > 1 ? middleOf(guessed!.from) : undefined;
  const middle = centre ?? unbroken;
  const windows = middle === undefined ? framed : [windowAround(middle, ordering.size, room)];
  const bounds = isWipedOut(moment, variable) ? null : spanOf(ordering, moment.domains[variable]);
  const spanBefore = useFormerSpan(ordering, bounds);
  const span = onGuess ? guessed! : bounds;
  const ringed = cursor ?? askedRank;

  const centreAfter = (distance: bigint, { first, shift } = windows[0]): bigint =>
    clamp(first * MILLI + toMilli(shift + room / 2) + distance, ...centreLimits(ordering.size, room));
  const surface = usePanZoom({
    onPan: (distance) => setPanned({ moment, cursor, centre: centreAfter(toMilli(distance / design.pitch)) }),
  });
  function centreShowing(rank: bigint): bigint | undefined {
    if (windows.some((window) => distanceToReveal(rank, window) === 0n)) return middle;
    return windows.length > 1 ? middleOf(rank) : centreAfter(distanceToReveal(rank, windows[0]));
  }
  function moveGuess({ from, to }: RankSpan, moved: bigint): void {
    setPanned({ moment, centre: centreShowing(moved) });
    onGuess!({ lower: ordering.unrank(from), upper: ordering.unrank(to) });
  }
  const actions: ListActions = {
    onMove: (rank) => setPanned({ moment, cursor: rank, centre: centreShowing(rank) }),
    onPick(rank) {
      if (onGuess) {
        const [from, to] = withNearerAt([guessed!.from, guessed!.to], rank);
        return moveGuess({ from, to }, rank);
      }
      setPanned({ moment, centre, cursor: rank });
      onPick(ordering.unrank(rank));
    },
  };

  const guessRings =
    guessed && !onGuess
      ? [
          { rank: guessed.from, badge: '⟨' },
          { rank: guessed.to, badge: '⟩' },
        ]
      : [];
  const shared = {
    ...{ ordering, span, actions },
    markOf: ({ multiset }: Value) => STATUS_MARKS[statusOf(moment, variable, multiset)],
    cursor: ringed,
    rings: [...guessRings, ...(ringed === null ? [] : [{ rank: ringed }])],
    ends: onGuess && { tabbable: true, onDrag: moveGuess },
  };
  if (lines.count > 1)
    return (
      <div className={styles.picture}>
        <WrappedTimeline {...shared} {...{ label, lines }} />
      </div>
    );
  return (
    <>
      {hasOverview && (
        <div className={styles.overview}>
          <Overview
            ordering={ordering}
            span={span}
            window={windows.length > 1 ? null : windows[0]}
            onSeek={(rank) => setPanned({ moment, centre: middleOf(rank) })}
          />
        </div>
      )}
      <div className={styles.picture} ref={surface}>
        {windows.map((window, i) => (
          <Fragment key={i}>
            {i > 0 && (
              <span className={styles.gap} aria-hidden>
                ⋯
              </span>
            )}
            <Timeline
              {...shared}
              {...{ window, design, spanBefore }}
              isStill={middle === undefined}
              label={i === 0 ? label : `${label}, further on`}
            />
          </Fragment>
        ))}
      </div>
    </>
  );
}
