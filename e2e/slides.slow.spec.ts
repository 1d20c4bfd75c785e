// Every built-in slide, on a projector, a low laptop and a phone.
import { LESSONS } from '../src/slides/content/index.ts';
import { deckOf, LECTURES } from '../src/slides/content/lectures.ts';
import { scenarioAt } from '../src/slides/slides.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  linkTo,
  test,
} from './app.ts';
import { coverage, expectSettled, fontSize, pageHeight, slide, textsSmallerThan } from './slides.ts';

const SLIDES = Object.values(LESSONS).flatMap(({ slides }) => slides);
const PROJECTOR = { width: 1024, height: 768 };
const MOST_PRESSES = 30;

async function expectFits(page, { id, heading, kind }) {
  await expect(slide(page).getByRole('heading')).toHaveText(heading);
  if (!kind) await expect(page.locator('[data-picture]').first(), id).toBeVisible();
  await expectSettled(page);
  await expect.soft
    .poll(() => pageHeight(page), { message: id, timeout: 3000 })
    .toBeLessThanOrEqual(page.viewportSize().height + 1);
  await expectNothingClipped(page);
}

async function expectFillsProjector(page, shown) {
  const { id, kind } = shown;
  await expectFits(page, shown);
  expect.soft(await textsSmallerThan(page, 18), id).toEqual([]);
  const [heading, caption] = await Promise.all(
    ['h2', 'h2 + div'].map((part) => fontSize(slide(page).locator(`[data-words] > ${part}`).first())),
  );
  expect(heading, id).toBeGreaterThan(caption);
  if (kind) return;
  await expect.soft.poll(() => coverage(page), { message: id, timeout: 3000 }).toBeGreaterThanOrEqual(1 / 3);
}

test('a clicker alone goes through every lesson, and each picture covers a third of a projector', async ({
  page,
}) => {
  test.slow();
  await page.setViewportSize(PROJECTOR);
  await page.goto(linkTo({ tab: 'lessons' }));
  await page.getByRole('button', { name: 'A lecture of' }).click();
  await button(page, 'Present them all').click();
  for (const { slides } of Object.values(LESSONS))
    for (const [place, shown] of slides.entries()) {
      const counter = slide(page)
        .getByText(/^\d+ of \d+$/)
        .first();
      for (let presses = 0; (await counter.textContent()) !== `${place + 1} of ${slides.length}`; presses++) {
        expect(presses, `presses to reach ${shown.id}`).toBeLessThan(MOST_PRESSES);
        await page.keyboard.press('PageDown');
      }
      await expectFillsProjector(page, shown);
      await expectTranslatable(page);
    }
});

test('so do the slides that only a lecture has', async ({ page }) => {
  await page.setViewportSize(PROJECTOR);
  for (const lecture of LECTURES)
    for (const [place, shown] of lecture.slides.entries()) {
      if (SLIDES.includes(shown)) continue;
      await page.goto(linkTo(scenarioAt({ deck: deckOf(lecture), slide: place }, 'present')));
      await expectFillsProjector(page, shown);
    }
});

test('the slide that stands for each lesson has no accessibility violations', async ({ page }) => {
  for (const { cover } of Object.values(LESSONS)) {
    await page.goto(linkTo(scenarioAt({ id: cover })));
    await expectFits(
      page,
      SLIDES.find(({ id }) => id === cover),
    );
    await expectAccessible(page);
  }
});

for (const [width, height] of [
  [1366, 650],
  [390, 844],
])
  test(`at ${width}×${height} each caption has all of its picture in sight`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    for (const shown of SLIDES.filter(({ only, lessonPicture }) => only ?? lessonPicture)) {
      await page.goto(linkTo(scenarioAt({ id: shown.id })));
      await expectFits(page, shown);
    }
  });
