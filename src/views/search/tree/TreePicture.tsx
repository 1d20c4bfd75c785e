import { memo, useEffect, useId, useMemo, useRef, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import { shortcutOf } from '../../../ui/keys.ts';
import { rem, unitSize } from '../../../ui/useWidth.ts';
import { counted } from '../../../ui/words.ts';
import { labelsFor } from './labels.ts';
import { RADIUS, type Placed, type TreeLayout } from './layout.ts';
import { fateOf, shapeOf } from './legend.tsx';
import { isDifference } from './marks.ts';
import { NodeShape } from './NodeShape.tsx';
import { edgeText, isSubtree, type DrawnNode } from './outline.ts';
import styles from './tree.module.css';

function markText(drawn: DrawnNode): string {
  const { mark } = drawn;
  if (!mark) return '';
  const { saved, missed } = mark.counts;
  if (mark.kind === 'earlier') return `, the follower fails first and saves ${counted(saved, 'fail')}`;
  if (mark.kind) return `, ${mark.kind}`;
  return isSubtree(drawn) ? `, ${printCount(saved)} saved, ${printCount(missed)} missed` : '';
}

function accessibleName(drawn: DrawnNode, model: Model): string {
  const { kind, counts } = drawn;
  const what = isSubtree(drawn) ? `${kind}, ${counted(counts.fails, 'fail')}` : kind;
  return `${edgeText(drawn, model)}: ${what}${markText(drawn)}`;
}

const edgeTo = ({ parent, x, y, drawn }: Placed): string =>
  parent ? `M${parent.x} ${parent.y}L${x} ${isSubtree(drawn) ? y - RADIUS : y}` : '';

/** The node that is kept in sight when the user has chosen none. */
function mostTelling(placed: readonly Placed[]): Placed {
  return (
    placed.find(({ drawn }) => drawn.mark?.letter === 'A') ??
    placed.find(({ drawn }) => isDifference(drawn.mark)) ??
    placed.findLast(({ drawn }) => drawn.kind === 'solution') ??
    placed[0]
  );
}

export interface TreeActions {
  readonly onChoose?: (drawn: DrawnNode) => void;
  /** Folds or unfolds a node. */
  readonly onFlip?: (drawn: DrawnNode) => void;
  /** Opens a node where a replay's guide and follower differ. */
  readonly onOpen?: (drawn: DrawnNode) => void;
}

interface TreePictureProps extends TreeActions {
  readonly layout: TreeLayout;
  readonly model: Model;
  readonly title: string;
  /** The node that the user chose, or else the latest that was stepped to. */
  readonly chosen: number | null;
  readonly ref?: Ref<SVGSVGElement>;
}

export const TreePicture = memo(function TreePicture(props: TreePictureProps): ReactNode {
  const { layout, model, title, chosen, ref, onChoose, onFlip, onOpen } = props;
  const { placed, width, height, scale, fontSize, panel } = layout;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const current = placed.find(({ drawn }) => drawn.id === chosen);
  const labels = useMemo(() => labelsFor(layout, current, model), [layout, current, model]);
  const { x, y } = current ?? mostTelling(placed);

  // Scrolls the tree alone, and only when the node has left the view.
  useEffect(() => {
    const view = scroller.current!;
    const [left, top] = [x * scale * unitSize() - view.scrollLeft, y * scale * unitSize() - view.scrollTop];
    if (left < 20 || left > view.clientWidth - 20) view.scrollLeft += left - view.clientWidth / 2;
    // The margin at the bottom has room for the caption under the node.
    if (top < 10 || top > view.clientHeight - 40 * unitSize()) view.scrollTop += top - view.clientHeight / 2;
  }, [x, y, scale, panel.width, panel.height]);

  function onClick(drawn: DrawnNode): void {
    onChoose?.(drawn);
    if (isDifference(drawn.mark)) onOpen?.(drawn);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const at = current ? placed.indexOf(current) : -1;
    const action = {
      ArrowDown: () => onChoose?.(placed[Math.min(placed.length - 1, at + 1)].drawn),
      ArrowUp: () => onChoose?.(placed[Math.max(0, at - 1)].drawn),
      Enter: () => current && ((isDifference(current.drawn.mark) && onOpen) || onFlip)?.(current.drawn),
    }[shortcutOf(event)];
    if (!action || !onChoose) return;
    event.preventDefault();
    action();
  }
  const saved = placed.map((node) => (node.drawn.mark?.kind === 'saved' ? edgeTo(node) : '')).join('');
  let path = '';
  for (let node: Placed | null | undefined = current; node; node = node.parent) path += edgeTo(node);
  const fits = width * scale <= panel.width + 1 && height * scale <= panel.height + 1;

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      style={{ height: rem(panel.height), overflow: fits ? 'hidden' : 'auto' }}
      role="tree"
      tabIndex={0}
      aria-label={title}
      aria-activedescendant={current && `${id}-${chosen}`}
      onKeyDown={onKeyDown}
    >
      <svg
        ref={ref}
        translate="no"
        role="presentation"
        viewBox={`0 0 ${width} ${height}`}
        style={{ width: rem(width * scale), height: rem(height * scale) }}
        fontSize={fontSize}
      >
        {saved && <path className={styles.savedEdges} d={saved} />}
        <path className={styles.edges} d={placed.map(edgeTo).join('')} />
        <path className={styles.chosenEdges} d={path} data-screen-only />
        {current && !isSubtree(current.drawn) && (
          <circle className={styles.halo} cx={x} cy={y} r={RADIUS + 6} data-screen-only />
        )}
        {placed.map(({ drawn, ...node }) => (
          <NodeShape
            key={drawn.id}
            id={`${id}-${drawn.id}`}
            shape={shapeOf(drawn)}
            fate={fateOf(drawn)}
            width={node.width}
            height={node.height}
            transform={`translate(${node.x} ${node.y})`}
            role="treeitem"
            aria-level={node.depth + 1}
            aria-label={accessibleName(drawn, model)}
            aria-selected={drawn.id === chosen}
            aria-expanded={drawn.kind === 'folded' ? false : drawn.children.length > 0 || undefined}
            onClick={() => onClick(drawn)}
            onDoubleClick={() => onFlip?.(drawn)}
          />
        ))}
        <g className={styles.labels} aria-hidden>
          {labels.map((label) => (
            <text
              key={`${label.x} ${label.y}`}
              data-label={label.kind}
              data-inside={label.isInside}
              x={label.x + label.width / 2}
              y={label.y + fontSize - 1}
            >
              {label.text}
            </text>
          ))}
        </g>
      </svg>
    </div>
  );
});
