import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readyFor, turnedTo } from './leaves.ts';

const same = (a, b) => a === b;

test('a picture that is ready is turned to, and any other is drawn over the one in view', () => {
  const leaves = { pictures: ['a', 'b'], shown: 0 };
  expect(turnedTo(leaves, 'b', same)).toEqual({ pictures: ['a', 'b'], shown: 1 });
  expect(turnedTo(leaves, 'c', same)).toEqual({ pictures: ['c', 'b'], shown: 0 });
});

test('whatever the turns, the right picture shows, the likely ones are ready, and leaves do not pile up', () => {
  const picture = fc.nat(6);
  fc.assert(
    fc.property(fc.array(fc.tuple(picture, fc.array(picture, { maxLength: 2 }))), (turns) => {
      let leaves = { pictures: [0], shown: 0 };
      for (const [current, likely] of turns) {
        const turned = turnedTo(leaves, current, same);
        leaves = readyFor(turned, likely, same);
        expect(leaves.shown).toBe(turned.shown);
        expect(leaves.pictures[leaves.shown]).toBe(current);
        expect(leaves.pictures).toEqual(expect.arrayContaining(likely));
        expect(leaves.pictures.length).toBeLessThanOrEqual(3);
      }
    }),
    { seed: 1 },
  );
});
