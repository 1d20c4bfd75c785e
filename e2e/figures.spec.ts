import { csvParse } from 'd3';
import { button, expect, fromMenu, expectAccessible, linkTo, row, test, tile } from './app.ts';
import { exported, figureOf, openExport, wordsOf } from './export.ts';

test('a timeline figure has its names, verdicts and bounds, whatever the theme or the cursor', async ({
  page,
}) => {
  await page.goto('./');
  const { text } = await exported(page, 'The orders', 'SVG');
  await expectAccessible(page);
  expect(text).not.toMatch(/foreignObject|var\(|light-dark|<style|<text|class=|href="[^#]/);
  const words = (await wordsOf(page, text)).join(' ');
  expect(words).toContain('LVL by length, then variety, then lex ∅ 3 2 1 3,3 2,2 2,3');
  expect(words).toContain('9 1 extra ⟨{2, 3}, {2, 2, 3, 3}⟩');
  // The shape of a grip.
  expect(text).not.toMatch(/<rect x="-3.5"[^>]*width="7"/);

  await page.keyboard.press('Escape');
  await fromMenu(page, 'Switch between light and dark');
  await row(page, 'LL').focus();
  await page.keyboard.press('ArrowRight');
  await tile(row(page, 'VL'), '{1,2}').hover();
  await button(page.getByRole('banner'), 'More').press('Enter');
  await button(page, 'Export').press('Enter');
  expect((await exported(page, 'The orders', 'SVG')).text).toBe(text);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(18, 20, 28)');
});

test('a slid timeline shows only its window', async ({ page }) => {
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { rows: ['LL'], set: '|x| = 25' } }));
  await page.getByRole('button', { name: /^⟨/ }).click();
  const shown = await page.locator('[data-picture] [data-tile] text').allTextContents();
  const { text } = await exported(page, 'The orders', 'SVG');
  expect(await wordsOf(page, text)).toEqual(expect.arrayContaining([...shown.slice(2, -2), 'length 25']));
  expect(Number(/<svg[^>]* width="(\d+)"/.exec(text)[1])).toBeLessThan(1440);
});

test('a figure stands alone: it has its inputs and a legend', async ({ page }) => {
  const words = async (...figure) => wordsOf(page, (await figureOf(page, ...figure, 'SVG')).text);
  const own = [{ name: 'Heavy', definition: 'order(sum(x), lex)' }];
  const orders = { own, layout: 'lattice', lattice: ['SB', own[0].definition], set: '|x| = 2' };
  expect(await words({ universe: '{1, 2, 2}', orders }, 'lattice')).toEqual(
    expect.arrayContaining([
      'U = {1, 2, 2}',
      'S: |x| = 2',
      'Heavy = order(sum(x), lex)',
      'in S',
      'extra value: within the bounds, but not in S',
    ]),
  );
  expect(await words({ tab: 'propagate', propagate: { step: 4 } }, 'Domains in LVL')).toEqual(
    expect.arrayContaining([expect.stringContaining('X ∩ Y = Z'), 'step 4 of 10', 'pruned by this step']),
  );
});

test('awkward names stay text in every format', async ({ page }) => {
  await page.goto(linkTo({ universe: '{"<b>", "a_b%", "=1+1", 中}', orders: { layout: 'table' } }));
  const svg = (await exported(page, 'Ranks', 'SVG')).text;
  expect(await wordsOf(page, svg)).toEqual(expect.arrayContaining(['{"<b>"}', '{"a_b%"}', '{"=1+1"}']));
  expect(svg).toContain('>中</text>');
  const records = csvParse((await exported(page, 'Ranks', 'CSV')).text.slice(1));
  expect(records.slice(2, 5).map(({ Multiset }) => Multiset)).toEqual(['{"a_b%"}', '{"=1+1"}', '{"<b>"}']);
  expect((await exported(page, 'Ranks', 'Markdown')).text).toContain(String.raw`| {\"\<b\>\"} | ⟨1,0,0,0⟩ |`);
});

test('a paged table exports its other pages too, up to the cap that the menu states', async ({ page }) => {
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { layout: 'table' } }));
  await expect(await openExport(page)).toContainText('the first 2,000 rows');
  const records = csvParse((await exported(page, 'Ranks', 'CSV')).text.slice(1));
  expect(records.slice(0, -2).map(({ LL }) => Number(LL))).toEqual([...Array(2000).keys()]);
});

test('a rank too long for a spreadsheet is exported as text, with every digit', async ({ page }) => {
  await page.goto(
    linkTo({ universe: '{1..20:9}', orders: { rows: ['LL'], set: '|x| ≥ 1', layout: 'table' } }),
  );
  expect((await exported(page, 'Table 1', 'CSV')).text).toContain(`,'${'9'.repeat(20)},`);
});

test('any named table is read from the page', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  const { text } = await exported(page, 'Final domain sizes', 'Markdown');
  expect(text).toContain('| Variable | LL | VL | LVL | VLL |');
  expect(text).toContain('| Z | 10 | 7 | **3** | **3** |');
});

test('a table that arrives while the menu is open is listed', async ({ page }) => {
  const held = new Promise((resolve) => void page.route('**/plan.worker*', resolve));
  await page.goto(linkTo({ tab: 'search', search: { section: 'study' } }));
  const entry = (await openExport(page)).getByRole('group', { name: 'Study', exact: true });
  await expect(button(page, 'Print')).toBeVisible();
  await expect(entry).toHaveCount(0);
  await (await held).continue();
  await expect(entry).toBeVisible();
});

test('the figures of Compare export', async ({ page }) => {
  for (const [section, title, word] of [
    ['matrix', 'Matrix', 'incomparable'],
    ['matrix', 'Diagram', 'LVL = LVC'],
    ['propositions', 'every proposition', '4(iii)'],
    ['experiment', 'Closure size', 'SB+CR+VR'],
    ['map', 'Map of LVL', 'Variety'],
  ]) {
    await page.goto(linkTo({ tab: 'compare', compare: { section, domains: 50 } }));
    await expect(page.getByRole('main').getByText(word).first()).toBeVisible();
    expect(await wordsOf(page, (await exported(page, title, 'SVG')).text)).toContain(word);
  }
});

test('the figure of a search that has not finished says so', async ({ page }) => {
  const steiner = { t: 3, k: 4, u: 6, b: 9, v: 3 };
  await page.goto(linkTo({ tab: 'search', search: { steiner, racers: ['LL'] } }));
  await expect(page.getByRole('treeitem').first()).toBeVisible();
  const { text } = await exported(page, 'tree in LL', 'SVG');
  expect(await wordsOf(page, text)).toContain('The search had not finished');
});

test('a search tree exports, and so do the race and the paper’s tables', async ({ page }) => {
  await page.goto(linkTo({ tab: 'search' }));
  await expect(page.getByRole('cell', { name: 'optimum 12' })).toHaveCount(2);
  const words = await wordsOf(page, (await exported(page, 'tree in LVL', 'SVG')).text);
  expect(words).toContain('B1 ≻ {3,4³}');
  expect(words).not.toContain('The search had not finished');
  expect((await exported(page, 'Race', 'CSV')).text).toMatch(/^LVL,281,571,.*\r\nLL,647,1301,/m);

  await page.keyboard.press('Escape');
  await button(page, 'Tables 2 and 3').click();
  await page.getByTitle('Run 3,4,4,4,2 in LVL', { exact: true }).click();
  await expect(page.getByRole('button', { name: /^281/ })).toBeVisible();
  expect((await exported(page, 'Table 2', 'CSV')).text).toMatch(
    /^"\(3,4,4,4,2\)",LVL,12,281,[\d.]+,278,0.03/m,
  );
});

test('the menu fits a projector and a phone', async ({ page }) => {
  await page.goto(linkTo({ orders: { layout: 'table' } }));
  await openExport(page);
  for (const width of [1024, 800, 360]) {
    await page.setViewportSize({ width, height: 768 });
    await expect(page.getByRole('banner').getByRole('group', { name: 'Ranks' })).toBeInViewport({ ratio: 1 });
  }
});
