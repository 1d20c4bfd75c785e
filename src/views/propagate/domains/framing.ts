import type { Ordering } from '../../../kernel/ordering.ts';
import type { Domain } from '../../../representations/domain.ts';
import {
  distanceToReveal,
  middleOf,
  windowAround,
  type RankSpan,
  type RankWindow,
} from '../../../ui/timeline/window.ts';
import { domainBefore, domainHistory, supportingValues, type Moment } from '../moment.ts';

/** The room, in tiles, of the gap between the two ends of a long domain. */
const GAP = 1;

export function spanOf(ordering: Ordering, { intervals: [{ lower, upper }] }: Domain): RankSpan {
  return { from: ordering.rank(lower), to: ordering.rank(upper) };
}

/** A window of whole tiles with a span in its middle. */
function windowOn({ size }: Ordering, { from, to }: RankSpan, room: number): RankWindow {
  const window = windowAround((middleOf(from) + middleOf(to)) / 2n, size, room);
  return { ...window, shift: 0, count: Math.min(window.count, room) };
}

/**
 * The variable's earliest domain that fits in the row. Showing that one keeps the row still while the bounds
 * move in.
 */
function earliestFitting(
  moment: Moment,
  ordering: Ordering,
  variable: number,
  room: number,
): RankSpan | null {
  let earliest: RankSpan | null = null;
  for (const domain of domainHistory(moment, variable).toReversed()) {
    const span = spanOf(ordering, domain);
    if (span.to - span.from >= room) break;
    earliest = span;
  }
  return earliest;
}

/**
 * One window on the whole domain if it fits. Otherwise windows on two places: the value asked about, then
 * supports, then bounds.
 */
function windowsOn(
  moment: Moment,
  ordering: Ordering,
  variable: number,
  room: number,
  asked?: bigint,
): RankWindow[] {
  const fitting =
    ordering.size <= room
      ? { from: 0n, to: ordering.size - 1n }
      : earliestFitting(moment, ordering, variable, room);
  const whole = fitting && windowOn(ordering, fitting, room);
  if (whole && (asked === undefined || (asked >= whole.first && asked < whole.first + BigInt(room))))
    return [whole];

  const bounds = spanOf(ordering, moment.domains[variable]);
  const supports = domainBefore(moment, variable)
    ? []
    : supportingValues(moment, variable).map(ordering.rank);
  const places = [...(asked === undefined ? [] : [asked]), ...supports.slice(0, 2)];
  const farBound =
    places.length > 0 && places[0] - bounds.from < bounds.to - places[0] ? bounds.to : bounds.from;
  const [from, to] = [...places, farBound, bounds.to].slice(0, 2).sort((a, b) => (a < b ? -1 : 1));
  if (to - from < room || room < 3) return [windowOn(ordering, { from, to }, room)];
  const left = Math.floor((room - GAP) / 2);
  return [
    windowOn(ordering, { from, to: from }, left),
    windowOn(ordering, { from: to, to }, room - GAP - left),
  ];
}

/** The windows of a variable's row. They move for a value that is asked about only if it is out of view. */
export function windowsFor(
  moment: Moment,
  ordering: Ordering,
  variable: number,
  room: number,
  asked: bigint | null,
): RankWindow[] {
  const windows = windowsOn(moment, ordering, variable, room);
  return asked === null || windows.some((window) => distanceToReveal(asked, window) === 0n)
    ? windows
    : windowsOn(moment, ordering, variable, room, asked);
}
