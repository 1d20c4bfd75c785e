// The Lessons page, and what any lesson does, as a student and a lecturer meet them.
import { seal } from '../src/scenario/envelope.ts';
import { scenarioOf } from '../src/scenario/link.ts';
import { LESSONS } from '../src/slides/content/index.ts';
import { LECTURES } from '../src/slides/content/lectures.ts';
import { scenarioAt } from '../src/slides/slides.ts';
import releasedIds from '../src/testing/pinned/v2.slideIds.json' with { type: 'json' };
import {
  button,
  controlsInSight,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  linkTo,
  row,
  test,
  typeModel,
} from './app.ts';
import { openExport } from './export.ts';
import { expectSettled, showing, slide } from './slides.ts';

const [FIRST, SECOND] = Object.values(LESSONS);
const SLIDES = Object.values(LESSONS).flatMap(({ slides }) => slides);
const heading = (page, name) => slide(page).getByRole('heading', { name });
const card = (page, { title }) => page.getByRole('button', { name: title });
const openSlide = (page, id) => page.goto(linkTo(scenarioAt({ id })));

test('the page opens on a picture of every lesson, with few controls, and shows progress that a release stored', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.addInitScript(
    (ids) => localStorage.setItem('lexbounds.lessons', ids),
    releasedIds.slice(0, releasedIds.indexOf('cartons-check') + 1).join(' '),
  );
  await page.goto(linkTo({ tab: 'lessons' }));
  await expect(page.locator('[data-thumbnail]:has([data-picture])')).toHaveCount(Object.keys(LESSONS).length);
  await expectSettled(page);
  expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
  await expect(card(page, FIRST)).toContainText('Finished');
  await expectTranslatable(page);
  await page.setViewportSize({ width: 360, height: 640 });
  await expectNothingClipped(page);
  await button(page, 'Go on with lesson 2').click();
  await expect(slide(page)).toContainText(`2. ${SECOND.title} 1 of ${SECOND.slides.length}`);
});

test('on a phone a student takes the first lesson, passes its check, and sees the progress', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto('./');
  await page.getByRole('button', { name: 'Take the first lesson' }).click();
  for (const { heading: name, prediction } of LESSONS.cartons.slides.slice(0, -1)) {
    await expect(heading(page, name)).toBeInViewport();
    await expectSettled(page);
    await expectNothingClipped(page);
    if (prediction) await button(page, 'Show answer').click();
    await button(page, 'Next').click();
  }
  await button(page, '|x| = 2 and ‖x‖ = 5').click();
  await expect(page.getByRole('status')).toContainText('Not yet. It is the other way round.');
  await button(page, '|x| = 5 and ‖x‖ = 2').click();
  await expect(page.getByRole('status')).toContainText('Right. There are 5 copies in all');
  await expectAccessible(page);
  await button(page, 'Next lesson').click();
  await expectSettled(page);
  await button(page, 'Next').click();
  await button(page, 'Leave the slides').click();
  await expect(row(page, 'VLL')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Take the first lesson' })).toHaveCount(0);

  await page.goto(linkTo({ tab: 'lessons' }));
  await page.reload();
  await expect(card(page, FIRST)).toContainText('Finished');
  await expect(card(page, SECOND)).toContainText(`2 of ${SECOND.slides.length}`);
  await card(page, SECOND).click();
  await expect(slide(page)).toContainText(`2 of ${SECOND.slides.length}`);
});

test('the lessons go on at the slide where the student last was, with its steps still to take', async ({
  page,
}) => {
  for (const id of ['plates', 'wiped-out']) {
    await openSlide(page, id);
    await expect(heading(page, SLIDES.find((each) => each.id === id).heading)).toBeVisible();
    await expectSettled(page);
  }
  await page.goto(linkTo({ tab: 'lessons' }));
  await page.reload();
  for (const term of ['colex', 'closure', 'Propagation'])
    await expect(card(page, { title: term })).toBeVisible();
  await button(page, 'Go on with lesson 6').click();
  await expect(heading(page, 'When no value is left')).toBeVisible();
  await expect(button(page, 'Step on')).toBeVisible();
});

test('on a phone the tallest slides keep their evidence in sight of the caption', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  for (const [id, evidence] of [
    ['two-trees', page.getByRole('tree', { name: 'Search tree in LL' }).getByRole('treeitem').last()],
    ['your-turn', row(page, 'Mine').getByRole('option').first()],
  ]) {
    await openSlide(page, id);
    await expect(heading(page, SLIDES.find((each) => each.id === id).heading)).toBeInViewport();
    await expectSettled(page);
    await expect(evidence).toBeInViewport({ ratio: 1 });
  }
});

test('the user’s universe, set, order and unfinished model come back after a lesson', async ({ page }) => {
  const own = [{ name: 'Heavy', definition: 'order(sum(x), lex)' }];
  await page.goto(
    linkTo({
      tab: 'propagate',
      universe: '{7, 8, 8}',
      orders: { set: '|x| = 1', own, rows: [own[0].definition] },
    }),
  );
  await typeModel(page, 'universe {5}\nvar Mine\n|Mine| =');
  await button(page, 'Lessons').click();
  await card(page, SECOND).click();
  await expect.poll(() => scenarioOf(page.url()).lecture).toEqual({ id: SECOND.slides[0].id });
  await page.reload();
  await expect(slide(page)).toContainText(`1 of ${SECOND.slides.length}`);
  await button(page, 'Propagate').click();
  await expect(slide(page)).toHaveCount(0);
  await expect(field(page, 'Model')).toContainText('|Mine| =');
  await button(page, 'Orders').click();
  await expect(field(page, 'Universe')).toHaveValue('{7, 8, 8}');
  await expect(field(page, 'Set S')).toHaveValue('|x| = 1');
  await expect(row(page, 'Heavy')).toBeVisible();
});

test('a link to a position of version 1 opens its picture, in its new lesson or alone', async ({ page }) => {
  const version1 = (scenario) => page.goto(`./#${seal(JSON.stringify(scenario), 1)}`);
  await version1({
    orders: { set: '{2,2}, {3,3}', rows: ['LL', 'LVL'] },
    lecture: { lesson: 'compactness', slide: 0 },
  });
  await expect(slide(page)).toContainText('it keeps 2 values, where LL needs 3');
  await expect(button(page, 'Return to the slide')).toHaveCount(0);
  await version1({ orders: { set: '', rows: ['VL', 'VLL'] }, lecture: { lesson: 'orders', slide: 2 } });
  await expect(row(page, 'VLL')).toBeVisible();
  await expect(slide(page)).toHaveCount(0);
});

test('a link to a slide that has gone opens the one that took its place, and keeps any picture of its own', async ({
  page,
}) => {
  const version2 = (scenario) => page.goto(`./#${seal(JSON.stringify(scenario), 2)}`);
  await version2({ tab: 'lessons', lecture: { id: 'intervals-aims' } });
  await expect(heading(page, 'A multiset is an array of counts')).toBeVisible();
  await expect(button(page, '{a,b,b}')).toBeVisible();
  await version2({ universe: '{7, 8, 8}', lecture: { id: 'closure-answer' } });
  await expect(field(page, 'Universe')).toHaveValue('{7, 8, 8}');
  await button(page, 'Return to the slide').click();
  await expect(page.getByRole('slider', { name: 'Lower end in LL' })).toBeVisible();
});

test('a built-in lecture is copied to the editor, and presented from there', async ({ page }) => {
  const { title, slides } = LECTURES.find(({ minutes }) => minutes === 50);
  await page.goto(linkTo({ tab: 'lessons' }));
  await button(page, 'A lecture of 20 or 50 minutes').click();
  await button(page, 'Adapt the 50-minute lecture').click();
  await expect(field(page, 'Title')).toHaveValue(title);
  await button(page, 'Add a text slide after slide 2').click();
  await page.keyboard.type('My own words');
  await button(page, 'Notes and options of slide 3').click();
  await field(page, 'Move slide 3 to').selectOption({ index: 2 });
  await page.keyboard.press('F5');
  await expect(slide(page)).toContainText(`1 of ${slides.length + 1}`);
  await expect(slide(page)).toContainText('Law, Lee, Woo and Walsh');
  await page.keyboard.press('PageDown');
  await expect(heading(page, 'My own words')).toBeVisible();
});

test('a handout leaves a question open when the next figure answers it, and lists a check’s answers', async ({
  page,
}) => {
  const orders = { set: '{1}, {2,2}' };
  await page.goto(
    showing(
      [true, false, true].map((ask) => ({
        caption: '',
        only: 'picture',
        picture: { orders, ...(ask && { ask }) },
      })),
    ),
  );
  await button(await openExport(page), 'Handout').click();
  await expect(button(page, 'Print, or save as PDF')).toBeEnabled();
  const links = await page
    .getByRole('article')
    .getByRole('link')
    .evaluateAll((all) => all.map(({ href }) => href));
  expect(links.map((link) => scenarioOf(link).ask)).toEqual([true, false, false]);

  await openSlide(page, 'closure-question');
  await button(page, 'All slides').click();
  await button(page, 'Make a handout').click();
  await expect(page.getByRole('article').last()).toContainText('The members of S, sorted');
});
