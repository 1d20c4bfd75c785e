import { allMultisets, defineOrder, length, sortedIn, textOf, variety } from '../src/testing/oracle.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  fromMenu,
  linkTo,
  namesOf,
  row,
  test,
} from './app.ts';
import { chooseLayout, closureIn, fromOrdersMenu } from './orders.ts';
import { exported, wordsOf } from './export.ts';

const TOTAL = 'order(sum(x), colex)';
const withTotal = (orders, rest = {}, name = 'Total') =>
  linkTo({ ...rest, orders: { own: [{ name, definition: TOTAL }], rows: [TOTAL, 'LL'], ...orders } });
const builder = (page) => page.getByRole('region', { name: 'Order builder' });

/** The row lists Table 1's universe as a plain sort on these numbers does. */
async function expectListing(page, name, keysOf) {
  const sorted = sortedIn(defineOrder('expected', keysOf), allMultisets([1, 2, 2]));
  await expect
    .poll(() => namesOf(row(page, name).getByRole('option')))
    .toEqual(sorted.map((m) => textOf(m).replace('{}', '∅')));
}

test('an order is built from keys and a tie-break, in step with its text', async ({ page }) => {
  await page.goto('./');
  await fromOrdersMenu(page, 'New order');
  await expect(builder(page)).toContainText('It lists this universe exactly as LL does.');
  await button(page, 'Start from').click();
  await builder(page).getByRole('button', { name: /^VLC / }).click();
  await expect(field(page, 'Typed')).toHaveValue('order(‖x‖, |x|, colex)');

  await field(page, 'Name').fill('Mine');
  await button(page, 'Swap keys 1 and 2').click();
  await expect(builder(page)).toContainText('exactly as LVC does');
  await button(page, 'Reverse key 2').click();
  await button(page, '-lex').click();
  await button(page, 'Read 3 first').click();
  await expect(field(page, 'Typed')).toHaveValue('order(|x|, -‖x‖, -lex(3))');
  await expectListing(page, 'Mine', (m) => [length(m), -variety(m), -m[2], -m[0], -m[1]]);

  await button(page, 'Remove key 1').click();
  await button(page, 'Add a key').click();
  await builder(page).getByRole('button', { name: 'the largest multiplicity' }).click();
  await expect(field(page, 'Typed')).toHaveValue('order(-‖x‖, max(e in U)(x[e]), -lex(3))');
  await expect(page.locator('[data-band]').getByText('max(e in U)(x[e]) = 2').first()).toBeVisible();

  await field(page, 'Typed').fill('');
  await field(page, 'Typed').pressSequentially('order(card(x)-||x||,colex)');
  await expect(field(page, 'Typed')).toHaveValue('order(card(x)-||x||,colex)');
  await expect(field(page, 'Key 1')).toHaveValue('card(x) - ‖x‖');
  await expectListing(page, 'Mine', (m) => [length(m) - variety(m), ...m.toReversed()]);
  await expectAccessible(page);
  await expectTranslatable(page);

  await button(page, 'Delete').click();
  await expect(page.getByRole('listbox')).toHaveCount(4);
  await fromMenu(page, 'Undo');
  await expect(row(page, 'Mine')).toBeVisible();
});

test('tiles travel as the order changes, and a ready-made order says where it is used', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addInitScript(() => (Element.prototype.animate = () => window.journeys++));
  await page.goto(withTotal({ building: 0 }));
  await button(page, 'Start from').click();
  await page.evaluate(() => (window.journeys = 0));
  await builder(page)
    .getByRole('button', { name: /^grevlex .*Gröbner/ })
    .click();
  await expectListing(page, 'grevlex', (m) => [length(m), -m[2], -m[1], -m[0]]);
  expect(await page.evaluate(() => window.journeys)).toBe(18);
});

test('a bad key gets an error at its place, and an unsuited order is kept', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(withTotal({ building: 0 }));
  await field(page, 'Key 1').fill('|x| + size');
  await expect(page.getByRole('alert')).toContainText('Column 7: “size” is unknown');
  await expect(row(page, 'Total')).toBeVisible();
  await expectNothingClipped(page);
  await field(page, 'Key 1').fill('sum(x)');
  await field(page, 'Typed').fill('order(|x|, x ∪ {1})');
  await expect(page.getByRole('alert')).toContainText('Column 12:');
  await button(page, 'Done').click();

  for (const [universe, reason] of [
    ['{a, b, b}', /“a” is not a number/],
    ['{1..9:9}', /limit of 262,144/],
  ]) {
    await field(page, 'Universe').fill(universe);
    await expect(page.getByText('does not suit this universe')).toContainText(reason);
    await expect(row(page, 'Total')).toHaveCount(0);
    await fromOrdersMenu(page, 'VC');
  }
  await field(page, 'Universe').fill('{1..3:2}');
  await expect(row(page, 'Total')).toBeVisible();
});

test('an order of one’s own is in every layout, and its name stays text in exports', async ({ page }) => {
  const name = '=<b>$\\x&y';
  const scene = { set: 'sum(x) = 5', comparing: true, first: [0, 0, 1], second: [1, 2, 0] };
  await page.goto(withTotal(scene, { universe: '{1..3:2}' }, name));
  await expect(page.getByRole('listitem').filter({ hasText: name })).toContainText(
    'A first by sum(x): 3 < 5',
  );
  await button(page, 'Compare two').click();
  await expect(
    page.getByText(`${name} captures S exactly: it keeps the multisets of sum(x) = 5`),
  ).toBeVisible();

  await button(page, 'Orders to show').click();
  await field(page, 'Another pair: first').selectOption({ label: name });
  await button(page, `${name}+VLL`).click();
  await page.keyboard.press('Escape');
  for (const layout of ['Closures', 'Density', 'Wrapped', 'Timeline']) {
    await chooseLayout(page, layout);
    for (const title of [name, `${name}+VLL`]) await expect(closureIn(page, title)).toContainText('3 exact');
    await expect(page.getByRole('main')).not.toContainText('order(');
  }
  expect(await wordsOf(page, (await exported(page, 'The orders', 'SVG')).text)).toContain(name);
  expect((await exported(page, 'Table 1 for this universe', 'CSV')).text).toContain(`'${name},0,∅`);
  expect((await exported(page, 'Table 1 for this universe', 'LaTeX')).text).not.toContain('$\\x&');
  await page.keyboard.press('Escape');

  await chooseLayout(page, 'Lattice');
  await field(page, 'Beside it').selectOption({ label: name });
  await expect(closureIn(page, name)).toContainText(
    `${name} is a path, and the bounds mark its stretch from {1,2,2} to {2,3}`,
  );
  await chooseLayout(page, 'Table');
  await page.getByRole('columnheader').getByRole('button', { name }).first().click();
  await expect(page.getByRole('grid').locator('tbody td:first-child').nth(4)).toHaveText('{1,2}');
});

test('a search finds an order that captures S, and a large universe is sorted for it', async ({ page }) => {
  await page.goto(linkTo({ universe: '{1..5:7}', orders: { set: 'sum(x) = 30', layout: 'density' } }));
  await button(page, 'Find an order that captures S').click();
  const finder = page.getByRole('region', { name: 'Find an order' });
  await expect(finder).toContainText('4 orders with one key capture S exactly');
  await expect(finder).toContainText('from |x|, ‖x‖, sum(x)');
  await button(page, TOTAL).click();
  await expect(page.locator('figcaption')).toContainText('S is one solid block in Sum-colex.');
  await expect(page.getByRole('slider', { name: 'Density in Sum-colex' })).toHaveAttribute(
    'aria-valuetext',
    /in S/,
  );
  await expect(closureIn(page, 'Sum-colex')).toContainText('exact');
  await expectAccessible(page);
  await expectTranslatable(page);

  await expect(finder).toBeHidden();
  await field(page, 'Set S').fill('|x| mod 2 = 0');
  await button(page, 'Find an order that captures S').click();
  await expect(finder).toContainText(/None of the [\d,]+ orders tried captures S\. The tightest/);
});

test('a rule that takes a worker to list is closed in an order of one’s own there too', async ({ page }) => {
  const definition = 'order(-‖x‖, colex(2))';
  const name = defineOrder(definition, (m) => [-variety(m), m[4], m[3], m[2], m[0], m[1]]);
  const isMember = (m) => Math.min(1, m[0]) + Math.min(1, m[1]) === 1 && m[4] === 3;
  const sorted = sortedIn(name, allMultisets([8, 8, 8, 8, 8]));
  const size = sorted.findLastIndex(isMember) - sorted.findIndex(isMember) + 1;
  const set = '|x ∩ {1,2}| = 1 and x[5] = 3';
  const orders = { set, own: [{ name: 'Mine', definition }], rows: [definition] };
  const worker = page.waitForEvent('worker', (started) => started.url().includes('intervals'));
  await page.goto(linkTo({ universe: '{1..5:8}', orders }));
  await worker;
  await expect(closureIn(page, 'Mine').getByTitle('The size of the closure')).toHaveText(
    size.toLocaleString('en-US'),
  );
});
