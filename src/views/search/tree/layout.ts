import { max, sum } from 'd3';
import { textWidth } from '../../../ui/tile/label.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { captionsOf } from './captions.ts';
import { isSubtree, type DrawnNode } from './outline.ts';

// Trees that are compared are drawn to one scale. Each leaf has a column of its own, and a folded subtree's column
// grows with its leaves. So however two trees are folded, the one with less work looks smaller.

export interface Placed {
  readonly drawn: DrawnNode;
  /** The node's centre. A triangle hangs from there. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly parent: Placed | null;
}

export interface TreeLayout {
  readonly width: number;
  readonly height: number;
  /** The nodes, in the order that the search met them. */
  readonly placed: readonly Placed[];
  readonly fontSize: number;
  /** How much the drawing is shrunk. */
  readonly scale: number;
  /** The tree's share of the room. A drawing that is larger scrolls in it. */
  readonly panel: Size;
}

export interface LayoutOptions {
  /** Whether the trees stand one above the other. */
  readonly isStacked: boolean;
  readonly fontSize: number;
  /** Labels stay this large as a tree shrinks, so fewer of them have room. */
  readonly leastFontSize: number;
  /** How far a small tree may be enlarged. */
  readonly mostScale: number;
  /** Rather than shrink further than this, a tree scrolls. */
  readonly leastScale: number;
}

export const RADIUS = 7;
const COLUMN = { least: 17, roomy: 40, most: 90 };
const ROW = { least: 17, roomy: 55, most: 84 };
const MARGIN = { side: 40, top: 14, bottom: 26 };
const NARROWEST_PANEL = 200;
/** Folded subtrees get at least this share of the width, however many single nodes there are. */
const FOLDED_SHARE = 0.3;
const TALLEST_TRIANGLE = 190;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
const leafCount = ({ counts }: DrawnNode): number => counts.fails + counts.solutions;

interface Leaf {
  readonly drawn: DrawnNode;
  readonly depth: number;
  readonly captionWidth: number;
}

function leavesOf(drawn: DrawnNode, fontSize: number, depth = 0, leaves: Leaf[] = []): Leaf[] {
  for (const child of drawn.children) leavesOf(child, fontSize, depth + 1, leaves);
  if (drawn.children.length > 0) return leaves;
  const captionWidth = fontSize * (max(captionsOf(drawn), ({ text }) => textWidth(text) + 0.7) ?? 0);
  leaves.push({ drawn, depth, captionWidth });
  return leaves;
}

/** Lays the trees out in a room, unscaled. They come out larger than it if their nodes would otherwise crowd. */
function spread(roots: readonly DrawnNode[], room: Size, isStacked: boolean, fontSize: number): TreeLayout[] {
  const leaves = roots.map((root) => leavesOf(root, fontSize));
  const across = (each: readonly number[]): number => (isStacked ? max(each)! : sum(each));
  const along = (each: readonly number[]): number => (isStacked ? sum(each) : max(each)!);

  const columns = across(leaves.map(({ length }) => length));
  const least = clamp((0.35 * room.width) / columns, COLUMN.least, COLUMN.roomy);
  const triangleWidth = (drawn: DrawnNode, perLeaf: number): number =>
    2 * RADIUS + Math.min(perLeaf, COLUMN.least) * leafCount(drawn) * 0.85;
  const columnOf = ({ drawn, captionWidth }: Leaf, perLeaf: number): number =>
    Math.max(least, captionWidth, isSubtree(drawn) ? triangleWidth(drawn, perLeaf) + 6 : perLeaf);
  const spansAt = (perLeaf: number): number[] =>
    leaves.map((own) => sum(own, (leaf) => columnOf(leaf, perLeaf)));
  const widthOf = (span: number): number => Math.max(NARROWEST_PANEL, span + 2 * MARGIN.side);

  // The width of one leaf is the greatest that lets the trees fit.
  const work = across(roots.map((root) => Math.max(1, leafCount(root))));
  let [perLeaf, tooWide] = [Math.min(COLUMN.least, (FOLDED_SHARE * room.width) / work), COLUMN.most];
  for (let round = 0; round < 12; round++) {
    const middle = Math.sqrt(perLeaf * tooWide);
    if (across(spansAt(middle).map(widthOf)) <= room.width) perLeaf = middle;
    else tooWide = middle;
  }
  const spans = spansAt(perLeaf);
  const spare = Math.max(0, room.width - across(spans.map(widthOf)));

  // A large triangle needs rows below its apex, and a caption of several lines needs room below that.
  const depths = leaves.map((own) =>
    max(
      own,
      ({ drawn, depth }) => depth + (isSubtree(drawn) ? Math.min(2, triangleWidth(drawn, perLeaf) / 80) : 0),
    )!,
  );
  const lines = max(leaves.flat(), ({ drawn }) => captionsOf(drawn).length)!;
  const bottom = MARGIN.bottom + (fontSize + 3) * Math.max(0, lines - 1) + Math.max(0, fontSize - 12);
  const margins = along(roots.map(() => MARGIN.top + bottom));
  const row = clamp((room.height - margins) / Math.max(1, along(depths)), ROW.least, ROW.most);

  return roots.map((root, i) => {
    const width = isStacked
      ? Math.max(room.width, widthOf(spans[i]))
      : widthOf(spans[i]) + spare / roots.length;
    const height = MARGIN.top + (isStacked ? depths[i] : max(depths)!) * row + bottom;
    const xs = new Map<DrawnNode, number>();
    let left = (width - spans[i]) / 2;
    for (const leaf of leaves[i]) {
      xs.set(leaf.drawn, left + columnOf(leaf, perLeaf) / 2);
      left += columnOf(leaf, perLeaf);
    }
    const xOf = (drawn: DrawnNode): number =>
      xs.get(drawn) ?? xs.set(drawn, sum(drawn.children, xOf) / drawn.children.length).get(drawn)!;

    const placed: Placed[] = [];
    const place = (drawn: DrawnNode, parent: Placed | null, depth: number): void => {
      const y = MARGIN.top + depth * row;
      const breadth = isSubtree(drawn) ? triangleWidth(drawn, perLeaf) : 2 * RADIUS;
      const tallest = Math.min(TALLEST_TRIANGLE, height - bottom - y + 2 * RADIUS);
      const node = {
        drawn,
        parent,
        depth,
        x: xOf(drawn),
        y,
        width: breadth,
        height: clamp(breadth, 2 * RADIUS, tallest),
      };
      placed.push(node);
      for (const child of drawn.children) place(child, node, depth + 1);
    };
    place(root, null, 0);
    return { width, height, placed, fontSize, scale: 1, panel: room };
  });
}

/** Shares a room among trees. They grow and shrink together, or else scroll. */
export function layOutTrees(roots: readonly DrawnNode[], room: Size, options: LayoutOptions): TreeLayout[] {
  const { isStacked, fontSize, leastFontSize, mostScale, leastScale } = options;
  const [shared, whole] = isStacked ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const fontSizeAt = (scale: number): number => Math.max(fontSize, leastFontSize / scale);
  const at = (scale: number): TreeLayout[] =>
    spread(roots, { width: room.width / scale, height: room.height / scale }, isStacked, fontSizeAt(scale));
  const fitOf = (trees: readonly Size[]): number =>
    Math.min(
      room[shared] / sum(trees, (tree) => tree[shared]),
      room[whole] / max(trees, (tree) => tree[whole])!,
    );

  // Small trees are enlarged for as long as their labels would still have room.
  const roomy = roots.map((root) => {
    const leaves = leavesOf(root, fontSize);
    const depth = max(leaves, (leaf) => leaf.depth)!;
    return { width: (leaves.length + 2) * COLUMN.most, height: (depth + 1) * ROW.roomy };
  });
  let scale = clamp(fitOf(roomy), 1, mostScale);
  let trees = at(scale);
  const fitting = fitOf(trees);
  if (fitting < 0.999 * scale && fitting >= leastScale) {
    trees = at(fitting);
    // Labels that keep their size take more room in a shrunk tree.
    scale = Math.min(fitting, fitOf(trees));
  }
  const total = sum(trees, (tree) => tree[shared]);
  const scrolls = total * scale > room[shared] + 1;
  const shareOf = (tree: TreeLayout): number =>
    scrolls && trees.length > 1 ? clamp(tree[shared] / total, 0.25, 0.75) : tree[shared] / total;
  return trees.map((tree) => ({
    ...tree,
    scale,
    fontSize: fontSizeAt(scale),
    panel: { ...room, [shared]: room[shared] * shareOf(tree) },
  }));
}
