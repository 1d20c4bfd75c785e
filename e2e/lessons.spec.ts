// The lessons and the short lecture, as a student and a lecturer meet them.
import { seal } from '../src/scenario/envelope.ts';
import { scenarioOf } from '../src/scenario/link.ts';
import { LESSONS } from '../src/slides/content/index.ts';
import { shortLecture } from '../src/slides/content/lectures.ts';
import { scenarioAt } from '../src/slides/slides.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  field,
  linkTo,
  row,
  test,
  typeModel,
} from './app.ts';
import { slide, textsSmallerThan } from './slides.ts';

const SLIDES = Object.values(LESSONS).flatMap(({ slides }) => slides);
const heading = (page, name) => page.getByRole('heading', { level: 2 }).filter({ hasText: name });
const card = (page, title) => page.getByRole('button', { name: title });
const height = (page) => page.evaluate(() => document.documentElement.scrollHeight);
const openSlide = (page, id) => page.goto(linkTo(scenarioAt({ id })));

async function expectSettled(page) {
  await expect(page.locator('main > .view')).toBeVisible();
  await expect(page.locator('progress, [aria-busy=true], [role=alert]')).toHaveCount(0);
  await expect(page.getByText('No solution yet')).toHaveCount(0);
}

test('a clicker alone goes through every lesson, and each slide fits a projector', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(linkTo({ tab: 'lessons' }));
  await button(page, 'Present them all').click();
  for (const { slides } of Object.values(LESSONS))
    for (const [place, { id, heading: name }] of slides.entries()) {
      const counter = slide(page).getByRole('heading');
      const wanted = ` ${place + 1} of ${slides.length}`;
      for (let presses = 0; !(await counter.textContent()).endsWith(wanted); presses++) {
        expect(presses, `presses to reach ${id}`).toBeLessThan(3);
        await page.keyboard.press('PageDown');
      }
      await expect(heading(page, name)).toBeVisible();
      await expectSettled(page);
      await expect.poll(() => height(page), id).toBeLessThanOrEqual(769);
      await expectNothingClipped(page);
      expect(await textsSmallerThan(page, 18), id).toEqual([]);
    }
});

test('on a low laptop screen, each caption has all of its picture in sight', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const { id, heading: name } of SLIDES.filter(({ only }) => only)) {
    await openSlide(page, id);
    await expect(heading(page, name)).toBeVisible();
    await expectSettled(page);
    await expect.poll(() => height(page), id).toBeLessThanOrEqual(651);
  }
});

test('on a phone a student takes the first lesson, passes its check, and sees the progress', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto('./');
  await page.getByRole('button', { name: 'Take the first lesson' }).click();
  for (const { heading: name } of LESSONS.cartons.slides.slice(0, -1)) {
    await expect(heading(page, name)).toBeInViewport();
    await expectSettled(page);
    await expectNothingClipped(page);
    await button(page, 'Next').click();
  }
  await button(page, '|x| = 2 and ‖x‖ = 5').click();
  await expect(page.getByRole('status')).toContainText('Not yet. It is the other way round.');
  await button(page, '|x| = 5 and ‖x‖ = 2').click();
  await expect(page.getByRole('status')).toContainText('Right. There are 5 copies in all');
  await expectAccessible(page);
  await button(page, 'Next lesson').click();
  await button(page, 'Next').click();
  await button(page, 'Leave the slides').click();
  await expect(row(page, 'VLL')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Take the first lesson' })).toHaveCount(0);

  await page.goto(linkTo({ tab: 'lessons' }));
  await page.reload();
  await expect(card(page, 'Printing cat food cartons')).toContainText('Finished');
  await expect(card(page, 'Printing cat food cartons').locator('img')).toBeVisible();
  await expect(card(page, 'Too many values to list')).toContainText('2 of 6');
  await expectAccessible(page);
  await card(page, 'Too many values to list').click();
  await expect(slide(page)).toContainText('3 of 6');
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

test('a slide’s picture is live, and its controls are one press away', async ({ page }) => {
  await openSlide(page, 'multiset');
  await expect(slide(page)).toContainText('allows 9 multisets');
  await expect(field(page, 'Universe')).toBeHidden();
  await button(page, 'Show the controls').click();
  await field(page, 'Universe').fill('{1,1}');
  await button(page, 'Return to the slide').click();
  await expect(row(page, 'LL').getByRole('option')).toHaveCount(9);
  for (const id of ['multiset', 'plates', 'diamond-too-big', 'in-step', 'two-trees', 'golfers-race']) {
    await openSlide(page, id);
    await expect(heading(page, SLIDES.find((each) => each.id === id).heading)).toBeVisible();
    await expectSettled(page);
    await expectAccessible(page);
  }
});

test('the user’s universe, set, order and unfinished model come back after a lesson', async ({ page }) => {
  const own = [{ name: 'Heavy', definition: 'order(sum(x), lex)' }];
  await page.goto(linkTo({ tab: 'propagate', universe: '{7, 8, 8}', orders: { set: '|x| = 1', own } }));
  await typeModel(page, 'universe {5}\nvar Mine\n|Mine| =');
  await button(page, 'Lessons').click();
  await card(page, 'Let the rules move the bounds').click();
  await button(page, 'Next').click();
  await expect(slide(page)).toContainText('2 of 8');
  await expect.poll(() => scenarioOf(page.url()).lecture).toEqual({ id: 'support-question' });
  await page.reload();
  await expect(slide(page)).toContainText('2 of 8');
  await button(page, 'Propagate').click();
  await expect(slide(page)).toHaveCount(0);
  await expect(field(page, 'Model')).toContainText('|Mine| =');
  await button(page, 'Orders').click();
  await expect(field(page, 'Universe')).toHaveValue('{7, 8, 8}');
  await expect(field(page, 'Set S')).toHaveValue('|x| = 1');
  await expect(button(page, 'Heavy')).toBeVisible();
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

test('the short lecture is copied to the editor, and presented from there', async ({ page }) => {
  const { title, slides } = shortLecture();
  await page.goto(linkTo({ tab: 'lessons' }));
  await button(page, 'Adapt that lecture').click();
  await expect(field(page, 'Title')).toHaveValue(title);
  await button(page, 'Add a text slide after slide 2').click();
  await page.keyboard.type('My own words');
  await button(page, 'Notes and options of slide 3').click();
  await field(page, 'Move slide 3 to').selectOption({ index: 2 });
  await page.keyboard.press('F5');
  await expect(slide(page)).toContainText(`1 of ${slides.length + 1}`);
  await expect(page.getByRole('main')).toContainText('Law, Lee, Woo and Walsh');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: 'My own words' })).toBeVisible();
});

test('a lesson’s handout leaves a question open when the next figure answers it', async ({ page }) => {
  await openSlide(page, 'closure-question');
  await button(page, 'Export').click();
  await page.getByRole('button', { name: /handout/i }).click();
  const linkOf = (name) =>
    page.getByRole('article').filter({ hasText: name }).getByRole('link').getAttribute('href');
  expect(scenarioOf(await linkOf('Predict: where does it start')).ask).toBe(true);
  expect(scenarioOf(await linkOf('The hatched tile lies between')).ask).toBe(false);
  await expect(page.getByRole('article').last()).toContainText('The members of S, sorted');
});
