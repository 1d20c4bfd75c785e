import { EXAMPLES } from '../src/scenario/examples.ts';
import { TABS } from '../src/scenario/views.ts';
import { button, controlsInSight, expect, expectNothingClipped, linkTo, test } from './app.ts';
import { fromOrdersMenu } from './orders.ts';

const OPENING_SCREENS = TABS.map((tab) => [tab, linkTo({ tab })]);

async function openSettled(page, link) {
  await page.goto(link);
  await expect(page.locator('main [data-picture]').first()).toBeVisible();
  await expect(page.locator('progress, [aria-busy=true]')).toHaveCount(0);
}

test('each view opens on its picture, under one headline, with at most 25 controls', async ({ page }) => {
  for (const [tab, link] of OPENING_SCREENS) {
    await openSettled(page, link);
    await expect(page.getByRole('main').getByRole('heading').first(), tab).toBeInViewport();
    await expect(page.locator('main [data-picture]').first(), tab).toBeInViewport();
    const controls = await controlsInSight(page);
    expect(controls.length, `${tab}: ${controls.join(', ')}`).toBeLessThanOrEqual(25);
  }
});

test('no view scrolls sideways, from 360 px up', async ({ page }) => {
  for (const [tab, link] of OPENING_SCREENS) {
    await openSettled(page, link);
    for (const width of [360, 600, 800, 1024]) {
      await page.setViewportSize({ width, height: 768 });
      await expect(() => expectNothingClipped(page), `${tab} at ${width} px`).toPass();
    }
  }
});

test('Examples shows those of the open view, and the others on request', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await button(page, 'Examples').click();
  const groups = page.getByRole('banner').getByRole('group');
  await expect(groups).toHaveCount(1);
  await button(page, 'All examples').click();
  await expect(groups.getByRole('button')).toHaveCount(EXAMPLES.length);
  await expect(groups.first()).toHaveAccessibleName('Propagate');
});

test('tiles travel to a new order, unless motion is reduced', async ({ page }) => {
  await page.addInitScript(() => {
    window.journeys = 0;
    Element.prototype.animate = () => window.journeys++;
  });
  await page.goto('./');
  await fromOrdersMenu(page, 'LC');
  expect(await page.evaluate(() => window.journeys)).toBe(0);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await fromOrdersMenu(page, 'VC');
  expect(await page.evaluate(() => window.journeys)).toBe(18);
});

test('awkward names stay inside their tiles', async ({ page }) => {
  for (const universe of [
    '{WWWWWW:2, mmm}',
    '{茶:3, 珈琲, 😀:2}',
    '{"Chicken Twin":9, Liver:9, Pilchard:9}',
    '{Щ:2, Ж, ﷲ}',
    '{1..64:8}',
  ]) {
    await page.goto(linkTo({ universe, orders: { set: '|x| > 0' } }));
    await page.getByRole('listbox').first().press('End');
    await expectNothingClipped(page);
  }
});
