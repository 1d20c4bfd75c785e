import { readFileSync } from 'node:fs';
import { scenarioOf } from '../src/scenario/link.ts';
import { button, expect, expectAccessible, expectTranslatable, linkTo, test, typeModel } from './app.ts';
import { exported } from './export.ts';
import { choose, pressIn } from './searchPage.ts';

const list = (page) => page.getByRole('region', { name: 'All solutions' });
const drawn = (page) => page.getByRole('region', { name: 'Solution', exact: true });
const firstRow = (page) => list(page).locator('tbody tr').first().locator('th, td');
const open = (page, search) =>
  page.goto(linkTo({ tab: 'search', search: { mode: 'all', racers: ['LL'], ...search } }));

test('all solutions are listed, sorted and drawn, and the link keeps the place', async ({ page }) => {
  // The window holds the whole page, so that the stepper's bar covers no other control.
  await page.setViewportSize({ width: 1440, height: 1200 });
  await open(page, { model: 'universe {1,2,2,3,3}\nvar A, B\nA ⊎ B = U' });
  await expect(list(page)).toContainText('There are 18 solutions. Up to 100,000 are kept.');
  await expect(firstRow(page)).toHaveText(['1', '∅', '{1,2,2,3,3}']);
  await button(page, 'B').press('Enter');
  await expect(firstRow(page)).toHaveText(['18', '{1,2,2,3,3}', '∅']);
  await button(page, 'Later solutions').click();
  await button(page, 'Draw solution 2').press('Enter');
  await expect(drawn(page)).toContainText('Solution 2');
  await expect(drawn(page).locator('[data-tile] text').first()).toHaveText('3');
  await expectAccessible(page);
  await expectTranslatable(page);

  await expect.poll(() => scenarioOf(new URL(page.url()).hash).search.solution).toBe(1);
  await page.reload();
  await expect(drawn(page)).toContainText('Solution 2');
  await expect(list(page)).toContainText('Rows 11 to 18 of 18');
  await button(page, 'Reset').click();
  await expect(list(page)).toBeHidden();
});

test('past the limit the table says so, and its CSV has every row kept', async ({ page }) => {
  await open(page, { model: 'universe {1..3:4}\nvar A, B, C\n|C| <= 2' });
  await expect(list(page)).toContainText(
    'There are 156,250 solutions. The first 100,000 are listed, which is the limit.',
  );
  await button(page, 'No.').click();
  await expect(firstRow(page).first()).toHaveText('100,000');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([100_001, 'No.,A,B,C', '1,∅,∅,∅']);
});

test('a schedule of tiles exports as text', async ({ page }) => {
  await open(page, { problem: 'golfers', mode: 'first' });
  await expect(drawn(page)).toContainText('First solution');
  expect((await exported(page, 'Schedule', 'CSV')).text).toContain('1,"{2,3,3,3}","{1,1,2,2}"');
});

const COINS = `universe {1:5, 2:5, 5:4, 10:2}
var A, B, C
sum(A) = 20; sum(B) = 20; sum(C) = 20
alldifferent(A, B, C)
minimize |A & B| + |A & C| + |B & C|`;

test('a new model’s best solutions are listed beside it, once each, and its link shows the model', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto(linkTo({ tab: 'search' }));
  await pressIn(page, 'Problem', 'New model');
  await expect(drawn(page)).toContainText('Optimal solution, objective 1');
  await typeModel(page, `${COINS} +`);
  await expect(button(page, 'Hide the model')).toBeDisabled();
  await typeModel(page, COINS);
  await expect(drawn(page)).toContainText('10² means 2 copies of 10.');
  await choose(page, 'Goal', { 'Look for': 'All solutions' });
  await expect(list(page)).toContainText('30 solutions reach the optimum, 1. There are 3,360 solutions.');
  await expect(firstRow(page).last()).toHaveText('1');

  await choose(page, 'Goal', { 'Look for': 'All the best solutions' });
  const best = page.getByRole('region', { name: 'All the best solutions' });
  await expect(best).toContainText('30 solutions reach the optimum, 1.');
  await button(page, 'add A ⪯ B ⪯ C').click();
  await expect(best.locator('tbody tr')).toHaveCount(5);
  await expect(best.locator('tbody tr').last()).toBeInViewport();
  await expect(page.locator('.cm-line').first()).toBeInViewport();
  await expect(best).not.toContainText('Answers repeat');

  await expect.poll(() => scenarioOf(new URL(page.url()).hash).search.model).toContain('⪯');
  await page.reload();
  await expect(best).toContainText('5 solutions reach the optimum, 1.');
  await expect(drawn(page).getByText('alldifferent(A, B, C)')).toBeInViewport();
  expect((await exported(page, 'Race', 'Markdown')).text).toMatch(/alldifferent.*minimize/s);
});

test('a second branch with no room for its label is marked “else”', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const model = `universe {1..4:3}; var B[1..4]; forall(i in 1..4)(sum(B[i]) = 6); alldifferent(B)
minimize sum(i, j in 1..4 where i < j)(|B[i] & B[j]|)`;
  await open(page, { model, mode: 'best', racers: ['LVL', 'order(sum(x), lex)'] });
  await expect(drawn(page)).toContainText('Optimal solution');
  await expect(page.getByRole('tree').first().getByText('else').first()).toBeVisible();
});

test('a finished listing does not call its best solution provisional', async ({ page }) => {
  await open(page, { steiner: { b: 2 }, racers: ['LVL'] });
  await expect(drawn(page)).toContainText('Best of them all');
  await expect(drawn(page).getByRole('listitem')).toHaveCount(2);
  await drawn(page).getByText('1 helper variable').click();
  await expect(drawn(page).getByRole('listitem')).toHaveCount(3);
});
