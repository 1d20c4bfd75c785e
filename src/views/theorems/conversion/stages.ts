import { isSubset, type Multiset, type Universe } from '../../../kernel/multiset.ts';
import { compare, ORDERS } from '../../../kernel/order.ts';
import type { Condition } from '../../../language/syntax.ts';
import type { TheoremsInputs } from '../../../scenario/theorems.ts';
import { boundsSize, convert, enforce, type Bounds } from '../../../solver/conversion.ts';

/** One row of the picture: some bounds, and the stage that they were made from. */
export interface ConversionStage {
  readonly title: string;
  readonly step: 'start' | 'convert' | 'enforce';
  /** Null if no value is left. */
  readonly bounds: Bounds | null;
  readonly size: bigint;
  readonly source: ConversionStage | null;
  /** False if propagation reached its limit on work, so that the bounds may be loose. */
  readonly exact: boolean;
}

/** The stored vectors may come from another universe, so they are cut to this one and put in order. */
export function startingBounds({ counts }: Universe, inputs: TheoremsInputs): Bounds {
  const fit = (vector: Multiset): Multiset => counts.map((most, i) => Math.min(most, vector[i] ?? 0));
  if (inputs.start === 'subset') {
    const glb = fit(inputs.glb);
    return { kept: 'SB', lower: glb, upper: fit(inputs.lub).map((count, i) => Math.max(count, glb[i])) };
  }
  const [lower, upper] = [fit(inputs.lower), fit(inputs.upper)].sort((a, b) => compare(ORDERS.LL, a, b));
  return { kept: 'LL', lower, upper };
}

/** Moves the nearer of the two subset bounds to a multiset, and the other as far as keeps glb ⊆ lub. */
export function withNearerBound({ lower, upper }: Bounds, to: Multiset): { glb: Multiset; lub: Multiset } {
  const distance = (from: Multiset): number =>
    from.reduce((sum, count, i) => sum + Math.abs(count - to[i]), 0);
  const movesLower = isSubset(to, lower) || (!isSubset(upper, to) && distance(lower) <= distance(upper));
  return movesLower
    ? { glb: to, lub: upper.map((count, i) => Math.max(count, to[i])) }
    : { glb: lower.map((count, i) => Math.min(count, to[i])), lub: to };
}

/**
 * The start, its conversion, and the conversion back. A constraint adds BC on LL between them, and BC on the
 * subset bounds to compare.
 */
export function stagesOf(universe: Universe, start: Bounds, constraint: Condition | null): ConversionStage[] {
  const stage = (parts: Omit<ConversionStage, 'size'>): ConversionStage => ({
    ...parts,
    size: parts.bounds ? boundsSize(universe, parts.bounds) : 0n,
  });
  const converted = (title: string, source: ConversionStage): ConversionStage =>
    stage({
      title,
      step: 'convert',
      source,
      bounds: source.bounds && convert(universe, source.bounds),
      exact: true,
    });
  const enforced = (title: string, source: ConversionStage, condition: Condition): ConversionStage =>
    stage({ title, step: 'enforce', source, ...enforce(universe, source.bounds!, condition) });

  const fromSubset = start.kept === 'SB';
  const title = fromSubset ? 'Subset bounds' : 'LL interval';
  const first = stage({ title, step: 'start', source: null, bounds: start, exact: true });
  const there = converted(fromSubset ? 'To LL' : 'To subset bounds', first);
  const back = fromSubset ? 'Back to subset' : 'Back to LL';
  if (!constraint) return [first, there, converted(back, there)];
  const pruned = enforced('BC on LL', there, constraint);
  return [first, there, pruned, converted(back, pruned), enforced('BC on subset', first, constraint)];
}
