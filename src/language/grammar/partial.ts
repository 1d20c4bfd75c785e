import { quote, type Span } from '../errors.ts';
import { childrenOf, type Condition, type Expression, type IntegerTerm } from '../syntax.ts';
import type { Reading } from './reading.ts';

// min(X) and max(X) have no value where X is empty. The nearest relation around them is then false.

/** The conditions under which some terms all have values. */
export function preconditionsOf({ preconditions }: Reading, terms: readonly IntegerTerm[]): Condition[] {
  if (preconditions.size === 0) return [];
  const within = (part: Expression): readonly Condition[] =>
    // The relations inside a condition have already taken care of their own terms.
    part.kind === 'indicator'
      ? []
      : (preconditions.get(part as IntegerTerm) ?? childrenOf(part).flatMap(within));
  return [...new Map(terms.flatMap(within).map((each) => [JSON.stringify(each), each])).values()];
}

/** A relation that is false where one of its terms has no value. */
export function whereDefined(
  reading: Reading,
  terms: readonly IntegerTerm[],
  relation: Condition,
): Condition {
  const preconditions = preconditionsOf(reading, terms);
  return preconditions.length > 0 ? { kind: 'and', operands: [...preconditions, relation] } : relation;
}

/** For a constant or a key, which stands in no relation. */
export function refusePartial(reading: Reading, term: IntegerTerm, span: Span): void {
  const { cursor } = reading;
  if (preconditionsOf(reading, [term]).length > 0)
    cursor.fail(`${quote(cursor.source(span))} has no value where its multiset is empty.`, span);
}
