import type { Multiset } from '../../kernel/multiset.ts';
import { printExpression } from '../../language/print.ts';
import { respell } from '../../language/respell.ts';
import type { Condition, Model } from '../../language/syntax.ts';
import { branchCondition, improvementOn, withDecision, type Branch } from './branch.ts';

// All of this is plain data that a worker can send.

export interface Counts {
  /** Choices, fails and solutions together. */
  readonly nodes: number;
  readonly fails: number;
  readonly solutions: number;
}

export function totalOf(parts: readonly Counts[]): Counts {
  const total = (key: keyof Counts): number => parts.reduce((sum, part) => sum + part[key], 0);
  return { nodes: total('nodes'), fails: total('fails'), solutions: total('solutions') };
}

export interface Solution {
  /** By index: the multisets as declared, and then each integer n as [n]. */
  readonly values: readonly Multiset[];
  /** Given if the model has an objective. */
  readonly objective?: number;
}

/** How a node is reached. The root has neither parent nor branch. */
export interface Edge {
  readonly parent: number | null;
  readonly branch: Branch | null;
  /** The value that the objective must strictly improve on here. Null until there is one. */
  readonly bound: number | null;
}

export type NodeKind = 'choice' | 'fail' | 'solution';

export interface TreeNode extends Edge {
  readonly kind: NodeKind;
  readonly solution?: Solution;
}

/** A subtree that was searched and counted, but not recorded. Its parent is a recorded node. */
export interface Summary extends Edge, Counts {
  /** False while the search is still inside it. */
  readonly complete: boolean;
}

export interface Tree {
  /** In the order visited, so a parent comes before its children. Later calls only add to it. */
  readonly nodes: readonly TreeNode[];
  /** In the order visited. With `nodes`, they account for every node counted. */
  readonly summaries: readonly Summary[];
}

/** A decision as text. An element that is left out reads `2 ∉ X`. */
export function printDecision(condition: Condition, model: Model): string {
  if (condition.kind === 'and')
    return condition.operands.map((each) => printDecision(each, model)).join(' and ');
  if (condition.kind !== 'not') return printExpression(condition, model);
  return printExpression(condition.of, model).replace(/^(.*) ∈ /s, '$1 ∉ ');
}

/** A branch as an edge's label, such as `X ≻ {1,2}`, `occ(2, X) = 0` or `2 ∈ X`. */
export function printBranch(branch: Branch, model: Model): string {
  return respell(printDecision(branchCondition(branch, model), model), model.universe);
}

/** The branches from the root to a node, less those that a later one implies. */
export function decisionsTo(nodes: readonly TreeNode[], node: Edge): Branch[] {
  const upwards: Branch[] = [];
  for (let at = node; at.parent !== null; at = nodes[at.parent]) upwards.push(at.branch!);
  return upwards.reduceRight<Branch[]>(withDecision, []);
}

/**
 * Constraints to add to the model's text, so that propagation reaches the domains of a node, or of a
 * summary's root, or fails as it did. There is at most one line for each variable, and one for the objective.
 */
export function linesFor(model: Model, nodes: readonly TreeNode[], node: Edge): string[] {
  const decisions = decisionsTo(nodes, node);
  const conditions = [...new Set(decisions.map(({ variable }) => variable))].map((variable): Condition => {
    const own = decisions.filter((branch) => branch.variable === variable);
    const operands = own.map((branch) => branchCondition(branch, model));
    return operands.length === 1 ? operands[0] : { kind: 'and', operands };
  });
  if (model.objective && node.bound !== null) {
    conditions.push(improvementOn(model.objective, node.bound).condition);
  }
  return conditions.map((condition) => printDecision(condition, model));
}
