import type { Order } from '../../kernel/order.ts';
import type { Model } from '../../language/syntax.ts';
import { branchCondition, improvementOn, type Branch } from '../search/branch.ts';
import { decisionsTo, printDecision, type Edge, type TreeNode } from '../search/tree.ts';
import { readIn, textReadIn } from './positions.ts';

/** What the follower propagates at a node, beside the model. */
export interface Decided {
  readonly decisions: readonly Branch[];
  /** The value that the objective must improve on. */
  readonly bound: number | null;
}

export function decidedAt(nodes: readonly TreeNode[], node: Edge): Decided {
  return { decisions: decisionsTo(nodes, node), bound: node.bound };
}

/** A node's decisions and bound as constraints. Each comparison of positions names the guide's order. */
export function linesAt(model: Model, order: Order, { decisions, bound }: Decided): string[] {
  const conditions = decisions.map((branch) => branchCondition(branch, model));
  if (bound !== null) conditions.push(improvementOn(model.objective!, bound).condition);
  return readIn(order, conditions).map((condition) => printDecision(condition, model));
}

/** A model's text and the lines to add to it, so that any representation propagates what the follower would at a node. */
export function writeNode(
  text: string,
  model: Model,
  order: Order,
  decided: Decided,
): { readonly text: string; readonly lines: readonly string[] } {
  return { text: textReadIn(order, text, model), lines: linesAt(model, order, decided) };
}
