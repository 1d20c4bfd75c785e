import { EXAMPLES } from '../src/scenario/examples.ts';
import { button, expect, expectAccessible, expectNothingClipped, linkTo, openExample, test } from './app.ts';

for (const viewport of [
  { width: 360, height: 740 },
  { width: 1024, height: 768 },
  { width: 2560, height: 1440 },
]) {
  test(`every example opens with nothing clipped at ${viewport.width} px`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await page.goto('./');
    for (const { title } of EXAMPLES) {
      await openExample(page, title);
      await expect(page.locator('main :is([role=option], .compare-figure, .part)').first()).toBeVisible();
      await expect(page.getByRole('alert')).toHaveCount(0);
      await expectNothingClipped(page);
    }
  });
}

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

for (const colorScheme of ['light', 'dark']) {
  test(`Orders has no accessibility violations in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(linkTo({ orders: { focus: [1, 1, 1] } }));
    await expect(page.getByRole('listbox')).toHaveCount(4);
    await expectAccessible(page);
    await page.goto(
      linkTo({
        universe: '{1..3:4}',
        orders: { comparing: true, first: [0, 0, 1], second: [0, 1, 0], rows: ['LL', 'VLC'] },
      }),
    );
    for (const layout of ['Timeline', 'Wrapped', 'Table']) {
      await button(page, layout).click();
      await expect(page.getByRole(layout === 'Table' ? 'grid' : 'listbox').first()).toBeVisible();
      await expectAccessible(page);
    }
  });
}
