import { button, domain, expect, expectAccessible, field, linkTo, position, row, test, tile } from './app.ts';

const frameOf = (page, variable) => domain(page, variable, 'LVL').locator('[data-interval]');

async function open(page, step) {
  await page.goto('about:blank');
  await page.goto(linkTo({ tab: 'propagate', propagate: { step } }));
  await expect(position(page)).toHaveText(`step ${step} of 10`);
}

/** What each part of the picture says, and where it is. */
const pictureOf = (page) =>
  page
    .locator(
      '[role=option], [data-picture] :is([data-interval], [role=button], p), [aria-label=Explanation] p',
    )
    .evaluateAll((parts) =>
      parts.map((part) => {
        const { x, y, width } = part.getBoundingClientRect();
        return [part.ariaLabel ?? part.textContent, ...[x, y, width].map(Math.round)].join(' ');
      }),
    );

test('a step looks the same forwards, backwards and from its link', async ({ page }) => {
  const linked = [];
  for (let step = 0; step <= 4; step++) {
    await open(page, step);
    await page.evaluate(() => document.fonts.ready);
    linked.push(await pictureOf(page));
  }
  expect(new Set(linked.map(String)).size).toBe(linked.length);
  for (const [key, steps] of Object.entries({ ArrowLeft: [3, 2, 1, 0], ArrowRight: [1, 2, 3, 4] }))
    for (const step of steps) {
      await page.keyboard.press(key);
      await expect.poll(() => pictureOf(page)).toEqual(linked[step]);
    }
});

test('Tab goes through the rows in order', async ({ page }) => {
  await open(page, 3);
  await row(page, 'X in LVL').focus();
  for (const next of ['Y in LVL', 'Z in LVL', 'X in LL', 'Y in LL', 'Z in LL']) {
    await page.keyboard.press('Tab');
    await expect(field(page, next)).toBeFocused();
  }
  await expectAccessible(page);
});

test('a row keeps the focus when playing takes it to another stretch', async ({ page }) => {
  await open(page, 0);
  await button(page, 'Play').click();
  await row(page, 'Y in LVL').focus();
  await expect(tile(row(page, 'Y in LVL'), '{1,2,3}')).toBeVisible();
  await expect(row(page, 'Y in LVL')).toBeFocused();
});

test('bounds slide from where they were, or in from the edges when the row moves', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const widthsOfSlide = async (step, variable) => {
    await open(page, step);
    // Held at their start, so that a slow machine cannot miss them.
    await page.evaluate(() =>
      addEventListener('keydown', () => document.getAnimations().forEach((slide) => slide.pause())),
    );
    await page.keyboard.press('ArrowRight');
    const pitch = (await row(page, `${variable} in LVL`).getByRole('option').first().boundingBox()).width;
    const tiles = async () => Math.round((await frameOf(page, variable).boundingBox()).width / pitch);
    const start = await tiles();
    await page.evaluate(() => document.getAnimations().forEach((slide) => slide.finish()));
    return [start, await tiles()];
  };
  expect(await widthsOfSlide(3, 'Z')).toEqual([10, 3]);
  const [start, end] = await widthsOfSlide(0, 'X');
  expect(start).toBeGreaterThan(await row(page, 'X in LVL').getByRole('option').count());
  expect(end).toBe(10);
});
