import { memo, type ReactNode } from 'react';
import { universeSize, type Universe } from '../../kernel/multiset.ts';
import { ORDER_NAMES } from '../../kernel/order.ts';
import { parseOrder } from '../../language/order.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { spell } from '../../kernel/spelling.ts';
import { nextExtra } from '../../representations/extras.ts';
import { describedSet, type MultisetSet } from '../../representations/set.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { sharedOrdering } from '../../store/universe.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { fitText } from '../../ui/tile/label.ts';
import { useTileDesigner } from '../../ui/tile/useTileDesigner.ts';
import { Excerpt } from '../../ui/timeline/Excerpt.tsx';
import { slotsAround, type Slot } from '../../ui/timeline/slots.ts';
import { clamp } from '../../ui/timeline/window.ts';
import { countText, plural } from '../../ui/words.ts';
import { canvas } from './figure.ts';

const HEADING = 26;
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

interface StripRowProps {
  readonly strip: Strip;
  readonly set: MultisetSet;
  readonly design: TileDesign;
}

function StripRow({ strip: { ordering, from, to, slots, extras }, set, design }: StripRowProps): ReactNode {
  const nameOf = useNameOf();
  return (
    <>
      <text className="strip-heading" x={2} y={16}>
        <tspan className="name">{fitText(nameOf(ordering.order.name), LONGEST_NAME)}</tspan>
        <tspan dx={8}>
          {countText(to - from + 1n)} {plural(to - from + 1n, 'value')}
        </tspan>
        <tspan dx={8} className={extras > 0n ? 'loose' : 'tight'}>
          {extras > 0n ? `${countText(extras)} extra` : 'exact ✓'}
        </tspan>
      </text>
      <g transform={`translate(${MARGIN} ${HEADING})`}>
        <Excerpt
          {...{ ordering, slots, design }}
          span={{ from, to }}
          stateOf={({ multiset, rank }) =>
            rank < from || rank > to ? 'plain' : set.has(multiset) ? 'member' : 'extra'
          }
        />
      </g>
    </>
  );
}

interface ClosureStripsProps {
  readonly universe: Universe;
  /** The set in the notation. It must not be empty. */
  readonly text: string;
  readonly a: string;
  readonly b: string;
  readonly width: number;
}

/** The closures of one set in two orders, as pieces of their timelines. */
export const ClosureStrips = memo(function ClosureStrips(props: ClosureStripsProps): ReactNode {
  const { universe, text, a, b, width } = props;
  const nameOf = useNameOf();
  const set = describedSet(text, universe);
  const designTiles = useTileDesigner();
  const design = designTiles(universe, Number(universeSize(universe)) * clamp(width / 9.2, 48, 72));
  const room = Math.floor((width - 2 * MARGIN) / design.pitch);
  // The two orders are always drawn in the same sequence, so that cards side by side can be compared.
  const strips = [...new Set([...ORDER_NAMES, ...[a, b].sort()])]
    .filter((name) => name === a || name === b)
    .map((name) => stripOf(sharedOrdering(universe, parseOrder(name, universe)), set, room));
  const pitch = HEADING + design.height + MARGIN;
  const needed = Math.max(...strips.map(({ slots }) => slots.length)) * design.pitch + 2 * MARGIN;
  return (
    <svg
      translate="no"
      className="compare-figure"
      {...canvas(Math.max(width, needed), 2 * pitch)}
      role="img"
      aria-label={strips.map(({ description }) => nameOf(description)).join(' ')}
    >
      {strips.map((strip, i) => (
        <g key={i} transform={`translate(0 ${i * pitch})`}>
          <StripRow strip={strip} set={set} design={design} />
        </g>
      ))}
    </svg>
  );
});
