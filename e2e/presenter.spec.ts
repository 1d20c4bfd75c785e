// Giving a lecture: notes, the pen, QR codes and the handout.
import { execFileSync } from 'node:child_process';
import jsQR from 'jsqr';
import { scenarioOf } from '../src/scenario/link.ts';
import { button, expect, expectAccessible, expectNothingClipped, linkTo, row, test, tile } from './app.ts';
import { findOnPath } from './browser.ts';
import { openExport } from './export.ts';
import { lectureLink, pageHeight, openPresenterWindow, slide, textsSmallerThan } from './slides.ts';

const PUBLIC = 'https://example.org/course/';
const publish = (page) =>
  page
    .locator('meta[name=lexbounds-public-url]')
    .evaluate((meta, address) => (meta.content = address), PUBLIC);

/** Reads a code from the pixels on the screen, as a phone would. */
async function scan(code) {
  const picture = `data:image/png;base64,${(await code.screenshot()).toString('base64')}`;
  const { pixels, width, height } = await code.evaluate(async (_, address) => {
    const image = await createImageBitmap(await (await fetch(address)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return {
      pixels: new TextDecoder().decode(data.map((value) => value >> 1)),
      width: image.width,
      height: image.height,
    };
  }, picture);
  return jsQR(
    Uint8ClampedArray.from(Buffer.from(pixels), (value) => value << 1),
    width,
    height,
  ).data;
}

test('the presenter window has the notes, the next slide and a clock, and works the slides', async ({
  page,
}) => {
  await page.goto(lectureLink());
  await expect(slide(page)).toBeVisible();
  await button(page, 'Present').click();
  const presenter = await openPresenterWindow(page);
  const [notes, next] = ['Notes', 'Next slide'].map((name) => presenter.getByRole('region', { name }));
  await expect(notes.locator('strong')).toHaveText('hello');
  await expect(page.locator('body')).not.toContainText('hello');
  await expect(next).toContainText('Which is exact?');
  await expect(next.locator('[data-picture]').first()).toBeVisible();
  await expect(presenter.getByRole('timer', { name: 'Time taken' })).toHaveText(/^\d+:(?!00)\d\d$/);
  await expectAccessible(presenter);

  await presenter.keyboard.press('PageDown');
  await expect(slide(page)).toContainText('2 of 3');
  await expect(notes).toContainText('no notes');
  await presenter.keyboard.press('b');
  await expect(page.getByRole('dialog', { name: 'Blank screen' })).toBeVisible();
  await presenter.keyboard.press('b');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.press('PageUp');
  await expect(notes).toContainText('hello');

  await page.reload();
  await expect(slide(page)).toContainText('1 of 3');
  await page.keyboard.press('PageDown');
  await expect(notes).toContainText('no notes');
  await presenter.keyboard.press('PageUp');
  await expect(slide(page)).toContainText('1 of 3');
  await expect(presenter.getByRole('alert')).toHaveCount(0);
  await page.close();
  await expect(presenter.getByRole('alert')).toContainText('does not answer');
});

test('the pen draws until the slide turns, and the pointer leaves the view live', async ({ page }) => {
  await page.goto(lectureLink(1, 'present'));
  const strokes = page.locator('[data-ink] path');
  const dog = tile(row(page, 'LL'), '{dog}');
  await expect(dog).toHaveAttribute('aria-selected', 'false');
  async function draw() {
    await expect(page.locator('[data-ink=drawing]')).toBeVisible();
    const { x, y } = await dog.boundingBox();
    await page.mouse.move(x + 20, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 220, y + 120, { steps: 3 });
    await page.mouse.up();
    expect((await strokes.boundingBox()).width).toBeGreaterThanOrEqual(200);
  }
  await page.keyboard.press('d');
  await draw();
  await page.keyboard.press('e');
  await expect(strokes).toHaveCount(0);
  await draw();
  await expect(dog).toHaveAttribute('aria-selected', 'false');

  await page.keyboard.press('p');
  // Hovering waits until the pen is put down and the tile stands still.
  await dog.hover();
  const { x, y } = await dog.boundingBox();
  await page.mouse.click(x + 20, y + 20);
  await expect(dog).toHaveAttribute('aria-selected', 'true');
  const spot = await page.locator('[data-pointer]').boundingBox();
  expect(spot.x + spot.width / 2).toBeCloseTo(x + 20, -1);
  await expect(strokes).toHaveCount(1);
  await page.keyboard.press('PageUp');
  await expect(strokes).toHaveCount(0);
});

test('a QR code opens the scene at the public address, or says why there is none', async ({ page }) => {
  await page.goto(lectureLink(1, 'present'));
  await expect(slide(page)).toBeVisible();
  const dialog = page.getByRole('dialog', { name: 'Open this scene' });
  await page.keyboard.press('q');
  await expect(dialog).toContainText('exists only on your computer');
  await page.keyboard.press('PageDown');
  await expect(dialog).toHaveCount(0);

  await publish(page);
  await page.keyboard.press('q');
  const link = await scan(dialog.getByRole('img'));
  expect(link.split('#')[0]).toBe(PUBLIC);
  expect(scenarioOf(link)).toMatchObject({
    universe: '{cat, dog, dog}',
    ask: true,
    frame: 'page',
    lecture: null,
  });
  await expectAccessible(page);
  await button(page, 'Close').click();

  const noise = Array.from({ length: 900 }, (_, i) => ((i * 2654435761) % 1e6).toString(36)).join(' ');
  await page.goto(linkTo({ universe: `{1,2} # ${noise}` }));
  await button(page, 'Copy link').click();
  await button(page, 'QR code').click();
  await expect(dialog).toContainText('too large for a QR code');
});

test('the handout has every slide, with a link under each figure that opens from the PDF', async ({
  page,
}) => {
  await page.goto(lectureLink());
  await publish(page);
  await button(await openExport(page), 'Handout').click();
  await expect(button(page, 'Print, or save as PDF')).toBeEnabled();
  const [question, trace] = [2, 3].map((number) => page.getByRole('article', { name: `Slide ${number}` }));
  await expect(question).toContainText(/U = \{cat, ?dog/);
  await expect(question).toContainText('exact ✓');
  await expect(trace).toContainText(/step 4/i);
  await expect(page.getByRole('img', { name: 'QR code of slide' })).toHaveCount(2);
  await expect(page.getByRole('main')).not.toContainText('hello');
  await page.getByLabel('With speaker notes').check();
  await expectAccessible(page);

  test.skip(!findOnPath('pdftotext'), 'pdftotext is not installed');
  const input = await page.pdf();
  const text = execFileSync('pdftotext', ['-raw', '-', '-'], { input, encoding: 'utf8' });
  expect(text).toMatch(/Bounds[^]*Say hello[^]*Which is exact\?[^]*One step/);
  expect(text).not.toContain('Close the handout');
  const [, first, second] = text.split('https://').map((part) => scenarioOf.bind(null, `https://${part}`));
  expect(first().universe).toBe('{cat, dog, dog}');
  expect(second().propagate.step).toBe(4);
});

test.describe('at 1024×768', () => {
  test.use({ viewport: { width: 1024, height: 768 } });
  const caption =
    'Two lines of words stand over this picture, as they do on most slides of a lecture, and take their room.';

  async function present(page, picture) {
    const deck = {
      title: 'A',
      slides: [
        { caption, picture },
        { caption: 'The end', picture: {} },
      ],
    };
    await page.goto(linkTo({ ...picture, frame: 'present', lecture: { deck, slide: 0 } }));
    await expect(slide(page)).toContainText(caption);
  }

  test('presented text is at least 18 px, labels included, and each view fits', async ({ page }) => {
    for (const [picture, ready] of [
      [{}, 'VLL'],
      [{ orders: { layout: 'lattice' } }, 'diamond'],
      [{ universe: '{1..5:10}', orders: { layout: 'closures', rows: ['LL', 'LVL'] } }, '161,051'],
      [{ tab: 'compare' }, 'more compact than LL'],
      [{ tab: 'compare', compare: { section: 'map' } }, 'Cardinality'],
      [{ tab: 'propagate', propagate: { step: 4, beside: null } }, 'queued'],
      [{ tab: 'propagate', propagate: { step: 10 } }, 'Fixpoint'],
      [{ tab: 'search' }, 'optimum 12'],
      [{ tab: 'theorems' }, 'Satisfiable'],
    ]) {
      await present(page, picture);
      await expect(page.getByRole('main')).toContainText(ready);
      await expect(page.getByRole('progressbar')).toHaveCount(0);
      await expect.poll(() => pageHeight(page), ready).toBeLessThanOrEqual(769);
      expect(await textsSmallerThan(page, 18), ready).toEqual([]);
      await expectNothingClipped(page);
    }
  });

  test('the clicker scrolls a slide that is too tall, which keeps its size', async ({ page }) => {
    await present(page, { orders: { rows: ['LL', 'LC', 'VL', 'VC', 'LVL', 'LVC', 'VLL', 'VLC'] } });
    await expect(page.locator('html')).toHaveAttribute('data-scrolls');
    await expect(row(page, 'VLC')).not.toBeInViewport();
    await page.keyboard.press('PageDown');
    await expect(row(page, 'VLC')).toBeInViewport();
    expect(await textsSmallerThan(page, 18)).toEqual([]);
    await page.keyboard.press('PageDown');
    await expect(slide(page)).toContainText('The end');
  });
});
