// Writing a lecture: the kinds of slide, their words, and the editor.
import { seal } from '../src/scenario/envelope.ts';
import { button, expect, expectAccessible, field, linkTo, position, test } from './app.ts';
import { capture, slide } from './slides.ts';

test('title and text slides are written in Markdown with maths, and presented', async ({ page }) => {
  await page.goto('./');
  await capture(page, 'Is $\\|x\\| = 2$ **exact**?');
  await button(page, 'Lessons').click();
  await button(page, 'Add a text slide').click();
  await field(page, 'Heading of slide 2').fill('1. The closure of $S$');
  await field(page, 'Text of slide 2').fill('- one\n- *two*\n\n$$\\frac{a}{b}$$\n\n$\\oops$');
  await button(page, 'Add a title slide').click();
  await expectAccessible(page);

  await button(page, 'Present it').click();
  await expect(slide(page)).toContainText('1 of 3');
  await expect(page.locator('.text-slide').getByRole('heading')).toHaveText('My lecture');
  await page.keyboard.press('PageDown');
  await expect(slide(page).locator('strong')).toHaveText('exact');
  await expect(slide(page).getByRole('math')).toHaveText('‖x‖=2');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: '1. The closure of' }).getByRole('math')).toHaveText('S');
  await expect(page.getByRole('listitem')).toHaveText(['one', 'two']);
  await expect(page.locator('mfrac')).toHaveText('ab');
  await expect(page.getByText('Unsupported function name: \\oops')).toBeVisible();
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
  await expect(page.locator('.slide-text')).toHaveText(caption);
  await button(page, 'Edit a copy').click();
  await field(page, 'Caption of slide 1').fill(`${caption}!`);
  await button(page, 'Open slide 1').click();
  await expect(page.locator('.slide-text')).toHaveText(`${caption}!`);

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
    await expect(page.locator('.position')).toHaveText(`node ${node}`);
    await page.keyboard.press('PageDown');
  }
  await expect(slide(page)).toContainText('last');
});
