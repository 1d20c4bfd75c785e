import { range } from 'd3';
import { memo, type ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { ORDER_NAMES } from '../../kernel/order.ts';
import { parseOrder } from '../../language/order.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { spell } from '../../kernel/spelling.ts';
import { nextExtra } from '../../representations/extras.ts';
import { describedSet, type MultisetSet } from '../../representations/set.ts';
import { sharedOrdering } from '../../store/universe.ts';
import { useDrawingMode, type DrawingMode } from '../../ui/presented.ts';
import { designTiles, tilesAtPitch, type TileDesign } from '../../ui/tile/design.ts';
import { fitText } from '../../ui/tile/label.ts';
import { Excerpt } from '../../ui/timeline/Excerpt.tsx';
import { slotsAround, type Slot } from '../../ui/timeline/slots.ts';
import { clamp } from '../../ui/timeline/window.ts';
import { rem, type Size } from '../../ui/useWidth.ts';
import { countText, plural } from '../../ui/words.ts';
import { Drawing, Label } from '../common/Drawing.tsx';

const HEADING = 27;
const MARGIN = 6;
/** The room for an order's name, in ems. On a phone, this leaves room for the sizes. */
const LONGEST_NAME = 12;

interface Strip {
  readonly ordering: Ordering;
  readonly from: bigint;
  readonly to: bigint;
  readonly slots: readonly Slot[];
  readonly extras: bigint;
  readonly description: string;
}

function stripOf(ordering: Ordering, set: MultisetSet, room: number): Strip {
  const interval = set.interval(ordering.order)!;
  const [from, to] = [ordering.rank(interval.lower), ordering.rank(interval.upper)];
  const extras = to - from + 1n - set.size;
  const extra = extras > 0n ? nextExtra(ordering, set, interval, null) : null;
  const remark = extra ? `${countText(extras)} extra, such as ${spell(extra, ordering.universe)}` : 'exact';
  return {
    ordering,
    from,
    to,
    extras,
    slots: slotsAround({ from, to }, extra ? [ordering.rank(extra)] : [], ordering.size, room),
    description: `Closure in ${ordering.order.name}: ${countText(to - from + 1n)}, ${remark}.`,
  };
}

/** A set, and the two orders to draw it in. */
export interface SetInTwoOrders {
  readonly universe: Universe;
  /** The set in the notation. It must not be empty. */
  readonly text: string;
  readonly a: string;
  readonly b: string;
}

/** The two orders always come in the same sequence, so that one card can be compared with the next. */
function orderingsOf({ universe, a, b }: SetInTwoOrders): Ordering[] {
  return [...new Set([...ORDER_NAMES, ...[a, b].sort()])]
    .filter((name) => name === a || name === b)
    .map((name) => sharedOrdering(universe, parseOrder(name, universe)));
}

export function hasExtras(drawn: SetInTwoOrders): boolean {
  const set = describedSet(drawn.text, drawn.universe);
  return orderingsOf(drawn).some((ordering) => stripOf(ordering, set, 0).extras > 0n);
}

/** The largest tiles that fit a row's height and leave room for a closure's ends, an extra value and the gaps between. */
function designFor(universe: Universe, { width, height }: Size, mode: DrawingMode): TileDesign {
  const widest = Number.isFinite(height) ? Math.min(135, width / 5) : clamp(width / 7, 58, 80);
  // Each pitch divides the width, so that the tiles fill it.
  const designs = range(Math.ceil(width / widest), width / 40).flatMap(
    (count) => tilesAtPitch(universe, width / count - 0.01, mode) ?? [],
  );
  const plain = (tallestGlyph?: number): TileDesign => designTiles(universe, width, 1, tallestGlyph, mode);
  return [...designs, plain()].find((design) => design.height <= height) ?? plain(0);
}

interface ClosureStripsProps extends SetInTwoOrders, Size {
  readonly nameOf: (name: string) => string;
}

/** The closures of one set in two orders, as pieces of their timelines. */
export const ClosureStrips = memo(function ClosureStrips(props: ClosureStripsProps): ReactNode {
  const { universe, text, width, height, nameOf } = props;
  const set = describedSet(text, universe);
  const orderings = orderingsOf(props);
  const tiles = { width: width - 2 * MARGIN, height: height / orderings.length - HEADING - MARGIN };
  const design = designFor(universe, tiles, useDrawingMode());
  const strips = orderings.map((ordering) => stripOf(ordering, set, Math.floor(tiles.width / design.pitch)));
  const pitch = HEADING + design.height + MARGIN;
  const needed = Math.max(...strips.map(({ slots }) => slots.length)) * design.pitch + 2 * MARGIN;
  return (
    <Drawing
      width={Math.max(width, needed)}
      height={strips.length * pitch}
      style={{ width: rem(width) }}
      role="img"
      aria-label={strips.map(({ description }) => nameOf(description)).join(' ')}
    >
      {strips.map(({ ordering, from, to, slots, extras }, i) => (
        <g key={i} transform={`translate(${MARGIN} ${i * pitch + HEADING})`}>
          <Label x={-3} y={-9} size={15}>
            <tspan fontWeight={680}>{fitText(nameOf(ordering.order.name), LONGEST_NAME)}</tspan>
            <tspan dx={8}>{`${countText(to - from + 1n)} ${plural(to - from + 1n, 'value')}`}</tspan>
            <tspan dx={8} fontWeight={650} fill={extras > 0n ? 'var(--extra)' : 'var(--good)'}>
              {extras > 0n ? `${countText(extras)} extra` : 'exact ✓'}
            </tspan>
          </Label>
          <Excerpt
            {...{ ordering, slots, design }}
            span={{ from, to }}
            stateOf={({ multiset, rank }) =>
              rank < from || rank > to ? 'plain' : set.has(multiset) ? 'member' : 'extra'
            }
          />
        </g>
      ))}
    </Drawing>
  );
});
