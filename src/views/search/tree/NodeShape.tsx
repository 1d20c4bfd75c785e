import type { ReactNode, SVGProps } from 'react';
import { RADIUS as R } from './layout.ts';
import type { DrawnNode } from './outline.ts';
import styles from './tree.module.css';

/** The last two are a replay's marks. */
export type Shape = DrawnNode['kind'] | 'earlier' | 'missed';

const circle = (r: number): string => `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const square = (r: number): string => `M${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`;

/** Each kind has a shape of its own, as in Gecode's Gist. */
const PATHS: Partial<Record<Shape, string>> = {
  choice: circle(R - 1),
  fail: square(R - 1.5),
  solution: `M0 ${-R - 2}L${R + 2} 0 0 ${R + 2} ${-R - 2} 0z`,
  earlier: `${circle(R + 2)}M-4-4 4 4M4-4-4 4`,
  missed: `${square(R)}M0-4.5V1M0 2.5V5`,
};

interface NodeShapeProps extends SVGProps<SVGPathElement> {
  readonly shape: Shape;
  /** `fruitful` if a solution lies below, and `saved` if a replay's follower has failed above. */
  readonly fate?: 'fruitful' | 'saved';
  /** The size of a triangle. */
  readonly width?: number;
  readonly height?: number;
}

/** A node, drawn about the origin. */
export function NodeShape({
  shape,
  fate,
  width = 2 * R + 2,
  height = 2 * R,
  ...props
}: NodeShapeProps): ReactNode {
  const d = PATHS[shape] ?? `M0 ${-R}l${width / 2} ${height}h${-width}z`;
  return <path className={styles.node} data-node={shape} data-fate={fate} d={d} {...props} />;
}
