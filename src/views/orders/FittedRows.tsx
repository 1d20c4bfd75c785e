import { useMemo, type CSSProperties, type ReactNode } from 'react';
import type { Multiset } from '../../kernel/multiset.ts';
import { nextExtra } from '../../representations/extras.ts';
import type { KnownSet } from '../../store/set.ts';
import { useDrawingMode, type DrawingMode } from '../../ui/presented.ts';
import { breakIntoLines, holdsAll, lineHeight, type Lines } from '../../ui/timeline/lines.ts';
import { INSET } from '../../ui/timeline/Sheet.tsx';
import { Threads, type ThreadEnd } from '../../ui/timeline/Threads.tsx';
import { clamp } from '../../ui/timeline/window.ts';
import { WrappedTimeline } from '../../ui/timeline/WrappedTimeline.tsx';
import { rem, type Size } from '../../ui/useWidth.ts';
import { gripsOf, rowActions, type Stage } from './actions.ts';
import { setViewpoint, useInput } from './inputs.ts';
import { OrderRow, OrderRows } from './OrderRow.tsx';
import { fullWidth, rowLayoutFor, type RowLayout } from './rowLayout.ts';
import type { Row } from './rows.ts';
import { useRowMarks } from './useRowMarks.ts';

/** The height of a name above a row and its bounds under it, and the least and most space between two rows. */
const CAPTIONS = 52;
const BETWEEN = { least: 12, folded: 22, most: 90 };
const MOST_LISTED = 24;
const MOST_EXTRAS = 3;

interface FittedRowsProps {
  readonly stage: Stage;
  readonly size: Size;
  /** Shows the tiles alone, with no names, bands or bounds. */
  readonly isBare?: boolean;
  /** Keeps each row to one line where there is room for it, and so folds all but a small universe. */
  readonly isBrief?: boolean;
  readonly isFixed?: boolean;
}

interface Fit {
  readonly layout: RowLayout;
  readonly lines: Lines;
  readonly hasThreads: boolean;
  readonly between: number;
}

/** Several rows keep to a line each if they can, so that threads can join them. A row alone takes all the room. */
function fitRows(
  rows: readonly Row[],
  size: Size,
  mode: DrawingMode,
  {
    isBare,
    isBrief,
    hasVectors,
  }: Pick<FittedRowsProps, 'isBare' | 'isBrief'> & { readonly hasVectors: boolean },
): Fit {
  const { universe, size: values } = rows[0].ordering;
  const layout = isBare
    ? fullWidth('bare', size.width)
    : rows.length === 1
      ? fullWidth('above', size.width)
      : rowLayoutFor(rows, size.width, mode);
  const keys = isBare ? 0 : Math.max(...rows.map(({ ordering }) => ordering.order.keys.length));
  const share = (size.height - (rows.length - 1) * BETWEEN.least) / rows.length;
  const room = { width: layout.picture, height: share - (layout.kind === 'above' ? CAPTIONS : 0) };
  const linesOf = (mostLines?: number): Lines =>
    breakIntoLines(universe, room, { mode, keys, hasVectors, mostLines });
  const single = layout.kind !== 'above' && rows.length > 1 ? linesOf(1) : null;
  const hasThreads = single !== null && holdsAll(single, values);
  const lines = single && (hasThreads || isBrief) ? single : linesOf(isBrief ? 2 : undefined);
  const spare =
    size.height -
    rows.length *
      (lines.count * (lineHeight(lines, keys) + lines.gap) + (layout.kind === 'above' ? CAPTIONS : 0));
  const most =
    hasThreads && size.height < Infinity
      ? BETWEEN.most
      : layout.kind === 'above'
        ? BETWEEN.least
        : BETWEEN.folded;
  return {
    layout,
    lines,
    hasThreads,
    between: clamp(spare / Math.max(1, rows.length - 1), BETWEEN.least, most),
  };
}

/** What a folded row shows besides its bounds: an extra value, then listed members and more extras while there is room. */
function landmarksOf({ ordering, closure, span }: Row, { set, description, listing }: KnownSet): bigint[] {
  const listed = description?.kind === 'list' ? description.members.slice(0, MOST_LISTED) : [];
  const extras: Multiset[] = [];
  while (set && span && closure && !listing && extras.length < Math.min(MOST_EXTRAS, Number(closure.extras)))
    extras.push(nextExtra(ordering, set, closure, extras.at(-1) ?? null)!);
  const ends = closure && !span ? [closure.lower, closure.upper] : [];
  return [...extras.slice(0, 1), ...ends, ...listed, ...extras.slice(1)].map(ordering.rank);
}

/** The rows fitted to a size: they grow, wrap or fold so that each closure is in sight, wherever the viewport is. */
export function FittedRows({
  stage,
  size: { width, height },
  isBare,
  isBrief,
  isFixed,
}: FittedRowsProps): ReactNode {
  const { scene, rows, known, viewport } = stage;
  const [mode, hasVectors] = [useDrawingMode(), useInput('vectors')];
  const { layout, lines, hasThreads, between } = useMemo(
    () => fitRows(rows, { width, height }, mode, { isBare, isBrief, hasVectors }),
    [rows, width, height, mode, isBare, isBrief, hasVectors],
  );
  const values = rows[0].ordering.size;
  const isWhole = holdsAll(lines, values);
  const landmarks = useMemo(
    () => rows.map((row) => (isWhole ? [] : landmarksOf(row, known))),
    [rows, known, isWhole],
  );
  const marks = useRowMarks(rows);
  const window = { first: 0n, shift: 0, count: Number(values), room: Number(values) };
  const threadEnd = (i: number): ThreadEnd => ({
    ordering: rows[i].ordering,
    window,
    followed: marks[i].followed,
  });
  const drawnWidth = layout.heading + lines.perLine * lines.design.pitch + 2 * INSET + layout.figures;
  const style = {
    width: rem(Math.min(width, Math.max(drawnWidth, width / 2))),
    marginInline: 'auto',
    rowGap: hasThreads ? 0 : rem(between),
    '--thread-height': rem(between - 3),
  } as CSSProperties;

  return (
    <OrderRows layout={layout} style={style}>
      {rows.map((row, i) => {
        const { ordering } = row;
        const { cursor, rings } = marks[i];
        const focusOn = (rank: bigint): void => setViewpoint(scene, { focus: ordering.unrank(rank) });
        const compared = rings.filter(({ badge }) => badge).map(({ rank }) => rank);
        const inSight = [...compared, ...landmarks[i]];
        const { first, count } = viewport.windowOf(ordering);
        return (
          <OrderRow key={row.name} {...{ stage, layout, isFixed }} index={i}>
            <WrappedTimeline
              {...{ ordering, lines, cursor, rings }}
              label={row.title}
              markOf={row.markOf}
              span={isBare ? null : row.span}
              inSight={
                inSight.length > 0 || row.closure ? inSight : [first > 0n ? first + BigInt(count >> 1) : 0n]
              }
              actions={rowActions(stage, row, focusOn)}
              ends={gripsOf(stage, row, focusOn)}
            />
            {hasThreads && i + 1 < rows.length && (
              <Threads above={threadEnd(i)} below={threadEnd(i + 1)} pitch={lines.design.pitch} />
            )}
          </OrderRow>
        );
      })}
    </OrderRows>
  );
}
