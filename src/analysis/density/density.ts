import type { Box } from '../../kernel/box.ts';
import { countsBefore } from '../../kernel/boxRanks.ts';
import { universeSize, type Universe } from '../../kernel/multiset.ts';
import { isCounted } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import type { OnProgress } from '../../kernel/progress.ts';
import { binFinder, forEachOnAxis, lengthOf, multisetsAtEdges, type Axis } from './bins.ts';
import { contentsOf, type Contents, type Subject } from './subject.ts';

/** How many of a subject's multisets each bin of an axis holds. Every count is exact. */
export type Density = readonly bigint[];

/** An axis this short is quicker to try value by value than to count. */
export const SHORT_AXIS = 1024;

/** Counting one box along an axis costs about as much as placing this many multisets on it. */
const PLACINGS_PER_BOX = 1000;

const noCounts = ({ edges }: Axis): number[] => Array<number>(edges.length - 1).fill(0);

function byTrying(universe: Universe, { has }: Contents, axis: Axis): Density {
  const counts = noCounts(axis);
  forEachOnAxis(orderingOf(universe, axis.order), axis, (multiset, bin) => has(multiset) && counts[bin]++);
  return counts.map(BigInt);
}

function byPlacing(universe: Universe, { forEach }: Contents, axes: readonly Axis[]): Density[] {
  const finders = axes.map((axis) => binFinder(orderingOf(universe, axis.order), axis));
  const counts = axes.map(noCounts);
  forEach((multiset) =>
    finders.forEach((binOf, i) => {
      const bin = binOf(multiset);
      if (bin >= 0) counts[i][bin]++;
    }),
  );
  return counts.map((each) => each.map(BigInt));
}

/** Counts each box's multisets in a bin, as those before the bin's end less those before its start. */
function byCounting(
  universe: Universe,
  boxes: readonly Box[],
  axes: readonly Axis[],
  onProgress?: OnProgress,
): Density[] {
  const firsts = axes.map((axis) => multisetsAtEdges(orderingOf(universe, axis.order), axis));
  const before = axes.map(({ edges }) => edges.map(() => 0n));
  // The loop over boxes is outermost, so that a box's table of counts stays cached for all the axes.
  boxes.forEach((box, done) => {
    onProgress?.(done, boxes.length);
    axes.forEach(({ order }, i) =>
      countsBefore(order, box, firsts[i]).forEach((count, edge) => (before[i][edge] += count)),
    );
  });
  return before.map((counts) => counts.slice(1).map((count, bin) => count - counts[bin]));
}

/** A subject's density along each of some axes. Boxes are counted, at any size, and anything else is listed. */
export function densitiesOf(
  universe: Universe,
  subject: Subject,
  axes: readonly Axis[],
  onProgress?: OnProgress,
): Density[] {
  const contents = contentsOf(universe, subject);
  const { boxes } = contents;
  const long = axes.filter((axis) => isCounted(axis.order) && lengthOf(axis) > SHORT_AXIS);
  let found: Density[] = [];
  if (long.length > 0) {
    const worthCounting = boxes && boxes.length * PLACINGS_PER_BOX <= universeSize(universe);
    found = worthCounting
      ? byCounting(universe, boxes, long, onProgress)
      : byPlacing(universe, contents, long);
  }
  return axes.map((axis) => found[long.indexOf(axis)] ?? byTrying(universe, contents, axis));
}
