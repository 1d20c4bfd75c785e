import { isEqual, isSetUniverse, type Multiset } from '../../../kernel/multiset.ts';
import { printElement } from '../../../kernel/print.ts';
import { spellMembership } from '../../../kernel/sets.ts';
import { spellBounds } from '../../../kernel/spelling.ts';
import type { End } from '../../../kernel/walk.ts';
import { printExpression } from '../../../language/print.ts';
import { respell } from '../../../language/respell.ts';
import { integerAt, type Model } from '../../../language/syntax.ts';
import type { BoundValue, Measure } from '../../../solver/measures.ts';
import type { Arc } from '../../../solver/stepper/arcs.ts';
import { conditionOf } from '../../../solver/stepper/choices.ts';
import type { Decision } from '../../../solver/stepper/trace.ts';
import type { Support } from '../../../solver/supports/support.ts';
import { brief, countText, plural } from '../../../ui/words.ts';
import { constraintText, shortList, variableName } from '../../common/phrases.ts';
import type { Run } from '../runs.ts';

const LONGEST_VALUE = 48;

export function arcName(model: Model, { constraint, variable }: Arc, most?: number): string {
  return (
    constraintText(model, constraint, most) +
    (variable === null ? '' : ` on ${variableName(model, variable)}`)
  );
}

export function arcText({ model, trace }: Pick<Run, 'model' | 'trace'>, arc: number, most?: number): string {
  return arcName(model, trace.arcs[arc], most);
}

export const valuesText = (count: bigint): string => `${countText(count)} ${plural(count, 'value')}`;

/** “2 ∈ X” or “2 ∉ X”, if a bound is on the copies of an element in a set. Null for any other bound. */
export function membershipText(
  model: Model,
  variable: number,
  measure: Measure,
  copies: BoundValue,
): string | null {
  if (measure.kind !== 'occurrences' || integerAt(model, variable) || !isSetUniverse(model.universe))
    return null;
  return spellMembership(variableName(model, variable), measure.element, copies === 1, model.universe);
}

export function decisionText(model: Model, decision: Decision): string {
  if (decision.kind === 'splitCount' && decision.count === 0) {
    const { variable, element, keep } = decision;
    const membership = membershipText(
      model,
      variable,
      { kind: 'occurrences', element },
      Number(keep === 'upper'),
    );
    if (membership) return membership;
  }
  return respell(printExpression(conditionOf(decision, model), model), model.universe);
}

export function valueText({ universe }: Model, value: BoundValue): string {
  return typeof value === 'number' ? String(value) : brief(value, universe, LONGEST_VALUE);
}

/** A variable's value. An integer's is kept as a vector of one number. */
export function ownValueText(model: Model, variable: number, value: Multiset): string {
  return valueText(model, integerAt(model, variable) ? value[0] : value);
}

/** Two values that a sentence contrasts, such as a bound before and after it moves. */
export function contrastText({ universe }: Model, a: BoundValue, b: BoundValue): [string, string] {
  return typeof a === 'number' || typeof b === 'number'
    ? [String(a), String(b)]
    : spellBounds(a, b, universe, LONGEST_VALUE);
}

export function measureText(
  model: Model,
  measure: Exclude<Measure, { kind: 'position' }>,
  variable: number,
): string {
  const name = variableName(model, variable);
  if (measure.kind === 'occurrences')
    return `occ(${printElement(model.universe.elements[measure.element])}, ${name})`;
  return measure.kind === 'length' ? `|${name}|` : `‖${name}‖`;
}

/** "upper bound" where there is only one. Otherwise "upper VLL bound" or "upper bound on |X|". */
export function boundText(
  { model, trace }: Run,
  { measure, end }: { measure: Measure; end: End },
  variable: number,
): string {
  if (integerAt(model, variable)) return `${end} bound`;
  if (measure.kind !== 'position') return `${end} bound on ${measureText(model, measure, variable)}`;
  return trace.representation.name === measure.order.name
    ? `${end} bound`
    : `${end} ${measure.order.name} bound`;
}

/** "Y = {1,1,1} and Z = {1,1,1}". The variable's own value is left out if the sentence has given it. */
export function supportText(
  model: Model,
  scope: readonly number[],
  support: Support,
  variable: number,
  own: BoundValue,
): string {
  const given = (place: number): boolean =>
    scope[place] === variable &&
    (typeof own === 'number' ? integerAt(model, variable) !== undefined : isEqual(own, support[place]));
  return shortList(
    scope.flatMap((other, place) =>
      given(place) ? [] : [`${variableName(model, other)} = ${ownValueText(model, other, support[place])}`],
    ),
  );
}

/** Why a value of a variable has no support. */
export function lackText(model: Model, constraint: number, variable: number, subject = 'it'): string {
  const others = model.constraints[constraint].scope
    .filter((other) => other !== variable)
    .map((other) => variableName(model, other));
  const text = constraintText(model, constraint);
  if (others.length === 0) return `${subject} breaks ${text}`;
  return `no ${shortList(others)} within ${others.length === 1 ? 'its bounds makes' : 'their bounds make'} ${text} hold`;
}
