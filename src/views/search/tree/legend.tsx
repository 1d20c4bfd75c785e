import type { Mark } from '../../common/view.ts';
import { NodeShape, type Shape } from './NodeShape.tsx';
import type { DrawnNode } from './outline.ts';

export function shapeOf({ kind, mark }: DrawnNode): Shape {
  return mark?.kind === 'earlier' || mark?.kind === 'missed' ? mark.kind : kind;
}

export function fateOf({ counts, mark }: DrawnNode): 'fruitful' | 'saved' | undefined {
  return counts.solutions > 0 ? 'fruitful' : mark?.kind === 'saved' ? 'saved' : undefined;
}

/** The entry of the legend that explains a node. */
export function markIdOf(drawn: DrawnNode): string {
  const shape = shapeOf(drawn);
  if (shape === 'solution' && drawn.objective !== undefined) return 'valued';
  return fateOf(drawn) === 'saved' && shape !== 'choice' ? 'saved' : shape;
}

const MARKS: readonly (readonly [id: string, shape: Shape, meaning: string])[] = [
  ['choice', 'choice', 'choice'],
  ['fail', 'fail', 'fail'],
  ['solution', 'solution', 'solution'],
  ['valued', 'solution', 'solution, and its objective'],
  ['folded', 'folded', 'folded: the more fails, the wider'],
  ['summary', 'summary', 'counted, not recorded'],
  ['earlier', 'earlier', 'the follower fails first, and saves (−)'],
  ['saved', 'fail', 'saved fail'],
  ['missed', 'missed', 'fail that the follower misses (+)'],
];

export const TREE_LEGEND: readonly Mark[] = MARKS.map(([id, shape, meaning]) => ({
  id,
  meaning,
  sample: (
    <NodeShape shape={shape} fate={id === 'saved' ? 'saved' : undefined} transform="translate(13 10)" />
  ),
}));
