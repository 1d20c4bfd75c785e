import { placeOf } from '../../language/errors.ts';
import { printExpression } from '../../language/print.ts';
import { respell } from '../../language/respell.ts';
import { integerAt, type Model } from '../../language/syntax.ts';
import { listOf } from '../../ui/words.ts';

// How sentences name the parts of a model.

const MOST_NAMED = 4;

/** A list that names only its first few. */
export function shortList(items: readonly string[]): string {
  return listOf(
    items.length > MOST_NAMED
      ? [...items.slice(0, MOST_NAMED - 1), `${items.length - MOST_NAMED + 1} more`]
      : items,
  );
}

export function variableName(model: Model, variable: number): string {
  return integerAt(model, variable)?.name ?? model.variables[variable];
}

/** A constraint, cut if it is long. A short right-hand side stays, since it is what a long sum is compared with. */
export function constraintText(model: Model, constraint: number, most = 60): string {
  const printed = printExpression(model.constraints[constraint].condition, model);
  const text = respell(printed.replace(/^not (\S+) ∈ (\S+)$/, '$1 ∉ $2'), model.universe);
  if (text.length <= most) return text;
  const [tail = ''] = / [=≠<>≤≥⊆⊂⊇⊃⪯≺⪰≻] \S+$/.exec(text) ?? [];
  const kept = tail.length < most / 2 ? tail : '';
  const head = text.slice(0, most - kept.length - 1);
  // The cut comes after a whole operand and its operator, if there is one to cut after.
  const [whole = head.trimEnd()] = /^.{6,} [-+*∩∪⊎∖] /.exec(head) ?? [];
  return `${whole}…${kept}`;
}

/** Where a forall's constraint comes from, as in “line 8, i = 1”. Null for any other constraint. */
export function caseText(model: Model, constraint: number, source: string): string | null {
  const { indices, span } = model.constraints[constraint];
  return indices ? `line ${placeOf(source, span.from).line}, ${indices}` : null;
}
