import type { Box } from '../../kernel/box.ts';
import { multisetsAt } from '../../kernel/boxRanks.ts';
import { countBox } from '../../kernel/counting.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import { randomWord } from '../../kernel/random.ts';
import { binFinder, forEachOnAxis, lengthOf, type Axis } from './bins.ts';
import { contentsOf, type Contents, type Subject } from './subject.ts';

/** The multisets whose ranks in two orders fall in one bin of each. */
interface SquareCell {
  readonly bins: readonly [number, number];
  readonly members: number;
  readonly others: number;
}

/** Two orders as the axes of a square, in which each multiset is the point given by its two ranks. */
export interface Square {
  /** Only the cells that hold a multiset. */
  readonly cells: readonly SquareCell[];
  /** Whether the cells count only a sample, in which members of the set are over-represented. */
  readonly sampled: boolean;
}

/** The square is exact if either axis is this short. */
const MOST_LISTED = 2 ** 18;
/** How many multisets are drawn along each axis, and how many from the members. */
const SAMPLE_SIZE = 700;

/** A stratified sample of `0..total - 1`. Even steps could fall in with a period of the order, and miss its pattern. */
function samplePlaces(total: bigint): bigint[] {
  const parts = Math.min(SAMPLE_SIZE, Number(total));
  return Array.from({ length: parts }, (_, part) => {
    const [start, end] = [part, part + 1].map((edge) => (total * BigInt(edge)) / BigInt(parts));
    return start + (((end - start) * BigInt(randomWord(0, [part]))) >> 32n);
  });
}

function sampleOfBoxes(boxes: readonly Box[]): Multiset[] {
  const sizes = boxes.map(countBox);
  const places = samplePlaces(sizes.reduce((total, size) => total + size, 0n));
  let end = 0n;
  return boxes.flatMap((box, i) => {
    const start = end;
    end += sizes[i];
    const own = places.filter((place) => start <= place && place < end).map((place) => place - start);
    return multisetsAt(box, own);
  });
}

/** Members are sampled apart, since they may be too rare for any other sample to meet one. */
function forSomeMembers({ boxes, forEach }: Contents, visit: (member: Multiset) => void): void {
  if (boxes) sampleOfBoxes(boxes).forEach((member) => visit(member));
  else forEach(visit);
}

export function squareOf(universe: Universe, subject: Subject, axes: readonly [Axis, Axis]): Square {
  const contents = contentsOf(universe, subject);
  const orderings = axes.map(({ order }) => orderingOf(universe, order));
  const finders = axes.map((axis, i) => binFinder(orderings[i], axis));
  const cells = new Map<number, { bins: [number, number]; members: number; others: number }>();
  const add = (multiset: Multiset, across = finders[0](multiset), up = finders[1](multiset)): void => {
    if (across < 0 || up < 0) return;
    const place = across * axes[1].edges.length + up;
    if (!cells.has(place)) cells.set(place, { bins: [across, up], members: 0, others: 0 });
    cells.get(place)![contents.has(multiset) ? 'members' : 'others']++;
  };

  const shorter = lengthOf(axes[0]) <= lengthOf(axes[1]) ? 0 : 1;
  const sampled = lengthOf(axes[shorter]) > MOST_LISTED;
  if (sampled) {
    axes.forEach((axis, i) => {
      for (const place of samplePlaces(lengthOf(axis))) add(orderings[i].unrank(axis.edges[0] + place));
    });
    forSomeMembers(contents, (member) => add(member));
  } else {
    forEachOnAxis(orderings[shorter], axes[shorter], (multiset, bin) =>
      shorter === 0 ? add(multiset, bin) : add(multiset, undefined, bin),
    );
  }
  return { cells: [...cells.values()], sampled };
}
