// Orders of one's own in the views other than Orders.
import { readFileSync } from 'node:fs';
import { EXAMPLE_MODELS } from '../src/scenario/models.ts';
import {
  button,
  domain,
  expect,
  expectAccessible,
  expectNothingClipped,
  field,
  linkTo,
  openExample,
  test,
  typeModel,
} from './app.ts';
import { exported, wordsOf } from './export.ts';
import { fromEditorMenu } from './propagation.ts';

const REPEATS = 'order(|x| - ‖x‖, lex)';
const THREES = 'order(occ(3, x), colex)';
const own = [
  { name: 'Repeats', definition: REPEATS },
  { name: 'Threes', definition: THREES },
];

const open = (page, tab, scene, universe) =>
  page.goto(linkTo({ tab, universe, orders: { own }, [tab]: scene }));
const cell = (page, name) => page.getByRole('gridcell', { name, exact: true });

test('the matrix has a row for each order of one’s own, with witnesses, and keeps one that does not suit', async ({
  page,
}) => {
  await open(page, 'compare', { over: 'all' });
  await expect(page.getByRole('gridcell')).toHaveCount(100);
  await cell(page, 'Threes and LL are incomparable').click();
  await expect(page.getByRole('region', { name: 'Favours Threes' }).getByRole('img')).toHaveAccessibleName(
    /^Closure in LL: \d+, \d+ extra, .* Closure in Threes: 2, exact\.$/,
  );
  await expectAccessible(page);

  await field(page, 'Universe').fill('{1, 2, 2}');
  await expect(page.getByText(/Threes does not suit this universe.* no element “3”/)).toBeVisible();
  await expect(page.getByRole('gridcell')).toHaveCount(81);
  await field(page, 'Universe').fill('{1..5:10}');
  await expect(page.getByRole('region', { name: 'Favours Threes' })).toBeVisible();

  await page.setViewportSize({ width: 360, height: 700 });
  await expect(page.locator('[data-overflows]')).toBeVisible();
  await expectNothingClipped(page);
});

test('the map and the experiment measure an order of one’s own, alone and linked', async ({ page }) => {
  await open(page, 'compare', { section: 'map', domains: 50 });
  await field(page, 'Orders: first').selectOption({ label: 'Repeats' });
  await expect(
    page.getByRole('heading', {
      name: 'Of these 9 cells, Repeats is tighter on none and LL (length, lex) on 3; they tie on 6.',
    }),
  ).toBeVisible();

  await button(page, 'Experiment').click();
  await button(page, '50 domains').click();
  await field(page, 'Linked pair: second').selectOption({ label: 'Threes' });
  const table = page.getByRole('table', { name: 'Summary of the experiment' });
  await expect(table.getByRole('rowheader', { name: /Repeats|Threes/ })).toHaveText([
    'LVL+Threes',
    'Repeats',
    'Threes',
  ]);
  await expect(page.getByText(/LVL is tighter than Repeats on/)).toBeVisible();
});

/** No definition shows where the user's name for it should, in the text or to a screen reader. */
async function expectNamed(page) {
  const labels = await page
    .getByRole('main')
    .locator('[aria-label], [title]')
    .evaluateAll((all) => all.map((each) => [each.ariaLabel, each.title].join()));
  expect(
    [await page.getByRole('main').innerText(), ...labels].filter((text) => /order\(/i.test(text)),
  ).toEqual([]);
}

test('ordering by total makes change with no search, in Propagate and in Search', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'A ninth order: making change by total');
  const sizes = page.getByRole('table', { name: 'Final domain sizes' });
  await expect(sizes.getByRole('columnheader').nth(1)).toHaveText('Total');
  await expect(sizes.getByRole('row', { name: /^X / })).toHaveAccessibleName(/^X 1 66 90 39 58 45 60 35 55 /);

  await button(page, 'Step').click();
  await expect(domain(page, 'X', 'Total').locator('[data-size]')).toHaveText('4');
  await domain(page, 'X', 'Total')
    .getByRole('option', { name: /^\{2⁴\}|^\{2,2,2,2\}/ })
    .click();
  await page.getByRole('button', { name: /^Keep X ≻/ }).click();
  await expect(page.getByRole('group', { name: 'Your choices' })).toContainText(/X ≻ .* in Total/);
  await page.reload();
  await expect(domain(page, 'X', 'Total').locator('[data-size]')).toHaveText('2');
  await field(page, 'Beside it').selectOption({ label: 'linked with…' });
  await field(page, 'Beside it, linked with').selectOption({ label: 'Total' });
  await expect(domain(page, 'X', 'LVL+Total')).toBeVisible();
  await expectNamed(page);

  await button(page, 'Search').click();
  await expect(page.getByText('Total finishes with 0 fails, against 4 for LVL.')).toBeVisible();
  await expectNamed(page);
});

test('an order that does not suit a model says why, and comes back when the model changes', async ({
  page,
}) => {
  const model = (universe) => `universe ${universe}\nvar X, Y\nX ≺ Y\n`;
  await open(page, 'propagate', { model: model('{a, b}'), main: THREES, beside: REPEATS });
  const note = page.getByText(/Threes does not suit this universe.* LL stands in.* no element “3”/);
  await expect(note).toBeVisible();
  await expect(domain(page, 'X', 'LL')).toBeVisible();
  await fromEditorMenu(page, 'Search this model');
  await expect(note).toBeVisible();
  await expect(page.getByText(/^LL and Repeats tie/)).toBeVisible();
  await button(page, 'Propagate').click();
  await typeModel(page, model('{2, 3}'));
  await expect(domain(page, 'X', 'Threes')).toBeVisible();
  await expect(note).toBeHidden();

  await button(page, 'Search').click();
  await page.getByRole('button', { name: /^Problem:/ }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as MiniZinc').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(THREES);
});

test('the user’s name for an order stays text in figures and tables', async ({ page }) => {
  const name = '=<b>&\\x{|_$';
  const orders = { own: [{ name, definition: REPEATS }] };
  await page.goto(linkTo({ tab: 'compare', orders, compare: { a: REPEATS } }));
  await expect(page.getByRole('region', { name: 'Favours LL' })).toBeVisible();
  expect(await wordsOf(page, (await exported(page, 'Favours LL', 'SVG')).text)).toContain(name);

  await page.goto(linkTo({ tab: 'compare', orders, compare: { section: 'experiment', ownUniverse: true } }));
  await expect(page.getByRole('rowheader', { name })).toBeVisible();
  const table = async (format) => (await exported(page, 'Summary of the experiment', format)).text;
  expect(await table('CSV')).toContain(`'${name}`);
  expect(await table('Markdown')).toContain('=\\<b\\>\\&\\\\x{\\|\\_\\$');
  expect(await table('LaTeX')).toContain(String.raw`=$<$b$>$\&$\backslash$x$\{$$|$\_{\char36} & 1`);
});

const { model: CHANGE, ownOrders: BY_TOTAL } = EXAMPLE_MODELS.makingChange;
const TOTAL = BY_TOTAL[0].definition;

test('an order of one’s own follows and guides a replay', async ({ page }) => {
  const search = { section: 'replay', model: CHANGE, mode: 'all', racers: [TOTAL, 'LVL'] };
  await page.goto(linkTo({ tab: 'search', orders: { own: BY_TOTAL }, search }));
  await expect(page.getByText(/^Total fails first at .* of LVL’s 4 fails, and it misses none/)).toBeVisible();
  await expectNamed(page);
  await button(page, 'Swap').click();
  await expect(page.getByText(/^Total has no fails/)).toBeVisible();
});

test('each slide carries its own orders and their names', async ({ page }) => {
  const slide = (name) => ({
    caption: name,
    stop: 1,
    picture: {
      tab: 'propagate',
      orders: { own: [{ name, definition: TOTAL }] },
      propagate: { model: CHANGE, main: TOTAL, beside: null, step: 1 },
    },
  });
  const slides = [slide('Total'), slide('Worth')];
  await page.goto(linkTo({ ...slides[0].picture, lecture: { deck: { title: 'Change', slides }, slide: 0 } }));
  await expect(domain(page, 'X', 'Total').locator('[data-size]')).toHaveText('4');
  await page.getByRole('button', { name: /^Next/ }).click();
  await expect(domain(page, 'X', 'Worth').locator('[data-size]')).toHaveText('4');
});

test('an example keeps the user’s orders, and races its own', async ({ page }) => {
  await page.goto(linkTo({ orders: { own: [{ name: 'Mine', definition: 'order(sum(x), lex)' }] } }));
  await openExample(page, 'A ninth order: making change by total');
  await button(page, 'Search').click();
  await expect(page.getByText('Total finishes with 0 fails, against 4 for LVL.')).toBeVisible();
  await openExample(page, 'Table 1, as printed');
  await button(page, 'Orders to show').click();
  await expect(button(page, 'Edit Mine')).toBeVisible();
  await expect(button(page, 'Edit Total')).toHaveCount(0);
});
