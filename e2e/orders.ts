import { button } from './app.ts';

export async function chooseLayout(page, name) {
  await button(page, 'Layout').click();
  await button(page.locator(':popover-open'), name).click();
}

/** Presses buttons in the menu of orders, and closes it. */
export async function fromOrdersMenu(page, ...names) {
  await page.getByRole('button', { name: /^(Orders to show|Your orders)$/ }).click();
  const menu = page.locator(':popover-open');
  for (const name of names) await button(menu, name).click();
  if (await menu.count()) await page.keyboard.press('Escape');
}

export const closureIn = (page, name) => page.getByRole('group', { name: `Closure in ${name}`, exact: true });
export const inspector = (page) => page.getByRole('region', { name: 'Inspector' });
