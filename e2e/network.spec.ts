import { golfers } from '../src/scenario/problems/golfers.ts';
import { button, expect, expectAccessible, position, test } from './app.ts';
import { network, open, switchOn } from './propagation.ts';

/** Each node's label, with how many nodes are above it and how many are to its left. */
const arrangement = (page) =>
  page.locator('[data-node]').evaluateAll((nodes) => {
    const places = nodes.map((node) => node.transform.baseVal[0].matrix);
    const before = (axis, i) => places.filter((place) => place[axis] < places[i][axis] - 1).length;
    return nodes.map((node, i) => [node.lastChild.textContent, before('f', i), before('e', i)]);
  });

test('a model has one network on a desk, in a presentation and on a phone', async ({ page }) => {
  await open(page);
  await expect(page.locator('[data-node]')).toHaveCount(8);
  const onDesk = await arrangement(page);
  // A slide with two representations gives the network's room to their rows.
  await open(page, { step: 4, beside: null }, { frame: 'present' });
  await expect.poll(() => arrangement(page)).toEqual(onDesk);
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page);
  await expect.poll(() => arrangement(page)).toEqual(onDesk);
  await network(page).scrollIntoViewIfNeeded();
  await expect(network(page)).toBeInViewport({ ratio: 1 });
});

test('Step is the first thing that Tab offers, and first in the view', async ({ page }) => {
  await open(page);
  await page.keyboard.press('Tab');
  await expect(button(page, 'Skip to Step')).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(position(page)).toHaveText(/^step 1 of/);
  await button(page.getByRole('banner'), 'More').focus();
  for (let i = 0; i < 3; i++) await page.keyboard.press('Tab');
  await expect(button(page, 'Step')).toBeFocused();
});

test('a large network is folded, and a click on a bundle revises its first waiting arc', async ({ page }) => {
  await open(page, { model: golfers({ w: 3, m: 3, n: 3, g: 3, p: 3, v: 2 }).text, beside: null });
  await switchOn(page, 'Enlarge the network');
  const folded = page.getByRole('group', { name: 'The whole network, folded' });
  await expect(folded.locator('tspan')).toHaveText([9, 9, 3, 27, 9, 27].map((count) => `${count} alike`));
  await folded.getByRole('button', { name: /∩ .* on Z:/ }).click();
  await expect(
    page.getByRole('group', { name: 'The constraint at work' }).locator('[data-node] text'),
  ).toHaveText(['G1_1 ∩ G2_1 = Z1_4', 'G1_1', 'G2_1', 'Z1_4']);
  await expectAccessible(page);
});
