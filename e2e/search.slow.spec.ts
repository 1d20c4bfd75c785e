import { expect, test } from './app.ts';
import { headline, openSearch, race } from './searchPage.ts';

test('the time limit ends a race, even inside one revision, and the page says so', async ({ page }) => {
  const model =
    'universe {1}; int a, b, c in 0..255; (a*b*c*2 + sum(i in 1..20)((a*i + b*c) mod 7 * 2)) mod 2 = 1';
  await openSearch(page, { model, seconds: 10, racers: ['LVL', 'LL', 'VL', 'SB'] });
  await expect(headline(page)).toHaveText('Nothing is proved, since the time limit of 10 s was reached.', {
    timeout: 30_000,
  });
  const times = await race(page).getByRole('cell', { name: /\d s$/ }).allTextContents();
  expect(times.reduce((total, time) => total + parseFloat(time), 0)).toBeLessThan(12);
});

test('every card of the gallery gets its solution', async ({ page }) => {
  await openSearch(page, { section: 'gallery' });
  await expect(page.locator('article [data-picture]')).toHaveCount(10, { timeout: 60_000 });
  await expect(page.getByRole('article', { name: 'Template design' })).toContainText('pressed 158 times');
});
