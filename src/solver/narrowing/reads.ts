import { childrenOf, type Expression } from '../../language/syntax.ts';

/**
 * For each variable of an expression, which of its ranges the expression depends on, by their places in `Ranges`.
 * An operation can also use its operands' lengths and varieties, which say nothing new unless `keepsKeys`.
 */
export function rangesReadBy(
  expression: Expression,
  arity: number,
  elements: number,
  keepsKeys: boolean,
): boolean[][] {
  const reads = Array.from({ length: arity }, () => Array<boolean>(elements + 2).fill(false));
  const read = (part: Expression): void => {
    if (part.kind === 'integer') reads[part.index] = [true];
    else if (part.kind === 'variable') reads[part.index].fill(true, 0, keepsKeys ? elements + 2 : elements);
    else if ('of' in part && part.of.kind === 'variable' && part.kind !== 'conditional') {
      const own = reads[part.of.index];
      if ('element' in part) own[part.element] = true;
      else if (part.kind === 'cardinality' || part.kind === 'variety')
        own[elements + Number(part.kind === 'variety')] = true;
      else read(part.of);
    } else if (part.kind === 'inclusion' && (part.operator === '⊆' || part.operator === '⊇')) {
      const [inner, outer] = part.operator === '⊆' ? [part.left, part.right] : [part.right, part.left];
      if (inner.kind !== 'constant' || outer.kind !== 'variable') [inner, outer].forEach(read);
      else inner.value.forEach((count, element) => (reads[outer.index][element] ||= count > 0));
    } else {
      if (part.kind === 'position')
        for (const side of [part.left, part.right])
          if (side.kind === 'variable') reads[side.index].fill(true);
      childrenOf(part).forEach(read);
    }
  };
  read(expression);
  return reads;
}
