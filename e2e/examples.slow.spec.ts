import { EXAMPLES } from '../src/scenario/examples.ts';
import { expect, expectNothingClipped, expectTranslatable, linkTo, openExample, test } from './app.ts';

async function expectDrawnWell(page) {
  await expect(page.locator('main [data-picture]:visible').first()).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expectNothingClipped(page);
  await expectTranslatable(page);
  await expect(page.getByRole('main')).not.toContainText(/undefined|NaN/);
}

test('every example opens from the menu, with nothing clipped on a projector', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('./');
  for (const { title } of EXAMPLES) {
    await openExample(page, title);
    await expectDrawnWell(page);
  }
});

const ONE_OF_EACH_GROUP = [
  ...new Map(EXAMPLES.toReversed().map((example) => [example.group, example])).values(),
];

for (const { screen, viewport, examples } of [
  { screen: 'a phone', viewport: { width: 360, height: 740 }, examples: EXAMPLES },
  { screen: 'a 4K screen', viewport: { width: 3840, height: 2160 }, examples: ONE_OF_EACH_GROUP },
]) {
  test(`examples open from their links, with nothing clipped on ${screen}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    for (const { title, scenario } of examples) {
      await page.goto(linkTo(scenario));
      await test.step(title, () => expectDrawnWell(page));
    }
  });
}
