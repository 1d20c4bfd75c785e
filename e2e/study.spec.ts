import { parseModel, solve } from '../src/index.ts';
import { scenarioOf } from '../src/scenario/link.ts';
import {
  button,
  controlsInSight,
  expect,
  expectAccessible,
  expectTranslatable,
  field,
  linkTo,
  test,
} from './app.ts';
import { exported, wordsOf } from './export.ts';

const pigeons = (n) => `let n = ${n}
universe {1..3:2}
var B[1..n]
forall(i in 1..n)(|B[i]| = 2)
forall(i, j in 1..n where i < j)(|B[i] ∩ B[j]| <= 1)
maximize sum(i in 1..n)(||B[i]||)
`;
const failsOf = (n, name) => solve(parseModel(pigeons(n)), name).fails.toLocaleString('en');

const open = (page, search) => page.goto(linkTo({ tab: 'search', search }));
const headline = (page) => page.getByRole('main').getByRole('heading', { level: 2 }).first();
const cellsOf = (page) => page.getByRole('table', { name: 'Study' }).getByRole('cell');

test('with nothing varied, one click ranks all eleven', async ({ page }) => {
  await open(page, { section: 'study' });
  await expect(headline(page)).toHaveText('LVL has the fewest fails: 281 against 647 for LL.');
  expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
  await button(page, 'All eleven').click();
  await expect(cellsOf(page)).toHaveCount(11);
  await expect(headline(page)).toHaveText('SB+CR+VR has the fewest fails: 55 against 281 for LVL.');
  await expectAccessible(page);
  await expectTranslatable(page);
});

test('a study is extended, refuses bad values, exports, and opens a race', async ({ page }) => {
  await open(page, { section: 'study', model: pigeons(4), racers: ['LVL', 'SB'] });
  await field(page, 'Constant to vary').selectOption('n');
  const expected = (...values) => values.flatMap((n) => [failsOf(n, 'LVL'), failsOf(n, 'SB')]);
  await expect(cellsOf(page)).toHaveText(expected(2, 3, 4));

  // A time is never the same twice, so equal times show that the runs were kept.
  const before = (await exported(page, /^Study$/, 'CSV')).text.trim().split('\r\n');
  expect(before[1]).toMatch(/^2,LVL,exact,declared,lower,best,10,optimal,4,\d+,\d+,\d+,[\d.]+$/);
  await page.keyboard.press('Escape');
  await field(page, 'Values').fill('2..5');
  await expect(cellsOf(page)).toHaveText(expected(2, 3, 4, 5));
  expect((await exported(page, /^Study$/, 'CSV')).text.trim().split('\r\n').slice(0, 7)).toEqual(before);
  const { text: svg } = await exported(page, 'Plot of the study', 'SVG');
  expect(await wordsOf(page, svg)).toEqual(expect.arrayContaining(['LVL', 'SB', 'n varied over 2..5']));
  await page.keyboard.press('Escape');

  for (const [values, reason] of [
    ['2..', 'Write whole numbers'],
    ['1..600', '1,200 runs, which passes the limit of 1,000 runs'],
    ['2, 900', 'With n = 900 there is no model.'],
  ]) {
    await field(page, 'Values').fill(values);
    await expect(page.getByRole('alert')).toContainText(reason);
    await expect(cellsOf(page)).toHaveCount(8);
  }

  await field(page, 'Values').fill('2..5');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.locator('[data-run]', { hasText: 'SB at n = 5' }).click();
  await button(page, 'Edit the model').click();
  await expect(field(page, 'Model')).toContainText('let n = 5');
  await expect
    .poll(() => scenarioOf(page.url()).search.racers)
    .toMatchObject([{ representation: 'SB' }, { representation: 'LVL' }]);
});

test('a run that does not finish is marked, and is no point of its line', async ({ page }) => {
  const study = { constant: 'b', values: '2, 9', seconds: 1, racers: ['LL'] };
  await open(page, { section: 'study', steiner: { u: 5, v: 3 }, study });
  await expect(page.locator('[data-run=unfinished]')).toHaveText('LL at b = 9: did not finish');
  await expect(page.locator('[data-run=finished]')).toHaveCount(1);
  await expect(cellsOf(page).last()).toHaveText(/^≥ /);
  await expect(headline(page)).toHaveText(/^LL takes .* at b = 2\.$/);
});

test('a cell, a row or all of Tables 2 and 3 run beside the paper’s figures', async ({ page }) => {
  await open(page, { section: 'tables' });
  const cells = page.getByRole('row', { name: /3,4,4,4,2/ }).getByRole('cell');
  await cells.nth(5).getByRole('button').click();
  await expect(cells.nth(5)).toHaveText(/^281 .* s paper: 278 · 0.03 s$/);
  await button(page, 'Run the row 3,4,4,4,2').click();
  const counts = ['1,613', '1,710', '647', '281', '312', '308', '55', '647', '281', '312', '308', '281'];
  await expect(cells).toHaveText([/3,4,4,4,2/, '12', ...counts.map((count) => new RegExp(`^${count} `))]);
  await expect(page.getByRole('table', { name: 'Table 2' }).getByRole('columnheader')).toContainText([
    /Plain\sSB/,
    /Paper’s\sSB\+CR\+VR/,
    /Exact\sSB\+CR\+VR/,
  ]);
  await expect(page.getByText('Ours is exact propagation on the same bounds')).toBeVisible();
  await expect(headline(page)).toHaveText(
    'So far 3 of 4 printed counts for the four orders are met to within 3 fails. Ours are lower in 1, all under LL.',
  );
  await button(page, 'Run all').click();
  await expect(page.getByRole('row', { name: /2,4,5,4,2/ })).toContainText('15,715');
  await button(page, 'Stop').click();
  await expect(page.getByText('queued')).toHaveCount(0);
});
test('a link runs the cells that were run, and the tables are presented one at a time', async ({
  page,
  context,
}) => {
  await open(page, { section: 'tables', run: [0, 0, 0b100] });
  const cell = (on, name) => on.getByTitle(`Run 3,4,4,4,2 in ${name}`, { exact: true });
  await expect(cell(page, 'LVL')).toContainText('281');
  await cell(page, 'LL').click();
  await expect.poll(() => scenarioOf(page.url()).search.run).toEqual([0, 0, 0b110]);

  const other = await context.newPage();
  await other.setViewportSize({ width: 1024, height: 768 });
  await other.goto(page.url());
  await expect(cell(other, 'LL')).toContainText('647');
  await expect(cell(other, 'VL')).toHaveText('Run');
  await button(other, 'Present').click();
  await expect(other.getByRole('table')).toHaveAccessibleName('Table 2');
  await other.keyboard.press('PageDown');
  await expect(other.getByRole('table')).toHaveAccessibleName('Table 3');
  await expect(other.getByRole('table')).toBeInViewport({ ratio: 1 });
  await expect(other.locator('html')).toHaveCSS('--text-size', '1');
});
