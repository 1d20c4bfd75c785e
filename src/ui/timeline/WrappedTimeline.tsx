import { useMemo, useRef, type PointerEvent, type ReactNode } from 'react';
import { keyValue } from '../../kernel/key.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { printMultiset } from '../../kernel/print.ts';
import { Tile } from '../tile/Tile.tsx';
import { rem } from '../useWidth.ts';
import { Band, bandPitch } from './Bands.tsx';
import { Skipped } from './Excerpt.tsx';
import { Handle } from './Handle.tsx';
import { IntervalPiece } from './Interval.tsx';
import { holdsAll, lineHeight, type Lines } from './lines.ts';
import { Ring } from './Ring.tsx';
import { INSET } from './Sheet.tsx';
import { slotsAround } from './slots.ts';
import type { TimelineProps } from './Timeline.tsx';
import { optionProps, useListbox } from './useListbox.ts';
import { valuesIn, type Value } from './values.ts';
import { clamp, type RankSpan } from './window.ts';
import styles from './WrappedTimeline.module.css';

export interface WrappedTimelineProps extends Pick<
  TimelineProps,
  'ordering' | 'label' | 'markOf' | 'span' | 'rings' | 'ends' | 'cursor' | 'actions'
> {
  readonly lines: Lines;
  /** The ranks to keep in sight if the timeline folds, the most wanted first. The bounds of `span` always are. */
  readonly inSight?: readonly bigint[];
}

/** A place on a line: a value, or a count of those that are left out there. */
type Place = Value | { readonly skipped: bigint };

function placesOf(
  ordering: Ordering,
  lines: Lines,
  span: RankSpan | null,
  inSight: readonly bigint[],
): readonly Place[] {
  if (holdsAll(lines, ordering.size)) return valuesIn(ordering, { first: 0n, count: Number(ordering.size) });
  const around = span ?? { from: inSight[0] ?? 0n, to: inSight[0] ?? 0n };
  return slotsAround(around, inSight, ordering.size, lines.perLine * lines.count).map((slot) => {
    if ('skipped' in slot) return slot;
    const multiset = ordering.unrank(slot.rank);
    return { multiset, rank: slot.rank, text: printMultiset(multiset, ordering.universe) };
  });
}

interface LineBandsProps {
  readonly ordering: Ordering;
  readonly places: readonly Place[];
  readonly lines: Lines;
}

/** The bands under one line. One goes on across a fold if it has tiles on both sides. */
function LineBands({ ordering: { order }, places, lines: { design, bandFont } }: LineBandsProps): ReactNode {
  return order.keys.map((key, depth) => {
    const runs: { name: string; value: number; first: number; last: number }[] = [];
    places.forEach((place, i) => {
      if ('skipped' in place) return;
      const values = order.keys.slice(0, depth + 1).map((each) => keyValue(each, place.multiset));
      if (runs.at(-1)?.name === values.join()) runs.at(-1)!.last = i;
      else runs.push({ name: values.join(), value: values[depth], first: i, last: i });
    });
    return runs.map(({ name, value, first, last }) => (
      <Band
        key={name}
        sortKey={key}
        value={value}
        x={first * design.pitch + 2}
        y={design.height + INSET + 2 + depth * bandPitch(bandFont)}
        width={(last - first + 1) * design.pitch - 4}
        fontSize={bandFont}
      />
    ));
  });
}

/** An order's tiles, wrapped like text. If they are too many, the stretches that are not wanted fold into counts. */
export function WrappedTimeline(props: WrappedTimelineProps): ReactNode {
  const { ordering, label, lines, markOf, span, rings, ends, cursor, actions, inSight = [] } = props;
  const { design, perLine } = lines;
  const { pitch } = design;
  // The ranks are compared by value, so that a caller need not memoise them.
  const wanted = inSight.join();
  const usual = useMemo(
    () => placesOf(ordering, lines, span, wanted ? wanted.split(',').map(BigInt) : []),
    [ordering, lines, span, wanted],
  );
  const indexIn = (among: readonly Place[], rank?: bigint): number =>
    among.findIndex((place) => 'rank' in place && place.rank === rank);
  const places =
    cursor === null || indexIn(usual, cursor) >= 0
      ? usual
      : placesOf(ordering, lines, span, [cursor, ...inSight]);

  const count = Math.ceil(places.length / perLine);
  const rise = lineHeight(lines, ordering.order.keys.length) + lines.gap;
  const [width, height] = [perLine * pitch + 2 * INSET, count * rise - lines.gap];
  const corner = (i: number): [x: number, y: number] => [
    (i % perLine) * pitch,
    Math.floor(i / perLine) * rise,
  ];
  const at = (i: number, shift = 0): string => `translate(${corner(i)[0] + shift} ${corner(i)[1]})`;

  const drawing = useRef<SVGSVGElement>(null);
  function rankAt({ clientX, clientY }: PointerEvent, nudge = 0): bigint {
    const box = drawing.current!.getBoundingClientRect();
    const across = (((clientX - box.left) / box.width) * width - INSET) / pitch + nudge;
    const line = clamp(Math.floor((((clientY - box.top) / box.height) * height) / rise), 0, count - 1);
    const upTo = places.slice(0, line * perLine + clamp(Math.floor(across), 0, perLine - 1) + 1);
    return upTo.findLast((place) => 'rank' in place)!.rank;
  }
  const window = { first: 0n, shift: 0, count: Number(ordering.size), room: perLine };
  const list = useListbox({ ...props, window }, rankAt);

  const [lower, upper] = [indexIn(places, span?.from), indexIn(places, span?.to)];
  const margin = (pitch - design.width) / 2;
  return (
    <svg
      ref={drawing}
      translate="no"
      className={styles.wrapped}
      viewBox={`${-INSET} ${-INSET} ${width} ${height}`}
      style={{ width: rem(width) }}
      role="presentation"
    >
      <g aria-hidden>
        {Array.from({ length: count }, (_, line) => {
          const start = line * perLine;
          const [first, last] = [Math.max(lower, start), Math.min(upper, start + perLine - 1)];
          return (
            <g key={line} transform={at(start)}>
              {first <= last && (
                <IntervalPiece
                  left={(first - start) * pitch}
                  right={(last - start + 1) * pitch}
                  height={design.height}
                  hasLower={first === lower}
                  hasUpper={last === upper}
                />
              )}
              {lines.bandFont > 0 && (
                <LineBands {...{ ordering, lines }} places={places.slice(start, start + perLine)} />
              )}
            </g>
          );
        })}
        {places.map(
          (place, i) =>
            'skipped' in place && (
              <g key={i} transform={at(i, margin)}>
                <Skipped count={place.skipped} design={design} />
              </g>
            ),
        )}
      </g>
      <g {...list.props}>
        {places.map((place, i) => {
          if ('skipped' in place) return null;
          const mark = markOf(place);
          return (
            <g key={place.text} transform={at(i, margin)} {...optionProps(list.id, place, mark)}>
              <Tile multiset={place.multiset} design={design} state={mark.state} />
            </g>
          );
        })}
      </g>
      {rings.map(
        ({ rank, badge }) =>
          indexIn(places, rank) >= 0 && (
            <g key={badge ?? ''} transform={at(indexIn(places, rank))}>
              <Ring x={0} design={design} badge={badge} />
            </g>
          ),
      )}
      {/* A drag would refold a folded timeline under the pointer, so only a whole one has grips. */}
      {span &&
        ends &&
        holdsAll(lines, ordering.size) &&
        (['lower', 'upper'] as const).map((end) => {
          const [x, y] = corner(end === 'lower' ? lower : upper);
          return (
            <Handle
              key={end}
              {...{ end, label, ordering, span, rankAt }}
              {...ends}
              x={end === 'lower' ? x : x + pitch}
              y={y + design.height / 2}
              page={perLine}
              onPick={actions.onPick}
            />
          );
        })}
    </svg>
  );
}
