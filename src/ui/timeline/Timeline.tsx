import { memo, useRef, type PointerEvent, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import type { TileDesign } from '../tile/design.ts';
import { Tile } from '../tile/Tile.tsx';
import { rem } from '../useWidth.ts';
import { BAND_PITCH, Bands } from './Bands.tsx';
import { Handle } from './Handle.tsx';
import { optionProps, useListbox, type ListboxOptions, type Mark } from './useListbox.ts';
import { useTravel } from './useTravel.ts';
import { valuesIn, type Value } from './values.ts';
import { clamp, offsetOf, type RankSpan } from './window.ts';
import './timeline.css';

/** The margin around the tiles, for the frame of an interval and its grips. */
export const INSET = 6;
const FADE = 16;

export interface TimelineProps extends ListboxOptions {
  readonly design: TileDesign;
  /** Memoise it: the tiles are redrawn when it changes. */
  readonly markOf: (value: Value) => Mark;
  /** The interval to frame. */
  readonly span: RankSpan | null;
  /** Ranks to ring, with a letter for the corner if they need telling apart. */
  readonly rings: readonly { readonly rank: bigint; readonly badge?: string }[];
  readonly bands?: boolean;
  /** Gives the interval's ends grips. */
  readonly ends?: { readonly tabbable: boolean; readonly onDrag: (span: RankSpan, moved: bigint) => void };
  /** The order that last stood in this place, which the tiles travel from. */
  readonly from?: Ordering;
}

interface OptionsProps extends Pick<TimelineProps, 'design' | 'markOf'> {
  readonly listId: string;
  readonly values: readonly Value[];
}

const Options = memo(function Options({ listId, values, design, markOf }: OptionsProps): ReactNode {
  return values.map((value, i) => {
    const mark = markOf(value);
    const x = i * design.pitch + (design.pitch - design.width) / 2;
    return (
      <g key={value.text} transform={`translate(${x} 0)`} {...optionProps(listId, value, mark)}>
        <Tile multiset={value.multiset} design={design} state={mark.state} />
      </g>
    );
  });
});

/** An order's values as a row of tiles. It draws only those in its window, so any universe costs the same. */
export function Timeline(props: TimelineProps): ReactNode {
  const { ordering, window, design, markOf, span, rings, bands, ends, from, label, actions } = props;
  const { pitch } = design;
  const svg = useRef<SVGSVGElement>(null);
  const width = window.room * pitch + 2 * INSET;
  const height = design.height + 2 * INSET + (bands ? ordering.order.keys.length * BAND_PITCH : 0);
  const values = valuesIn(ordering, window);
  const goesOn = [offsetOf(0n, window) < -0.01, offsetOf(ordering.size, window) > window.room + 0.01];
  const x = (rank: bigint): number => offsetOf(rank, window) * pitch;

  function rankAt({ clientX }: PointerEvent, nudge = 0): bigint {
    const box = svg.current!.getBoundingClientRect();
    const tiles = (((clientX - box.left) / box.width) * width - INSET) / pitch + window.shift + nudge;
    return clamp(window.first + BigInt(Math.floor(tiles)), 0n, ordering.size - 1n);
  }
  const list = useListbox(props, rankAt);
  useTravel(svg, values, pitch, from);

  return (
    <svg
      ref={svg}
      className="timeline"
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: rem(width), height: rem(height) }}
      role="presentation"
    >
      <g transform={`translate(${INSET} ${INSET})`}>
        {span && (
          <rect
            className="interval"
            x={x(span.from) - 2}
            y={-4}
            width={x(span.to + 1n) - x(span.from) + 4}
            height={design.height + 8}
            rx={10}
          />
        )}
        <g className="options" transform={`translate(${-window.shift * pitch} 0)`} {...list.props}>
          <Options listId={list.id} values={values} design={design} markOf={markOf} />
        </g>
        {rings.map(({ rank, badge }) => (
          <g
            key={badge ?? ''}
            className="ring"
            transform={`translate(${x(rank) + (pitch - design.width) / 2} 0)`}
            aria-hidden
          >
            <rect
              x={-1}
              y={-1}
              width={design.width + 2}
              height={design.height + 2}
              rx={Math.min(8, design.width / 4)}
            />
            {badge && <circle cx={4} cy={3} r={9} />}
            {badge && (
              <text x={4} y={7.3}>
                {badge}
              </text>
            )}
          </g>
        ))}
        {bands && (
          <g transform={`translate(0 ${design.height + INSET + 2})`}>
            <Bands ordering={ordering} window={window} pitch={pitch} />
          </g>
        )}
        {goesOn.map(
          (fades, side) =>
            fades && (
              <rect
                key={side}
                className="fade"
                x={side * (width - FADE) - INSET}
                y={-INSET}
                width={FADE}
                height={design.height + 2 * INSET}
                fill={`url(#fade-${side})`}
              />
            ),
        )}
        {span &&
          ends &&
          (['lower', 'upper'] as const).map((end) => (
            <Handle
              key={end}
              {...{ end, label, ordering, window, design, span, rankAt }}
              {...ends}
              onPick={actions.onPick}
            />
          ))}
      </g>
    </svg>
  );
}
