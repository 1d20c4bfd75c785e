import { groups } from 'd3';
import { printExpression } from '../../../language/print.ts';
import { namesOf, type Model } from '../../../language/syntax.ts';
import type { Arc } from '../../../solver/stepper/arcs.ts';
import { asDeclared } from '../../../solver/variables.ts';
import { constraintText, variableName } from '../../common/phrases.ts';
import {
  unplacedNode,
  linksOf,
  MARGIN,
  variableNode,
  type UnplacedNode,
  type Graph,
  type Node,
} from './graph.ts';

const MOST_ROWS = 14;
const ROW_HEIGHT = 36;
const LONGEST_LABEL = 26;
/** The room for the links between the two columns. */
const GUTTER = 92;

/** A name without its indices: G for G[1,2] and for G1_2. */
const stemOf = (name: string): string => name.replace(/\[.*\]$|(?<=.)[\d_]+$/, '');

/** The constraints in groups: the cases of one forall, or others that differ only in their indices and numbers. */
function familiesOf(model: Model): number[][] {
  const names = {
    ...model,
    variables: model.variables.map(stemOf),
    integers: model.integers?.map((integer) => ({ ...integer, name: stemOf(integer.name) })),
  };
  const keys = model.constraints.map(({ condition, scope, span, indices }) => {
    if (!indices) return printExpression(condition, names).replace(/\d+/g, '0');
    // A case can hold unlike constraints, which differ in their relation or in their arrays.
    const relation = 'operator' in condition ? condition.operator : condition.kind;
    return [
      span.from,
      relation,
      ...new Set(scope.map((variable) => stemOf(variableName(model, variable)))),
    ].join(' ');
  });
  return groups(keys.keys(), (i) => keys[i]).map(([, members]) => members);
}

/**
 * The network with a node for each array, and one for each family of constraints that are alike. Null if even
 * that is too large.
 */
export function foldedGraph(model: Model, arcs: readonly Arc[]): Graph | null {
  const names = namesOf(model);
  const arrays = groups(asDeclared(model), (i) => stemOf(names[i]));
  const families = familiesOf(model);
  const rows = Math.max(arrays.length, families.length);
  if (rows > MOST_ROWS || arrays.length === 0 || families.length === 0) return null;

  const constraints = families.map((members) => {
    const title = `${constraintText(model, members[0], 300)}${members.length > 1 ? ', and others like it' : ''}`;
    return unplacedNode('constraint', members, constraintText(model, members[0], LONGEST_LABEL), title);
  });
  const variables = arrays.map(([stem, members]) => {
    if (members.length === 1) return variableNode(model, members[0]);
    const title = `${names[members[0]]} to ${names[members.at(-1)!]}`;
    return unplacedNode('variable', members, stem, title);
  });

  const height = rows * ROW_HEIGHT;
  const column = (unplaced: readonly UnplacedNode[], left: number): Node[] => {
    const halfWidth = Math.max(...unplaced.map((node) => node.halfWidth));
    return unplaced.map((node, i) => ({
      ...node,
      halfWidth,
      x: left + halfWidth,
      y: (height * (i + 0.5)) / unplaced.length,
    }));
  };
  const rightOf = ([{ x, halfWidth }]: readonly Node[]): number => x + halfWidth;
  const left = column(constraints, MARGIN);
  const right = column(variables, rightOf(left) + GUTTER);
  const nodes = [...left, ...right];
  // A link leaves from the end of its box, or it would run under the boxes above and below.
  const end = (node: Node): Node => ({ ...node, x: rightOf(left) - 2, halfWidth: 2 });
  return { width: rightOf(right) + MARGIN, height, nodes, links: linksOf(model, arcs, nodes, end) };
}
