import { range, sort } from 'd3';
import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import type { Arc } from '../../../solver/stepper/arcs.ts';
import { textWidth } from '../../../ui/tile/label.ts';
import { constraintText, variableName } from '../../common/phrases.ts';
import { arcName } from '../words/phrases.ts';
import type { Point } from './layout.ts';

/** A node that has no place yet. It stands for one variable or constraint, or for several that are alike. */
export interface UnplacedNode {
  readonly kind: 'variable' | 'constraint';
  readonly members: readonly number[];
  readonly label: string;
  /** The label at greater length, for a tooltip. */
  readonly title: string;
  /** How many members it has, if it has several. */
  readonly note?: string;
  readonly halfWidth: number;
}

export interface Node extends UnplacedNode, Point {}

/** The arcs from a constraint's node to a variable's, with a place for their marker. */
export interface Link {
  readonly arcs: readonly number[];
  readonly name: string;
  readonly from: Node;
  readonly to: Node;
  readonly marker: Point;
}

export interface Graph {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly Node[];
  readonly links: readonly Link[];
}

export const FONT_SIZE = 14;
export const HALF_HEIGHT = 14;
export const MARKER_RADIUS = 9;
/** The room around a drawing for the strokes of its outermost nodes. */
export const MARGIN = 4;
const LONGEST_NAME = 18;
const LONGEST_TITLE = 300;

export function unplacedNode(
  kind: UnplacedNode['kind'],
  members: readonly number[],
  label: string,
  title = label,
): UnplacedNode {
  const note = members.length > 1 ? `${printCount(members.length)} alike` : undefined;
  const breadth = textWidth(label.replace(/[^ -~]/g, 'n') + (note ?? '')) * FONT_SIZE;
  // `textWidth` estimates bold type, which only variables have, so a constraint's label is a little narrower.
  const halfWidth = kind === 'variable' ? breadth / 2 + 8 : breadth * 0.46 + 10;
  return { kind, members, label, title, note, halfWidth: Math.max(HALF_HEIGHT + 2, halfWidth) };
}

export function variableNode(model: Model, variable: number): UnplacedNode {
  const name = variableName(model, variable);
  return unplacedNode(
    'variable',
    [variable],
    name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name,
    name,
  );
}

export function constraintNode(model: Model, constraint: number, most: number): UnplacedNode {
  const [label, title] = [most, LONGEST_TITLE].map((length) => constraintText(model, constraint, length));
  return unplacedNode('constraint', [constraint], label, title);
}

/** A place on an edge, near its constraint, that is clear of nodes and of other markers. */
function placeMarker(a: Node, b: Node, nodes: readonly Node[], taken: readonly Point[]): Point {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const inside = ({ halfWidth }: Node): number =>
    Math.min(halfWidth / Math.abs(dx), HALF_HEIGHT / Math.abs(dy));
  const best = Math.min((inside(a) + 1 - inside(b)) / 2, inside(a) + 34 / Math.hypot(dx, dy));
  const places = sort([best, ...range(0.1, 0.9, 0.03)], (t) => Math.abs(t - best)).map((t) => ({
    x: a.x + t * dx,
    y: a.y + t * dy,
  }));
  const isClear = ({ x, y }: Point): boolean =>
    taken.every((other) => Math.hypot(x - other.x, y - other.y) > 2.4 * MARKER_RADIUS) &&
    nodes.every(
      (node) =>
        Math.abs(x - node.x) > node.halfWidth + MARKER_RADIUS ||
        Math.abs(y - node.y) > HALF_HEIGHT + MARKER_RADIUS,
    );
  return places.find(isClear) ?? places[0];
}

/** Joins placed nodes by the arcs between their members. `start` gives where a link leaves its constraint. */
export function linksOf(
  model: Model,
  arcs: readonly Arc[],
  nodes: readonly Node[],
  start = (constraint: Node, _variable: Node): Node => constraint,
): Link[] {
  const owners = { variable: new Map<number | null, Node>(), constraint: new Map<number, Node>() };
  for (const node of nodes) for (const member of node.members) owners[node.kind].set(member, node);
  const bundles: { from: Node; to: Node; arcs: number[] }[] = [];
  arcs.forEach(({ constraint, variable }, arc) => {
    const [from, to] = [owners.constraint.get(constraint), owners.variable.get(variable)];
    if (!from || !to) return;
    const bundle = bundles.find((known) => known.from === from && known.to === to);
    if (bundle) bundle.arcs.push(arc);
    else bundles.push({ from, to, arcs: [arc] });
  });
  const markers: Point[] = [];
  return bundles.map(({ from: constraint, to, arcs: bundle }, i) => {
    const from = start(constraint, to);
    markers.push(placeMarker(from, to, nodes, markers));
    const name = bundle.length === 1 ? arcName(model, arcs[bundle[0]]) : `${from.label} on ${to.label}`;
    return { arcs: bundle, name, from, to, marker: markers[i] };
  });
}
