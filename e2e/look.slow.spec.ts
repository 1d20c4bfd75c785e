import { expect, expectAccessible, linkTo, test } from './app.ts';
import { chooseLayout } from './orders.ts';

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
      await chooseLayout(page, layout);
      await expect(page.getByRole(layout === 'Table' ? 'grid' : 'listbox').first()).toBeVisible();
      await expectAccessible(page);
    }
  });
}
