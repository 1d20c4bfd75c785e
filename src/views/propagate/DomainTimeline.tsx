import { useMemo, useState, type ReactNode } from 'react';
import { centreLimits, clamp, distanceToReveal, middleOf, MILLI, toMilli } from '../../ui/timeline/window.ts';
import { useSteady } from '../../ui/useSteady.ts';
import type { Moment } from './moment.ts';
import { lookAt, useScene } from './scene.ts';
import { differsMuch, looksAlike, stretchOf, type Row, type Viewpoint } from './stretch.ts';
import { StretchView } from './StretchView.tsx';

export interface DomainProps {
  readonly moment: Moment;
  readonly side: 0 | 1;
  readonly variable: number;
}

interface DomainTimelineProps extends DomainProps, Omit<Row, 'wanted'> {
  readonly nearby: readonly Moment[];
}

/** A variable's stretch of its order. Those of the steps either side are ready beneath it. */
export function DomainTimeline({
  moment,
  nearby,
  side,
  variable,
  ordering,
  design,
  room,
}: DomainTimelineProps): ReactNode {
  const asked = useScene('asked');
  const wanted = asked?.side === side && asked.variable === variable ? asked.value : undefined;
  const row = useMemo(
    () => ({ variable, ordering, design, room, wanted }),
    [variable, ordering, design, room, wanted],
  );
  // The user's own panning lasts until the next step, when the view goes back to following the action.
  const [taken, setOwn] = useState<Viewpoint & { moment: Moment }>();
  if (taken && taken.moment !== moment) setOwn(undefined);
  const own = taken?.moment === moment ? taken : undefined;
  const known = useMemo(() => nearby.map((other) => stretchOf(other, row)), [nearby, row]);
  const likely = useMemo(() => known.filter((other) => differsMuch(other, known[0])), [known]);
  const fresh = (!own && known[nearby.indexOf(moment)]) || stretchOf(moment, row, own);
  // The same object for the same look, so that a row that the step leaves alone is not redrawn.
  const stretch = known.find((other) => looksAlike(other, fresh)) ?? fresh;
  const { windows } = stretch;

  const moved = (by: bigint, { first, shift } = windows[0]): bigint =>
    clamp(first * MILLI + toMilli(shift + room / 2) + by, ...centreLimits(ordering.size, room));
  const onPan = useSteady((distance: number) =>
    setOwn({ ...own, moment, centre: moved(toMilli(distance / design.pitch)) }),
  );
  const onPick = useSteady((rank: bigint) => {
    setOwn({ ...own, moment, cursor: rank });
    lookAt({ asked: { side, variable, value: ordering.unrank(rank) } });
  });
  const onMove = useSteady((rank: bigint) => {
    const shown = windows.some((window) => distanceToReveal(rank, window) === 0n);
    const nearest = windows.length > 1 ? middleOf(rank) : moved(distanceToReveal(rank, windows[0]));
    setOwn({ moment, cursor: rank, centre: shown ? own?.centre : nearest });
  });
  const onSeek = useSteady((rank: bigint) => setOwn({ moment, centre: middleOf(rank) }));
  const label = `${moment.model.variables[variable]} in ${moment.trace.representation.name}`;
  return <StretchView {...{ stretch, likely, label, onPan, onPick, onMove, onSeek }} />;
}
