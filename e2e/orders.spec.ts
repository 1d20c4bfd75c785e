import { readFileSync } from 'node:fs';
import {
  button,
  expect,
  expectAccessible,
  field,
  linkTo,
  namesOf,
  openExample,
  row,
  test,
  tile,
} from './app.ts';

const EIGHT = ['LL', 'VL', 'LVL', 'VLL', 'LC', 'VC', 'LVC', 'VLC'];
const EXPECTED = JSON.parse(readFileSync('src/testing/expected/orders.json', 'utf8'));

const verdict = (page, name) => page.getByRole('group', { name: `Closure in ${name}`, exact: true });
const inspector = (page) => page.getByRole('region', { name: 'Inspector' });
const members = (list) => namesOf(list.getByRole('option', { selected: true }));
const rowNames = (page) =>
  page.getByRole('listbox').evaluateAll((lists) => lists.map((list) => list.ariaLabel));

async function drag(page, from, to) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 8 });
  await page.mouse.up();
}

test('the first screen is Table 1 with a closure, whole on a projector', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('./');
  await expect(verdict(page, 'LL')).toHaveText('10 2 extra⟨{2,3}, {2,2,3,3}⟩');
  await expect(verdict(page, 'VL')).toHaveText('8 exact ✓⟨{2,3}, {1,2,2}⟩');
  await expect(page.getByRole('status')).toContainText(
    'VL and VLL capture S exactly: they keep the multisets of variety 2 together',
  );
  expect(await namesOf(row(page, 'LL').getByRole('option', { name: 'extra value' }))).toEqual([
    '{2,2}',
    '{1,2,3}',
  ]);
  await expect(tile(row(page, 'VLL'), '{1,2,2,3,3}')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(768);
});

for (const layout of ['Timeline', 'Wrapped']) {
  test(`${layout} lists the expected orders`, async ({ page }) => {
    await page.setViewportSize({ width: 1600, height: 800 });
    await page.goto(linkTo({ orders: { rows: EIGHT } }));
    await button(page, layout).click();
    for (const { universe, order, values } of EXPECTED) {
      await field(page, 'Universe').fill(universe);
      await expect.poll(() => namesOf(row(page, order).getByRole('option'))).toEqual(values.with(0, '∅'));
    }
  });
}

test('the wrapped layout reads like the printed table', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'Table 1, as printed');
  await expect(row(page, 'VL')).toContainText('∅ ⪯vl{3} ⪯vl{3,3} ⪯vl{2}');
});

test('the worked examples give their closures in all eight orders', async ({ page }) => {
  await page.goto(linkTo({ orders: { rows: EIGHT } }));
  for (const [set, verdicts] of [
    ['{1}, {2,2}, {2,3}', '4 1 extra|3 exact|4 1 extra|4 1 extra|7 4 extra|9 6 extra|8 5 extra|8 5 extra'],
    ['{2,2}, {3,3}', '3 1 extra|3 1 extra|2 exact|2 exact|4 2 extra|3 1 extra|2 exact|2 exact'],
    ['|x| = 3', '5 exact|8 3 extra|5 exact|6 1 extra|5 exact|8 3 extra|5 exact|6 1 extra'],
    ['||x|| = 2', '10 2 extra|8 exact|9 1 extra|8 exact|13 5 extra|8 exact|9 1 extra|8 exact'],
  ]) {
    await field(page, 'Set S').fill(set);
    await expect(page.getByRole('group', { name: 'Closure in' })).toHaveText(
      verdicts.split('|').map((text) => new RegExp(`^${text}`)),
    );
  }
});

test('clicks make S, and Undo and Redo walk through them', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Clear').click();
  for (const multiset of ['{1}', '{2,2}', '{2,3}']) await tile(row(page, 'LVL'), multiset).click();
  await expect(field(page, 'Set S')).toHaveValue('{1}, {2,2}, {2,3}');
  await expect(page.getByRole('status')).toContainText('VL captures S exactly');
  await tile(row(page, 'VL'), '{2,2}').click();
  expect(await members(row(page, 'LL'))).toEqual(['{1}', '{2,3}']);
  await button(page, 'Undo').click();
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Set S')).toHaveValue('{1}, {2,2}');
  await button(page, 'Redo').click();
  await expect(field(page, 'Set S')).toHaveValue('{1}, {2,2}, {2,3}');
});

test('a drag makes an interval, and its ends can be dragged', async ({ page }) => {
  await page.goto(linkTo({ orders: { set: '' } }));
  const ll = row(page, 'LL');
  await drag(page, tile(ll, '{2,2}'), tile(ll, '{3,3}'));
  await expect(field(page, 'Set S')).toHaveValue('{3,3}..{2,2} in LL');
  await drag(page, page.getByRole('slider', { name: 'Upper end in LL' }), tile(ll, '{2,2,3}'));
  await expect(field(page, 'Set S')).toHaveValue('{3,3}..{2,2,3} in LL');
  await page.getByRole('slider', { name: 'Lower end in LL' }).press('ArrowLeft');
  await expect(verdict(page, 'LL')).toHaveText('8 exact ✓⟨{1}, {2,2,3}⟩');
});

test('the keyboard does the same', async ({ page }) => {
  await page.goto(linkTo({ orders: { set: '' } }));
  await row(page, 'LL').focus();
  for (const key of ['ArrowRight', 'Space', 'ArrowDown', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await expect(row(page, 'VL')).toBeFocused();
  await expect(field(page, 'Set S')).toHaveValue('{3}, {3,3}');
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await expect(field(page, 'Set S')).toHaveValue('{3,3}..{2,2} in VL');
  for (const key of ['End', ']']) await page.keyboard.press(key);
  await expect(field(page, 'Set S')).toHaveValue('{3,3}..{1,2,2,3,3} in VL');
});

test('hover follows a multiset through every row and explains it', async ({ page }) => {
  await page.goto('./');
  await tile(row(page, 'LL'), '{1,2,3}').hover();
  await expect(inspector(page)).toContainText(
    '{1,2,3} is not in S, yet LL and LVL must keep it: it lies between their bounds. VL and VLL put it after every member.',
  );
  await expect(inspector(page)).toContainText(
    'occurrences ⟨1,1,1⟩ length 3 variety 3 rank LL 12 VL 14 LVL 13 VLL 14 LC 10 VC 14 LVC 13 VLC 14',
  );
  const middle = async (locator) => locator.boundingBox().then(({ x, width }) => Math.round(x + width / 2));
  for (const [i, name] of ['LL', 'VL', 'LVL', 'VLL'].entries()) {
    expect(await middle(page.locator('.ring').nth(i))).toBe(await middle(tile(row(page, name), '{1,2,3}')));
  }
  await expect(page.locator('.threads .followed')).toHaveCount(3);
});

test('two multisets are compared in every order, with the deciding key', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Compare two').click();
  await tile(row(page, 'LL'), '{2,2,3,3}').click();
  await tile(row(page, 'LL'), '{1,2,3}').click();
  const decisions = page.getByRole('list', { name: 'Which comes first' }).getByRole('listitem');
  await expect(decisions).toContainText(['LL B first by length: 3 < 4', 'VL A first by variety: 2 < 3']);
  await field(page, 'Multiset A').fill('{1,3,3}');
  await expect(decisions).toContainText([
    'LL A first by lex: occ(2) is 0 < 1',
    'LC B first by colex: occ(3) is 1 < 2',
  ]);
  await expect(field(page, 'Set S')).toHaveValue('‖x‖ = 2');
});

test('rows are chosen and reordered, and sets get Definition 1', async ({ page }) => {
  await page.goto('./');
  await expect(button(page, 'length-lex')).toHaveCount(0);
  await field(page, 'Universe').fill('1..4');
  for (const name of ['length-lex', 'VL', 'VLL', 'Move length-lex up']) await button(page, name).click();
  expect(await rowNames(page)).toEqual(['LL', 'length-lex', 'LVL']);
  await page.getByRole('heading', { name: 'LVL' }).dragTo(page.getByRole('heading', { name: 'LL' }));
  expect(await rowNames(page)).toEqual(['LVL', 'LL', 'length-lex']);
  expect((await members(row(page, 'length-lex'))).join(' ')).toBe('{1,2} {1,3} {1,4} {2,3} {2,4} {3,4}');
});

test('steppers change the universe, down to the empty one', async ({ page }) => {
  await page.goto(linkTo({ universe: '{b, a}' }));
  for (const name of ['One more a', 'One fewer b', 'Add an element']) await button(page, name).click();
  await expect(field(page, 'Universe')).toHaveValue('{a, a, b}');
  for (const name of ['One fewer a', 'One fewer a', 'One fewer b']) await button(page, name).click();
  expect(await namesOf(row(page, 'LL').getByRole('option'))).toEqual(['∅']);
  await field(page, 'Universe').fill('mississippi');
  await page.getByRole('button', { name: 'Read by characters' }).click();
  await expect(page.getByText('150 multisets')).toBeVisible();
});

test('the table sorts by any order', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Table').click();
  await button(page, 'VC').click();
  const { values } = EXPECTED.find(({ order }) => order === 'VC');
  await expect(page.locator('tbody td:first-child')).toHaveText(values.with(0, '∅'));
  await button(page, 'VC').click();
  await expect(page.locator('tbody td:first-child')).toHaveText(values.with(0, '∅').toReversed());
  await expect(page.getByRole('row', { name: '{3,3}' }).getByRole('gridcell')).toHaveText([
    '{3,3}',
    '⟨0,0,2⟩',
    '2',
    '1',
    '4',
    '2',
    '4',
    '4',
    '8, extra value',
    '5',
    '5',
    '5',
  ]);
});

test('bad input is marked at its place, and the text and the picture stay', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Universe').fill('{1, 2x3}');
  await expect(page.getByRole('alert')).toContainText('Column 5: “2x3” does not say which is the element');
  await expect(page.locator('mark')).toHaveText('2x3');
  await field(page, 'Set S').fill('{1}, {4}');
  await expect(page.getByRole('alert').last()).toHaveText('Column 7: The universe has no element “4”.');
  await expect(field(page, 'Universe')).toHaveValue('{1, 2x3}');
  await expect(verdict(page, 'LL')).toContainText('10 2 extra');

  await field(page, 'Universe').fill('1\n<b>\n4');
  await expect(page.getByRole('alert').first()).toContainText('Line 2, column 1');
  await field(page, 'Universe').fill('1\n"<b>"\n4');
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await members(row(page, 'LL'))).toEqual(['{4}', '{1}']);
  await expect(tile(row(page, 'LL'), '{"<b>"}')).toHaveText('<b>');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the words about a multiset come into sight when it is touched', async ({ page }) => {
    await page.goto('./');
    await expect(button(page, 'New here? Take the first lesson')).toBeInViewport();
    await tile(row(page, 'LL'), '{1}').tap();
    await expect(page.getByText('It is the lower bound in LL')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
});
