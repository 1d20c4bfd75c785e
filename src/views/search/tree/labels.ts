import { greatest, group } from 'd3';
import type { Model } from '../../../language/syntax.ts';
import { textWidth } from '../../../ui/tile/label.ts';
import { abridged } from '../../../ui/words.ts';
import { captionsOf, type Words } from './captions.ts';
import { RADIUS, type Placed, type TreeLayout } from './layout.ts';
import { edgeText, isSubtree } from './outline.ts';

interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

type Label = Words & Rectangle & { readonly isInside?: true };

/** In a larger tree only the chosen path has labels on its edges. */
const MOST_LABELLED = 400;
const LONGEST_LABEL = 36;
const TRIANGLE_SLICES = 5;

const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Rectangles that cover a node. A triangle takes several, so that a label can stand close to its side. */
function boxesOf({ x, y, width, height }: Placed): Rectangle[] {
  const slices = height > 2 * RADIUS ? TRIANGLE_SLICES : 1;
  return Array.from({ length: slices }, (_, i) => {
    const breadth = (width * (i + 1)) / slices;
    return {
      x: x - breadth / 2,
      y: y - RADIUS + (height * i) / slices,
      width: breadth,
      height: height / slices,
    };
  });
}

const footOf = ({ y, height }: Placed): number => y - RADIUS + height;

/** A triangle's captions, stacked on its base. Null if they do not fit inside it. */
function captionsInside(node: Placed, fontSize: number): Label[] | null {
  const height = fontSize + 3;
  const stack = captionsOf(node.drawn).map((words, line, { length }): Label => {
    const width = textWidth(words.text) * fontSize;
    const y = footOf(node) - 3 - (length - line) * height;
    return { ...words, x: node.x - width / 2, y, width, height, isInside: true };
  });
  const fits = ({ y, width }: Label): boolean => (node.width * (y - node.y + RADIUS)) / node.height >= width;
  return stack.every(fits) ? stack : null;
}

/** Places labels, the most important first. One that would touch a node or another label is left out. */
export function labelsFor(
  { placed, width, height, fontSize }: TreeLayout,
  chosen: Placed | undefined,
  model: Model,
): Label[] {
  const lineHeight = fontSize + 2;
  const CELL = 64;
  const taken = new Map<number, Rectangle[]>();
  const cellsOf = ({ x, width: breadth }: Rectangle): Rectangle[][] =>
    Array.from({ length: Math.floor((x + breadth) / CELL) - Math.floor(x / CELL) + 1 }, (_, i) => {
      const cell = Math.floor(x / CELL) + i;
      return taken.get(cell) ?? taken.set(cell, []).get(cell)!;
    });
  const take = (rectangle: Rectangle): void => cellsOf(rectangle).forEach((cell) => cell.push(rectangle));
  for (const node of placed) boxesOf(node).forEach(take);

  const labels: Label[] = [];
  /** A label, or undefined if it has no room. `corner` gives its top left, which may depend on how wide it is. */
  const fitted = (words: Words, corner: (breadth: number) => readonly number[]): Label | undefined => {
    const breadth = textWidth(words.text.replace(/[≻∅]/g, 'W')) * fontSize;
    const [x, y] = corner(breadth);
    const label = { ...words, x, y, width: breadth, height: lineHeight };
    const isInside = x >= 0 && y >= 0 && x + breadth <= width && y + lineHeight <= height;
    const isFree = isInside && !cellsOf(label).some((cell) => cell.some((other) => overlap(label, other)));
    return isFree ? label : undefined;
  };
  const place = (label: Label): void => {
    labels.push(label);
    // Two numbers with no gap between them would read as one.
    take({ ...label, x: label.x - fontSize / 3, width: label.width + (2 * fontSize) / 3 });
  };

  /** Stacks a node's captions on the side where most fit, since one that strayed would seem to be another node's. */
  const caption = (node: Placed, lines: readonly Words[]): boolean => {
    const { drawn, x, y } = node;
    const foot = footOf((drawn.mark?.letter && placed.find(({ parent }) => parent === node)) || node);
    const below = (breadth: number): number[] => [x - breadth / 2, foot + 2];
    const right = (): number[] => [x + RADIUS + 3, y - lineHeight / 2];
    const left = (breadth: number): number[] => [x - RADIUS - 3 - breadth, y - lineHeight / 2];
    const stacks = (drawn.children.length > 0 ? [right, left, below] : [below, right, left]).map((side) => {
      const stack: Label[] = [];
      for (const [line, words] of lines.entries()) {
        const label = fitted(words, (breadth) => [side(breadth)[0], side(breadth)[1] + line * lineHeight]);
        if (!label) break;
        stack.push(label);
      }
      return stack;
    });
    const fullest = greatest(stacks, ({ length }) => length)!;
    fullest.forEach(place);
    return fullest.length > 0;
  };
  // The list of savings refers to nodes by letter, so a letter that has no room for its count stands alone.
  const letterAt = ({ drawn }: Placed): string => drawn.mark?.letter ?? '';
  for (const node of placed.filter(letterAt).sort((a, b) => letterAt(a).localeCompare(letterAt(b)))) {
    if (!caption(node, captionsOf(node.drawn))) caption(node, [{ kind: 'saved', text: letterAt(node) }]);
  }
  for (const node of placed.filter((each) => !letterAt(each))) {
    const inside = captionsInside(node, fontSize);
    if (inside) labels.push(...inside);
    else caption(node, captionsOf(node.drawn));
  }
  const levels = group(placed, ({ depth }) => depth);
  /** Whether another edge runs through a label, which could then be read as that edge's. */
  const crossesEdge = (label: Rectangle, depth: number, own?: Placed): boolean =>
    (levels.get(depth) ?? []).some((other) => {
      const from = other.parent!;
      const xAt = (y: number): number =>
        from.x + (other.x - from.x) * Math.max(0, Math.min(1, (y - from.y) / (other.y - from.y)));
      const ends = [xAt(label.y), xAt(label.y + label.height)];
      return other !== own && Math.min(...ends) < label.x + label.width && label.x < Math.max(...ends);
    });
  const labelled = new Set<Placed>();
  const path = new Set<Placed>();
  for (let at: Placed | null | undefined = chosen; at; at = at.parent) path.add(at);
  // A label inside a saved subtree would read as the decision of the node that saves it.
  const others =
    placed.length <= MOST_LABELLED ? placed.filter(({ drawn }) => drawn.mark?.kind !== 'saved') : [];
  for (const node of new Set([...path, ...others.sort((a, b) => a.depth - b.depth)])) {
    const { drawn, x, y, parent } = node;
    if (!parent || !drawn.branch) continue;
    const [midX, top] = [(x + parent.x) / 2, (y + parent.y) / 2 - fontSize];
    const label = (text: string): boolean => {
      const beside = (anchor: number, gap: number, breadth: number): number =>
        x < parent.x ? anchor - breadth - gap : anchor + gap;
      // An edge that is too short for a label gets it beside its node.
      if (y - parent.y < (x === parent.x ? 2.5 : 1.4) * lineHeight) {
        const at = fitted({ text, kind: 'branch' }, (breadth) => [
          beside(x, RADIUS + 4, breadth),
          y - lineHeight / 2,
        ]);
        const isClear =
          at && !isSubtree(drawn) && ![node.depth, node.depth + 1].some((depth) => crossesEdge(at, depth));
        if (isClear) place(at);
        return Boolean(isClear);
      }
      const at = fitted({ text, kind: 'branch' }, (breadth) => [beside(midX, 5, breadth), top]);
      if (!at || crossesEdge(at, node.depth, node)) return false;
      // A label just under another node would read as that node's caption.
      const above = { ...at, y: top - fontSize, height: fontSize };
      const isCaption = placed.some(
        (other) => other !== parent && other.depth === parent.depth && overlap(above, boxesOf(other).at(-1)!),
      );
      if (!isCaption) place(at);
      return !isCaption;
    };
    if (label(abridged(edgeText(drawn, model), LONGEST_LABEL))) labelled.add(parent);
    else if (labelled.has(parent) && parent.drawn.children[0] !== drawn) label('else');
  }
  return labels;
}
