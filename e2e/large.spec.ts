import { ORDER_NAMES } from '../src/kernel/order.ts';
import { button, expect, expectTranslatable, field, linkTo, namesOf, row, test, tile } from './app.ts';
import { chooseLayout, closureIn, inspector } from './orders.ts';

const LIMIT = { universe: '{1..64:8}', orders: { set: '|x| = 300 and 5 in x' } };
const EXPERIMENT = { universe: '{1..5:10}', orders: { set: '|x| = 20 and ||x|| = 3' } };
const LAST_RANK = (9n ** 64n - 1n).toLocaleString('en-US');

const firstShown = async (page) => (await namesOf(row(page, 'LL').getByRole('option')))[0];

test('End reaches the last of 9^64 values in every layout', async ({ page }) => {
  await page.goto(linkTo(LIMIT));
  await row(page, 'VL').press('End');
  await expect(tile(row(page, 'VL'), '{1..64:8}')).toBeInViewport({ ratio: 0.95 });
  await expect(inspector(page)).toContainText(`VLC ${LAST_RANK}`);

  await chooseLayout(page, 'Wrapped');
  await row(page, 'LL').press('Home');
  await expect(tile(row(page, 'LL'), '∅')).toBeVisible();
  await row(page, 'LL').press('End');
  await expect(tile(row(page, 'LL'), '{1..64:8}')).toBeVisible();

  await chooseLayout(page, 'Table');
  await page.getByRole('grid').press('Home');
  await expect(page.locator('tbody tr').first()).toContainText('∅');
  await page.getByRole('grid').press('End');
  await expect(page.locator('tbody tr').last().getByRole('gridcell').last()).toHaveText(LAST_RANK);
  await expect(page.locator('tbody tr').last()).toBeInViewport();
});

test('jumps go to a bound, an extra value, a rank and a multiset', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(linkTo(EXPERIMENT));
  const place = await button(page, 'Next extra').boundingBox();
  const goTo = async (text) => {
    await field(page, 'Go to a rank or a multiset').fill(text);
    await button(page, 'Go').click();
  };
  await button(page, 'Lower bound').click();
  await expect(inspector(page)).toContainText(
    '{3,4⁹,5¹⁰} is in S. It is the lower bound in LL, VL, LVL and VLL.',
  );
  await expect(tile(row(page, 'VL'), '{3,4:9,5:10}')).toBeInViewport();
  await button(page, 'Next extra').click();
  await expect(tile(row(page, 'LL'), '{3:10,5:10}')).toHaveAccessibleName(/extra value/);
  await expect(button(page, 'Line up by rank')).toBeVisible();
  expect(await button(page, 'Next extra').boundingBox(), 'the button stays under the pointer').toEqual(place);
  await button(page, 'Upper bound').click();
  await expect(tile(row(page, 'LL'), '{1:10,2:9,3}')).toBeInViewport();
  await goTo('100,000');
  await expect(inspector(page)).toContainText('rank LL 100,000');
  await goTo('{1,2}');
  await expect(tile(row(page, 'VLL'), '{1,2}')).toBeInViewport();
  await goTo('161051');
  await expect(page.getByRole('alert')).toHaveText('Ranks run from 0 to 161,050.');
  await expectTranslatable(page);
});

test('the wheel, a drag and the overview pan, and zoom changes how many show', async ({ page }) => {
  await page.goto(linkTo(EXPERIMENT));
  await tile(row(page, 'LL'), '{5}').hover();
  await page.mouse.wheel(400, 0);
  await expect.poll(() => firstShown(page)).toBe('{1}');

  const { x, y } = await page.locator('[data-threads]').first().boundingBox();
  await page.mouse.move(x + 100, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 700, y + 8, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => firstShown(page)).toBe('∅');

  const shown = () => row(page, 'LL').getByRole('option').count();
  const before = await shown();
  await page.keyboard.down('Control');
  for (let i = 0; i < 3; i++) await page.mouse.wheel(0, 100);
  await page.keyboard.up('Control');
  await expect.poll(shown).toBeGreaterThan(1.8 * before);
  for (let i = 0; i < 3; i++) await button(page, 'Zoom in').click();
  await expect.poll(shown).toBeLessThanOrEqual(before);

  await page.locator('[data-overview]').first().click();
  await expect(page.getByText(/^Ranks 80,\d{3} to/)).toBeVisible();
});

test('the closures layout shows every member of a list with long names, and a key', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(
    linkTo({
      universe: '{ham:2, olive:2, mushroomcap, pineapple}',
      orders: { set: '{ham,olive}, {ham,ham,mushroomcap}, {olive,pineapple}' },
    }),
  );
  await chooseLayout(page, 'Closures');
  for (const name of ['LL', 'VLL']) {
    await expect(row(page, name).getByRole('option', { selected: true })).toHaveText([
      'olive,pineapple',
      'ham,olive',
      'ham²,mushr',
    ]);
  }
  await expect(page.getByText('mushr = mushroomcap')).toBeVisible();
});

test('a click on a huge set makes an exception of one multiset', async ({ page }) => {
  await page.goto(linkTo({ ...LIMIT, orders: { set: '|x| <= 3' } }));
  await tile(row(page, 'LL'), '{64}').click();
  await expect(field(page, 'Set S')).toHaveValue('|x| ≤ 3 and x ≠ {64}');
  await expect(closureIn(page, 'LL')).toContainText('47,905 1 extra');
});

test('another rule is listed in a worker, which can be stopped', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/summary.worker*', (route) => held.then(() => route.continue()).catch(() => {}));
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { set: '|x ∩ {1,2}| = 2' } }));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped before the end.')).toBeVisible();
  release();
  await button(page, 'Run again').click();
  await expect(page.getByText('133,100 members.')).toBeVisible();
  await button(page, 'Next extra').click();
  await expect(inspector(page)).toContainText('{1²} is not in S');

  await field(page, 'Universe').fill('{1..7:10}');
  await expect(page.getByRole('alert')).toContainText('more than the limit of 5,000,000');
});

test('a worker that cannot start says so, and can be tried again', async ({ page }) => {
  await page.route('**/summary.worker*', (route) => route.abort(), { times: 1 });
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { set: '|x ∩ {1}| = 0' } }));
  await expect(page.getByRole('alert')).toContainText('broke off');
  await button(page, 'Run again').click();
  await expect(page.getByText('14,641 members.')).toBeVisible();
});

test('rows that are out of sight catch up with an edit and a pan', async ({ page }) => {
  await page.goto(linkTo({ universe: '{1..5:10}', orders: { rows: [...ORDER_NAMES], set: '' } }));
  const last = row(page, 'VLC');
  await expect(last).not.toBeInViewport();
  await field(page, 'Universe').fill('{a:10, b:10, c:10}');
  await expect(tile(last, '{a,a,a,a,a}')).toHaveText('a⁵');
  await button(page, 'Last value').click();
  await expect(last.getByRole('option').last()).toHaveAccessibleName('{a:10,b:10,c:10}');
  await expect(last).not.toBeInViewport();
});
