// A seeded random walk through each view's controls. SEED takes another walk, and WALK_STEPS a longer one.
// The walked page is being translated and the reloaded one is not, so text that goes stale shows as a difference.
import { randomLcg } from 'd3';
import { button, expect, field, linkTo, test } from './app.ts';
import { chooseControl, operate } from './controls.ts';
import { startTranslator } from './translator.ts';

const SEED = Number(process.env.SEED ?? 2011);
const STEPS = Number(process.env.WALK_STEPS ?? 12);
const STEPS_BETWEEN_RELOADS = 12;

const SMALL_MODEL = 'universe {1,2,2,3}\nvar X, Y\n|X| = 2\nX ∩ Y = ∅\nX ⪯ Y\nmaximize ‖Y‖';

const STARTS = {
  Orders: { orders: { set: '{1}, {2,2}' } },
  Compare: { tab: 'compare' },
  Propagate: { tab: 'propagate', propagate: { step: 3 } },
  Search: { tab: 'search', search: { model: SMALL_MODEL } },
  Theorems: { tab: 'theorems' },
  Exercises: { tab: 'exercises' },
  Lessons: { tab: 'lessons' },
};

/** Runs in the page. A view is its settings and what its figures say, apart from the times that runs took. */
function readView() {
  const english = (text) => text.normalize('NFKC');
  const textOf = (element) =>
    english(element.innerText ?? element.textContent)
      .replace(/(<\s?)?\d[\d.,]*\sm?s\b/g, '')
      .replace(/\s/g, '');
  const all = (selector) =>
    [...document.querySelectorAll(`main :is(${selector})`)].filter(
      (element) =>
        element.checkVisibility() &&
        !element.closest('[popover], dialog, details, form, [aria-label=Stepper]'),
    );
  // Only Orders keeps in the address how far its rows are panned.
  const withoutRows = (figure) =>
    [...(document.title.startsWith('Orders') ? [] : figure.querySelectorAll('[role=listbox]'))].reduce(
      (text, row) => text.replace(textOf(row), ''),
      textOf(figure),
    );
  return {
    view: document.title,
    settings: all('select, [role=switch]').map((control) =>
      english(`${control.ariaLabel ?? control.labels[0]?.textContent}: ${control.checked ?? control.value}`),
    ),
    // An exercise's answer is kept out of the address, so that a link gives nothing away.
    // Which of a tree's branches are labelled depends on how it is scrolled.
    figures: all(
      '[data-picture]:not([data-reflows] *, [role=tree], [role=tree] *, :has([role=tree])), table',
    ).map(withoutRows),
  };
}

async function expectSameOnReload(page, reloaded, path) {
  await button(page, 'Pause').evaluateAll((found) => found[0]?.click());
  await page.mouse.move(0, 0);
  let address;
  await expect(async () => {
    // Leaving the window is what brings the address up to date at once.
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    if (address !== page.url()) {
      await reloaded.goto('about:blank');
      await reloaded.goto((address = page.url()));
      // Search's editor is a panel, which no address opens.
      if (
        (await page.title()).startsWith('Search') &&
        (await field(page, 'Model').count()) > (await field(reloaded, 'Model').count())
      )
        await button(reloaded, 'Edit the model').click();
    }
    const [scene, again] = [await page.evaluate(readView), await reloaded.evaluate(readView)];
    // A long job is at a different point in each page, so only its settings can agree.
    if (await page.getByRole('progressbar').count()) scene.figures = again.figures = [];
    // Text that cannot be read is not in the address, and may be hiding some settings.
    if (await page.locator('[aria-invalid=true]').count()) scene.settings = again.settings = [];
    expect(again, `${page.url()} after\n${path.slice(-STEPS_BETWEEN_RELOADS).join('\n')}`).toEqual(scene);
  }).toPass();
}

for (const [view, start] of Object.entries(STARTS)) {
  test(`a walk through ${view} meets no error, and its address holds what it shows`, async ({
    page,
    context,
  }) => {
    test.setTimeout(test.info().timeout + STEPS * 5000);
    const random = randomLcg(SEED + view.length);
    const reloaded = await context.newPage();
    const [path, faults, uses] = [[], [], new Map()];
    // React logs what an error boundary has caught, which would not count as thrown.
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('dialog', (dialog) => void dialog.accept());
    page.on('filechooser', () => {});
    await page.goto(linkTo(start));
    await page.evaluate(startTranslator, random() < 0.5 ? 'replacing' : 'reusing');

    for (let step = 1; step <= STEPS; step++) {
      await expect(page.locator('main :is(h2, [data-picture])').first()).toBeVisible();
      const control = await chooseControl(page, uses, random);
      path.push(`${control.name}: ${await operate(page, control, random)}`);
      expect(faults, `${page.url()} after\n${path.slice(-STEPS_BETWEEN_RELOADS).join('\n')}`).toEqual([]);
      // The handout is a document to print, and has no address of its own.
      if (/handout/i.test(control.name))
        await page
          .getByRole('main')
          .getByRole('button', { name: /^Ⓒⓛⓞⓢⓔ/ })
          .click();
      const hasLeft = !(await page.title()).startsWith(view);
      if (hasLeft || step % STEPS_BETWEEN_RELOADS === 0) await expectSameOnReload(page, reloaded, path);
      if (hasLeft) await page.evaluate((link) => void (location.hash = link.slice(2)), linkTo(start));
    }
    expect(path.filter((step) => !step.endsWith('out of reach')).length).toBeGreaterThan(STEPS / 2);
  });
}
