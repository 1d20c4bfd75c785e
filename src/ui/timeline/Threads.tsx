import { memo, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { rem } from '../useWidth.ts';
import { INSET, slidBy } from './Sheet.tsx';
import styles from './Threads.module.css';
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

interface CurvesProps {
  readonly above: Ordering;
  readonly below: Ordering;
  readonly upper: readonly Value[];
  readonly lower: readonly Value[];
  /** How far the lower row's first tile is to the right of the upper row's, in tiles. */
  readonly skew: number;
  readonly pitch: number;
}

const curve = (top: number, bottom: number): string =>
  `M${top},0C${top},${HEIGHT / 2},${bottom},${HEIGHT / 2},${bottom},${HEIGHT}`;

/** The threads between two rows. A multiset that is out of view in the other row gets a stub that points towards it. */
const Curves = memo(function Curves({ above, below, upper, lower, skew, pitch }: CurvesProps): ReactNode {
  const x = (tiles: number): number => Math.round((tiles + 0.5) * pitch * 10) / 10;
  const unmatched = new Map(lower.map(({ text }, i) => [text, i]));
  const paths = { straight: '', crossing: '', stub: '' };
  const stub = (at: number, y: number, side: number): void => {
    const reach = y === 0 ? HEIGHT / 4 : -HEIGHT / 4;
    paths.stub += `M${x(at)} ${y}q0 ${reach} ${side * Math.min(16, pitch / 2)} ${reach}`;
  };
  upper.forEach(({ text, multiset }, i) => {
    const twin = unmatched.get(text);
    unmatched.delete(text);
    if (twin === undefined) stub(i, 0, below.compare(multiset, lower[0].multiset));
    else paths[twin + skew === i ? 'straight' : 'crossing'] += curve(x(i), x(twin + skew));
  });
  for (const i of unmatched.values())
    stub(i + skew, HEIGHT, above.compare(lower[i].multiset, upper[0].multiset));
  return Object.entries(paths).map(([kind, d]) => <path key={kind} className={styles[kind]} d={d} />);
});

/** Threads are the curves that join each multiset in one row to the same multiset in the next. */
export function Threads({ above, below, pitch }: ThreadsProps): ReactNode {
  const { room, shift } = above.window;
  const width = (room + 1) * pitch + 2 * INSET;
  const [upper, lower] = [above, below].map(({ ordering, window }) => valuesIn(ordering, window));
  const x = (rank: bigint, { window }: ThreadEnd): number =>
    Math.round((offsetOf(rank, window) + shift + 0.5) * pitch);
  return (
    <div className={styles.threads} data-threads style={{ width: rem(width - pitch) }} aria-hidden>
      <div style={{ width: rem(width), ...(above.ordering.size > room + 0.01 && slidBy(shift * pitch)) }}>
        <svg translate="no" viewBox={`${-INSET} 0 ${width} ${HEIGHT}`} preserveAspectRatio="none">
          <Curves
            above={above.ordering}
            below={below.ordering}
            {...{ upper, lower, pitch }}
            skew={shift - below.window.shift}
          />
          {above.followed !== null && below.followed !== null && (
            <path
              className={styles.followed}
              data-followed
              d={curve(x(above.followed, above), x(below.followed, below))}
            />
          )}
        </svg>
      </div>
    </div>
  );
}
