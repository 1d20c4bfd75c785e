import { button, expect, field, linkTo, test } from './app.ts';

const panelOf = (page) => page.locator(':popover-open');

test('a menu works by keyboard, and gives the focus back', async ({ page }) => {
  await page.goto('./');
  const examples = button(page, 'Examples');
  const items = panelOf(page).getByRole('button');
  await examples.press('Enter');
  await expect(examples).toHaveAttribute('aria-expanded', 'true');
  await expect(items.first()).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expect(items.first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(examples).toHaveAttribute('aria-expanded', 'false');
  await expect(examples).toBeFocused();

  await examples.press('Enter');
  await items.last().press('Tab');
  await expect(button(page, 'Present')).toBeFocused();
  await expect(examples).toHaveAttribute('aria-expanded', 'false');

  await examples.press('Enter');
  await items.nth(1).press('Enter');
  await expect(panelOf(page)).toHaveCount(0);
  await expect(examples).toBeFocused();
});

test('a second press closes a menu but repeats an action, and a click elsewhere closes either', async ({
  page,
}) => {
  await page.goto('./');
  for (const [name, panels] of [
    ['Examples', 0],
    ['Copy link', 1],
  ]) {
    await button(page, name).click();
    await expect(panelOf(page)).toBeVisible();
    await button(page, name).click();
    await expect(panelOf(page)).toHaveCount(panels);
  }
  await field(page, 'Universe').click();
  await expect(panelOf(page)).toHaveCount(0);
  await expect(field(page, 'Universe')).toBeFocused();
});

test('a panel stays under its button and inside the page, down to the width of a phone', async ({ page }) => {
  for (const [scenario, name] of [
    [{}, 'Examples'],
    [{}, 'More'],
    [{}, 'Orders to show'],
    [{ tab: 'propagate' }, 'Options'],
  ]) {
    for (const [opened, width] of [
      [1440, 1024],
      [600, 360],
    ]) {
      await page.setViewportSize({ width: opened, height: 740 });
      await page.goto('about:blank');
      await page.goto(linkTo(scenario));
      await button(page, name).click();
      await page.setViewportSize({ width, height: 740 });
      await expect(async () => {
        const [anchor, panel] = [await button(page, name).boundingBox(), await panelOf(page).boundingBox()];
        expect(panel.y - anchor.y - anchor.height).toBeCloseTo(6.4, 0);
        expect(panel.x).toBeGreaterThanOrEqual(0);
        expect(panel.x).toBeLessThan(anchor.x + anchor.width);
        expect(panel.x + panel.width).toBeGreaterThan(anchor.x);
        expect(panel.x + panel.width).toBeLessThanOrEqual(width);
      }).toPass();
    }
  }
});
