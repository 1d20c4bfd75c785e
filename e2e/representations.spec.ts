import { expect, field, linkTo, test } from './app.ts';

const panel = (page, name) => page.getByRole('region', { name, exact: true });

test('the menu offers eleven representations, and a second one links two orders', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  const [menu, linked] = [field(page, 'Representation'), field(page, 'Representation, linked with')];
  await expect(menu.getByRole('option')).toHaveText([
    ...'LL VL LVL VLL LC VC LVC VLC SB SB+CR+VR HYBRID'.split(' '),
    'linked with…',
  ]);
  await menu.selectOption({ label: 'linked with…' });
  await linked.selectOption('VLL');
  await expect(panel(page, 'LVL+VLL')).toBeVisible();
  await menu.selectOption('LC');
  await expect(panel(page, 'LC+VLL')).toBeVisible();
  await menu.selectOption('VLL');
  await expect(panel(page, 'VLL')).toBeVisible();
  await menu.selectOption('SB+CR+VR');
  await expect(panel(page, 'SB+CR+VR')).toBeVisible();
  await expect(linked).toHaveCount(0);
});
