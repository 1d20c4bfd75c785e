import { linkVertical } from 'd3';
import type { ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { rem } from '../useWidth.ts';
import { INSET } from './Timeline.tsx';
import { valuesIn, type Value } from './values.ts';
import { offsetOf, type RankWindow } from './window.ts';

export interface ThreadEnd {
  readonly ordering: Ordering;
  readonly window: RankWindow;
  /** The rank of the multiset being followed. */
  readonly followed: bigint | null;
}

interface ThreadsProps {
  readonly above: ThreadEnd;
  readonly below: ThreadEnd;
  readonly pitch: number;
}

/** The drawing is stretched to whatever height the layout leaves between two rows. */
const HEIGHT = 40;
const link = linkVertical();

/** Joins each multiset to itself in the next row. One that is out of view there gets a stub that points its way. */
export function Threads({ above, below, pitch }: ThreadsProps): ReactNode {
  const width = above.window.room * pitch + 2 * INSET;
  const x = (rank: bigint, { window }: ThreadEnd): number => INSET + (offsetOf(rank, window) + 0.5) * pitch;
  const thread = (top: bigint, bottom: bigint): string =>
    link({ source: [x(top, above), 0], target: [x(bottom, below), HEIGHT] })!;

  const [upper, lower] = [above, below].map(({ ordering, window }) => valuesIn(ordering, window));
  const unmatched = new Map(lower.map((value) => [value.text, value]));
  const paths = { straight: '', crossing: '', stub: '' };
  const stub = (value: Value, own: ThreadEnd, other: ThreadEnd, neighbour: Value): void => {
    const side = other.ordering.compare(value.multiset, neighbour.multiset) * Math.min(16, pitch / 2);
    const [y, reach] = own === above ? [0, HEIGHT / 4] : [HEIGHT, -HEIGHT / 4];
    paths.stub += `M${x(value.rank, own)} ${y}q0 ${reach} ${side} ${reach}`;
  };
  for (const value of upper) {
    const twin = unmatched.get(value.text);
    unmatched.delete(value.text);
    if (!twin) stub(value, above, below, lower[0]);
    else
      paths[x(twin.rank, below) === x(value.rank, above) ? 'straight' : 'crossing'] += thread(
        value.rank,
        twin.rank,
      );
  }
  for (const value of unmatched.values()) stub(value, below, above, upper[0]);

  return (
    <svg
      className="threads"
      viewBox={`0 0 ${width} ${HEIGHT}`}
      preserveAspectRatio="none"
      style={{ width: rem(width), height: 0 }}
      aria-hidden
    >
      {Object.entries(paths).map(([kind, d]) => (
        <path key={kind} className={kind} d={d} />
      ))}
      {above.followed !== null && below.followed !== null && (
        <path className="followed" d={thread(above.followed, below.followed)} />
      )}
    </svg>
  );
}
