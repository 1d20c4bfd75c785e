import { readFileSync } from 'node:fs';
import { scenarioOf } from '../src/scenario/link.ts';
import { button, expect, expectAccessible, field, linkTo, row, test, tile } from './app.ts';
import { captions, capture, fontSize, openEditor, slide } from './slides.ts';

test('presenting hides the controls, sizes the text, and keeps answers from the room', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Present').click();
  await expect(button(page, 'Examples')).toHaveCount(0);
  await expect(button(page, 'VLC')).toBeHidden();
  await page.keyboard.press('a');
  await expect(page.getByRole('option', { name: 'extra value' })).toHaveCount(0);
  await expect(page.locator('main')).not.toContainText('exact ✓');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('option', { name: 'extra value' })).toHaveCount(3);

  const before = await fontSize(page.locator('html'));
  await page.keyboard.press('+');
  expect(await fontSize(page.locator('html'))).toBeGreaterThan(before);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('ask the room');
  await button(page, 'Close').click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('option', { name: 'extra value' })).toHaveCount(3);
  await button(page, 'Propagate').click();
  await button(page, 'Present').click();
  await page.keyboard.press('a');
  await expect(page.getByText('Next is |X| = 3 on X. Which bounds move, and where to?')).toBeVisible();
  await expect(page.getByRole('table')).toHaveCount(0);
});

test('a lecture is captured in two tabs, reordered, kept, and shared as a link and a file', async ({
  page,
  context,
  browser,
}) => {
  const other = await context.newPage();
  await page.goto(linkTo({ universe: '{a, b, b}' }));
  await other.goto(linkTo({ tab: 'propagate', propagate: { step: 9 } }));
  await capture(page, '<b>one</b>', 'The whole view');
  await capture(other, 'two', 'The whole view');
  await capture(page, 'three');
  await openEditor(page);
  for (const name of ['Move slide 2 up', 'Delete slide 3']) await button(page, name).click();
  await page.reload();
  await expect.poll(() => captions(page)).toEqual(['two', '<b>one</b>']);

  await button(page, 'Lectures and files').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as a file').click(),
  ]);
  await button(page, 'Copy its link').click();
  const student = await browser.newPage();
  await student.goto(await field(page, 'Link').inputValue());
  await expect(student.getByText('step 9 of 10')).toBeVisible();
  await student.keyboard.press('PageDown');
  await expect(student.getByText('step 10 of 10')).toBeVisible();
  await student.keyboard.press('PageDown');
  await expect(slide(student)).toContainText('<b>one</b>');
  await expect(field(student, 'Universe')).toHaveValue('{a, b, b}');
  await openEditor(student);
  await button(student, 'Lectures and files').click();
  await student
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: readFileSync(await download.path()) });
  await expect.poll(() => captions(student)).toEqual(['two', '<b>one</b>']);
  await student.close();
});

test('a long link gets a warning', async ({ page }) => {
  const noise = Array.from({ length: 700 }, (_, i) => ((i * 2654435761) % 1e6).toString(36)).join(' ');
  await page.goto(linkTo({ universe: `{1,2} # ${noise}` }));
  await button(page, 'Copy link').click();
  await expect(page.getByRole('alert')).toContainText('Past 2,000');
});

test('with storage blocked, a lecture still works and says how to keep it', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('./');
  await capture(page, 'one');
  await capture(page, 'two');
  await openEditor(page);
  await expect(page.getByRole('alert')).toContainText('Save it as a file');
  expect(await captions(page)).toEqual(['one', 'two']);
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).accept();
});

test('the snippet embeds one live view, which fits its frame', async ({ page, baseURL }) => {
  await page.goto(linkTo({ orders: { set: '{1}, {2,2}' } }));
  await button(page, 'Copy link').click();
  await button(page, 'Embed in a slide').click();
  const snippet = await field(page, 'Snippet').inputValue();
  await page.goto(`${baseURL}licenses/code.txt`);
  await page.setContent(`<h1>A course</h1>${snippet}`);
  const frame = page.frameLocator('iframe');
  await tile(row(frame, 'LL'), '{2,3}').click();
  await expect(frame.getByText('3 members.')).toBeVisible();
  await expect(button(frame, 'Copy link')).toHaveCount(0);
  await expect
    .poll(() => frame.locator('html').evaluate((root) => root.scrollHeight))
    .toBeLessThanOrEqual(601);
  const out = await frame.getByRole('link', { name: 'Open in Lexbounds' }).getAttribute('href');
  expect(scenarioOf(out)).toMatchObject({ frame: 'page', orders: { set: '{1}, {2,2}, {2,3}' } });
});

for (const colorScheme of ['light', 'dark']) {
  test(`lessons and presenting have no accessibility violations in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('./');
    await capture(page, 'one');
    await openEditor(page);
    await button(page, 'Notes and options of slide 1').click();
    await expectAccessible(page);
    await button(page, 'The lessons').click();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'A lecture of' }).click();
    await button(page, 'Present in 20 minutes').click();
    await expect(slide(page)).toContainText('Lex bounds in twenty minutes 1 of ');
    await page.getByRole('button', { name: 'Ask the room' }).focus();
    await expectAccessible(page);
  });
}

test('a presented matrix or map goes on to its sets, and the propositions come one at a time', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(linkTo({ tab: 'compare', frame: 'present', compare: { over: 'all' } }));
  await expect(page.getByRole('main')).toContainText(/all sets/);
  await page.keyboard.press('PageDown');
  for (const name of ['Favours LVL', 'Favours LL'])
    await expect(page.getByRole('region', { name, exact: true })).toBeInViewport({ ratio: 1 });

  await page.goto(linkTo({ tab: 'compare', frame: 'present', compare: { section: 'map' } }));
  await button(page, 'Show the evidence').click();
  await expect(page.getByRole('region', { name: /is tighter/ })).toBeInViewport({ ratio: 1 });

  await page.goto(linkTo({ tab: 'compare', compare: { section: 'propositions' } }));
  await page
    .getByRole('button', { name: /^4\(ii\) / })
    .first()
    .click();
  await button(page, 'Present').click();
  const headline = page.getByRole('heading', { name: /^Proposition / });
  await expect(headline).toContainText('Proposition 4(ii).');
  await page.keyboard.press('PageDown');
  await expect(headline).toContainText('Proposition 4(iii).');
  await expect(page.locator('[data-picture]').first()).toBeInViewport({ ratio: 1 });
});
