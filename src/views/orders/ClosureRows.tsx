import { useMemo, type ReactNode } from 'react';
import { nextExtra } from '../../representations/extras.ts';
import type { KnownSet } from '../../store/set.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { Excerpt } from '../../ui/timeline/Excerpt.tsx';
import { INSET } from '../../ui/timeline/Sheet.tsx';
import { slotsAround, type Slot } from '../../ui/timeline/slots.ts';
import { spanBetween } from '../../ui/timeline/useListbox.ts';
import { rem } from '../../ui/useWidth.ts';
import type { Stage } from './actions.ts';
import { dropTarget, RowHeading } from './RowHeading.tsx';
import type { Row } from './rows.ts';
import { ClosureFigures } from './ClosureFigures.tsx';

/** Chooses a row's tiles: the bounds, one extra value, and as many listed members as there is room for. */
function slotsOf(
  { ordering, closure, span }: Row,
  { set, description, listing }: KnownSet,
  room: number,
): Slot[] {
  const listed = description?.kind === 'list' ? description.members.slice(0, room).map(ordering.rank) : [];
  const extra = set && span && closure?.extras && !listing ? nextExtra(ordering, set, closure, null) : null;
  const reach =
    closure ??
    listed.reduce(
      ({ from, to }, rank) => spanBetween(rank < from ? rank : from, rank > to ? rank : to),
      spanBetween(listed[0] ?? 0n, listed[0] ?? 0n),
    );
  return slotsAround(reach, extra ? [ordering.rank(extra), ...listed] : listed, ordering.size, room);
}

/** Each row cut down to its own closure, which is what a slide or a figure of a large universe has room for. */
export default function ClosureRows({
  stage,
  design,
}: {
  readonly stage: Stage;
  readonly design: TileDesign;
}): ReactNode {
  const { rows, known, viewport } = stage;
  const room = Math.floor(viewport.room + 0.01);
  const slots = useMemo(() => rows.map((row) => slotsOf(row, known, room)), [rows, known, room]);
  return (
    <div className="closure-rows">
      {rows.map((row, i) => {
        const [width, height] = [
          Math.max(room, slots[i].length) * design.pitch + 2 * INSET,
          design.height + 2 * INSET,
        ];
        return (
          <div key={row.name} className="order-row" {...dropTarget(rows, i)}>
            <RowHeading rows={rows} index={i} />
            <div className="row-picture">
              <svg
                translate="no"
                role="img"
                aria-label={`The closure in ${row.title}, with long stretches left out`}
                viewBox={`${-INSET - 2} ${-INSET} ${width} ${height}`}
                style={{ width: rem(width) }}
              >
                <Excerpt
                  ordering={row.ordering}
                  slots={slots[i]}
                  span={row.span}
                  design={design}
                  stateOf={(value) => row.markOf(value).state}
                />
              </svg>
            </div>
            <ClosureFigures stage={stage} row={row} />
          </div>
        );
      })}
    </div>
  );
}
