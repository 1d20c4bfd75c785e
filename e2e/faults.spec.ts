// What users of similar tools have been let down by.
import { scenarioOf } from '../src/scenario/link.ts';
import { button, expect, fromMenu, expectNothingClipped, field, linkTo, row, test, tile } from './app.ts';

test('every truncation of a link raises its alert in the page', async ({ page }) => {
  const link = linkTo({ universe: '{a, b}' });
  await page.goto(link);
  await expect(row(page, 'LL').getByRole('option')).toHaveCount(4);
  const alerts = await page.evaluate(async (hash) => {
    const found = new Set();
    const alert = () => document.querySelector('[role=alert] b');
    const until = async (holds) => {
      while (!holds()) await new Promise(requestAnimationFrame);
    };
    for (let length = 2; length < hash.length; length++) {
      location.hash = hash.slice(0, length);
      await until(alert);
      found.add(alert().textContent);
      document.querySelector('[aria-label=Dismiss]').click();
      await until(() => !alert());
    }
    return [...found];
  }, link.slice(2));
  expect(alerts).toEqual([expect.stringContaining('cut short')]);
});

test('after fifty edits, Back leaves the app', async ({ page }) => {
  await page.goto('icon.svg');
  await page.goto('./');
  for (let i = 0; i < 50; i++) await field(page, 'Set S').fill(`|x| <= ${i}`);
  await expect.poll(() => page.url().includes('#') && scenarioOf(page.url()).orders.set).toBe('|x| <= 49');
  await page.goBack();
  expect(page.url()).toMatch(/icon\.svg$/);
});

test('Back and Forward go between views, each as it was left', async ({ page }) => {
  await page.goto(linkTo({ universe: '{a, b}' }));
  await button(page, 'Compare').click();
  await expect.poll(() => scenarioOf(page.url()).tab).toBe('compare');
  await page.goBack();
  await expect(row(page, 'LL').getByRole('option')).toHaveCount(4);
  await page.goForward();
  await expect(page).toHaveTitle('Compare · Lexbounds');
});

test('stepping goes on through 30 s of a held key while replaceState throws', async ({ page }) => {
  await page.addInitScript(() => {
    window.refusals = 0;
    history.replaceState = () => {
      window.refusals++;
      throw new DOMException('Too many calls', 'SecurityError');
    };
  });
  await page.clock.install();
  await page.goto(linkTo({ tab: 'search', search: { racers: ['LL'], shown: 1 } }));
  await expect(page.getByRole('treeitem')).toHaveCount(1);
  // A key repeats about thirty times a second. The page's clock is moved on, so the test need not wait.
  for (let second = 0; second < 30; second++) {
    await page.evaluate(() => {
      for (let i = 0; i < 30; i++)
        document.body.dispatchEvent(
          new KeyboardEvent('keydown', { key: 'ArrowRight', repeat: true, bubbles: true }),
        );
    });
    await page.clock.fastForward(1000);
  }
  await expect(page.getByText('node 901', { exact: true })).toBeVisible();
  const refusals = await page.evaluate(() => window.refusals);
  expect([refusals > 0, refusals < 30]).toEqual([true, true]);
});

test('steps that run ahead of the search are kept until it catches up', async ({ page }) => {
  const held = new Promise((resolve) => void page.route('**/race.worker*', resolve));
  await page.goto(linkTo({ tab: 'search', search: { racers: ['LL'], shown: 1 } }));
  const worker = await held;
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowRight');
  await worker.continue();
  await expect(page.getByRole('treeitem')).toHaveCount(4);
  await expect(page.getByText('node 4', { exact: true })).toBeVisible();
});

test('a worker that dies in mid-search leaves a message, the best solution and a retry', async ({ page }) => {
  const spawned = page.waitForEvent('worker');
  await page.goto(linkTo({ tab: 'search', search: { steiner: { u: 6, b: 9, v: 3 }, racers: ['LL'] } }));
  const blocks = page.getByRole('region', { name: 'Solution', exact: true }).getByRole('listitem');
  await expect(blocks).toHaveCount(9);
  await (await spawned).evaluate(() => reportError(new Error('out of memory')));
  await expect(page.getByRole('alert')).toContainText('broke off');
  await expect(blocks).toHaveCount(9);
  await expect(page.getByRole('button', { name: /^Problem: .*ES\(3,4,6,9,3\)/ })).toBeVisible();
  await button(page, 'Run again').click();
  await expect(button(page, 'Pause search')).toBeVisible();
});

test('with storage full, a slide is still added and the page says how to keep it', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await page.goto('./');
  await fromMenu(page, 'Switch between light and dark');
  await fromMenu(page, 'Add this to your lecture');
  await page.getByRole('button', { name: /^Add to “/ }).click();
  await expect(page.getByRole('status').filter({ hasText: 'Added as slide 1' })).toContainText(
    'Save it as a file',
  );
});

test('a view that throws leaves the app and the input, bad text included', async ({ page }) => {
  await page.goto(linkTo({ universe: '{a, b}' }));
  await field(page, 'Set S').fill('{a}, {');
  await button(page, 'Orders to show').click();
  await expect(button(page, 'length-lex')).toBeVisible();
  // A row's bands are drawn from a list of lists, so the next row throws. The message needs flatMap too.
  await page.evaluate(() => {
    const { flatMap } = Array.prototype;
    window.mend = () => (Array.prototype.flatMap = flatMap);
    Array.prototype.flatMap = function (each) {
      if (Array.isArray(this[0])) throw new Error('A fault');
      return flatMap.call(this, each);
    };
  });
  await button(page, 'length-lex').click();
  await expect(page.getByRole('alert')).toContainText('could not be drawn');
  await page.evaluate(() => window.mend());
  await fromMenu(page, 'Undo');
  await expect(field(page, 'Universe')).toHaveValue('{a, b}');
  await expect(field(page, 'Set S')).toHaveValue('{a}, {');
});

for (const forcedColors of ['none', 'active']) {
  test(`states differ in more than colour, with forced colours ${forcedColors}`, async ({ page }) => {
    await page.emulateMedia({ forcedColors });
    const shapeOf = (option) =>
      option.evaluate((element) => {
        const [frame, label] = ['rect', 'text'].map((part) => getComputedStyle(element.querySelector(part)));
        return [frame.strokeWidth, frame.strokeDasharray, label.textDecorationLine, label.fontWeight].join();
      });
    const distinct = async (list, multisets) =>
      new Set(await Promise.all(multisets.map((m) => shapeOf(tile(list, m))))).size;
    await page.goto('./');
    expect(await distinct(row(page, 'LL'), ['{1}', '{2,3}', '{2,2}'])).toBe(3);
    await expect(page.locator('[data-picture] [data-interval]').first()).toHaveCSS('border-top-width', '2px');
    await page.goto(linkTo({ tab: 'propagate', propagate: { step: 6 } }));
    await expect(page.getByText('step 6 of')).toBeVisible();
    expect(await distinct(row(page, 'X in LVL'), ['{1,2}', '{3,3,3}', '{1,1,1}', '{1,2,3}'])).toBe(4);
  });
}

test.describe('by keyboard alone, at 200% zoom', () => {
  test.use({ viewport: { width: 640, height: 400 }, deviceScaleFactor: 2 });

  async function tabTo(page, target) {
    await expect(target).toBeAttached();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(70);
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeInViewport();
  }

  test('a reader finds out why a value was pruned', async ({ page }) => {
    await page.goto(linkTo({ tab: 'propagate', propagate: { step: 8 } }));
    await expect(page.getByText('step 8 of')).toBeVisible();
    await tabTo(page, row(page, 'X in LVL'));
    for (const key of ['End', 'Enter']) await page.keyboard.press(key);
    const answer = page.getByRole('region', { name: 'Answer' });
    await expect(answer).toContainText('At step 1 it had no support: it breaks |X| = 3.');
    await expect(answer).toBeInViewport();
    await expectNothingClipped(page);
  });

  test('a reader settles whether LVL is always more compact than LL, and opens the evidence', async ({
    page,
  }) => {
    await page.goto('./');
    await tabTo(page, button(page, 'Compare'));
    await page.keyboard.press('Enter');
    await tabTo(page, field(page, 'Over'));
    await page.keyboard.press('a');
    await expect(page.getByRole('heading', { name: /LVL\W.* and .*LL\W.*are incomparable/ })).toBeVisible();
    await expectNothingClipped(page);
    await tabTo(page, page.getByRole('button', { name: 'Open in Orders' }).last());
    await page.keyboard.press('Enter');
    await expect(page.getByRole('status')).toContainText('LL captures S exactly');
  });
});
