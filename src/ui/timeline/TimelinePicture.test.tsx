import { fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ORDERS } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import { universeOf } from '../../testing/oracle.ts';
import { PRESENTED_FONT } from '../presented.ts';
import { breakIntoLines, lineHeight } from './lines.ts';
import { INSET } from './Sheet.tsx';
import { TimelinePicture } from './TimelinePicture.tsx';

test('lines of legible tiles fit any size that a slide can have', () => {
  const counts = fc.array(fc.integer({ min: 1, max: 10 }), { minLength: 1, maxLength: 6 });
  const size = fc.record({
    width: fc.integer({ min: 320, max: 1600 }),
    height: fc.integer({ min: 140, max: 700 }),
  });
  const check = (each, room, keys, hasVectors) => {
    const lines = breakIntoLines(universeOf(each), room, { mode: 'presented', keys, hasVectors });
    expect(lines.perLine * lines.design.pitch + 2 * INSET).toBeLessThanOrEqual(room.width + 0.5);
    expect(lines.count * (lineHeight(lines, keys) + lines.gap) - lines.gap).toBeLessThanOrEqual(room.height);
    expect(lines.design.fontSize).toBeGreaterThanOrEqual(PRESENTED_FONT);
  };
  fc.assert(fc.property(counts, size, fc.nat(2), fc.boolean(), check), { numRuns: 150 });
});

test('a tap, Enter and a grip report their ranks', () => {
  const [onPick, onDrag] = [vi.fn(), vi.fn()];
  const ordering = orderingOf(universeOf([2, 2]), ORDERS.LL);
  render(
    <TimelinePicture
      {...{ ordering, onPick, onDrag }}
      label="LL"
      size={{ width: 360, height: 400 }}
      span={{ from: 2n, to: 4n }}
    />,
  );
  fireEvent.click(screen.getByRole('option', { name: '{2,2}' }));
  for (const key of ['End', 'Enter']) fireEvent.keyDown(screen.getByRole('listbox'), { key });
  expect(onPick.mock.calls).toEqual([[3n], [8n]]);
  fireEvent.keyDown(screen.getByRole('slider', { name: 'Upper end in LL' }), { key: 'ArrowRight' });
  expect(onDrag.mock.calls[0][0]).toEqual({ from: 2n, to: 5n });
});
