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
  row,
  test,
  tile,
} from './app.ts';
import { pictureTop } from './pictures.ts';
import { textsSmallerThan } from './slides.ts';

const open = (page, exercises = {}) =>
  page.goto(linkTo({ tab: 'exercises', exercises: { seed: 1, ...exercises } }));
const cards = (page) => page.locator('[data-exercise]');
const option = (card, name) => card.locator(`input[aria-label="${name}"]`);
const questions = (page) => cards(page).locator('header').allTextContents();

async function showSheet(page, label) {
  await button(page, 'Sheets and printing').click();
  await field(page, 'Sheet').selectOption({ label });
  await page.keyboard.press('Escape');
}

async function sheetsOffered(page) {
  await button(page, 'Sheets and printing').click();
  await expect(field(page, 'Sheet')).toBeVisible();
  const sheets = await field(page, 'Sheet').getByRole('option').allTextContents();
  await page.keyboard.press('Escape');
  return sheets;
}

/** Clicks the tiles themselves. */
async function answer(card, names) {
  for (const name of names) await option(card, name).locator('..').locator('> :first-child').click();
  await button(card, 'Check').click();
}

// Seed 1's exercises: a wrong answer, its explanation, and the clicks that then put it right.
const ATTEMPTS = [
  [['{1,2}'], '{1,3} comes before {1,2} by lex: occ(2) is 0 < 1', ['{1,3}']],
  [['{2,2,2,3}'], 'something lies between them', ['{1,3}']],
  [['{2,3}', '{1,1,2}', '{1,2,2}', '{1,2}'], '{1,2} lies before the lower bound', ['{1,2}', '{2,2,3}']],
  [['LC', 'LVC', 'VLC'], 'LC is not exact: its closure holds {2,2}', ['LC']],
  [['{2,3}'], '{2,3} has no support', ['{1,3}']],
];

test('one exercise of each kind, solved wrongly and then rightly', async ({ page }) => {
  await open(page);
  for (const [i, [wrong, explanation, mended]] of ATTEMPTS.entries()) {
    const card = cards(page).nth(i);
    await answer(card, wrong);
    await expect(card.getByRole('status')).toContainText('Not yet. ', { useInnerText: true });
    await expect(card.getByRole('status')).toContainText(explanation);
    await answer(card, mended);
    await expect(card.getByRole('status')).toContainText('Right in the end');
  }
  await expectTranslatable(page);
  await expect(page.getByText('5 of 5 solved, 5 right in the end.')).toBeVisible();
  await page.reload();
  await expect(page.getByText('5 of 5 solved, 5 right in the end.')).toBeVisible();
});

test('by keyboard, and on to the views that explain it, with the answers kept', async ({ page }) => {
  await open(page, { kinds: ['first', 'bound'], count: 2 });
  const [first, bound] = [cards(page).first(), cards(page).last()];
  await option(first, '{1,2}').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(first.getByRole('status')).toContainText('Right first time');
  await button(first, 'Open in Orders').click();
  await expect(row(page, 'LVL').getByRole('option', { selected: true }).first()).toHaveAccessibleName(
    /^\{1,3\}/,
  );
  await fromMenu(page, 'Undo');

  await answer(bound, ['{3}']);
  await button(bound, 'Show the answer').click();
  await expect(bound.getByRole('status')).toContainText('Answer: {1,3}.');
  await expect(page.getByText('1 of 2 solved, 1 right first time.')).toBeVisible();
  await button(bound, 'Open in Propagate').click();
  await expect(tile(row(page, 'X in VLC'), '{2,3}')).toHaveAccessibleName(/pruned by this step/);
});

test('a link gives the same questions, without the answers or the key', async ({ page, context }) => {
  await open(page);
  await expect(cards(page)).toHaveCount(5);
  const standard = await questions(page);
  await button(page, 'Another set').click();
  expect(await questions(page)).not.toEqual(standard);
  await field(page, 'Set number').fill('1');
  expect(await questions(page)).toEqual(standard);
  await field(page, 'Set number').fill('1x');
  await expect(page.getByRole('alert')).toContainText('a whole number from 0 to 999,999');
  expect(await questions(page)).toEqual(standard);
  await field(page, 'Set number').fill('77');
  await expect(page.getByText('Answer:')).toHaveCount(0);
  await button(page, 'For teachers').click();
  await button(page, 'Predict the bound').click();
  await field(page, 'How many').selectOption('7');
  await page.keyboard.press('Escape');
  const set = await questions(page);
  expect(set.join()).not.toContain('bound');
  await cards(page).locator('input').first().check();
  await showSheet(page, 'Answer key');
  await button(page, 'Copy link').click();
  const link = await field(page, 'Link').inputValue();

  const other = await context.newPage();
  await other.goto(link);
  await expect(cards(other)).toHaveCount(7);
  expect(await questions(other)).toEqual(set);
  await expect(other.locator('input:checked')).toHaveCount(0);
  await expect(other.getByText('Answer:')).toHaveCount(0);
});

test('a clicker goes through questions and answers, one at a time and at full size', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page);
  await button(page, 'Present').click();
  for (let number = 1; number <= 5; number++)
    for (const part of ['Question', 'Answer']) {
      await expect(page.getByText(`${part} ${number} of 5`)).toBeInViewport({ ratio: 1 });
      await expect(cards(page)).toHaveCount(1);
      await expect(page.getByText('Answer:')).toHaveCount(part === 'Answer' ? 1 : 0);
      expect(await textsSmallerThan(page, 17.99)).toEqual([]);
      await page.keyboard.press('PageDown');
    }
  await page.keyboard.press('PageUp');
  await expect(page.getByText('Question 5 of 5')).toBeVisible();
  await expect(page.locator('html')).toHaveCSS('--text-size', '1');
});

test('a class link can keep to the lex orders, spelled out, and leave out the key that its teacher keeps', async ({
  page,
}) => {
  await open(page, { kinds: ['first'] });
  await button(page, 'For teachers').click();
  await field(page, 'Orders used').selectOption('lex');
  await page.getByLabel('Share without the key').check();
  await page.keyboard.press('Escape');
  await button(page, 'Another set').click();
  await page.reload();
  await expect(page.getByText('Links to this set open without the answer key.')).toBeVisible();
  expect(await sheetsOffered(page)).toContain('Answer key');

  // A student's device has only the link.
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(cards(page).locator('h3')).toHaveText(Array(5).fill(/L \((length|variety),.*\slex\)/));
  await button(page, 'Another set').click();
  expect(await sheetsOffered(page)).toEqual(['Your answers', 'Blank sheet']);
  await button(page, 'For teachers').click();
  await expect(field(page, 'How many')).toBeVisible();
  await expect(page.getByLabel('Share without the key')).toHaveCount(0);
  await button(page, 'Present').click();
  await expect(page.getByText('Question 1 of 5')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.getByText('Question 2 of 5')).toBeVisible();
});

test('a student’s page prints with their answers, and the blank sheet and the key print apart', async ({
  page,
}) => {
  const printed = async () => {
    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('button')).toHaveCount(0);
    const sheet = { text: await page.getByRole('main').innerText(), image: await cards(page).screenshot() };
    await page.emulateMedia({ media: 'screen' });
    return sheet;
  };
  await open(page, { count: 1 });
  await showSheet(page, 'Blank sheet');
  const blank = await printed();
  await button(page, 'Back to your answers').click();
  await option(cards(page), '{1,2}').check();
  const first = await printed();
  await option(cards(page), '{1,3}').check();
  expect((await printed()).image.equals(first.image)).toBe(false);
  await button(page, 'Check').click();
  expect((await printed()).text).toMatch(/Set 1: 1 of 1 solved.*Right first time/s);

  await showSheet(page, 'Blank sheet');
  expect((await printed()).image.equals(blank.image)).toBe(true);
  await showSheet(page, 'Answer key');
  expect((await printed()).text).toMatch(/Answer key, set 1.*Answer: \{1,3\}\./s);
});

test('Open in Orders leaves the user’s universe in their recent work', async ({ page }) => {
  await page.goto(
    linkTo({ tab: 'exercises', universe: '{cat, dog, dog}', exercises: { seed: 1, count: 1 } }),
  );
  await answer(cards(page), ['{1,3}']);
  await button(page, 'Open in Orders').click();
  await expect(field(page, 'Universe')).not.toHaveValue(/cat/);
  await page.reload();
  await fromMenu(page, 'Recent work');
  await page.getByRole('button', { name: /cat/ }).first().click();
  await button(page, 'Orders').click();
  await expect(field(page, 'Universe')).toHaveValue('{cat, dog, dog}');
});

for (const [colorScheme, width] of [
  ['dark', 1440],
  ['light', 360],
]) {
  test(`exercises are accessible and fit, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await open(page);
    expect(await pictureTop(page)).toBeLessThan(0.5);
    expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
    await answer(cards(page).nth(0), ['{1,3}']);
    await answer(cards(page).nth(3), ['LC']);
    await expectNothingClipped(page);
    await expectAccessible(page);
  });
}
