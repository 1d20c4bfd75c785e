import { LINK_VERSION, seal } from '../src/scenario/envelope.ts';
import { scenarioOf } from '../src/scenario/link.ts';
import { button, expect, fromMenu, field, linkTo, row, test, tile } from './app.ts';
import { fromOrdersMenu } from './orders.ts';

const LINK = linkTo({ universe: '{a, a, b}', orders: { set: '{a}, {a,b}' } });
const addressed = (page) => (page.url().includes('#') ? scenarioOf(page.url()) : null);

test('a reload keeps an edit that the address did not hold yet', async ({ page }) => {
  await page.goto(LINK);
  await expect(field(page, 'Set S')).toHaveValue('{a}, {a,b}');
  // With no timers, the write is still due when the reload comes.
  await page.evaluate(() => void (window.setTimeout = () => 0));
  await field(page, 'Set S').fill('|x| = 2');
  expect(addressed(page).orders.set).toBe('{a}, {a,b}');
  await page.reload();
  await expect(field(page, 'Set S')).toHaveValue('|x| = 2');

  await page.goto('about:blank');
  await page.goto(LINK);
  await expect(field(page, 'Set S')).toHaveValue('{a}, {a,b}');
});

test('the address holds the scenario, and edits add no history', async ({ page, context }) => {
  await page.goto('./');
  const entries = await page.evaluate(() => history.length);
  for (let i = 1; i <= 50; i++) await field(page, 'Universe').fill(`{thé:${1 + (i % 3)}, 茶}`);
  await fromOrdersMenu(page, 'VLC');
  await tile(row(page, 'VLC'), '{茶}').click();
  await expect.poll(() => addressed(page)?.orders.focus).toEqual([0, 1]);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(page.url().length).toBeLessThan(300);

  const other = await context.newPage();
  await other.goto(`${page.url()}).`);
  await expect(field(other, 'Universe')).toHaveValue('{thé:3, 茶}');
  await expect(tile(row(other, 'VLC'), '{茶}')).toHaveAttribute('aria-selected', 'true');
  await expect(other.getByRole('alert')).toHaveCount(0);
});

for (const [link, message] of [
  [LINK.slice(0, -9), 'cut short'],
  [`${LINK.slice(0, 20)}${LINK[20] === 'a' ? 'b' : 'a'}${LINK.slice(21)}`, 'damaged'],
  [`./#${seal('{}', LINK_VERSION + 1)}`, 'newer version'],
]) {
  test(`a link says “${message}”, and stays in the address`, async ({ page }) => {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(message);
    expect(page.url()).toContain(link.slice(2));
    await page.goto(LINK);
    await expect(field(page, 'Universe')).toHaveValue('{a, a, b}');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a browser that refuses replaceState stalls nothing, and the address catches up', async ({ page }) => {
  await page.addInitScript(() => {
    history.replaceState = () => {
      throw new DOMException('Too many calls', 'SecurityError');
    };
  });
  await page.goto('./');
  await field(page, 'Set S').fill('|x| = 3');
  await expect(page.getByText('5 members.')).toBeVisible();
  await page.evaluate(() => delete history.replaceState);
  await expect.poll(() => addressed(page)?.orders.set).toBe('|x| = 3');
});

test('a link that arrives while the address is behind still opens', async ({ page }) => {
  await page.addInitScript(() => void (history.replaceState = () => {}));
  await page.goto('./');
  await field(page, 'Set S').fill('|x| = 3');
  await expect(page.getByText('5 members.')).toBeVisible();
  await page.evaluate(
    (link) => {
      delete history.replaceState;
      location.hash = link.slice(2);
      // Leaving the window writes the address, here before the page has heard of the new link.
      dispatchEvent(new Event('blur'));
    },
    linkTo({ orders: { set: '|x| = 1' } }),
  );
  await expect(field(page, 'Set S')).toHaveValue('|x| = 1');
  await expect.poll(() => addressed(page)?.orders.set).toBe('|x| = 1');
});

test('a link from another host opens from the form or from a paste', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const foreign = `https://elsewhere.example/lexbounds/${LINK.slice(2)}`;
  await page.goto('./');
  await button(page, 'Copy link').click();
  await page.getByLabel('Open a link').fill(foreign);
  await button(page, 'Open').click();
  await expect(field(page, 'Set S')).toHaveValue('{a}, {a,b}');
  await fromMenu(page, 'Undo');
  await page.evaluate((text) => navigator.clipboard.writeText(text), foreign);
  await field(page, 'Universe').press('ControlOrMeta+v');
  await expect(field(page, 'Universe')).toHaveValue('{a, a, b}');
});

test('a link that another program mangled opens from the address bar, which is then mended', async ({
  page,
  baseURL,
}) => {
  const fragment = LINK.slice(3);
  for (const address of [
    `./%23${fragment}`,
    `./index.html%2523${fragment}`,
    `./?from=mail%23${fragment}#_=_`,
    `./#${fragment.slice(0, 30).replace('-', '')}-\u200b > ${fragment.slice(30)}`,
  ]) {
    await page.goto('about:blank');
    await page.goto(address);
    await expect(field(page, 'Set S')).toHaveValue('{a}, {a,b}');
    await expect.poll(() => page.url().replace('?from=mail', '')).toBe(new URL(LINK, baseURL).href);
  }
  await page.goto(`./%23${fragment.slice(0, -4)}`);
  await expect(page.getByRole('alert')).toContainText('cut short');
});

test('a link in a quoted mail opens from a paste or the form, but stays text in a model', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const foreign = `https://elsewhere.example/${LINK.slice(2)}`;
  const redirected = `https://safelinks.example/?url=${encodeURIComponent(foreign)}&data=05`;
  const mail = `Ann wrote:\n> See <${redirected.match(/.{1,40}/g).join('\n> ')}> for more.`;
  const paste = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).hostname));
  await page.goto('./');
  for (const open of [
    () => paste(mail),
    () =>
      field(page, 'Universe')
        .focus()
        .then(() => paste(mail)),
    () => paste(foreign.replace('#', '%23')),
    async () => {
      await button(page, 'Copy link').click();
      await page.getByLabel('Open a link').focus();
      await paste(mail);
      await button(page, 'Open').click();
    },
  ]) {
    await open();
    await expect(field(page, 'Universe')).toHaveValue('{a, a, b}');
    await fromMenu(page, 'Undo');
    await expect(field(page, 'Universe')).toHaveValue('{1, 2, 2, 3, 3}');
  }
  await button(page, 'Propagate').click();
  await field(page, 'Model').click();
  await paste(`# from ${foreign}\n`);
  await expect(field(page, 'Model')).toContainText('# from https://elsewhere.example/');
  expect(asked.filter((host) => host.endsWith('.example'))).toEqual([]);
});

test('Copy link warns of a local address', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(LINK);
  await button(page, 'Copy link').click();
  await expect(page.getByText('Link copied. Others cannot open this address')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
});

test('with the clipboard refused, the link is there to copy', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await page.goto(LINK);
  await button(page, 'Copy link').click();
  await expect(page.getByText('The clipboard is not available')).toBeVisible();
  await expect(field(page, 'Link')).toHaveValue(page.url());
});
