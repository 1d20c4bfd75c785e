import { useLayoutEffect, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { shortcutOf } from '../keys.ts';
import { Tile } from '../tile/Tile.tsx';
import {
  optionProps,
  rankOfTarget,
  useListbox,
  type ListActions,
  type Mark,
} from '../timeline/useListbox.ts';
import { Ring, type Ringed } from '../timeline/Ring.tsx';
import { valuesIn, type Value } from '../timeline/values.ts';
import type { RankSpan } from '../timeline/window.ts';
import { rem, unitSize } from '../useWidth.ts';
import { nodeAfterKey, type LatticeLayout, type LatticeNode } from './layout.ts';
import { arrowBetween, edgesOf, inDiamond, outlineOf, type Diamond } from './shapes.ts';
import styles from './Lattice.module.css';

interface LatticeProps {
  readonly layout: LatticeLayout;
  readonly label: string;
  /** The order that the path follows, and that gives the nodes their ranks. */
  readonly ordering: Ordering;
  readonly markOf: (value: Value) => Mark;
  /** Subset bounds to shade, if the representation keeps them. */
  readonly diamond: Diamond | null;
  /** Whether to draw the order as a path. */
  readonly hasPath: boolean;
  /** The stretch of the path that lies between the bounds. */
  readonly span: RankSpan | null;
  readonly cursor: bigint | null;
  readonly rings: readonly Ringed[];
  readonly actions: ListActions;
}

/** An order as arrows from each node to the next. Those within the span are bold. */
function Path({
  layout,
  nodes,
  span,
}: Pick<LatticeProps, 'layout' | 'span'> & { readonly nodes: readonly LatticeNode[] }): ReactNode {
  const arrows = useMemo(
    () => nodes.slice(1).map((to, i) => arrowBetween(nodes[i], to, layout)),
    [nodes, layout],
  );
  const stretch = span ? arrows.slice(Number(span.from), Number(span.to)) : [];
  const rest = arrows.filter((arrow) => !stretch.includes(arrow));
  return Object.entries({ rest, stretch }).map(([name, part]) => (
    <g key={name} className={styles[name]} data-path={name}>
      {name === 'stretch' && <path className={styles.wash} d={part.map(({ line }) => line).join('')} />}
      <path className={styles.line} d={part.map(({ line }) => line).join('')} />
      <path className={styles.head} d={part.map(({ head }) => head).join('')} />
    </g>
  ));
}

/** A rounded box a little larger than a node's tile. */
function Halo({ node, className }: { readonly node: LatticeNode; readonly className: string }): ReactNode {
  const [width, height] = [node.design.width + 8, node.design.height + 8];
  return <rect {...{ className, width, height }} x={node.x - width / 2} y={node.y - height / 2} rx={10} />;
}

/** A universe's Hasse diagram under ⊆, with a representation's bounds drawn on it. */
export function Lattice(props: LatticeProps): ReactNode {
  const { layout, ordering, markOf, diamond, hasPath, span, cursor, rings, actions } = props;
  const { width, height, tileHeight, isRoomy } = layout;
  const window = { first: 0n, shift: 0, count: Number(ordering.size), room: 1 };
  const values = valuesIn(ordering, window);
  const nodes = useMemo(() => values.map(({ multiset }) => layout.nodeOf(multiset)!), [values, layout]);
  const edges = useMemo(
    () => edgesOf(layout, { least: layout.layers[0][0].multiset, most: ordering.universe.counts }),
    [layout, ordering],
  );
  const list = useListbox({ ...props, window }, ({ clientX, clientY }) =>
    rankOfTarget(document.elementFromPoint(clientX, clientY)),
  );
  const corner = ({ x, y, design }: LatticeNode): string =>
    `translate(${x - design.width / 2} ${y - design.height / 2})`;

  // A diagram that is wider than the screen starts with its middle in view.
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scroller.current!.scrollLeft = (width * unitSize() - scroller.current!.clientWidth) / 2;
  }, [width]);

  function onKeyDown(event: KeyboardEvent): void {
    const next = nodeAfterKey(shortcutOf(event), nodes[Number(cursor ?? 0n)], layout);
    if (!next) return list.props.onKeyDown!(event);
    event.preventDefault();
    actions.onHover?.(null);
    actions.onMove(ordering.rank(next.multiset));
  }
  useLayoutEffect(() => {
    if (scroller.current!.querySelector(':focus-visible'))
      document
        .getElementById(`${list.id}-${cursor}`)
        ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor, list.id]);

  const bounds = diamond
    ? [layout.nodeOf(diamond.least)!, layout.nodeOf(diamond.most)!]
    : span
      ? [nodes[Number(span.from)], nodes[Number(span.to)]]
      : [];
  return (
    <div className={styles.lattice} data-lattice ref={scroller}>
      <svg
        translate="no"
        viewBox={`0 0 ${width} ${height}`}
        style={{ width: rem(width) }}
        className={isRoomy ? undefined : styles.compact}
        {...list.props}
        aria-orientation={undefined}
        onKeyDown={onKeyDown}
      >
        <g aria-hidden>
          {diamond && (
            <path
              className={styles.diamond}
              data-diamond
              d={outlineOf(layout, diamond)}
              strokeWidth={tileHeight + 14}
            />
          )}
          {diamond &&
            nodes
              .filter(({ multiset }) => !inDiamond(multiset, diamond))
              .map((node) => <Halo key={node.multiset.join()} className={styles.outside} node={node} />)}
          {layout.layers.map(([{ y }], cardinality) => (
            <text key={cardinality} className={styles.axis} x={2} y={y + 4}>
              {cardinality === layout.layers.length - 1 ? `length ${cardinality}` : cardinality}
            </text>
          ))}
          <path className={hasPath ? styles.faint : styles.edges} d={edges} />
          {diamond && <path className={styles.within} d={edgesOf(layout, diamond)} />}
          {hasPath && <Path {...{ layout, nodes, span }} />}
          {bounds.map((node, end) => (
            <Halo key={end} className={styles.bound} node={node} />
          ))}
        </g>
        {values.map((value, rank) => {
          const mark = markOf(value);
          return (
            <g key={value.text} transform={corner(nodes[rank])} {...optionProps(list.id, value, mark)}>
              <Tile multiset={value.multiset} design={nodes[rank].design} state={mark.state} />
            </g>
          );
        })}
        <g aria-hidden>
          {hasPath &&
            isRoomy &&
            nodes.map(({ x, y, design }, rank) => (
              <text
                key={rank}
                className={styles.rank}
                x={x - design.width / 2 - 3}
                y={y - design.height / 2 + 1}
              >
                {rank}
              </text>
            ))}
          {rings.map(({ rank, badge }) => {
            const node = nodes[Number(rank)];
            return (
              <g key={badge ?? ''} transform={corner(node)}>
                <Ring x={(node.design.width - node.design.pitch) / 2} design={node.design} badge={badge} />
              </g>
            );
          })}
        </g>
      </svg>
    </div>
  );
}
