import type { Range } from '../../kernel/box.ts';
import { boundsOf } from '../bounds.ts';
import type { Cursor } from '../cursor.ts';
import { isInteger } from '../elements.ts';
import { quote, type Span } from '../errors.ts';
import { numberTerm, visit, type Comparator, type Condition, type IntegerTerm } from '../syntax.ts';
import { preconditionsOf } from './partial.ts';
import { given, joined } from './phrases.ts';
import type { Declared, Reading } from './reading.ts';
import { selection, type Candidate } from './selection.ts';

// The entry of a list or an array at a variable index, as in w[k]: the element constraint.

/** An index in the current case: a constant as it is printed in keys, or else a term. */
export type IndexValue = string | IntegerTerm;

const compared = (left: IntegerTerm, operator: Comparator, value: number): Condition => ({
  kind: 'comparison',
  operator,
  left,
  right: numberTerm(value),
});

/** A quoted element may hold commas. */
const KEY_PART = /"(?:[^"\\]|\\.)*"|[^,]+/g;

/** The entries that agree with the constant indices, each with the values that the variable ones need. */
function reachable(
  { terms }: Declared,
  indices: readonly IndexValue[],
): { at: number[]; term: IntegerTerm }[] {
  return [...terms].flatMap(([key, term]) => {
    const parts = key.match(KEY_PART)!;
    const fits = indices.every((index, i) =>
      typeof index === 'string' ? index === parts[i] : isInteger(parts[i]),
    );
    if (!fits) return [];
    return {
      at: parts.filter((_, i) => typeof indices[i] !== 'string').map(Number),
      term: term as IntegerTerm,
    };
  });
}

/** The range of each variable index, if every combination within them is an entry. */
function rectangleOf(places: readonly (readonly number[])[]): Range[] | undefined {
  const ranges = places[0].map((_, i): Range => [
    places.reduce((least, at) => Math.min(least, at[i]), Infinity),
    places.reduce((greatest, at) => Math.max(greatest, at[i]), -Infinity),
  ]);
  const size = ranges.reduce((product, [lower, upper]) => product * (upper - lower + 1), 1);
  return size === places.length ? ranges : undefined;
}

/** The comparisons that keep a term in a range, less those that its declarations already ensure. */
function missingBounds({ context }: Reading, term: IntegerTerm, [least, greatest]: Range): Condition[] {
  const [lower, upper] = boundsOf(term, context.universe);
  return [
    ...(lower < least ? [compared(term, '≥', least)] : []),
    ...(upper > greatest ? [compared(term, '≤', greatest)] : []),
  ];
}

/** Builds an entry, and requires its indices to be in range. `spans` are those of the variable indices. */
export function entryAt(
  reading: Reading,
  array: string,
  declared: Declared,
  indices: readonly IndexValue[],
  span: Span,
  spans: readonly Span[],
): IntegerTerm {
  const cursor: Cursor = reading.cursor;
  const variables = indices.filter((index) => typeof index !== 'string');
  cursor.countCases(declared.terms.size, span);
  // Every entry repeats the indices, so entries within entries grow fast.
  for (const index of variables) visit(index, () => cursor.countSymbols(declared.terms.size, span));
  const entries = reachable(declared, indices);
  if (entries.length === 0)
    cursor.fail(`${quote(cursor.source(span))} can be no entry of ${quote(array)}.`, span);

  const candidates = entries.map(({ at, term }): Candidate => [
    joined(
      'and',
      variables.map((index, i) => compared(index, '=', at[i])),
    ),
    term,
  ]);
  const ranges = rectangleOf(entries.map(({ at }) => at));
  const inRange = ranges
    ? variables.flatMap((index, i) => missingBounds(reading, index, ranges[i]))
    : [
        joined(
          'or',
          candidates.map(([when]) => when),
        ),
      ];
  const entry = selection(reading, 'max', candidates, {
    form: 'entry',
    array,
    indices,
    isConstrained: inRange.length > 0,
  });
  const preconditions = preconditionsOf(reading, variables);
  if (preconditions.length > 0) reading.preconditions.set(entry, preconditions);
  if (inRange.length === 0) return entry;
  if (!reading.addRequirement)
    cursor.fail(
      `In a key, an index must stay in range, but that of ${quote(cursor.source(span))} may not.`,
      span,
    );
  const guards = cursor.inCase.flatMap(({ guard }) => guard?.() ?? []);
  reading.addRequirement(given([...guards, ...preconditions], joined('and', inRange)));
  const indicesWithRanges = ranges && spans.map((index, i) => ({ span: index, range: ranges[i] }));
  cursor.looseEntries.set(span.from, { span, indices: indicesWithRanges });
  return entry;
}
