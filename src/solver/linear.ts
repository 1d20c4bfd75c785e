import { scopeOf, type Condition, type IntegerTerm } from '../language/syntax.ts';
import { censusOf, MOST_NODES_ANALYSED } from './census.ts';

/** A constant plus weighted terms, none of which is a number, a sum or a multiple of another term. */
export interface LinearForm {
  readonly constant: number;
  readonly terms: readonly { readonly weight: number; readonly term: IntegerTerm }[];
}

export function difference(left: IntegerTerm, right: IntegerTerm): IntegerTerm {
  return { kind: 'sum', operands: [left, { kind: 'negation', of: right }] };
}

export function linearForm(whole: IntegerTerm): LinearForm {
  let constant = 0;
  const terms: { weight: number; term: IntegerTerm }[] = [];
  const add = (term: IntegerTerm, weight: number): void => {
    if (term.kind === 'number') constant += weight * term.value;
    else if (term.kind === 'negation') add(term.of, -weight);
    else if (term.kind === 'sum') for (const operand of term.operands) add(operand, weight);
    else if (term.kind === 'product') addProduct(term, term.operands.map(linearForm), weight);
    else terms.push({ weight, term });
  };
  const addProduct = (product: IntegerTerm, factors: readonly LinearForm[], weight: number): void => {
    const varying = factors.filter((factor) => factor.terms.length > 0);
    if (varying.length > 1) return void terms.push({ weight, term: product });
    for (const factor of factors) if (factor !== varying[0]) weight *= factor.constant;
    constant += weight * (varying[0]?.constant ?? 1);
    for (const part of varying[0]?.terms ?? []) terms.push({ weight: weight * part.weight, term: part.term });
  };
  add(whole, 1);
  return { constant, terms };
}

/** An inequality in the form `weighted terms ≤ atMost`. Null for any other condition. */
export function asAtMost(
  condition: Condition,
  negated = false,
): { terms: LinearForm['terms']; atMost: number } | null {
  if (condition.kind === 'not') return asAtMost(condition.of, !negated);
  if (condition.kind !== 'comparison' || '=≠'.includes(condition.operator)) return null;
  const { left, operator, right } = condition;
  const { constant, terms } = linearForm(
    '<≤'.includes(operator) !== negated ? difference(left, right) : difference(right, left),
  );
  const strict = '<>'.includes(operator) !== negated;
  return { terms, atMost: -constant - (strict ? 1 : 0) };
}

/** The constraint `sum of parts ≤ atMost`, with one part for each variable. */
export interface Inequality {
  readonly parts: readonly IntegerTerm[];
  readonly atMost: number;
}

/** Null unless the condition is an inequality in which no summand has two variables. */
export function asInequality(condition: Condition, scope: readonly number[]): Inequality | null {
  const form = censusOf(condition).nodes <= MOST_NODES_ANALYSED && asAtMost(condition);
  if (!form) return null;
  const parts = scope.map((): IntegerTerm[] => []);
  for (const { weight, term } of form.terms) {
    const [variable = scope[0], another] = scopeOf(term);
    if (another !== undefined) return null;
    const size: IntegerTerm = {
      kind: 'product',
      operands: [{ kind: 'number', value: Math.abs(weight) }, term],
    };
    parts[scope.indexOf(variable)].push(weight < 0 ? { kind: 'negation', of: size } : size);
  }
  return {
    parts: parts.map((operands) => ({ kind: 'sum', operands })),
    atMost: form.atMost,
  };
}
