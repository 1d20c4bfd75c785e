// The kinds of constraint on which exact propagation (Definition 9) needs no search for supports.
import { isSetUniverse, type Universe } from '../kernel/multiset.ts';
import { definitionOf, isCounted } from '../kernel/order.ts';
import {
  numberTerm,
  scopeOf,
  visit,
  type Condition,
  type Expression,
  type IntegerTerm,
} from '../language/syntax.ts';
import type { Representation } from '../representations/representation.ts';
import {
  asAtMost,
  asInequality,
  difference,
  linearForm,
  type Inequality,
  type LinearForm,
} from './linear.ts';
import { canDecompose } from './narrowing/decomposition.ts';
import type { BareConstraint } from './search/branch.ts';

/** X ⪯ Y and its like, in the first order that the representation keeps. Each bound of one is a bound for the other. */
export function isPrecedence(
  { orders, occurrences }: Representation,
  { condition, scope }: BareConstraint,
): boolean {
  if (condition.kind !== 'position' || occurrences || scope.length !== 2) return false;
  const { left, right, order = orders[0] } = condition;
  return (
    left.kind === 'variable' && right.kind === 'variable' && definitionOf(order) === definitionOf(orders[0])
  );
}

/** The linear form of an equation's left side less its right. */
function asEquation(condition: Condition): LinearForm | null {
  return condition.kind === 'comparison' && condition.operator === '='
    ? linearForm(difference(condition.left, condition.right))
    : null;
}

/** The variable whose count, length or variety a term is, or the integer variable that it is. */
function ownerOf(term: IntegerTerm): number | undefined {
  if (term.kind === 'integer') return term.index;
  const isNumber = term.kind === 'occurrences' || term.kind === 'cardinality' || term.kind === 'variety';
  return isNumber && term.of.kind === 'variable' ? term.of.index : undefined;
}

/** Conditions of which at least one holds, just if this one does. */
function casesOf(condition: Condition, negated: boolean): Condition[] {
  if (condition.kind === 'not') return casesOf(condition.of, !negated);
  if (condition.kind === (negated ? 'and' : 'or'))
    return condition.operands.flatMap((operand) => casesOf(operand, negated));
  return [negated ? { kind: 'not', of: condition } : condition];
}

/** A disjunction as the inequality that at least one of its cases holds. Any other condition stays as it is. */
function countingCases(condition: Condition): Condition {
  const operands = casesOf(condition, false).map((of) => ({ kind: 'indicator', of }) as const);
  if (operands.length === 1) return condition;
  return { kind: 'comparison', operator: '≥', left: { kind: 'sum', operands }, right: numberTerm(1) };
}

/**
 * The constraint as inequalities in which no summand has two variables: itself, a count of a disjunction's cases, or
 * the two sides of an equation. Null if it has no such form. The two sides lose nothing if no summand can skip a value, as when each is 0 or 1.
 */
export function asSums(
  universe: Universe,
  { condition, scope }: BareConstraint,
): { readonly inequalities: readonly Inequality[]; readonly isExact: boolean } | null {
  if (scope.length < 2 || !canDecompose(condition, universe)) return null;
  if (condition.kind !== 'comparison' || condition.operator !== '=') {
    const inequality = asInequality(countingCases(condition), scope);
    return inequality && { inequalities: [inequality], isExact: true };
  }
  const [below, above] = (['≤', '≥'] as const).map((operator) =>
    asInequality({ ...condition, operator }, scope),
  );
  if (!below || !above) return null;
  const { terms } = asEquation(condition)!;
  const skipsNoValue = (term: IntegerTerm): boolean =>
    term.kind === 'indicator' ||
    term.kind === 'integer' ||
    (term.kind === 'occurrences' && term.of.kind === 'variable' && isSetUniverse(universe));
  const isExact =
    terms.length === scope.length &&
    new Set(terms.flatMap(({ term }) => scopeOf(term))).size === scope.length &&
    terms.every(({ weight, term }) => Math.abs(weight) === 1 && skipsNoValue(term));
  return { inequalities: [below, above], isExact };
}

/** Whether a condition on one variable only bounds its counts, length and variety. */
function isBox(condition: Condition): boolean {
  const isGiven = ({ kind }: Expression): boolean => kind === 'constant' || kind === 'universe';
  if (condition.kind === 'and') return condition.operands.every(isBox);
  if (condition.kind === 'inclusion') {
    const sides = [condition.left, condition.right];
    return (
      '=⊆⊇'.includes(condition.operator) &&
      sides.some(isGiven) &&
      sides.some(({ kind }) => kind === 'variable')
    );
  }
  const positive = condition.kind === 'not' ? condition.of : condition;
  if (positive.kind === 'membership') return positive.of.kind === 'variable';
  const terms = (asAtMost(condition) ?? asEquation(condition))?.terms;
  return terms?.length === 1 && ownerOf(terms[0].term) !== undefined;
}

/** Whether a sum of terms and of their products with one other has each variable once, and no negative factor. */
function readsOneNumberEach(terms: LinearForm['terms']): boolean {
  const factors = terms.map(({ term }) => (term.kind === 'product' ? term.operands : [term]));
  const canBeNegative = (term: IntegerTerm): boolean => term.kind === 'integer' && term.lower < 0;
  if (factors.some((own) => own.length > 2 || (own.length === 2 && own.some(canBeNegative)))) return false;
  const owners = factors.flat().map(ownerOf);
  return !owners.includes(undefined) && new Set(owners).size === owners.length;
}

/** Whether a sum reads each variable by distinct counts, or else once by its length or by its total. */
function readsCountsOnce(terms: LinearForm['terms'], allowsTotal: boolean): boolean {
  const read = new Map<number, Set<number | 'whole'>>();
  return terms.every(({ term }) => {
    const isTotal = term.kind === 'total' && allowsTotal && term.of.kind === 'variable';
    const owner = isTotal ? scopeOf(term)[0] : ownerOf(term);
    if (owner === undefined || term.kind === 'variety') return false;
    const part = term.kind === 'occurrences' ? term.element : 'whole';
    const parts = read.get(owner) ?? new Set();
    if (parts.has(part) || parts.has('whole') || (part === 'whole' && parts.size > 0)) return false;
    read.set(owner, parts.add(part));
    return true;
  });
}

/** Whether a relation between multisets is a separate tree of sums, minima and maxima for each element. */
function fallsApartByElement({ condition, scope }: BareConstraint): boolean {
  if (condition.kind !== 'inclusion' || !'=⊆⊇'.includes(condition.operator)) return false;
  let [mentions, isPlain] = [0, true];
  visit(condition, (part) => {
    if (part.kind === 'variable') mentions++;
    if (part.kind === 'conditional' || (part.kind === 'operation' && !'⊎∩∪'.includes(part.operator)))
      isPlain = false;
  });
  return isPlain && mentions === scope.length;
}

/** Whether narrowing the variables' ranges of counts, length and variety is already exact propagation. */
export function isExactOnRanges(
  universe: Universe,
  representation: Representation,
  constraint: BareConstraint,
): boolean {
  const { orders, keys } = representation;
  const { condition, scope } = constraint;
  if (!canDecompose(condition, universe)) return false;
  if (scope.length === 1 && isBox(condition)) return true;
  const [inequality, equation] = [asAtMost(condition), asEquation(condition)];
  const terms = (inequality ?? equation)?.terms;
  const hasOnlyIntegers = terms?.every(({ term }) => term.kind === 'integer');
  if (inequality && (hasOnlyIntegers || orders.every(isCounted)) && readsOneNumberEach(inequality.terms))
    return true;
  // Under plain subset bounds the counts are independent, as integer variables are.
  if (!hasOnlyIntegers && orders.length + keys.length > 0) return false;
  if (!terms) return fallsApartByElement(constraint);
  return (
    readsCountsOnce(terms, !equation) && (!equation || terms.every(({ weight }) => Math.abs(weight) === 1))
  );
}
