import type { ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import type { TileDesign } from '../tile/design.ts';
import { textWidth } from '../tile/label.ts';
import { Tile, type TileState } from '../tile/Tile.tsx';
import { countText } from '../words.ts';
import type { Slot } from './slots.ts';
import type { Value } from './values.ts';
import type { RankSpan } from './window.ts';
import styles from './Excerpt.module.css';
import { IntervalFrame } from './Interval.tsx';

/** Stands in the place of a tile, for the values that are left out there. */
export function Skipped({
  count,
  design,
}: {
  readonly count: bigint;
  readonly design: TileDesign;
}): ReactNode {
  const fits = textWidth(countText(count)) * 12 < design.pitch;
  return (
    <g
      className={styles.skipped}
      data-skipped
      transform={`translate(${design.width / 2} ${design.height / 2})`}
    >
      <text y={-2}>{fits ? countText(count) : 'many'}</text>
      <text y={13}>more</text>
    </g>
  );
}

interface ExcerptProps {
  readonly ordering: Ordering;
  readonly slots: readonly Slot[];
  /** The interval to frame. Both of its ends must be among the slots. */
  readonly span: RankSpan | null;
  readonly design: TileDesign;
  readonly stateOf: (value: Pick<Value, 'multiset' | 'rank'>) => TileState;
}

/** Pieces of a timeline side by side, with a count for each stretch left out. It goes inside an SVG. */
export function Excerpt({ ordering, slots, span, design, stateOf }: ExcerptProps): ReactNode {
  const [first, last] = [span?.from, span?.to].map((end) =>
    slots.findIndex((slot) => 'rank' in slot && slot.rank === end),
  );
  const tileAt = (rank: bigint): ReactNode => {
    const multiset = ordering.unrank(rank);
    return <Tile multiset={multiset} design={design} state={stateOf({ multiset, rank })} />;
  };
  return (
    <>
      {span && (
        <IntervalFrame
          x={first * design.pitch - 3}
          y={-3}
          width={(last - first) * design.pitch + design.width + 6}
          height={design.height + 6}
        />
      )}
      {slots.map((slot, i) => (
        <g key={i} transform={`translate(${i * design.pitch} 0)`}>
          {'skipped' in slot ? <Skipped count={slot.skipped} design={design} /> : tileAt(slot.rank)}
        </g>
      ))}
    </>
  );
}
