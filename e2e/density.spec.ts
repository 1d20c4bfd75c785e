import { allMultisets, sortedIn, variety } from '../src/testing/oracle.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  linkTo,
  openExample,
  row,
  test,
} from './app.ts';
import { inspector } from './orders.ts';
import { exported, wordsOf } from './export.ts';

const inDensity = (universe, orders) => linkTo({ universe, orders: { layout: 'density', ...orders } });
const strip = (page, name) => page.getByRole('slider', { name: `Density in ${name}`, exact: true });
const caption = (page) => page.locator('figcaption');

test('a rule is one block in VLL and scattered in LL, and zooming in ends at its tiles', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'The whole universe at a glance');
  await expect(caption(page)).toContainText(
    'S is one solid block in VL and VLL. LL scatters it from length 3 to 30',
  );
  await expectAccessible(page);
  const words = await wordsOf(page, (await exported(page, 'The densities', 'SVG')).text);
  expect(words).toEqual(expect.arrayContaining(['LL', 'VLL', 'variety 4', 'all 161,051 values']));
  await page.keyboard.press('Escape');

  await strip(page, 'VLL').press('PageDown');
  await expect(strip(page, 'VLL')).toHaveAttribute('aria-valuetext', /^(\d+) of \1 in S/);
  await expect(async () => {
    await page.keyboard.press('+');
    expect(await row(page, 'VLL').count()).toBe(1);
  }).toPass({ intervals: [0] });
  await expect(row(page, 'VLL').getByRole('option', { selected: false })).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(page.getByText('10,000 members.')).toBeVisible();
  await expectTranslatable(page);
  await button(inspector(page), 'Take it out of S').click();
  await expect(page.getByText('9,999 members.')).toBeVisible();

  await expect(async () => {
    const opened = await page.context().newPage();
    await opened.goto(page.url());
    await expect(opened.getByText('9,999 members.')).toBeVisible({ timeout: 5000 });
    await expect(row(opened, 'VLL').getByRole('option', { selected: false })).toHaveCount(1);
  }).toPass();
  await button(page, 'Whole universe').click();
  await expect(strip(page, 'VLL')).toBeVisible();
});

test('a strip reads out what enumeration finds in each bin', async ({ page }) => {
  const sorted = sortedIn('LL', allMultisets([3, 3, 3, 3, 3, 3]));
  await page.goto(inDensity('{1..6:3}', { set: '‖x‖ = 4' }));
  for (let i = 0; i < 6; i++) {
    await strip(page, 'LL').press('PageDown');
    const text = await strip(page, 'LL').getAttribute('aria-valuetext');
    const [members, all, first] = text.replaceAll(',', '').match(/\d+/g).map(Number);
    expect(first).toBeGreaterThan(200 * (i + 1));
    expect(members).toBe(sorted.slice(first, first + all).filter((m) => variety(m) === 4).length);
  }
});

test('the square shows what a linked pair keeps, on a phone too, and says when it is sampled', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(inDensity('{1..6:3}', { set: '|x| >= 7 and |x| <= 9 and ‖x‖ = 4' }));
  await button(page, 'Square').click();
  await expect(caption(page)).toContainText(
    '765 multisets, no extra value. Alone, LL keeps 1,574 and VL keeps 1,199.',
  );
  await expect(page.getByRole('img', { name: 'rank in LL, across' })).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByText('Sampled:')).toHaveCount(0);
  await expectNothingClipped(page);
  await expectAccessible(page);
  const words = await wordsOf(page, (await exported(page, 'The square', 'SVG')).text);
  expect(words).toEqual(expect.arrayContaining(['rank in LL →', 'rank in VL →']));
  await page.keyboard.press('Escape');

  await field(page, 'Universe').fill('{1..64:8}');
  await expect(page.getByText('Sampled:')).toBeVisible();
  await expect(strip(page, 'LL')).toHaveAttribute('aria-valuetext', /in S/);
  await expect(caption(page)).toContainText('These closures are slivers');
  await expectTranslatable(page);

  await field(page, 'Set S').fill('{64}, {1,2}');
  await field(page, 'Universe').fill('{1..6:3}');
  await expect(
    page.getByText('S does not fit this universe, so the square has nothing to place.'),
  ).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
});

test('clicks zoom in down to tiles and out again, and never edit S', async ({ page }) => {
  await page.goto(inDensity('{1..5:10}', { set: 'sum(x) = 20', rows: ['LL'] }));
  const bars = strip(page, 'LL').locator('[data-bars]');
  await expect.poll(async () => (await bars.boundingBox())?.height).toBeGreaterThanOrEqual(6);
  const [bar, frame] = [
    await bars.boundingBox(),
    await strip(page, 'LL').locator('[data-interval]').boundingBox(),
  ];
  expect(frame.y + frame.height - (bar.y + bar.height)).toBeGreaterThanOrEqual(3);

  const { x, y, width } = await strip(page, 'LL').boundingBox();
  const click = () => page.mouse.click(x + width / 2 + 9, y + 30);
  for (let i = 0; i < 10; i++) await click();
  await expect(row(page, 'LL')).toBeVisible();
  await page.keyboard.down('Shift');
  await click();
  await page.keyboard.up('Shift');
  await expect(strip(page, 'LL')).toBeVisible();
  await expect(field(page, 'Set S')).toHaveValue('sum(x) = 20');
});
