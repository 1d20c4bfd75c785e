import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allMultisets, length, variety } from '../../testing/oracle.ts';
import { tighten } from './ranges.ts';

const COUNTS = [4, 1, 2, 3];
const READINGS = allMultisets(COUNTS).map((m) => [...m, length(m), variety(m)]);

test('tightened ranges are the least around the multisets that they hold', () => {
  const rangeTo = (most) =>
    fc.oneof(
      fc.nat(most).map((end) => [0, end]),
      fc.tuple(fc.nat(most), fc.nat(most)).map((ends) => ends.toSorted((a, b) => a - b)),
    );
  const check = (given) => {
    const held = READINGS.filter((row) =>
      row.every((value, i) => given[i][0] <= value && value <= given[i][1]),
    );
    const hull = given.flatMap((_, i) =>
      [Math.min, Math.max].map((end) => end(...held.map((row) => row[i]))),
    );
    const ranges = given.flat();
    expect(tighten(ranges) ? ranges : null).toEqual(held.length > 0 ? hull : null);
  };
  fc.assert(fc.property(fc.noBias(fc.tuple(...[...COUNTS, 10, 4].map(rangeTo))), check), { numRuns: 5000 });
});
