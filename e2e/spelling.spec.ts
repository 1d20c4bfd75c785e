import { domain, expect, expectNothingClipped, linkTo, row, test, tile } from './app.ts';
import { closureIn, inspector } from './orders.ts';

test('bounds are spelt with powers in a large universe, and are not cut short', async ({ page }) => {
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { set: '|x| = 40' } }));
  await expect(closureIn(page, 'LL')).toContainText('⟨{2¹⁰,3¹⁰,4¹⁰,5¹⁰}, {1¹⁰,2¹⁰,3¹⁰,4¹⁰}⟩');
});

test('long bounds keep the part in which they differ', async ({ page }) => {
  const model = 'universe {a..p:2}\nvar X\n{a..n:2} ⊆ X\n|X| = 29';
  await page.goto(linkTo({ tab: 'propagate', propagate: { model, beside: null, step: 9 } }));
  await expect(domain(page, 'X', 'LVL')).toContainText('⟨{…,p}, {…,o}⟩');
});

test('the tiles of one universe have one spelling', async ({ page }) => {
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { set: '' } }));
  await expect(row(page, 'VL').getByRole('option')).toContainText(['∅', '5', '5²', '5³', '5⁴', '5⁵']);
  await page.goto(linkTo({ universe: '{1..3:3}', orders: { set: '', centre: '63000' } }));
  await expect(tile(row(page, 'LL'), '{1,1,1,2,2,2,3,3,3}')).toHaveText('1,1,1,2,2,2,3,3,3');
});

for (const [universe, name] of Object.entries({
  '{apple:2, banana:2, cherry}': 'banana',
  '{Ann:2, Bob:2, Cy:3, Dee}': 'Ann',
  '{Ann, Bob, Cy, Dee}': 'Ann',
}))
  test(`names stay whole in ${universe}, with four rows in sight on a projector`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.goto(linkTo({ universe, orders: { set: '|x| = 2' } }));
    await expect(tile(row(page, 'LL'), `{${name}}`)).toHaveText(name);
    await expectNothingClipped(page);
    const last = await row(page, 'VLL').getByRole('option').first().boundingBox();
    expect(last.y + last.height).toBeLessThanOrEqual((await inspector(page).boundingBox()).y);
  });
