import { button, expect, field, fromMenu, linkTo } from './app.ts';

export const slide = (page) => page.getByRole('region', { name: 'Slide', exact: true });

export async function capture(page, caption, shown) {
  await fromMenu(page, 'Add this to your lecture');
  await field(page, 'Caption').fill(caption);
  if (shown) await field(page, 'Picture').selectOption({ label: shown });
  await page.getByRole('button', { name: /^Add to “/ }).click();
  await button(page, 'Done').click();
}

export const picture = (page) => page.locator('[data-slide-picture]');

export async function openEditor(page) {
  await button(page, 'Lessons').click();
  await button(page, 'Your own lecture').click();
}

/** A link to the first of some slides. */
export const showing = (slides, frame = 'page') =>
  linkTo({ ...slides[0].picture, lecture: { deck: { title: 'A', slides }, slide: 0 }, frame });

/** Opens the editor on a stored draft. */
export async function editing(page, slides) {
  await page.addInitScript(
    (text) => (localStorage['lexbounds.deck.0'] ??= text),
    JSON.stringify({ lexbounds: 3, title: 'A', slides }),
  );
  await page.goto(linkTo({ tab: 'lessons', lessons: { section: 'editor' } }));
}

export const captions = (page) =>
  page.getByRole('textbox', { name: 'Caption of slide' }).evaluateAll((all) => all.map(({ value }) => value));

export const fontSize = (locator) =>
  locator.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

export const pageHeight = (page) => page.evaluate(() => document.documentElement.scrollHeight);

export async function expectSettled(page) {
  await expect(page.locator('progress, [aria-busy=true], [role=alert]')).toHaveCount(0);
}

/** The part of the screen taken by the box around all that is drawn under a slide's words, apart from legends. */
export function coverage(page) {
  return page
    .locator('[data-slide-figure], [aria-label=Slide] + :not(:has([data-slide-figure]))')
    .evaluate((root) => {
      const paints = (element) =>
        element.children.length === 0
          ? element instanceof SVGElement ||
            element.textContent.trim() ||
            getComputedStyle(element).backgroundColor !== 'rgba(0, 0, 0, 0)'
          : [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
      const room = root.getBoundingClientRect();
      const boxes = [...root.querySelectorAll(':not([aria-label=Legend] *)')]
        .filter((element) => paints(element) && element.checkVisibility({ visibilityProperty: true }))
        .map((element) => element.getBoundingClientRect())
        .filter(({ width, height }) => width > 1 && height > 1);
      const extent = (from, to) =>
        Math.min(room[to], Math.max(...boxes.map((box) => box[to]))) -
        Math.max(room[from], Math.min(...boxes.map((box) => box[from])));
      return boxes.length && (extent('left', 'right') * extent('top', 'bottom')) / (innerWidth * innerHeight);
    });
}

const DECK = {
  title: 'Week 4',
  slides: [
    {
      kind: 'title',
      heading: 'Bounds',
      caption: '$x \\preceq y$',
      notes: 'Say **hello** to $n^2$',
      markdown: true,
      picture: { tab: 'lessons' },
    },
    { caption: 'Which is exact?', picture: { ask: true, universe: '{cat, dog, dog}' } },
    { caption: 'One step', stop: 4, picture: { tab: 'propagate', propagate: { step: 3 } } },
  ],
};

export const lectureLink = (place = 0, frame = 'page') =>
  linkTo({ ...DECK.slides[place].picture, lecture: { deck: DECK, slide: place }, frame });

export async function openPresenterWindow(page) {
  const [presenter] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('s')]);
  return presenter;
}

/** The texts that are drawn at less than some pixels, however a drawing is scaled. */
export function textsSmallerThan(page, least) {
  return page.getByRole('main').evaluate((main, pixels) => {
    const found = [];
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    for (let text; (text = walker.nextNode());) {
      const owner = text.parentElement;
      const range = new Range();
      range.selectNode(text);
      // A power or an index is part of the text that it is set on.
      if (
        !text.data.trim() ||
        owner.closest('.unseen, sup, sub, math') ||
        range.getClientRects().length === 0
      )
        continue;
      const { a = 1, b = 0 } = owner.getScreenCTM?.() ?? {};
      const scaled = owner instanceof HTMLElement && owner.closest('[style*=scale]');
      const scale = Math.hypot(a, b) * (parseFloat(scaled?.style?.scale) || 1);
      const size = parseFloat(getComputedStyle(owner).fontSize) * scale;
      if (size < pixels) found.push(`${text.data}: ${size.toFixed(1)} px`);
    }
    return found;
  }, least);
}
