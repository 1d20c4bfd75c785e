import { readFileSync } from 'node:fs';
import { button, expect, fromMenu, linkTo, test } from './app.ts';

export async function openExport(page) {
  const panel = page.getByRole('region', { name: 'Export', exact: true });
  if (!(await panel.isVisible())) await fromMenu(page, 'Export');
  return panel;
}

/** Downloads something from the Export menu, into the test's own folder. */
export async function exported(page, title, format) {
  const entry = (await openExport(page)).getByRole('group', { name: title }).first();
  const [download] = await Promise.all([page.waitForEvent('download'), button(entry, format).click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, bytes: readFileSync(path), text: readFileSync(path, 'utf8') };
}

/** The words of an SVG figure, which the browser must be able to parse. */
export function wordsOf(page, svg) {
  return page.evaluate((text) => {
    const figure = new DOMParser().parseFromString(text, 'image/svg+xml');
    if (figure.querySelector('parsererror')) throw new Error(figure.querySelector('parsererror').textContent);
    return [...figure.querySelectorAll('[aria-label]')].map((words) => words.getAttribute('aria-label'));
  }, svg);
}

export const TINY = { t: 2, k: 3, u: 3, b: 3, v: 2 };

/** Opens a scenario and exports a figure, once its results are there. */
export async function figureOf(page, scenario, title, format) {
  await page.goto('about:blank');
  await page.goto(linkTo(scenario));
  await expect(page.locator('main [data-picture]').first()).toBeVisible();
  await expect(page.locator('progress, [aria-busy=true]')).toHaveCount(0);
  return exported(page, title, format);
}
