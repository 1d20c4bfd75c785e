import type { Range } from '../kernel/box.ts';
import { childrenOf, type Expression } from '../language/syntax.ts';

/** What one pass over an expression finds. A generator can make millions of nodes, so the pass is made only once. */
export interface Census {
  readonly nodes: number;
  /** The operands of its operations and relations on multisets. Each takes a number for every element. */
  readonly operands: number;
  /** Its variables' indices, in order of first mention. */
  readonly scope: readonly number[];
  /** The declared range of each integer variable, by index. */
  readonly integers: ReadonlyMap<number, Range>;
}

/** A larger expression is only evaluated. Its decomposition would take half a kilobyte for each node. */
export const MOST_NODES_ANALYSED = 100_000;

const known = new WeakMap<Expression, Census>();

/** It stops counting once the nodes pass `most`, and then only that fact is of use. */
export function censusOf(expression: Expression, most = Infinity): Census {
  if (known.has(expression)) return known.get(expression)!;
  let [nodes, operands] = [0, 0];
  const scope = new Set<number>();
  const integers = new Map<number, Range>();
  const count = (part: Expression): void => {
    const { kind } = part;
    nodes++;
    if (kind === 'integer' && !scope.has(part.index)) integers.set(part.index, [part.lower, part.upper]);
    if (kind === 'integer' || kind === 'variable') scope.add(part.index);
    else if (kind !== 'number') {
      const children = childrenOf(part);
      if (kind === 'operation' || kind === 'inclusion' || kind === 'conditional') operands += children.length;
      for (let i = 0; i < children.length && nodes <= most; i++) count(children[i]);
    }
  };
  count(expression);
  const census = { nodes, operands, scope: [...scope], integers };
  if (nodes <= most) known.set(expression, census);
  return census;
}
