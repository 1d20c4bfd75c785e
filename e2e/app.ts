import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { fragmentOf } from '../src/scenario/link.ts';
import { completeScenario } from '../src/scenario/schema.ts';

export { expect };

/** Every test also fails if the page throws. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await run(page);
    expect(errors).toEqual([]);
  },
});

export const linkTo = (scenario) => `./#${fragmentOf(completeScenario(scenario))}`;

export const field = (page, name) => page.getByLabel(name, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const row = (page, name) => page.getByRole('listbox', { name, exact: true });
export const domain = (page, variable, name) =>
  page.getByRole('group', { name: `Domain of ${variable} in ${name}`, exact: true });
export const position = (page) => page.getByRole('group', { name: 'Stepper' }).getByText(/^step /);

export const tile = (list, multiset) =>
  list.getByRole('option', { name: new RegExp(`^${multiset.replace(/[{}.]/g, '\\$&')}(,|$)`) });

/** The multisets that some options name, in order. */
export const namesOf = (options) =>
  options.evaluateAll((all) => all.map((option) => /^(∅|\{.*\})/.exec(option.getAttribute('aria-label'))[0]));

/** By keys, as a user would. `fill` selects behind the editor's back, and a redraw in between undoes that. */
export async function typeModel(page, text) {
  await field(page, 'Model').press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

export async function openExample(page, title) {
  await button(page, 'Examples').click();
  const banner = page.getByRole('banner');
  await button(banner, 'All examples').click();
  await button(banner, title).click();
}

/** React keeps no text node that a translator could replace: each is an element's whole content, or is in a Sentence. */
export async function expectTranslatable(page) {
  const loose = await page.evaluate(() => {
    const found = [];
    const walker = document.createTreeWalker(document.getElementById('root'), NodeFilter.SHOW_TEXT);
    for (let text; (text = walker.nextNode());) {
      const owner = text.parentElement;
      const props = owner[Object.keys(owner).find((key) => key.startsWith('__reactProps'))];
      const isSafe =
        owner.closest('[data-sentence], [translate=no], textarea') || typeof props?.children !== 'object';
      if (!isSafe && owner.textContent.trim()) found.push(owner.outerHTML.slice(0, 160));
    }
    return [...new Set(found)];
  });
  expect(loose).toEqual([]);
}

/** The controls on the opening screen, apart from parts of a picture and links in a sentence. */
export function controlsInSight(page) {
  return page
    .locator('button, select, input, textarea, summary, a[href], [contenteditable]')
    .evaluateAll((all) =>
      all
        .filter((control) => {
          const { top, bottom, width } = control.getBoundingClientRect();
          const isShown = control.checkVisibility({ visibilityProperty: true }) && width > 1;
          return (
            isShown &&
            bottom > 0 &&
            top < innerHeight &&
            !control.closest('svg, [data-picture], [data-sentence]')
          );
        })
        .map((control) => control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent),
    );
}

/** Presses a button of the header's More menu. */
export async function fromMenu(page, name) {
  const banner = page.getByRole('banner');
  if (!(await button(banner, name).isVisible())) await button(banner, 'More').click();
  await button(banner, name).click();
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'])
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}

/** No label leaves its tile or band, and the page does not scroll sideways. */
export async function expectNothingClipped(page) {
  await page.evaluate(() => document.fonts.ready);
  const spilling = await page
    .locator('[data-tile] text, [data-band] text')
    .evaluateAll((labels) =>
      labels
        .filter(
          (label) => label.getBBox().width > label.parentElement.querySelector('rect').getBBox().width + 0.5,
        )
        .map((label) => label.textContent),
    );
  expect(spilling).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
