import { useMemo, useState, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { useDrawingMode } from '../presented.ts';
import type { Size } from '../useWidth.ts';
import { breakIntoLines } from './lines.ts';
import type { Ringed } from './Ring.tsx';
import type { Mark } from './useListbox.ts';
import type { Value } from './values.ts';
import type { RankSpan } from './window.ts';
import { WrappedTimeline } from './WrappedTimeline.tsx';

interface TimelinePictureProps {
  readonly ordering: Ordering;
  /** The name of the list, for a screen reader. */
  readonly label: string;
  readonly size: Size;
  readonly markOf?: (value: Value) => Mark;
  readonly span?: RankSpan | null;
  readonly rings?: readonly Ringed[];
  /** The ranks to keep in sight if the universe is too large to show whole. */
  readonly inSight?: readonly bigint[];
  readonly hasBands?: boolean;
  readonly hasVectors?: boolean;
  /** A tap on a tile, or Enter. */
  readonly onPick?: (rank: bigint) => void;
  /** Gives each end of `span` a grip, which a pointer or the arrow keys move. */
  readonly onDrag?: (span: RankSpan) => void;
}

const PLAIN: Mark = { state: 'plain', selected: false };

/** One order, fitted to a size. It keeps only the keyboard's cursor, and reports everything else. */
export function TimelinePicture(props: TimelinePictureProps): ReactNode {
  const {
    ordering,
    label,
    size: { width, height },
    span = null,
    rings = [],
    inSight,
    hasBands,
    hasVectors,
    onPick,
    onDrag,
  } = props;
  const mode = useDrawingMode();
  const keys = hasBands ? ordering.order.keys.length : 0;
  const lines = useMemo(
    () => breakIntoLines(ordering.universe, { width, height }, { mode, keys, hasVectors }),
    [ordering, width, height, mode, keys, hasVectors],
  );
  const [moved, setCursor] = useState<bigint | null>(null);
  const cursor = moved !== null && moved < ordering.size ? moved : null;
  return (
    <div data-picture onBlur={() => setCursor(null)}>
      <WrappedTimeline
        {...{ ordering, label, lines, span, inSight, cursor }}
        markOf={props.markOf ?? (() => PLAIN)}
        rings={cursor === null ? rings : [...rings.filter(({ badge }) => badge), { rank: cursor }]}
        actions={{ onMove: setCursor, onPick: (rank) => onPick?.(rank) }}
        ends={onDrag && { tabbable: true, onDrag }}
      />
    </div>
  );
}
