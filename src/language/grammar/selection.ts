import { boundsOf } from '../bounds.ts';
import { numberTerm, type Condition, type IntegerTerm, type Shorthand } from '../syntax.ts';
import type { Reading } from './reading.ts';

/** A value that counts only where its condition holds. */
export type Candidate = readonly [when: Condition, value: IntegerTerm];

/**
 * The least or greatest of the candidates that count, in plain arithmetic. Each is measured from a base that none
 * passes, so that one which does not count can be multiplied by 0.
 */
export function selection(
  { context }: Reading,
  kind: 'min' | 'max',
  candidates: readonly Candidate[],
  shorthand: Shorthand,
): IntegerTerm {
  if (candidates.length === 0) return { kind, operands: [numberTerm(0)], shorthand };
  const bounds = candidates.map(([, value]) => boundsOf(value, context.universe));
  const base =
    kind === 'max'
      ? bounds.reduce((least, [lower]) => Math.min(least, lower), Infinity)
      : bounds.reduce((greatest, [, upper]) => Math.max(greatest, upper), -Infinity);
  const operands = candidates.map(([when, value], i): IntegerTerm => {
    const [lower, upper] = bounds[i];
    const shifted: IntegerTerm = base === 0 ? value : { kind: 'sum', operands: [value, numberTerm(-base)] };
    const distance = lower < upper ? shifted : numberTerm(lower - base);
    return { kind: 'product', operands: [{ kind: 'indicator', of: when }, distance] };
  });
  return base === 0
    ? { kind, operands, shorthand }
    : { kind: 'sum', operands: [numberTerm(base), { kind, operands }], shorthand };
}
