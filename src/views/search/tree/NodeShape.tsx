import type { ReactNode } from 'react';
import { RADIUS as R } from './layout.ts';
import type { DrawnNode } from './outline.ts';

const circle = (r: number): string => `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const square = (r: number): string => `M${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`;
const TRIANGLE = `M0 ${-R}L${R + 1} ${R}H${-R - 1}z`;

/** Each kind has a shape of its own, as in Gecode's Gist. The last two are a replay's marks. */
export const SHAPES: Record<DrawnNode['kind'] | 'earlier' | 'missed', string> = {
  choice: circle(R - 1),
  fail: square(R - 1.5),
  solution: `M0 ${-R - 2}L${R + 2} 0 0 ${R + 2} ${-R - 2} 0z`,
  folded: TRIANGLE,
  summary: TRIANGLE,
  earlier: `${circle(R + 2)}M-4-4 4 4M4-4-4 4`,
  missed: `${square(R)}M0-4.5V1M0 2.5V5`,
};

/** A node's shape in a line of text, as a key. */
export function NodeShape({ kind }: { readonly kind: keyof typeof SHAPES }): ReactNode {
  return (
    <svg translate="no" className="node-shape" viewBox="-11 -11 22 22" aria-hidden>
      <path className={`tree-node ${kind}`} d={SHAPES[kind]} />
    </svg>
  );
}
