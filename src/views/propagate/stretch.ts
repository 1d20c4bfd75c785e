import type { Multiset } from '../../kernel/multiset.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { valuesIn } from '../../ui/timeline/values.ts';
import { distanceToReveal, windowAround, type RankSpan, type RankWindow } from '../../ui/timeline/window.ts';
import { spanOf, windowsFor } from './framing.ts';
import { isWipedOut, standingOf, type Moment, type Standing } from './moment.ts';

/** Up to this many tiles are quicker to restyle than their row is to paint afresh. */
const FEW_TILES = 4;

/** What stays the same about a variable's row from one step to the next. */
export interface Row {
  readonly variable: number;
  readonly ordering: Ordering;
  readonly design: TileDesign;
  /** In whole tiles. */
  readonly room: number;
  /** The value that has been asked about. */
  readonly wanted?: Multiset;
}

/** Where the user has taken a row. */
export interface Viewpoint {
  readonly centre?: bigint;
  readonly cursor?: bigint;
}

/** All that a row shows of its order at one moment. */
export interface Stretch extends Pick<Row, 'ordering' | 'design'> {
  readonly windows: readonly RankWindow[];
  /** For each window, of each value in it. */
  readonly standings: readonly (readonly Standing[])[];
  readonly span: RankSpan | null;
  readonly ringed: bigint | null;
  readonly isStill: boolean;
  /** The windows as one text, to compare. */
  readonly place: string;
  /** The same for all of the above. */
  readonly look: string;
}

function following(moment: Moment, { ordering, variable, room, wanted }: Row): RankWindow[] {
  const windows = windowsFor(moment, ordering, variable, room);
  // A value that is in view already must not slide from under the finger that asked about it.
  const needsRoom =
    wanted && !windows.some((window) => distanceToReveal(ordering.rank(wanted), window) === 0n);
  return needsRoom ? windowsFor(moment, ordering, variable, room, wanted) : windows;
}

export function stretchOf(moment: Moment, row: Row, { centre, cursor }: Viewpoint = {}): Stretch {
  const { variable, ordering, design, room, wanted } = row;
  const windows = centre === undefined ? following(moment, row) : [windowAround(centre, ordering.size, room)];
  const standings = windows.map((window) =>
    valuesIn(ordering, window).map(({ multiset }) => standingOf(moment, variable, multiset)),
  );
  const span = isWipedOut(moment, variable) ? null : spanOf(ordering, moment.domains[variable]);
  const ringed = cursor ?? (wanted ? ordering.rank(wanted) : null);
  const isStill = centre === undefined;
  const place = windows.map((window) => [window.first, window.shift, window.room]).join();
  const look = [place, standings, span?.from, span?.to, ringed, isStill].join(';');
  return { ordering, design, windows, standings, span, ringed, isStill, place, look };
}

export function looksAlike(a: Stretch, b: Stretch): boolean {
  return a.look === b.look && a.ordering === b.ordering && a.design === b.design;
}

export function differsMuch(a: Stretch, b: Stretch): boolean {
  const others = b.standings.flat();
  return (
    a.place !== b.place ||
    a.standings.flat().filter((standing, i) => standing !== others[i]).length > FEW_TILES
  );
}
