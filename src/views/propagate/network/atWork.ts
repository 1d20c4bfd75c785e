import type { Model } from '../../../language/syntax.ts';
import type { Arc } from '../../../solver/stepper/arcs.ts';
import { constraintNode, HALF_HEIGHT, linksOf, MARGIN, variableNode, type Graph } from './graph.ts';

export const AT_WORK_HEIGHT = 112;
const GAP = 6;
const WIDEST_PITCH = 130;
/** About the width of a character of a label. */
const CHARACTER = 7.5;

/** An arc's constraint over its variables. Of many variables, it has those around the arc's own that fit. */
export function graphAtWork(
  model: Model,
  arcs: readonly Arc[],
  { constraint, variable }: Arc,
  width: number,
): Graph {
  const { scope } = model.constraints[constraint];
  const unplaced = scope.map((each) => variableNode(model, each));
  const leastPitch = 2 * Math.max(HALF_HEIGHT, ...unplaced.map(({ halfWidth }) => halfWidth)) + GAP;
  const room = Math.max(1, Math.floor((width - 2 * MARGIN) / leastPitch));
  const first = Math.floor(scope.indexOf(variable ?? -1) / room) * room;
  const shown = unplaced.slice(first, first + room);
  const pitch = Math.max(leastPitch, Math.min(WIDEST_PITCH, (width - 2 * MARGIN) / shown.length));

  let most = Math.floor(width / CHARACTER) + 8;
  while (most > 8 && constraintNode(model, constraint, most).halfWidth > width / 2 - MARGIN) most -= 2;
  const nodes = [
    { ...constraintNode(model, constraint, most), x: width / 2, y: HALF_HEIGHT + MARGIN },
    ...shown.map((node, i) => ({
      ...node,
      x: width / 2 + (i - (shown.length - 1) / 2) * pitch,
      y: AT_WORK_HEIGHT - HALF_HEIGHT - MARGIN,
    })),
  ];
  return { width, height: AT_WORK_HEIGHT, nodes, links: linksOf(model, arcs, nodes) };
}
