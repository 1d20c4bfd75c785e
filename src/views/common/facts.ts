import { spellUniverse } from '../../kernel/spelling.ts';
import { printExpression } from '../../language/print.ts';
import type { Inputs } from '../../scenario/schema.ts';
import { problemOf } from '../../scenario/search.ts';
import { modelTitle, UNTITLED } from '../../store/problem.ts';
import { modelOf } from '../../store/propagation.ts';

// The facts that the pictures of several views share.

/** A model by its name, its universe, its constraints and its objective. A built-in one may go by the first two. */
export function modelFacts(text: string, { search }: Inputs, isBrief = false): string[] {
  const model = modelOf(text);
  const { universe, constraints, objective } = model;
  const title = modelTitle(text, problemOf(search));
  const named = [title, `U = ${spellUniverse(universe)}`];
  if (isBrief && title !== UNTITLED) return named;
  const statements = new Set(constraints.map(({ span }) => text.slice(span.from, span.to)));
  return [
    ...named,
    [...statements].join(';  '),
    objective ? `${objective.sense} ${printExpression(objective.term, model)}` : '',
  ];
}
