// Every prediction, answered wrongly, which makes its verdict longest.
import { scenarioAt } from '../src/slides/slides.ts';
import { ANSWERS } from '../src/testing/predictions.ts';
import { button, expect, expectNothingClipped, expectTranslatable, linkTo, test } from './app.ts';
import { pageHeight, picture, textsSmallerThan } from './slides.ts';

async function answer(page, names) {
  const grips = picture(page).getByRole('slider');
  const hasGrips = (await grips.count()) > 0;
  for (const [i, name] of names.entries()) {
    if (!hasGrips) await picture(page).getByLabel(name, { exact: true }).first().click();
    else
      while ((await grips.nth(i).getAttribute('aria-valuetext')) !== name) {
        // A presented page takes the arrow keys for the clicker, so the next tile inwards is clicked.
        const rank = Number(await grips.nth(i).getAttribute('aria-valuenow')) + (i === 0 ? 1 : -1);
        await picture(page).locator(`[data-rank="${rank}"]`).click();
      }
  }
  if ((await button(page, 'Check').count()) > 0) await button(page, 'Check').click();
}

for (const [width, height, frame, leastText] of [
  [1024, 768, 'present', 18],
  [390, 844, 'page', 10],
])
  test(`at ${width}×${height} each answer is revealed in sight, and large enough to read`, async ({
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    for (const [id, [, wrong]] of Object.entries(ANSWERS)) {
      await page.goto(linkTo(scenarioAt({ id }, frame)));
      await expect(picture(page).getByRole('status'), id).toContainText(
        frame === 'present' ? /^(Pick|Decide)/ : /^(Tap|Drag)/,
      );
      await answer(page, wrong);
      await expect(picture(page).getByRole('status'), id).toContainText('The answer:');
      await expect.soft(button(page, 'Try again'), id).toBeInViewport({ ratio: 1 });
      expect.soft(await pageHeight(page), id).toBeLessThanOrEqual(height + 1);
      expect.soft((await textsSmallerThan(page, leastText)).slice(0, 2), id).toEqual([]);
      await expectNothingClipped(page);
      await expectTranslatable(page);
    }
  });
