// A slide on screen: its words, its picture and its steps.
import { seal } from '../src/scenario/envelope.ts';
import { button, expect, expectAccessible, expectTranslatable, field, position, test } from './app.ts';
import {
  capture,
  coverage,
  editing,
  expectSettled,
  fontSize,
  openEditor,
  pageHeight,
  picture,
  showing,
  slide,
  textsSmallerThan,
} from './slides.ts';

test('title and text slides are written in Markdown with maths, and presented', async ({ page }) => {
  await page.goto('./');
  await capture(page, 'Is $\\|x\\| = 2$ **exact**?');
  await openEditor(page);
  await button(page, 'Add a text slide').click();
  await field(page, 'Heading of slide 2').fill('1. The closure of $S$');
  await field(page, 'Text of slide 2').fill('- one\n- *two*\n\n$$\\frac{a}{b}$$\n\n$\\oops$');
  await button(page, 'Add a title slide').click();
  await expectAccessible(page);

  await button(page, 'Present it').click();
  await expect(slide(page)).toContainText('1 of 3');
  await expect(slide(page).getByRole('heading')).toHaveText('My lecture');
  await page.keyboard.press('PageDown');
  await expect(slide(page).locator('strong')).toHaveText('exact');
  await expect(slide(page).getByRole('math')).toHaveText('‖x‖=2');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: '1. The closure of' }).getByRole('math')).toHaveText('S');
  await expect(page.getByRole('listitem')).toHaveText(['one', 'two']);
  await expect(page.locator('mfrac')).toHaveText('ab');
  await expect(page.getByText('Unsupported function name: \\oops')).toBeVisible();
  await expectTranslatable(page);
  await expectAccessible(page);
});

test('a slide’s words never become HTML or script, and fetch nothing', async ({ page, baseURL }) => {
  const typed = [
    '<img src=planted onerror=alert(1)>',
    '<script>alert(1)</script>',
    '![a](planted.png)',
    '[a](javascript:alert(1))',
  ];
  const refused = [
    '\\href{planted}{a}',
    '\\includegraphics{planted.png}',
    '\\style{background:url(planted)}{a}',
    '\\def\\a{\\a\\a}\\a',
  ];
  const caption = [
    ...typed,
    ...refused.map((tex) => `$${tex}$`),
    `[kept](${baseURL})`,
    '>'.repeat(1500),
  ].join('\n\n');
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto(showing([{ caption, markdown: true, picture: {} }]));
  await expect(slide(page).getByRole('code')).toHaveText(refused);
  for (const text of typed) await expect(slide(page)).toContainText(text);
  await expect(slide(page).locator('img, script, [href]')).toHaveText(['kept']);
  expect(requested.filter((url) => url.includes('planted') || !url.startsWith(baseURL))).toEqual([]);
});

test('prices on a slide are not maths', async ({ page }) => {
  const prices = ['A coin is $5 and a note $10.', 'Pay 5$ or 10$.', 'From $5-$10.'];
  const caption = [...prices, 'Pay $5 + x$.'].join('\n\n');
  await page.goto(showing([{ caption, markdown: true, picture: {} }]));
  await expect(slide(page).getByRole('math')).toHaveText(['5+x']);
  for (const text of prices) await expect(slide(page)).toContainText(text);
});

test('a caption of version 1 stays plain text, in its link and in the editor', async ({ page }) => {
  const caption = '*a* costs $2 or $3 in _x_\n- `y`';
  const deck = { title: 'Old', slides: [{ caption, picture: {} }] };
  await page.goto(`./#${seal(JSON.stringify({ lecture: { deck, slide: 0 } }), 1)}`);
  await expect(slide(page).locator('[data-words]')).toHaveText(caption);
  await button(page, 'Edit a copy').click();
  await field(page, 'Caption of slide 1').fill(`${caption}!`);
  await button(page, 'Open slide 1').click();
  await expect(slide(page).locator('[data-words]')).toHaveText(`${caption}!`);

  await button(page, 'Edit the slides').click();
  await button(page, 'Notes and options of slide 1').click();
  await page.getByLabel('Markdown and maths').check();
  await button(page, 'Open slide 1').click();
  await expect(slide(page).locator('em')).toHaveText(['a', 'x']);
});

test('the clicker goes from a slide’s start to its stop, in a trace and in a search', async ({ page }) => {
  await page.goto(
    showing([
      { caption: 'trace', picture: { tab: 'propagate' } },
      { caption: 'search', stop: 3, picture: { tab: 'search', search: { shown: 2 } } },
      { caption: 'last', picture: {} },
    ]),
  );
  await button(page, 'Edit a copy').click();
  await button(page, 'Notes and options of slide 1').click();
  await page.getByLabel('Start at step').fill('3');
  await page.getByLabel('Stop at step').fill('2');
  await expect(page.getByRole('alert')).toContainText('The stop comes before the start');
  await page.getByLabel('Stop at step').fill('5');
  await button(page, 'Present it').click();
  for (const step of [3, 4, 5]) {
    await expect(position(page)).toHaveText(`step ${step} of 10`);
    await page.keyboard.press('PageDown');
  }
  for (const node of [2, 3]) {
    await expect(page.getByText(`node ${node}`, { exact: true })).toBeVisible();
    await page.keyboard.press('PageDown');
  }
  await expect(slide(page)).toContainText('last');
});

test('macros hold through a deck: on its slides, in its thumbnails and in its handout', async ({ page }) => {
  await editing(page, [
    { kind: 'text', caption: '$\\newcommand{\\card}[1]{|#1|}$ Hello', markdown: true, picture: {} },
    { kind: 'text', caption: '$\\card{x} = 3$', markdown: true, picture: {} },
  ]);
  await expect(page.locator('math').filter({ hasText: '|x|=3' })).toHaveCount(1);
  await button(page, 'Open slide 2').click();
  await expect(slide(page).getByRole('math')).toHaveText('|x|=3');
  await button(page, 'All slides').click();
  await button(page, 'Make a handout').click();
  await expect(page.getByRole('article', { name: 'Slide 2' }).getByRole('math')).toHaveText('|x|=3');
});

test('Next takes a picture’s steps before it turns the slide, and the controls are one press away', async ({
  page,
}) => {
  await page.goto(
    showing([
      { caption: 'trace', only: 'domains', withModel: true, stop: 2, picture: { tab: 'propagate' } },
      { caption: 'last', only: 'tiles', picture: {} },
    ]),
  );
  await expect(picture(page).locator('[data-picture]').first()).toBeVisible();
  await expect(page.getByRole('group', { name: 'Model text' })).toContainText('var X, Y, Z');
  await expectSettled(page);
  await expectTranslatable(page);
  await expectAccessible(page);
  for (const name of ['Step on', 'Step on', 'Back', 'Show the controls'])
    await button(slide(page), name).click();
  await expect(position(page)).toHaveText('step 1 of 10');
  await button(page, 'Hide the controls').click();
  await expectSettled(page);
  await button(page, 'Step on').click();
  await expect(slide(page)).toContainText('trace');
  await button(page, 'Next').click();
  await expect(slide(page)).toContainText('last');

  await expect(field(page, 'Universe')).toHaveCount(0);
  await button(page, 'Show the controls').click();
  await field(page, 'Universe').fill('{1,1}');
  await button(page, 'Return to the slide').click();
  await expect(picture(page).getByRole('listbox').first().getByRole('option')).toHaveCount(18);
});

test.describe('at 1024×768', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test('a picture made in a wide window fills the slide and shows S, under a heading larger than the caption', async ({
    page,
  }) => {
    const orders = { set: '{1,1,2,3,4}, {1,2,2,3,4}', rows: ['LL'], centre: '250', zoom: 1 };
    const caption = 'The closure of S is an interval.';
    const shown = {
      heading: 'Two members',
      caption,
      markdown: true,
      only: 'picture',
      picture: { universe: '{1..4:3}', orders },
    };
    await page.goto(showing([shown], 'present'));
    const members = picture(page).getByRole('option', { selected: true });
    await expect(members).toHaveCount(2);
    await expect.poll(() => coverage(page)).toBeGreaterThanOrEqual(1 / 3);
    const term = slide(page).getByRole('term').first();
    expect(await fontSize(slide(page).getByRole('heading'))).toBeGreaterThan(await fontSize(term));
    await expect(term).toHaveCSS('text-decoration-line', 'none');
    await expect(page.getByRole('list', { name: 'Legend' })).toContainText('in S');
    for (const [width, height] of [
      [1024, 768],
      [360, 640],
    ]) {
      await page.setViewportSize({ width, height });
      for (const place of [0, 1]) await expect(members.nth(place)).toBeInViewport({ ratio: 0.99 });
    }
  });

  test('a released slide of the whole view shows S, wherever its row was panned to', async ({ page }) => {
    const orders = { set: '{1,1,2,3,4}, {1,2,2,3,4}', rows: ['LL'], centre: '250' };
    await page.goto(
      showing([{ caption: 'Two members', picture: { universe: '{1..4:3}', orders } }], 'present'),
    );
    const members = page.getByRole('option', { selected: true });
    for (const place of [0, 1]) await expect(members.nth(place)).toBeInViewport({ ratio: 0.99 });
  });

  test('a long formula and a long list shrink to fit, and the editor warns of words that cannot', async ({
    page,
  }) => {
    const list = (count) => Array.from({ length: count }, (_, i) => `- point ${i + 1}`).join('\n');
    const sum = (count) => `Words\n\n$$${Array.from({ length: count }, (_, i) => `x_{${i}}`).join('+')}$$`;
    await editing(
      page,
      [list(13), sum(18), list(40), sum(60)].map((caption) => ({
        kind: 'text',
        caption,
        markdown: true,
        picture: {},
      })),
    );
    const warning = (place) =>
      page.getByRole('list', { name: 'Slides' }).locator('> li').nth(place).getByRole('status');
    for (const place of [2, 3]) {
      await button(page, `Open slide ${place + 1}`).scrollIntoViewIfNeeded();
      await expect(warning(place)).toContainText('do not fit a projector');
    }
    await expect(page.getByRole('status')).toHaveCount(2);

    await button(page, 'Present it').click();
    await expect(slide(page).getByText('point 13')).toBeInViewport({ ratio: 1 });
    expect(await pageHeight(page)).toBe(768);
    expect(await textsSmallerThan(page, 18)).toEqual([]);
    const shrunk = await fontSize(slide(page).getByText('point 13'));
    await page.keyboard.press('PageDown');
    await expect(slide(page).locator('msub').last()).toBeInViewport({ ratio: 1 });
    expect(await fontSize(slide(page).getByText('Words'))).toBeGreaterThan(shrunk);

    await page.keyboard.press('PageDown');
    await expect(page.locator('html')).toHaveAttribute('data-scrolls');
    await expect(slide(page).getByText('point 30')).not.toBeInViewport();
    await page.keyboard.press('PageDown');
    await expect(slide(page).getByText('point 30')).toBeInViewport();
  });
});

test('going back into a stepped slide undoes its steps one by one, before the slide before it', async ({
  page,
}) => {
  await page.goto(
    showing([
      { caption: 'first', only: 'tiles', picture: {} },
      { caption: 'trace', only: 'domains', stop: 2, picture: { tab: 'propagate' } },
      { caption: 'last', only: 'tiles', picture: {} },
    ]),
  );
  for (const [name, caption] of [
    ['Next', 'trace'],
    ['Step on', 'trace'],
    ['Step on', 'trace'],
    ['Next', 'last'],
    ['Back', 'trace'],
    ['Back', 'trace'],
    ['Back', 'trace'],
    ['Back', 'first'],
  ]) {
    await expectSettled(page);
    await button(slide(page), name).click();
    await expect(slide(page)).toContainText(caption);
  }
});
