import { button, expect, field, linkTo, position, row, test, tile, typeModel } from './app.ts';

const MODIFIERS = { Alt: 1, Ctrl: 2, Meta: 4, Shift: 8 };

/** A real key press on another layout. Playwright's own keyboard knows only the US one. */
async function press(page, key, code, ...held) {
  const session = await page.context().newCDPSession(page);
  const modifiers = held.reduce((sum, name) => sum + MODIFIERS[name], 0);
  const windowsVirtualKeyCode = code.startsWith('Key') ? code.charCodeAt(3) : 0;
  for (const type of ['rawKeyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers, windowsVirtualKeyCode });
  await session.detach();
}

const bar = (page) => page.getByRole('navigation', { name: 'Presenting' });
const fontSize = (page) =>
  page.locator('html').evaluate((root) => parseFloat(getComputedStyle(root).fontSize));

test('undo and redo work on other layouts, in a field and in the model editor', async ({ page }) => {
  await page.goto(linkTo({ universe: '{a, b}', orders: { set: '' } }));
  await field(page, 'Universe').fill('{a, b, c}');
  for (const [key, code] of [
    ['я', 'KeyZ'],
    ['ζ', 'KeyZ'],
    ['ז', 'KeyZ'],
    ['ئ', 'KeyZ'],
    ['z', 'KeyY'],
    ['Z', 'Slash'],
  ]) {
    await press(page, key, code, 'Ctrl');
    await expect(field(page, 'Universe'), key).toHaveValue('{a, b}');
    await press(page, key.toUpperCase(), code, 'Ctrl', 'Shift');
    await expect(field(page, 'Universe'), key).toHaveValue('{a, b, c}');
  }

  await button(page, 'Propagate').click();
  await typeModel(page, 'universe {1,2}\nvar W\n|W| = 1');
  await expect(field(page, 'Model')).toContainText('|W| = 1');
  await press(page, 'я', 'KeyZ', 'Ctrl');
  await expect(field(page, 'Model')).toContainText('X ∩ Y = Z');
  await press(page, 'н', 'KeyY', 'Ctrl');
  await expect(field(page, 'Model')).toContainText('|W| = 1');
});

test('the keys of a row and of presenting work with AltGr, Option, Caps Lock and other letters', async ({
  page,
}) => {
  await page.goto(linkTo({ orders: { set: '{1}' } }));
  const members = row(page, 'LL').getByRole('option', { selected: true });
  await tile(row(page, 'LL'), '{1}').focus();
  for (const [i, bracket] of [
    [']', 'Digit9', 'Ctrl', 'Alt'],
    [']', 'Digit6', 'Alt'],
    ['ъ', 'BracketRight'],
  ].entries()) {
    await page.keyboard.press('ArrowRight');
    await press(page, ...bracket);
    await expect(members).toHaveCount(i + 2);
  }
  await press(page, 'Д', 'KeyL');
  await page.keyboard.press('ArrowLeft');
  await press(page, '[', 'Digit8', 'Ctrl', 'Alt');
  await expect(members).toHaveCount(5);

  await button(page, 'Present').click();
  const asking = button(page, 'Ask the room');
  await press(page, 'ф', 'KeyA');
  await expect(asking).toHaveAttribute('aria-pressed', 'true');
  await press(page, 'A', 'KeyQ');
  await expect(asking).toHaveAttribute('aria-pressed', 'false');
  for (let i = 0; i < 4; i++) await press(page, '+', 'BracketRight');
  const enlarged = await fontSize(page);
  await press(page, 'à', 'Digit0');
  await expect.poll(() => fontSize(page)).toBeLessThan(enlarged);
  await page.locator('body').dispatchEvent('keydown', { key: 'Escape', isComposing: true });
  await press(page, '؟', 'Slash', 'Shift');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-frame', 'present');
});

test('a clicker starts, blanks and resumes, and never reloads', async ({ page }) => {
  await page.goto(linkTo({ tab: 'lessons' }));
  await expect(page.getByRole('button', { name: /^A lecture of/ })).toBeVisible();
  // A browser without a window never reloads on F5, so the test asks whether each press was taken from it.
  await page.evaluate(() => {
    window.starts = [];
    addEventListener('keydown', (event) => event.key === 'F5' && starts.push(event), { capture: true });
  });
  const slide = page.getByRole('region', { name: 'Slide', exact: true });
  await page.keyboard.press('F5');
  await expect(slide).toContainText(' 1 of ');
  await page.keyboard.press('PageDown');
  for (const start of ['F5', 'Shift+F5']) {
    await page.keyboard.press('Escape');
    await expect(bar(page)).toHaveCount(0);
    await page.waitForFunction(() => !document.fullscreenElement);
    await button(page, 'Next').focus();
    await page.keyboard.press(start);
    await page.waitForFunction(() => document.fullscreenElement);
    await page.keyboard.press(start);
    await expect(bar(page)).toHaveCount(1);
    await expect(slide).toContainText(' 2 of ');
  }
  expect(await page.evaluate(() => starts.map((event) => event.defaultPrevented))).toEqual(
    Array(5).fill(true),
  );

  await page.goto(linkTo({ tab: 'propagate', frame: 'present' }));
  await expect(position(page)).toHaveText('step 0 of 10');
  // The menu of speeds, which would take these keys for its own, is offered once Play has been pressed.
  await button(page, 'Play').click();
  await button(page, 'Pause').click();
  await page.keyboard.press('Home');
  await expect(position(page)).toHaveText('step 0 of 10');
  await field(page, 'Speed').focus();
  const blank = page.getByRole('dialog', { name: 'Blank screen' });
  for (const [key, code, wake] of [
    ['.', 'Period', '.'],
    ['b', 'KeyB', 'PageDown'],
    ['ю', 'Period', 'ArrowRight'],
    [':', 'Period', 'F5'],
  ]) {
    await press(page, key, code);
    await expect(blank).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    expect(await blank.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    await page.keyboard.press(wake);
    await expect(blank).toHaveCount(0);
  }
  await page.keyboard.press('PageDown');
  await expect(position(page)).toHaveText('step 1 of 10');
});
