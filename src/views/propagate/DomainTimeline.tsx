import { Fragment, memo, useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { Overview } from '../../ui/timeline/Overview.tsx';
import { Timeline } from '../../ui/timeline/Timeline.tsx';
import type { ListActions, Mark } from '../../ui/timeline/useListbox.ts';
import { usePanZoom } from '../../ui/timeline/usePanZoom.ts';
import type { Value } from '../../ui/timeline/values.ts';
import {
  centreLimits,
  clamp,
  distanceToReveal,
  middleOf,
  MILLI,
  toMilli,
  windowAround,
} from '../../ui/timeline/window.ts';
import { spanOf, windowsFor } from './framing.ts';
import { isWipedOut, standingOf, type Moment, type Standing } from './moment.ts';
import { lookAt, useScene } from './scene.ts';

const REMARKS: Record<Standing, string | undefined> = {
  kept: undefined,
  support: 'support',
  pruned: 'pruned by this step',
  gone: 'pruned',
};

export interface DomainProps {
  readonly moment: Moment;
  readonly side: 0 | 1;
  readonly variable: number;
}

interface FramingProps extends DomainProps {
  readonly ordering: Ordering;
  readonly design: TileDesign;
  /** In whole tiles. */
  readonly room: number;
}

const Framing = memo(function Framing({
  moment,
  side,
  variable,
  ordering,
  design,
  room,
}: FramingProps): ReactNode {
  const asked = useScene('asked');
  const wanted = asked?.side === side && asked.variable === variable ? asked.value : undefined;
  // The user's own panning lasts until the next step, when the view goes back to following the action.
  const [own, setOwn] = useState<{ moment: Moment; centre?: bigint; cursor?: bigint }>();
  const { centre, cursor } = own?.moment === moment ? own : {};
  const following = windowsFor(moment, ordering, variable, room);
  // A value that is in view already must not slide from under the finger that asked about it.
  const needsRoom =
    wanted && !following.some((window) => distanceToReveal(ordering.rank(wanted), window) === 0n);
  const windows =
    centre !== undefined
      ? [windowAround(centre, ordering.size, room)]
      : needsRoom
        ? windowsFor(moment, ordering, variable, room, wanted)
        : following;
  const span = isWipedOut(moment, variable) ? null : spanOf(ordering, moment.domains[variable]);

  const markOf = useCallback(
    ({ multiset }: Value): Mark => {
      const state = standingOf(moment, variable, multiset);
      return { state, selected: state === 'kept' || state === 'support', remark: REMARKS[state] };
    },
    [moment, variable],
  );
  const moved = (by: bigint, { first, shift } = windows[0]): bigint =>
    clamp(first * MILLI + toMilli(shift + room / 2) + by, ...centreLimits(ordering.size, room));
  const surface = usePanZoom({
    onPan: (distance) => setOwn({ moment, cursor, centre: moved(toMilli(distance / design.pitch)) }),
  });
  const actions: ListActions = {
    onPick: (rank) => {
      setOwn({ moment, centre, cursor: rank });
      lookAt({ asked: { side, variable, value: ordering.unrank(rank) } });
    },
    onMove: (rank) => {
      const shown = windows.some((window) => distanceToReveal(rank, window) === 0n);
      const nearest = windows.length > 1 ? middleOf(rank) : moved(distanceToReveal(rank, windows[0]));
      setOwn({ moment, cursor: rank, centre: shown ? centre : nearest });
    },
  };
  const ringed = cursor ?? (wanted && ordering.rank(wanted));
  const label = `${moment.model.variables[variable]} in ${moment.trace.representation.name}`;
  const last = windows.at(-1)!;

  return (
    <>
      <div className="domain-overview">
        <Overview
          ordering={ordering}
          window={windows.length > 1 ? null : last}
          span={span}
          onSeek={(rank) => setOwn({ moment, centre: middleOf(rank) })}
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
              {...{ ordering, window, design, markOf, span, actions }}
              label={i === 0 ? label : `${label}, further on`}
              cursor={ringed ?? null}
              rings={ringed === undefined ? [] : [{ rank: ringed }]}
            />
          </Fragment>
        ))}
      </div>
    </>
  );
});

/**
 * A variable's stretch of its order. Where a step is about to move the row elsewhere, that stretch is laid out
 * unseen beneath it, since making its tiles would take the step more than a frame.
 */
export function DomainTimeline({
  nearby,
  ...props
}: FramingProps & { readonly nearby: readonly Moment[] }): ReactNode {
  const { ordering, variable, room } = props;
  const placed = useCallback(
    (moment: Moment): [place: string, moment: Moment] => [
      windowsFor(moment, ordering, variable, room)
        .map(({ first }) => first)
        .join(),
      moment,
    ],
    [ordering, variable, room],
  );
  const byPlace = new Map([...useMemo(() => nearby.map(placed), [nearby, placed]), placed(props.moment)]);
  return [...byPlace.keys()].sort().map((place) => (
    <div key={place} className={byPlace.get(place) === props.moment ? 'framing' : 'framing waiting'}>
      <Framing {...props} moment={byPlace.get(place)!} />
    </div>
  ));
}
