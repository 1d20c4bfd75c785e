import { readFileSync } from 'node:fs';
import {
  button,
  controlsInSight,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  fromMenu,
  linkTo,
  namesOf,
  openExample,
  row,
  test,
  tile,
} from './app.ts';
import { chooseLayout, closureIn, fromOrdersMenu, inspector } from './orders.ts';

const EXPECTED = JSON.parse(readFileSync('src/testing/expected/orders.json', 'utf8'));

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
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(
    'Of four ways to sort 18 multisets, two keep the 8 in S side by side.',
  );
  await expect(page.getByRole('link', { name: 'Law, Lee, Woo and Walsh' })).toBeInViewport();
  await expect(closureIn(page, 'LL')).toHaveText('10 2 extra⟨{2,3}, {2,2,3,3}⟩');
  await expect(closureIn(page, 'VL')).toHaveText('8 exact ✓⟨{2,3}, {1,2,2}⟩');
  await expect(page.getByRole('status')).toContainText(
    'VL and VLL capture S exactly: they keep the multisets of variety 2 together',
  );
  expect(await namesOf(row(page, 'LL').getByRole('option', { name: 'extra value' }))).toEqual([
    '{2,2}',
    '{1,2,3}',
  ]);
  await expect(tile(row(page, 'VLL'), '{1,2,2,3,3}')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(768);

  await page.setViewportSize({ width: 1366, height: 650 });
  await expect(async () => {
    const [last, legend] = await Promise.all(
      [row(page, 'VLL'), page.getByRole('list', { name: 'Legend' })].map((each) => each.boundingBox()),
    );
    expect(last.y + last.height).toBeLessThan(legend.y);
    expect(legend.y).toBeLessThan(650);
  }).toPass();

  await page.setViewportSize({ width: 1440, height: 900 });
  expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
  await expectTranslatable(page);
  await button(page, 'Orders to show').click();
  await expect(button(page, 'New order')).toBeVisible();
  await expectTranslatable(page);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await openExample(page, 'Table 1, as printed');
  await expect(row(page, 'VL')).toContainText('∅ ⪯vl{3} ⪯vl{3,3} ⪯vl{2}');
  await expectTranslatable(page);
});

test('clicks make S, and Undo and Redo walk through them', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Clear').click();
  for (const multiset of ['{1}', '{2,2}', '{2,3}']) await tile(row(page, 'LVL'), multiset).click();
  await expect(field(page, 'Set S')).toHaveValue('{1}, {2,2}, {2,3}');
  await expect(page.getByRole('status')).toContainText('VL captures S exactly');
  await tile(row(page, 'VL'), '{2,2}').click();
  expect(await members(row(page, 'LL'))).toEqual(['{1}', '{2,3}']);
  await fromMenu(page, 'Undo');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Set S')).toHaveValue('{1}, {2,2}');
  await fromMenu(page, 'Redo');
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
  await expect(closureIn(page, 'LL')).toHaveText('8 exact ✓⟨{1}, {2,2,3}⟩');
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
    expect(await middle(page.locator('[data-ring]').nth(i))).toBe(
      await middle(tile(row(page, name), '{1,2,3}')),
    );
  }
  await expect(page.locator('[data-followed]')).toHaveCount(3);
  await expectTranslatable(page);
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
  await expectTranslatable(page);
});

test('rows are chosen and reordered, and sets get Definition 1', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Orders to show').click();
  await expect(button(page, 'LC')).toBeVisible();
  await expect(button(page, 'length-lex')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await field(page, 'Universe').fill('1..4');
  await fromOrdersMenu(page, 'length-lex', 'VL', 'VLL', 'Move length-lex up');
  expect(await rowNames(page)).toEqual(['LL', 'length-lex', 'LVL']);
  await page.getByRole('heading', { name: 'LVL' }).dragTo(page.getByRole('heading', { name: 'LL' }));
  expect(await rowNames(page)).toEqual(['LVL', 'LL', 'length-lex']);
  expect((await members(row(page, 'length-lex'))).join(' ')).toBe('{1,2} {1,3} {1,4} {2,3} {2,4} {3,4}');

  await expect(inspector(page)).toContainText('LVL and LL list these sets alike.');
  await button(page, 'Show the orders that differ').click();
  expect(await rowNames(page)).toEqual(['length-lex', 'LL', 'LC']);
  await button(page, 'Orders to show').click();
  await expect(page.locator(':popover-open [aria-pressed] b')).toHaveText([
    'length-lex',
    'LL',
    'LC',
    'SB',
    'SB+CR+VR',
    'HYBRID',
    'length-lex+LL',
  ]);
  await expectTranslatable(page);
});

test('steppers change the universe, down to the empty one', async ({ page }) => {
  await page.goto(linkTo({ universe: '{b, a}' }));
  await button(page, '4 sets').click();
  for (const name of ['One more a', 'One fewer b', 'Add an element']) await button(page, name).click();
  await expect(field(page, 'Universe')).toHaveValue('{a, a, b}');
  for (const name of ['One fewer a', 'One fewer a', 'One fewer b']) await button(page, name).click();
  expect(await namesOf(row(page, 'LL').getByRole('option'))).toEqual(['∅']);
  await expectTranslatable(page);
  await field(page, 'Universe').fill('mississippi');
  await page.getByRole('button', { name: 'Read by characters' }).click();
  await expect(button(page, '150 multisets')).toBeVisible();
});

test('the table sorts by any order', async ({ page }) => {
  await page.goto('./');
  await chooseLayout(page, 'Table');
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
  await expectTranslatable(page);
});

test('bad input is marked at its place, and the text and the picture stay', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Universe').fill('{1, 2x3}');
  await expect(page.getByRole('alert')).toContainText('Column 5: “2x3” does not say which is the element');
  await expect(page.locator('mark')).toHaveText('2x3');
  await field(page, 'Set S').fill('{1}, {4}');
  await expect(page.getByRole('alert').last()).toHaveText('Column 7: The universe has no element “4”.');
  await expect(field(page, 'Universe')).toHaveValue('{1, 2x3}');
  await expect(closureIn(page, 'LL')).toContainText('10 2 extra');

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
    expect((await tile(row(page, 'LL'), '∅').boundingBox()).y).toBeLessThan(844 / 2);
    for (const bound of ['{2,3}', '{2,2,3,3}'])
      await expect(tile(row(page, 'LL'), bound)).toBeInViewport({ ratio: 0.99 });
    await tile(row(page, 'LL'), '{1}').tap();
    await expect(page.getByText('It is the lower bound in LL')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await page.setViewportSize({ width: 360, height: 740 });
    await expect(tile(row(page, 'LL'), '{1,2,2,3,3}')).toBeVisible();
    await expectNothingClipped(page);
  });

  test('a large universe is folded around its closures, until it is moved', async ({ page }) => {
    await page.goto(linkTo({ universe: '{1..5:10}', orders: { set: '|x| = 20 and ‖x‖ = 3' } }));
    for (const bound of ['{3,4:9,5:10}', '{1:10,2:9,3}'])
      await expect(tile(row(page, 'LL'), bound)).toBeInViewport({ ratio: 0.99 });
    await expectNothingClipped(page);
    await expectTranslatable(page);
    await button(page, 'Last value').tap();
    await expect(tile(row(page, 'LL'), '{1:10,2:10,3:10,4:10,5:10}')).toBeVisible();
  });
});

for (const only of ['picture', undefined])
  test(`on a slide ${only ? 'of the picture' : 'of the whole view'}, one row fills the screen and S is in sight`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    const slides = [
      { universe: '{1, 1, 2, 2}', orders: { rows: ['LL'] } },
      { universe: '{1..5:10}', orders: { set: '|x| = 20 and ‖x‖ = 3', rows: ['LL'], centre: '9000' } },
    ].map((picture) => ({ caption: 'A caption.', only, picture }));
    await page.goto(
      linkTo({
        ...slides[0].picture,
        frame: 'present',
        lecture: { deck: { title: 'Rows', slides }, slide: 0 },
      }),
    );
    await expect(async () => {
      const { width, height } = await page.locator('[data-picture]').last().boundingBox();
      expect(width * height).toBeGreaterThan((1024 * 768) / 3);
    }).toPass();
    await page.keyboard.press('PageDown');
    for (const bound of ['{3,4:9,5:10}', '{1:10,2:9,3}'])
      await expect(tile(row(page, 'LL'), bound)).toBeInViewport({ ratio: 0.99 });
    await expectNothingClipped(page);
  });
