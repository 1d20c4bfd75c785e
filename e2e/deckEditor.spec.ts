// Writing a lecture, and losing none of it.
import { readFileSync } from 'node:fs';
import { LESSONS } from '../src/slides/content/index.ts';
import { scenarioAt } from '../src/slides/slides.ts';
import {
  button,
  expect,
  expectAccessible,
  expectTranslatable,
  field,
  fromMenu,
  linkTo,
  test,
} from './app.ts';
import { captions, capture, editing, expectSettled, openEditor, picture, slide } from './slides.ts';

const slidesOf = (...texts) => texts.map((caption) => ({ caption, only: 'tiles', picture: {} }));
const thumbnail = (page, place) => page.locator('[data-thumbnail]').nth(place);
const expectCaptions = (page, texts) => expect.poll(() => captions(page)).toEqual(texts);

test('typing, moving and deleting are undone in turn, and notes stay with their slide', async ({ page }) => {
  await editing(page, slidesOf('one', 'two', 'three'));
  await button(page, 'Notes and options of slide 1').click();
  await field(page, 'Notes of slide 1').pressSequentially('mine');
  await button(page, 'Move slide 1 down').click();
  await expect(field(page, 'Notes of slide 2')).toHaveValue('mine');
  await expect(field(page, 'Notes of slide 1')).toHaveCount(0);
  await expectTranslatable(page);
  await button(page, 'Delete slide 1').dblclick();
  await expectCaptions(page, ['one', 'three']);
  await field(page, 'Caption of slide 2').press('End');
  await page.keyboard.type(' more');

  for (const texts of [
    ['one', 'three'],
    ['two', 'one', 'three'],
    ['one', 'two', 'three'],
  ]) {
    await page.keyboard.press('ControlOrMeta+z');
    await expectCaptions(page, texts);
  }
  await button(page, 'Undo in the lecture').click();
  await expect(field(page, 'Notes of slide 1')).toHaveValue('');
  for (let i = 0; i < 4; i++) await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.reload();
  await expectCaptions(page, ['one', 'three more']);
  await button(page, 'Delete slide 2').press('Enter');
  await expect(field(page, 'Heading of slide 1')).toBeFocused();
});

test('a new caption has its own undo, and survives a click outside and a reload', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Universe').fill('{a, b}');
  await fromMenu(page, 'Add this to your lecture');
  await field(page, 'Caption').pressSequentially('x');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Caption')).toHaveValue('');
  await expect(field(page, 'Universe')).toHaveValue('{a, b}');
  await page.keyboard.type('Half a thought');
  await expectTranslatable(page);
  await page.getByRole('heading', { name: 'Lexbounds' }).click();
  await expect(field(page, 'Caption')).toHaveCount(0);
  await page.reload();
  await fromMenu(page, 'Add this to your lecture');
  await expect(field(page, 'Caption')).toHaveValue('Half a thought');
  await page.getByRole('button', { name: /^Add to “/ }).click();
  await button(page, 'See the slides').click();
  await expectCaptions(page, ['Half a thought']);
});

test('a slide is duplicated, updated from the view, and given a thumbnail of its own picture', async ({
  page,
}) => {
  await page.goto(linkTo({ universe: '{cat, dog}', orders: { layout: 'lattice' } }));
  await capture(page, 'Pets');
  await openEditor(page);
  await button(page, 'Duplicate slide 1').click();
  await button(page, 'Open slide 2').click();
  await button(page, 'Show the controls').click();
  await expect(button(page, 'Update this slide from the view')).toHaveCount(0);
  await field(page, 'Universe').fill('{owl, bat}');
  await button(page, 'Update this slide from the view').click();
  await expect(picture(page)).toContainText('owl');
  await expect(button(page, 'Return to the slide')).toHaveCount(0);

  await button(page, 'Edit the slides').click();
  await expectCaptions(page, ['Pets', 'Pets']);
  await expect(thumbnail(page, 0)).toContainText('cat');
  await expect(thumbnail(page, 1)).toContainText('owl');
});

test('a slide starts with its view’s main picture, and can have another, with the model beside it', async ({
  page,
}) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await capture(page, 'Arcs');
  await openEditor(page);
  await button(page, 'Notes and options of slide 1').click();
  await expect(field(page, 'Picture of slide 1')).toHaveValue('domains');
  await expect(thumbnail(page, 0).locator('[data-tile]').first()).toBeVisible();
  await field(page, 'Picture of slide 1').selectOption('network');
  await page.getByLabel('With the model beside it').check();
  await expect(thumbnail(page, 0)).toContainText('var X');
  await button(page, 'Open slide 1').click();
  await expect(page.getByRole('group', { name: 'Model text' })).toBeInViewport({ ratio: 1 });
  await expect(picture(page)).toContainText('X ∩ Y = Z');
  await expect(picture(page).getByRole('group', { name: /^Domain of/ })).toHaveCount(0);
});

test('slides are copied from a lesson, from another lecture and from the slide on screen', async ({
  page,
}) => {
  const [lesson] = Object.values(LESSONS);
  const headings = () =>
    page
      .getByRole('textbox', { name: 'Heading of slide' })
      .evaluateAll((all) => all.map(({ value }) => value));
  await editing(page, [{ heading: 'Mine', caption: '', picture: {} }]);
  await button(page, 'Lectures and files').click();
  await button(page, 'New lecture').click();
  await button(page, 'Copy slides from').click();
  await page.getByLabel('1. Mine').check();
  await expectAccessible(page);
  await button(page, 'Add 1 slide').click();
  await button(page, 'Copy slides from').click();
  await field(page, 'Copy from').selectOption({ label: `Lesson 1: ${lesson.title}` });
  for (const place of [2, 1])
    await page.getByRole('checkbox', { name: new RegExp(`^${place + 1}\\. `) }).check();
  await button(page, 'Add 2 slides').click();

  await button(page, 'The lessons').click();
  await button(page, 'Start lesson 1').click();
  await button(page, 'All slides').click();
  await button(page, 'Copy this slide to your lecture').click();
  await expect(slide(page).getByRole('status').first()).toHaveText('Added as slide 4 of “My lecture”.');
  await page.keyboard.press('Escape');
  await openEditor(page);
  await expect.poll(headings).toEqual(['Mine', ...[1, 2, 0].map((place) => lesson.slides[place].heading)]);
});

test('a damaged draft names its bad slide, and typing goes on in a copy', async ({ page }) => {
  await editing(page, slidesOf('one', 'three').toSpliced(1, 0, { caption: 'two', picture: { tab: 'gone' } }));
  await expect(page.getByRole('alert')).toContainText('slide 2 (“two”) cannot be read');
  await field(page, 'Caption of slide 2').press('End');
  await page.keyboard.type(' more');
  await expectCaptions(page, ['one', 'three more']);
  await button(page, 'Lectures and files').click();
  await button(page, 'A (2 slides, damaged)').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save the stored draft as a file').click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).slides[1].caption).toBe('two');
});

test('each picture that a release stored is shown alone, and no slide starts past its last step', async ({
  page,
}) => {
  const { slides } = JSON.parse(readFileSync('src/testing/pinned/v2.lecture.json', 'utf8'));
  await editing(page, slides);
  const number = slides.findIndex(({ picture: { propagate } }) => propagate?.step === 1000) + 1;
  await button(page, `Notes and options of slide ${number}`).click();
  await expect(page.getByLabel('Start at step')).toHaveValue(/^\d\d?$/);
  await button(page, 'Open slide 1').click();
  for (const [place, { heading, only }] of slides.entries()) {
    if (!only) continue;
    await button(page, 'All slides').click();
    await button(page, `${place + 1}. ${heading}`).click();
    await expect(slide(page).getByRole('heading')).toHaveText(heading);
    await expect(picture(page).locator('[data-picture]').first()).toBeVisible();
    await expectSettled(page);
  }
});

test('a lesson’s own picture goes with its slide into a lecture, its thumbnail and its handout', async ({
  page,
}) => {
  await page.goto(linkTo(scenarioAt({ id: 'paper-found' })));
  const words = 'fails in Table 2';
  await expect(picture(page)).toContainText(words);
  await button(page, 'All slides').click();
  await button(page, 'Copy this slide to your lecture').click();
  await page.keyboard.press('Escape');
  await openEditor(page);
  await expect(thumbnail(page, 0)).toContainText(words);
  await button(page, 'Handout').click();
  await expect(page.getByRole('img', { name: 'The picture of slide 1' })).toContainText(words);
  await button(page, 'Close the handout').click();
  await button(page, 'Open slide 1').click();
  await expect(picture(page)).toContainText(words);
});
