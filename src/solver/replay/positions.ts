import type { Order } from '../../kernel/order.ts';
import type { Span } from '../../language/errors.ts';
import { applyEdits } from '../../language/fixes.ts';
import { printExpression } from '../../language/print.ts';
import { visit, type Expression, type Model } from '../../language/syntax.ts';

/** A copy of some syntax in which each comparison of positions that names no order names this one. */
export function readIn<Syntax>(order: Order, syntax: Syntax): Syntax {
  return JSON.parse(JSON.stringify(syntax), (_, part: Partial<Expression> | null) =>
    part?.kind === 'position' ? { order, ...part } : part,
  ) as Syntax;
}

/** Whether an expression has a ⪯ that means what the representation's order makes it mean. */
function namesNoOrder(root: Expression): boolean {
  let found = false;
  visit(root, (part) => (found ||= part.kind === 'position' && !part.order));
  return found;
}

export function dependsOnOrder({ constraints, objective }: Model): boolean {
  return (
    constraints.some(({ condition }) => namesNoOrder(condition)) ||
    (!!objective && namesNoOrder(objective.term))
  );
}

/** A model whose ⪯ means the same under every representation. */
export function modelReadIn(order: Order, model: Model): Model {
  if (!dependsOnOrder(model)) return model;
  const { constraints, objective } = model;
  return { ...model, ...readIn(order, { constraints, objective }) };
}

/** The text of `modelReadIn`. A statement with such a ⪯ is written out, a line for each case, and the rest stays. */
export function textReadIn(order: Order, text: string, model: Model): string {
  const { constraints, objective } = model;
  const statements = new Map<Span, Expression[]>(objective?.span ? [[objective.span, [objective.term]]] : []);
  for (const { span, condition } of constraints) {
    if (!statements.has(span)) statements.set(span, []);
    statements.get(span)!.push(condition);
  }
  const edits = [...statements]
    .filter(([, cases]) => cases.some(namesNoOrder))
    .sort(([a], [b]) => a.from - b.from)
    .map(([span, cases]) => ({
      ...span,
      insert: cases.map((each) => printExpression(readIn(order, each), model)).join('\n'),
    }));
  return applyEdits(text, edits);
}
