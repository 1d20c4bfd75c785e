import type { ReactNode } from 'react';
import { printCount } from '../kernel/print.ts';

const MOST_DIGITS = 10;

export function isLong(count: bigint): boolean {
  return String(count).length > MOST_DIGITS;
}

/** Every digit if they fit a glance. Otherwise the leading ones, with the rest on hover. */
export function Count({ value }: { readonly value: bigint }): ReactNode {
  if (!isLong(value)) return printCount(value);
  // A product of sizes can pass what a float holds, so only the leading digits go through one.
  const digits = String(value);
  const [mantissa, power] = Number(digits.slice(0, MOST_DIGITS)).toExponential(2).split('e+');
  const exponent = Number(power) + digits.length - MOST_DIGITS;
  return (
    <span title={printCount(value)} style={{ whiteSpace: 'nowrap' }}>
      ≈{mantissa}×10<sup>{exponent}</sup>
    </span>
  );
}
