import { templateDesignText } from '../src/scenario/gallery.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  fromMenu,
  linkTo,
  openExample,
  test,
} from './app.ts';
import { exported, wordsOf } from './export.ts';
import { choose, control, solution, tree } from './searchPage.ts';

const entry = (page, name) => page.getByRole('article', { name });

test('an entry of the gallery is read, solved and stepped through', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(linkTo({ tab: 'search', search: { section: 'gallery' } }));
  await expect(page.getByRole('article')).toHaveCount(10);
  await expect(entry(page, 'Template design')).toContainText('Source: CSPLib problem 2');
  await expect(entry(page, 'Making change')).toContainText('1 + 2 + 20 + 20 + 20 = 63');
  await expect(entry(page, 'with sets').getByRole('img').first()).toHaveAccessibleName('{Ann,Bo,Cy}');
  await expect(page.getByRole('main')).not.toContainText('forall');
  await expectTranslatable(page);
  await expectNothingClipped(page);
  await expectAccessible(page);

  await button(entry(page, 'Social golfers, with arrays'), 'Solve').click();
  await expect(solution(page)).toContainText('Optimal solution, objective 15');
  await expect(control(page, 'Problem')).toHaveText('Social golfers, with arrays');
  await expect(control(page, 'Racer 1')).toHaveText('VL (quick)');
  await expectNothingClipped(page);
  await expect(page.getByRole('table', { name: 'Schedule' }).getByRole('img')).toHaveCount(6);
  await fromMenu(page, 'Undo');
  await button(entry(page, 'Making change'), 'Open in Propagate').click();
  await expect(page.getByRole('group', { name: 'Domain of Change in LL' })).toBeVisible();
  await expect(
    page.getByRole('region', { name: 'Editor' }).getByRole('heading', { name: 'Making change' }),
  ).toBeVisible();
});

test('an integer variable has a tile and a column', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'Equal sums');
  await expect(solution(page).getByRole('listitem').last()).toHaveText('share 16');
  await choose(page, 'Goal', { 'Look for': 'all' });
  const list = page.getByRole('table', { name: 'All solutions' });
  await expect(list.getByRole('columnheader').last()).toHaveText('share');
  await expect(list.getByRole('cell').last()).toHaveText('16');
});

test('an edited template design is still drawn as plates, and exports', async ({ page }) => {
  await page.goto(linkTo({ tab: 'search', search: { model: templateDesignText(1), racers: ['LVL'] } }));
  await expect(solution(page)).toContainText('Optimal solution, objective 550');
  await expect(solution(page)).toContainText('T[1], pressed 550 times');
  await expect(solution(page).getByRole('img').locator('span')).toHaveCount(9);
  await expect(page.getByRole('row', { name: 'Chicken 1,100 800 300' })).toBeVisible();
  await expectAccessible(page);
  expect(await wordsOf(page, (await exported(page, 'Solution', 'SVG')).text)).toContain('Tuna');
});

test('the Fano plane is a matrix of lines by points, and its branches speak of sets', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'The Fano plane');
  const rows = solution(page).getByRole('table', { name: 'Line by element' }).getByRole('row');
  await expect(rows).toHaveCount(8);
  await expect(rows.nth(1).getByRole('cell')).toHaveText('1110000'.split(''));
  for (const name of [/^\d ∈ Line\[\d\]/, /^\d ∉ Line\[\d\]/])
    await expect(tree(page, 'SB').getByRole('treeitem', { name }).first()).toBeAttached();
  await expectAccessible(page);
  expect((await exported(page, 'Line by element', 'CSV')).text).toContain('Line[1],1,1,1,0,0,0,0');
});
