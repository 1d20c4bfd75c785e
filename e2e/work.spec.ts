import { ORDERS_EXAMPLES } from '../src/scenario/examples/orders.ts';
import { scenarioOf } from '../src/scenario/link.ts';
import {
  button,
  expect,
  expectAccessible,
  expectTranslatable,
  field,
  fromMenu,
  linkTo,
  openExample,
  test,
  typeModel,
} from './app.ts';

const MINE = '{pear, pear, fig}';
const EXAMPLE = ORDERS_EXAMPLES[1].title;
const LESSON = linkTo({ lecture: { id: 'why-lvl' } });
const TYPO = 'universe {1:2, 2:2}\nvar Apples\n|Apples| = = 2';

const tab = (page, name) => button(page.getByRole('navigation', { name: 'Views' }), name);
const recent = (page) => page.getByRole('region', { name: 'Recent work' });

async function reopen(page, summary) {
  await fromMenu(page, 'Recent work');
  await recent(page)
    .getByRole('button', { name: new RegExp(`^(?!Remove).*${summary}`) })
    .click();
}

async function write(page, universe) {
  await field(page, 'Universe').fill(universe);
  await expect.poll(() => page.url().includes('#') && scenarioOf(page.url()).universe).toBe(universe);
}

test('text that cannot be read survives a reload, a link and a closed tab', async ({ page, context }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(page, TYPO);
  await page.reload();
  await expect(field(page, 'Model')).toContainText('|Apples| = = 2');
  await button(page, 'Copy link').click();
  await expect(page.getByRole('banner').getByRole('alert')).toContainText('the link has the last that could');
  await page.goto(linkTo({ universe: '{a, b}' }));
  await expect(field(page, 'Universe')).toHaveValue('{a, b}');
  await page.close();

  const later = await context.newPage();
  await later.goto('./');
  await reopen(later, 'Apples');
  await expect(field(later, 'Model')).toContainText('|Apples| = = 2');
});

test('an example puts the work in a list, which holds it once and can be cleared', async ({ page }) => {
  await page.goto('./');
  await write(page, '{pear}');
  await write(page, MINE);
  await openExample(page, EXAMPLE);
  await expect(field(page, 'Universe')).not.toHaveValue(MINE);
  await reopen(page, 'fig');
  await expect(field(page, 'Universe')).toHaveValue(MINE);

  await fromMenu(page, 'Recent work');
  await expect(recent(page).getByRole('listitem')).toHaveCount(1);
  await expectAccessible(page);
  await expectTranslatable(page);
  await button(page, 'Clear the list').click();
  await button(page, 'Yes, clear it for good').click();
  await expect(recent(page)).toContainText('Nothing yet');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('fig');
});

test('the work under a lesson comes back in a later tab', async ({ page, context }) => {
  await page.goto('./');
  await write(page, MINE);
  await page.goto(LESSON);
  await expect(button(page, 'Leave the slides')).toBeVisible();
  await page.close();

  const later = await context.newPage();
  await later.goto(LESSON);
  await button(later, 'Leave the slides').click();
  await expect(field(later, 'Universe')).toHaveValue(MINE);
});

test('an example opened in a lesson keeps the own orders, and Undo gives back the work', async ({ page }) => {
  const own = [{ name: 'Heaviest', definition: 'order(-lex)' }];
  await page.goto(linkTo({ universe: MINE, orders: { own } }));
  await expect(field(page, 'Universe')).toHaveValue(MINE);
  await page.goto(LESSON);
  await expect(button(page, 'Leave the slides')).toBeVisible();
  await openExample(page, EXAMPLE);
  await expect.poll(() => scenarioOf(page.url()).orders.own).toEqual(own);
  await fromMenu(page, 'Undo');
  await expect(field(page, 'Universe')).toHaveValue(MINE);
});

test('the browser’s Back keeps what was written since', async ({ page }) => {
  await page.goto(linkTo({ tab: 'compare' }));
  await tab(page, 'Orders').click();
  await write(page, MINE);
  await page.goBack();
  await expect(tab(page, 'Compare')).toHaveAttribute('aria-current', 'page');
  await reopen(page, 'fig');
  await expect(field(page, 'Universe')).toHaveValue(MINE);
});

test('with storage full, work stays in the page, and leaving asks first', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await page.goto('./');
  await field(page, 'Universe').click();
  await write(page, MINE);
  await openExample(page, EXAMPLE);
  await fromMenu(page, 'Recent work');
  await expect(recent(page)).toContainText('not stored');

  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  await recent(page)
    .getByRole('button', { name: /^\{pear/ })
    .click();
  await expect(field(page, 'Universe')).toHaveValue(MINE);
});
