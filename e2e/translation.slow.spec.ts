import { LESSONS } from '../src/slides/content/index.ts';
import { TABS } from '../src/scenario/views.ts';
import { expect, expectTranslatable, field, linkTo, test } from './app.ts';
import { story } from './propagation.ts';
import { startTranslator, untranslated } from './translator.ts';

// Names are translated too, so these tests find things by their text once the translation is undone.
const press = (name) => (page) =>
  page
    .waitForFunction(
      (wanted) =>
        [...document.querySelectorAll('button')].find(
          (button) =>
            button.textContent.normalize('NFKC').trim().startsWith(wanted) || button.ariaLabel === wanted,
        ),
      name,
    )
    .then((button) => button.click());
const keys = (key, times) => async (page) => {
  for (let i = 0; i < times; i++) await page.keyboard.press(key);
};
const type = (selector, text) => (page) => page.locator(selector).fill(text);

/** A tree labels the branches that it has room for, and translated words leave it a different amount. */
const textOf = async (page) =>
  untranslated(
    await page.locator('#root').evaluate((root) => {
      const copy = root.cloneNode(true);
      for (const drawing of copy.querySelectorAll('[role=tree] svg')) drawing.remove();
      return copy.textContent;
    }),
  );

const SLIDES = Object.values(LESSONS).flatMap(({ slides }) => slides);

/** Each action, and something that the page says once it has taken effect. */
const TOUR = [
  [type('#universe', '{1:3, 2:3, 3:2}'), '48 multisets'],
  [type('#set', '|x| = 2'), '6 members'],
  [type('#set', '{1}, {2,2'), 'Column'],
  [type('#set', '{1}, {2,2}'), '2 members'],
  [press('Layout'), 'Wrapped'],
  [press('Table'), 'Size of the closure'],
  [type('#universe', '{1,2,2,3,3}'), '18 multisets'],
  [press('Compare'), 'is more compact than LL'],
  [press('Experiment'), 'The ringed domain'],
  [press('Propagate'), 'step 0 of 10'],
  [keys('ArrowRight', 6), 'drops to {1,1,1}'],
  [keys('ArrowLeft', 3), 'step 3 of 10'],
  [keys('End', 1), 'step 10 of 10'],
  [press('Search'), 'LVL finishes with 281 fails, against 647 for LL.'],
  [press('Replay'), 'and on its own 281'],
  [press('Lessons'), 'A lecture of'],
  [press('A lecture of'), 'Present them all'],
  [press('Present them all'), SLIDES[0].heading],
  [keys('PageDown', 4), SLIDES[3].heading],
];

/** Times differ from run to run. */
const timeless = (text) => text.replace(/<?\s?\d[\d.,]*\sm?s/g, '');

for (const manner of ['replacing', 'reusing']) {
  test(`under a translator that works by ${manner} text nodes, each view says what it does in English`, async ({
    page,
    context,
  }) => {
    const english = await context.newPage();
    for (const each of [english, page]) await each.goto(linkTo({ orders: { set: '{1}, {3,3}' } }));
    await page.evaluate(startTranslator, manner);
    for (const [act, says] of TOUR) {
      for (const each of [english, page]) await act(each);
      await expect(english.locator('main')).toContainText(says);
      await expect(async () => {
        expect(timeless(await textOf(page))).toBe(timeless(await textOf(english)));
      }, says).toPass();
      expect(await page.locator('main').textContent()).toMatch(/[ⓐ-ⓩ]{4}/);
    }
  });
}

test('notation stays as it is, in sentences too', async ({ page }) => {
  const main = page.locator('main');
  await page.goto(linkTo({ universe: '{red, red, tea}', orders: { set: '|x| = 2 or tea in x' } }));
  await page.evaluate(startTranslator, 'replacing');
  await press('6 multisets')(page);
  await expect(page.getByRole('list', { name: 'Elements, in order' }).locator('bdi')).toHaveText([
    'red',
    'tea',
  ]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox').first()).toContainText('red,tea');
  await page.locator('#set').fill('{tea}, {red,tea}');
  await expect(main).toContainText(/[ⓐ-ⓩ] \{red\} ⓘⓝ LL/);

  const own = [{ name: 'Heavy first', definition: 'order(-|x|, lex)' }];
  await page.goto(linkTo({ orders: { own, rows: [own[0].definition, 'VL'], set: '|x| = 2' } }));
  await expect(main).toContainText(/Heavy first [ⓐ-ⓩ]+ S/);

  const model = 'universe {red, tea}\nvar team, bench\n|team| = 1\nteam ⊆ bench';
  await page.goto(linkTo({ tab: 'propagate', propagate: { model, step: 1 } }));
  await expect(field(page, 'Model')).toContainText('var team, bench');
  await expect(story(page)).toContainText('|team| = 1');
  await expect(story(page)).toContainText(/[ⓐ-ⓩ]{4}/);
  const translatedWords = (await main.textContent()).match(/[Ⓐ-ⓩ]+/g).map(untranslated);
  expect(translatedWords.filter((word) => /^(team|bench|red|tea|[LVC]{2,3})$/.test(word))).toEqual([]);
});

test('a translated menu still gives the value that was chosen', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await page.evaluate(startTranslator, 'replacing');
  await press('Model actions')(page);
  await press('Add constraint')(page);
  await page.locator(':popover-open select').first().selectOption({ label: 'Ⓣⓦⓞ ⓜⓤⓛⓣⓘⓢⓔⓣⓢ' });
  await expect(page.locator(':popover-open')).toContainText('⊆');
});

test('in every view, React holds no text node that a translator could take away', async ({ page }) => {
  const sections = (tab, ...names) => names.map((section) => ({ tab, [tab]: { section } }));
  for (const scenario of [
    ...TABS.map((tab) => ({ tab })),
    ...sections('compare', 'propositions', 'experiment', 'map'),
    ...sections('search', 'replay', 'gallery', 'study', 'tables'),
    { tab: 'theorems', theorems: { theorem: 2 } },
    { orders: { set: '{1}, {2,2}', layout: 'table' } },
  ]) {
    await page.goto(linkTo(scenario));
    await expect(page.locator('main [data-picture]').first()).toBeVisible();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await expectTranslatable(page);
  }
});
