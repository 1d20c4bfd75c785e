import { button, field, linkTo } from './app.ts';

export const openSearch = (page, search = {}, rest = {}) =>
  page.goto(linkTo({ tab: 'search', search, ...rest }));

export const headline = (page) => page.getByRole('main').getByRole('heading', { level: 2 }).first();
export const race = (page) => page.getByRole('region', { name: 'Race', exact: true });
export const fails = (page) => race(page).locator('td b');
export const solution = (page) => page.getByRole('region', { name: 'Solution', exact: true });
export const tree = (page, name) => page.getByRole('tree', { name: `Search tree in ${name}`, exact: true });
export const nodePanel = (page) => page.getByRole('region', { name: 'Node', exact: true });

/** The button of "Problem", "Goal", "Racer 1", "Guide" or "Follower". Its text is the present setting. */
export const control = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}: `) });

/** Opens a control, chooses an option in each of some of its menus, and closes it. */
export async function choose(page, name, options) {
  await control(page, name).click();
  for (const [label, option] of Object.entries(options)) await field(page, label).selectOption(option);
  await page.keyboard.press('Escape');
}

/** Presses a button that is inside a control. */
export async function pressIn(page, name, action) {
  await control(page, name).click();
  await button(page, action).first().click();
}
