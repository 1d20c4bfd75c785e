import { memo, useEffect, useId, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import type { TreeNode } from '../../../solver/search/tree.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { shortcutOf } from '../../../ui/keys.ts';
import { PRESENTED_FONT, useDrawingMode } from '../../../ui/presented.ts';
import { rem, unitSize, useHeight, useWidth } from '../../../ui/useWidth.ts';
import { counted } from '../../../ui/words.ts';
import { currentScene, lookAt } from '../inputs.ts';
import { FONT_SIZE, layOutTree, RADIUS, type Placed, type TreeLayout } from './layout.ts';
import { isDifference } from './marks.ts';
import { SHAPES } from './NodeShape.tsx';
import { edgeText, type DrawnNode } from './outline.ts';

const LEAST_LABEL_PX = 8.5;
/** A clicker cannot scroll, so a presented tree may shrink this far. Its labels keep their size, so fewer fit. */
const LEAST_PRESENTED = 0.4;

export function flip(side: 0 | 1, id: number): void {
  const { flipped } = currentScene();
  const others = flipped.filter(([tree, node]) => tree !== side || node !== id);
  lookAt({ flipped: others.length < flipped.length ? others : [...flipped, [side, id]] });
}

function markText({ kind, mark }: DrawnNode): string {
  if (!mark) return '';
  const { saved, missed } = mark.counts;
  if (mark.kind === 'earlier') return `, the follower fails first and saves ${counted(saved, 'fail')}`;
  if (mark.kind) return `, ${mark.kind}`;
  return kind === 'folded' || kind === 'summary'
    ? `, ${printCount(saved)} saved, ${printCount(missed)} missed`
    : '';
}

function nameOf(drawn: DrawnNode, model: Model): string {
  const { kind, counts } = drawn;
  const what = kind === 'folded' || kind === 'summary' ? `${kind}, ${counted(counts.fails, 'fail')}` : kind;
  return `${edgeText(drawn, model)}: ${what}${markText(drawn)}`;
}

function shapeOf({ kind, mark }: DrawnNode): keyof typeof SHAPES {
  return mark?.kind === 'earlier' || mark?.kind === 'missed' ? mark.kind : kind;
}

function classOf(drawn: DrawnNode): string {
  const fate = drawn.counts.solutions > 0 ? 'fruitful' : drawn.mark?.kind === 'saved' ? 'saved' : '';
  return `tree-node ${shapeOf(drawn)} ${fate}`;
}

interface TreePictureProps {
  readonly root: DrawnNode;
  readonly nodes: readonly TreeNode[];
  readonly model: Model;
  readonly name: string;
  readonly side: 0 | 1;
  /** The node that the user chose, or else the latest that was stepped to. */
  readonly chosen: number | null;
  /** Opens a node where a replay's guide and follower differ. */
  readonly onOpen?: (drawn: DrawnNode) => void;
}

export const TreePicture = memo(function TreePicture({
  root,
  nodes,
  model,
  name,
  side,
  chosen,
  onOpen,
}: TreePictureProps): ReactNode {
  const id = useId();
  const presenting = usePresenting();
  const mode = useDrawingMode();
  const scroller = useRef<HTMLDivElement>(null);
  const [[widthGauge, width], [heightGauge, height]] = [useWidth(), useHeight()];
  const { placed, labels, fontSize, scale, ...extent } = useMemo(() => {
    const objectiveOf = (drawn: DrawnNode): number | undefined => nodes.at(drawn.id)?.solution?.objective;
    const at = (size: number): TreeLayout =>
      layOutTree(
        root,
        { width: (width - 18) / size, height: (height - 18) / size },
        model,
        chosen,
        objectiveOf,
        // Presented labels keep their size as the tree shrinks, so fewer of them have room.
        mode === 'page' ? FONT_SIZE : PRESENTED_FONT / size,
      );
    // A tree that is a little too large is shrunk, for as long as its labels stay legible.
    const full = at(1);
    const fitting = Math.min(1, (width - 2) / full.width, (height - 2) / full.height);
    const isLegible = fitting * FONT_SIZE * unitSize() >= LEAST_LABEL_PX;
    if (fitting === 1 || !(isLegible || (presenting && fitting >= LEAST_PRESENTED)))
      return { ...full, scale: 1 };
    const shrunk = at(fitting);
    return {
      ...shrunk,
      scale: fitting,
      labels: shrunk.labels.filter(({ kind }) => isLegible || kind !== 'branch'),
    };
  }, [root, width, height, model, chosen, nodes, presenting, mode]);
  const current = placed.find(({ drawn }) => drawn.id === chosen);
  const { x, y } =
    current ??
    placed.find(({ drawn }) => drawn.mark?.letter === 'A') ??
    placed.find(({ drawn }) => isDifference(drawn.mark)) ??
    placed.findLast(({ drawn }) => drawn.kind === 'solution') ??
    placed[0];

  // Scrolls the tree alone, and only when the node has left the view.
  useEffect(() => {
    const view = scroller.current!;
    const [left, top] = [x * scale * unitSize() - view.scrollLeft, y * scale * unitSize() - view.scrollTop];
    if (left < 20 || left > view.clientWidth - 20) view.scrollLeft += left - view.clientWidth / 2;
    // The margin at the bottom has room for the caption under the node.
    if (top < 10 || top > view.clientHeight - 40 * unitSize()) view.scrollTop += top - view.clientHeight / 2;
  }, [x, y, scale, width, height]);

  const choose = (node: Placed | null | undefined): void => {
    if (node) lookAt({ node: [side, node.drawn.id] });
  };
  function onClick(node: Placed): void {
    choose(node);
    if (isDifference(node.drawn.mark)) onOpen?.(node.drawn);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const at = current ? placed.indexOf(current) : -1;
    const action = {
      ArrowDown: () => choose(placed[at + 1]),
      ArrowUp: () => choose(placed[Math.max(0, at - 1)]),
      Enter: () =>
        current &&
        (isDifference(current.drawn.mark) ? onOpen?.(current.drawn) : flip(side, current.drawn.id)),
    }[shortcutOf(event)];
    if (action) event.preventDefault();
    action?.();
  }
  const edgeTo = (node: Placed): string =>
    node.parent ? `M${node.parent.x} ${node.parent.y}L${node.x} ${node.y}` : '';
  const saved = placed.map((node) => (node.drawn.mark?.kind === 'saved' ? edgeTo(node) : '')).join('');
  let path = '';
  for (let node: Placed | null | undefined = current; node; node = node.parent) path += edgeTo(node);

  return (
    <div className="tree-room" ref={heightGauge}>
      <div ref={widthGauge} />
      <div
        ref={scroller}
        className="tree-scroll"
        role="tree"
        tabIndex={0}
        aria-label={`Search tree in ${name}`}
        aria-activedescendant={current && `${id}-${chosen}`}
        onKeyDown={onKeyDown}
      >
        <svg
          translate="no"
          data-figure={`Search tree in ${name}`}
          role="presentation"
          viewBox={`0 0 ${extent.width} ${extent.height}`}
          style={{ width: rem(extent.width * scale), height: rem(extent.height * scale) }}
          fontSize={fontSize}
        >
          {saved && <path className="edges saved" d={saved} />}
          <path className="edges" d={placed.map(edgeTo).join('')} />
          <path className="edges chosen" d={path} />
          {current && <circle className="halo" cx={x} cy={y} r={RADIUS + 6} />}
          {placed.map((node) => (
            <path
              key={node.drawn.id}
              id={`${id}-${node.drawn.id}`}
              className={classOf(node.drawn)}
              d={SHAPES[shapeOf(node.drawn)]}
              transform={`translate(${node.x} ${node.y})`}
              role="treeitem"
              aria-level={node.depth + 1}
              aria-label={nameOf(node.drawn, model)}
              aria-selected={node === current}
              aria-expanded={
                node.drawn.kind === 'folded' ? false : node.drawn.children.length > 0 || undefined
              }
              onClick={() => onClick(node)}
              onDoubleClick={() => flip(side, node.drawn.id)}
            />
          ))}
          <g aria-hidden>
            {labels.map((label) => (
              <text
                key={`${label.x} ${label.y}`}
                className={label.kind}
                x={label.x + label.width / 2}
                y={label.y + fontSize - 1}
              >
                {label.text}
              </text>
            ))}
          </g>
        </svg>
      </div>
    </div>
  );
});
