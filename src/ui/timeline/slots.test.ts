import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slotsAround } from './slots.ts';

test('an excerpt shows both bounds and the extra value, fits its room, and accounts for every rank it spans', () => {
  const ranks = fc.array(fc.bigInt(0n, 59n), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(ranks, fc.integer({ min: 5, max: 20 }), (three, room) => {
      const [from, extra, to] = three.sort((a, b) => Number(a - b));
      const slots = slotsAround({ from, to }, [extra], 60n, room);
      expect(slots.length).toBeLessThanOrEqual(room);
      for (const rank of three) expect(slots).toContainEqual({ rank });
      let next = slots[0].rank;
      for (const { rank, skipped } of slots) {
        if (skipped) expect(from < next && next + skipped <= to).toBe(true);
        else expect(rank).toBe(next);
        next += skipped ?? 1n;
      }
      expect(slots[0].rank >= 0n && next <= 60n).toBe(true);
    }),
  );
});
