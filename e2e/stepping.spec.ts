import { button, domain, expect, expectAccessible, linkTo, position, row, test, tile } from './app.ts';

const frameOf = (page, variable) => domain(page, variable, 'LVL').locator('.leaf:not(.waiting) .interval');

async function open(page, step) {
  await page.goto('about:blank');
  await page.goto(linkTo({ tab: 'propagate', propagate: { step } }));
  await expect(position(page)).toHaveText(`step ${step} of 10`);
}

/** Presses a key, and reads the picture as the very next frame begins. */
function pictureAfter(page, key) {
  return page.evaluate(async (pressed) => {
    if (pressed) document.body.dispatchEvent(new KeyboardEvent('keydown', { key: pressed, bubbles: true }));
    await new Promise(requestAnimationFrame);
    const parts = '[role=option], .interval, .marker, .domain-figures, .story p, .position';
    return [...document.querySelectorAll(parts)]
      .filter((part) => part.checkVisibility())
      .map((part) => {
        const { x, y, width } = part.getBoundingClientRect();
        return [part.ariaLabel ?? part.textContent, ...[x, y, width].map(Math.round)].join(' ');
      });
  }, key);
}

test('the frame after a key holds the whole step, as its link shows it, with or without a pause before', async ({
  page,
}) => {
  const linked = [];
  for (let step = 0; step <= 7; step++) {
    await open(page, step);
    await page.evaluate(() => document.fonts.ready);
    linked.push(await pictureAfter(page));
  }
  expect(new Set(linked.map(String)).size).toBe(linked.length);
  for (const pause of [0, 200]) {
    await open(page, 0);
    let at = 0;
    for (const step of [1, 2, 3, 4, 5, 6, 7, 6, 5, 4, 3, 2, 1, 0]) {
      await page.waitForTimeout(pause);
      expect(await pictureAfter(page, step > at ? 'ArrowRight' : 'ArrowLeft')).toEqual(linked[step]);
      at = step;
    }
  }
});

test('a held key finds its rows ready, though it leaves no pause', async ({ page }) => {
  await open(page, 0);
  await expect(page.locator('.leaf.waiting').first()).toBeAttached();
  // Whatever waits for a pause now waits for ever, however slow the machine.
  await page.evaluate(() => {
    const original = setTimeout;
    window.setTimeout = (action, ms = 0) => (ms < 30 ? original(action, ms) : 0);
  });
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(position(page)).toHaveText('step 2 of 10');
  const ahead = domain(page, 'Z', 'LVL').locator('.leaf.waiting', {
    has: page.locator('[role=option][aria-label*="pruned by this step"]'),
  });
  await expect(ahead).toBeAttached();
  const leaf = await ahead.elementHandle();
  expect(await leaf.isVisible()).toBe(false);
  await page.keyboard.press('ArrowRight');
  await expect(position(page)).toHaveText('step 3 of 10');
  expect(await leaf.isVisible()).toBe(true);
});

test('what is ready for the next step is hidden from the keyboard and from screen readers', async ({
  page,
}) => {
  await open(page, 3);
  await expect(page.locator('.leaf.waiting').first()).toBeAttached();
  await expect(page.getByRole('listbox')).toHaveCount(6);
  await row(page, 'X in LVL').focus();
  for (const next of ['Y in LVL', 'Z in LVL', 'X in LL', 'Y in LL', 'Z in LL']) {
    await page.keyboard.press('Tab');
    await expect(row(page, next)).toBeFocused();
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
    await expect(page.locator('.leaf.waiting').first()).toBeAttached();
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
