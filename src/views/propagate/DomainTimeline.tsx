import { Fragment, useState, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { Overview } from '../../ui/timeline/Overview.tsx';
import { Timeline } from '../../ui/timeline/Timeline.tsx';
import type { ListActions, Mark } from '../../ui/timeline/useListbox.ts';
import { usePanZoom } from '../../ui/timeline/usePanZoom.ts';
import {
  centreLimits,
  clamp,
  distanceToReveal,
  middleOf,
  MILLI,
  toMilli,
  windowAround,
  type RankSpan,
} from '../../ui/timeline/window.ts';
import { spanOf, windowsFor } from './framing.ts';
import { isWipedOut, statusOf, type Moment, type ValueStatus } from './moment.ts';
import { lookAt, useInput } from './inputs.ts';

export const MARKS: Record<ValueStatus, Mark> = {
  kept: { state: 'kept', selected: true },
  support: { state: 'support', selected: true, remark: 'support' },
  pruned: { state: 'pruned', selected: false, remark: 'pruned by this step' },
  gone: { state: 'gone', selected: false, remark: 'pruned' },
};

export interface DomainProps {
  readonly moment: Moment;
  readonly side: 0 | 1;
  readonly variable: number;
}

interface DomainTimelineProps extends DomainProps {
  readonly ordering: Ordering;
  readonly design: TileDesign;
  /** How many whole tiles fit in the row. */
  readonly room: number;
}

/** The span before its last change, which the bounds slide from. Null if the order changed too. */
function useFormerSpan(ordering: Ordering, span: RankSpan | null): RankSpan | null {
  const [seen, setSeen] = useState({ ordering, span, former: null as RankSpan | null });
  if (seen.ordering !== ordering || seen.span?.from !== span?.from || seen.span?.to !== span?.to)
    setSeen({ ordering, span, former: seen.ordering === ordering ? seen.span : null });
  return seen.former;
}

/** A variable's domain as tiles, beside its place in the whole order. */
export function DomainTimeline({
  moment,
  side,
  variable,
  ordering,
  design,
  room,
}: DomainTimelineProps): ReactNode {
  const asked = useInput('asked');
  const askedRank = asked?.side === side && asked.variable === variable ? ordering.rank(asked.value) : null;
  // The user's panning lasts until the next step, when the row goes back to following the bounds.
  const [panned, setPanned] = useState<{ moment: Moment; centre?: bigint; cursor?: bigint }>();
  if (panned && panned.moment !== moment) setPanned(undefined);
  const { centre, cursor } = panned?.moment === moment ? panned : {};
  const windows =
    centre === undefined
      ? windowsFor(moment, ordering, variable, room, askedRank)
      : [windowAround(centre, ordering.size, room)];
  const span = isWipedOut(moment, variable) ? null : spanOf(ordering, moment.domains[variable]);
  const spanBefore = useFormerSpan(ordering, span);
  const ringed = cursor ?? askedRank;

  const centreAfter = (distance: bigint, { first, shift } = windows[0]): bigint =>
    clamp(first * MILLI + toMilli(shift + room / 2) + distance, ...centreLimits(ordering.size, room));
  const surface = usePanZoom({
    onPan: (distance) => setPanned({ moment, cursor, centre: centreAfter(toMilli(distance / design.pitch)) }),
  });
  const actions: ListActions = {
    onPick(rank) {
      setPanned({ moment, centre, cursor: rank });
      lookAt({ asked: { side, variable, value: ordering.unrank(rank) } });
    },
    onMove(rank) {
      const isShown = windows.some((window) => distanceToReveal(rank, window) === 0n);
      const nearest = windows.length > 1 ? middleOf(rank) : centreAfter(distanceToReveal(rank, windows[0]));
      setPanned({ moment, cursor: rank, centre: isShown ? centre : nearest });
    },
  };
  const nameOf = useNameOf();
  const label = `${moment.model.variables[variable]} in ${nameOf(moment.trace.representation.name)}`;

  return (
    <>
      <div className="domain-overview">
        <Overview
          ordering={ordering}
          span={span}
          window={windows.length > 1 ? null : windows[0]}
          onSeek={(rank) => setPanned({ moment, centre: middleOf(rank) })}
        />
      </div>
      <div className="domain-picture" ref={surface}>
        {windows.map((window, i) => (
          <Fragment key={i}>
            {i > 0 && (
              <span className="domain-gap" aria-hidden>
                ⋯
              </span>
            )}
            <Timeline
              {...{ ordering, window, design, span, spanBefore, actions }}
              isStill={centre === undefined}
              markOf={({ multiset }) => MARKS[statusOf(moment, variable, multiset)]}
              label={i === 0 ? label : `${label}, further on`}
              cursor={ringed}
              rings={ringed === null ? [] : [{ rank: ringed }]}
            />
          </Fragment>
        ))}
      </div>
    </>
  );
}
