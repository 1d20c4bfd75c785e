import type { ReactNode } from 'react';
import { printCount } from '../kernel/print.ts';

const MOST_DIGITS = 10;

export function isLong(count: bigint): boolean {
  return String(count).length > MOST_DIGITS;
}

/** A count in full if it is short. A long one shows its leading digits, with all of them on hover. */
export function Count({ value }: { readonly value: bigint }): ReactNode {
  if (!isLong(value)) return <span translate="no">{printCount(value)}</span>;
  // A product of sizes can overflow a float, so only its leading digits are converted to one.
  const digits = String(value);
  const [mantissa, power] = Number(digits.slice(0, MOST_DIGITS)).toExponential(2).split('e+');
  const exponent = Number(power) + digits.length - MOST_DIGITS;
  return (
    <span translate="no" title={printCount(value)} style={{ whiteSpace: 'nowrap' }}>
      ≈{mantissa}×10<sup>{exponent}</sup>
    </span>
  );
}
