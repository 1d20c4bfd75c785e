import { extent } from 'd3';
import { namesOf, type Model } from '../../../language/syntax.ts';
import type { Arc } from '../../../solver/stepper/arcs.ts';
import {
  constraintNode,
  HALF_HEIGHT,
  linksOf,
  MARGIN,
  variableNode,
  type Graph,
  type Node,
} from './graph.ts';
import { layOut, type Edge } from './layout.ts';

const MOST_NODES = 60;
const MOST_ARCS = 120;
/** The labels of indexed variables are long and alike, so a network of them is folded sooner. */
const MOST_INDEXED_ARCS = 16;
/** With more nodes than this, the network needs a page's whole width. */
const SMALL_NETWORK = 14;
const WIDE = 740;
const LONGEST_LABEL = 18;
const CELL_HEIGHT = 54;
const MOST_STRETCH = 1.4;

function isLegibleWhole(model: Model, arcs: readonly Arc[]): boolean {
  const variables = namesOf(model);
  const mostArcs = variables.some((name) => name.includes('[')) ? MOST_INDEXED_ARCS : MOST_ARCS;
  return variables.length + model.constraints.length <= MOST_NODES && arcs.length <= mostArcs;
}

function isSmall(model: Model, arcs: readonly Arc[]): boolean {
  return namesOf(model).length + model.constraints.length <= SMALL_NETWORK && isLegibleWhole(model, arcs);
}

export function isDrawnWhole(model: Model, arcs: readonly Arc[], width: number): boolean {
  return width >= WIDE ? isLegibleWhole(model, arcs) : isSmall(model, arcs);
}

/** Places every variable and constraint. The model alone decides where, so it has one picture on every screen. */
export function placeWhole(model: Model, arcs: readonly Arc[]): Node[] {
  const variables = namesOf(model);
  const unplaced = [
    ...variables.map((_, i) => variableNode(model, i)),
    ...model.constraints.map((_, i) => constraintNode(model, i, LONGEST_LABEL)),
  ];
  const edges = arcs.flatMap(({ constraint, variable }): Edge[] =>
    variable === null ? [] : [[variables.length + constraint, variable]],
  );
  const halfWidths = unplaced.map(({ halfWidth }) => halfWidth);
  const cellWidth = 2 * Math.max(30, ...halfWidths) + 10;
  const columns = Math.max(3, Math.floor((isSmall(model, arcs) ? 440 : 970) / cellWidth));
  const rows = Math.max(3, Math.ceil((unplaced.length * (unplaced.length > 12 ? 1.9 : 1.4)) / columns));
  const points = layOut(halfWidths, edges, { columns, rows, cellWidth, cellHeight: CELL_HEIGHT });
  return unplaced.map((node, i) => ({ ...node, ...points[i] }));
}

/** The whole network. Any width that it does not need is used to lengthen its edges. */
export function wholeGraph(model: Model, arcs: readonly Arc[], placed: readonly Node[], room: number): Graph {
  const [top = 0, bottom = 0] = extent(placed, ({ y }) => y);
  const sidesAt = (stretch: number): number[] => [
    Math.min(...placed.map(({ x, halfWidth }) => x * stretch - halfWidth)) - MARGIN,
    Math.max(...placed.map(({ x, halfWidth }) => x * stretch + halfWidth)) + MARGIN,
  ];
  const [tightLeft, tightRight] = sidesAt(1);
  const stretch = Math.max(1, Math.min(MOST_STRETCH, room / (tightRight - tightLeft)));
  const [left, right] = placed.length > 0 ? sidesAt(stretch) : [0, room];
  const nodes = placed.map((node) => ({
    ...node,
    x: node.x * stretch - left,
    y: node.y - top + HALF_HEIGHT + MARGIN,
  }));
  const height = bottom - top + 2 * (HALF_HEIGHT + MARGIN);
  return { width: right - left, height, nodes, links: linksOf(model, arcs, nodes) };
}
