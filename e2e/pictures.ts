import { expect } from './app.ts';
import { coverage, expectSettled, pageHeight, picture, showing, textsSmallerThan } from './slides.ts';

/** Presents some pictures as a deck at 1024×768. Each must fill a third of the screen, fit, and be legible from the back. */
export async function expectFitForSlides(page, pictures) {
  await page.setViewportSize({ width: 1024, height: 768 });
  const slides = pictures.map(([only, shown]) => ({
    heading: only,
    caption: 'A caption.',
    only,
    picture: shown,
  }));
  await page.goto(showing(slides, 'present'));
  for (const { only } of slides) {
    await expect(page.getByRole('heading', { name: only, exact: true })).toBeVisible();
    await expect(picture(page).locator('[data-picture]').first()).toBeVisible();
    await expectSettled(page);
    await expect.poll(() => coverage(page), only).toBeGreaterThan(1 / 3);
    expect(await textsSmallerThan(page, 17.99), only).toEqual([]);
    expect(await pageHeight(page), only).toBeLessThanOrEqual(769);
    await page.keyboard.press('PageDown');
  }
}

/** How far down the screen a page's first picture starts, from 0 to 1. */
export function pictureTop(page) {
  return page
    .locator('[data-picture]')
    .first()
    .evaluate((root) => root.getBoundingClientRect().top / innerHeight);
}
