import { button, expect, field, linkTo, position } from './app.ts';

export const story = (page) => page.getByRole('region', { name: 'Explanation' });
/** The line that names the representation and the arc of the step. */
export const subject = (page) => story(page).getByRole('heading', { level: 3 });
export const answer = (page) => page.getByRole('region', { name: 'Answer' });
export const network = (page) => page.getByRole('region', { name: 'Network' });
export const editor = (page) => page.getByRole('region', { name: 'Editor' });
export const panel = (page, name) => page.getByRole('region', { name, exact: true });
export const sizes = (page, name) => panel(page, name).locator('[data-size]');

export async function open(page, propagate = {}, rest = {}) {
  await page.goto(linkTo({ tab: 'propagate', propagate, ...rest }));
  await expect(position(page)).toBeVisible();
}

export async function fromEditorMenu(page, name) {
  await button(page, 'Model actions').click();
  await button(editor(page), name).click();
}

export async function openFile(page, buffer) {
  await button(page, 'Model actions').click();
  await editor(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'model.txt', mimeType: 'text/plain', buffer });
}

export async function switchOn(page, option) {
  await button(page, 'Options').click();
  await field(page, option).check();
  await page.keyboard.press('Escape');
}

export async function ask(page, value) {
  if (!(await field(page, 'Value to ask about').isVisible())) await button(page, 'Ask why').click();
  await field(page, 'Value to ask about').fill(value);
  await button(page, 'Ask').click();
}
