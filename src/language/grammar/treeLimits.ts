import type { Span } from '../errors.ts';
import { TOO_LARGE } from '../limits.ts';
import { magnitude } from '../magnitude.ts';
import { childrenOf, type Expression } from '../syntax.ts';
import type { Reading } from './reading.ts';

/** Refuses a tree that is too deep for the stack, or whose numbers could be inexact. */
export function checkTree({ cursor, context }: Reading, root: Expression, span: Span): void {
  // Brackets and changes of operator each deepen the tree.
  const NODES_PER_LEVEL = 4;
  const check = (node: Expression, height: number): void => {
    cursor.checkDepth(Math.floor(height / NODES_PER_LEVEL) - 1);
    cursor.countSymbols(1, span, 'nodes');
    for (const child of childrenOf(node)) check(child, height + 1);
  };
  check(root, 0);
  if (magnitude(root, context.universe) > Number.MAX_SAFE_INTEGER) cursor.fail(TOO_LARGE, span);
}
