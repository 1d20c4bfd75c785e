import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import {
  printBranch,
  totalOf,
  type Counts,
  type Edge,
  type NodeKind,
  type Tree,
} from '../../../solver/search/tree.ts';
import { withFailedChoicesFolded } from './failedChoices.ts';
import type { ReplayMark } from './marks.ts';

/** A node as it is drawn. A summary gets an id past those of the recorded nodes. */
export interface DrawnNode extends Edge {
  readonly id: number;
  /** `folded` stands for a recorded subtree, and `summary` for one that was only counted. */
  readonly kind: NodeKind | 'folded' | 'summary';
  /** The counts of its whole subtree. */
  readonly counts: Counts;
  readonly children: readonly DrawnNode[];
  /** Given at a solution, if the model has one. */
  readonly objective?: number;
  readonly mark?: ReplayMark;
  /** How many failed choices in a row the node stands for, if it folds some. Its branch is the first of them. */
  readonly failedChoices?: number;
}

/** Whether a node is drawn as a triangle, which stands for a subtree. */
export const isSubtree = ({ kind }: DrawnNode): boolean => kind === 'folded' || kind === 'summary';

/** The words on the edge that leads to a node. */
export function edgeText({ branch, failedChoices }: DrawnNode, model: Model): string {
  if (!branch) return 'root';
  return failedChoices ? `${printCount(failedChoices)} choices` : printBranch(branch, model);
}

/** A replay's marks by node, and the nodes that must not be folded away. */
export interface Marking {
  readonly marks: readonly ReplayMark[];
  readonly inSight: readonly number[];
}

/**
 * What shows of a tree. A subtree folds once it has been searched to its end and holds no solution,
 * unless the user has flipped it. The path to the latest node stays open while the search goes on.
 * Failed choices that come in a row fold too.
 */
export function outlineOf(
  { nodes, summaries }: Tree,
  fold: boolean,
  flipped: ReadonlySet<number>,
  isOver: boolean,
  { marks, inSight }: Marking = { marks: [], inSight: [] },
): DrawnNode | null {
  const all = [...nodes, ...summaries];
  const children = all.map((): DrawnNode[] => []);
  const open = new Set<number>();
  for (const end of isOver ? inSight : [...inSight, all.length - 1])
    for (let id: number | null = end; id !== null && id >= 0; id = all[id].parent) open.add(id);

  let root: DrawnNode | null = null;
  // Children come after their parent, so going backwards meets them first.
  for (let id = all.length - 1; id >= 0; id--) {
    const { parent, branch, bound } = all[id];
    const own = id < nodes.length ? nodes[id].kind : 'summary';
    const counts = totalOf([
      own === 'summary'
        ? summaries[id - nodes.length]
        : { nodes: 1, fails: Number(own === 'fail'), solutions: Number(own === 'solution') },
      ...children[id].map((child) => child.counts),
    ]);
    const foldsItself = fold && counts.solutions === 0 && parent !== null && !open.has(id);
    const folded = children[id].length > 0 && foldsItself !== flipped.has(id);
    root = {
      id,
      parent,
      branch,
      bound,
      counts,
      objective: nodes.at(id)?.solution?.objective,
      mark: marks.at(id),
      kind: folded ? 'folded' : own,
      children: folded ? [] : children[id],
    };
    if (parent !== null) children[parent].unshift(root);
  }
  if (!root || !fold) return root;
  return withFailedChoicesFolded(root, flipped, ({ id, counts }) => open.has(id) || counts.solutions > 0);
}

export function findDrawn(root: DrawnNode | null, id: number): DrawnNode | undefined {
  const waiting = root ? [root] : [];
  for (const drawn of waiting) {
    if (drawn.id === id) return drawn;
    waiting.push(...drawn.children);
  }
  return undefined;
}
