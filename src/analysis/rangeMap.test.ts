import { expect, test } from 'vitest';
import { closure } from '../index.ts';
import { allMultisets, closureValues, length, universeOf, variety } from '../testing/oracle.ts';
import { mapRanges, rangesOfCell } from './rangeMap.ts';
import { printRanges } from './ranges.ts';

const COUNTS = [2, 1, 3];
const BOUNDS = { exactly: (a, b) => a === b, atMost: (a, b) => a <= b, atLeast: (a, b) => a >= b };

test.each(Object.keys(BOUNDS).flatMap((a) => Object.keys(BOUNDS).map((b) => [a, b])))(
  'the map of cardinality %s and variety %s is that of brute force',
  (byLength, byVariety) => {
    const plan = { universe: universeOf(COUNTS), a: 'LL', b: 'VC', length: byLength, variety: byVariety };
    const expected = allMultisets([3, 6]).flatMap(([v, l]) => {
      const set = allMultisets(COUNTS).filter(
        (m) => BOUNDS[byLength](length(m), l) && BOUNDS[byVariety](variety(m), v),
      );
      const sizes = ['LL', 'VC'].map((name) => BigInt(closureValues(COUNTS, name, set).length));
      return set.length > 0 ? [{ length: l, variety: v, members: BigInt(set.length), sizes }] : [];
    });
    const cells = mapRanges(plan);
    expect(cells).toEqual(expected);
    for (const cell of cells) {
      const text = printRanges(rangesOfCell(plan, cell), plan.universe);
      expect(closure(plan.universe, 'VC', text)).toMatchObject({
        members: cell.members,
        size: cell.sizes[1],
      });
    }
  },
);
