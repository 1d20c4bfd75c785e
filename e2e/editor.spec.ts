import { readFileSync } from 'node:fs';
import {
  button,
  domain,
  expect,
  expectAccessible,
  field,
  fromMenu,
  linkTo,
  openExample,
  test,
  typeModel,
} from './app.ts';
import { editor, fromEditorMenu } from './propagation.ts';

const OWN = 'universe {red:2, tea}\nvar team, bench\n|team| = 2\nteam = bench';

const lines = (page) => page.locator('.cm-line');
const solution = (page) => page.getByRole('region', { name: 'Solution', exact: true });
const problem = (page) => page.getByRole('button', { name: /^Problem: / });
const reference = (page) => page.getByRole('dialog', { name: 'Reference' });
const heightOf = async (page) => (await page.locator('[data-code]').boundingBox()).height;

test('both views work on the model that was last written or chosen, and name it', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await expect(editor(page).getByRole('heading')).toHaveText('The paper’s network');
  await typeModel(page, OWN);
  await expect(editor(page).getByRole('heading')).toHaveText('Your model');
  await button(page, 'Search').click();
  await expect(solution(page)).toContainText(/team red².*bench red²/s);
  await expect(problem(page)).toContainText('Your model');
  await problem(page).click();
  await expect(field(page, 'Problem')).toHaveValue('own');
  await expect(field(page, 'Blocks b')).toHaveCount(0);

  await field(page, 'Problem').selectOption('golfers');
  await button(page, 'Orders').click();
  await page.reload();
  await button(page, 'Propagate').click();
  await expect(editor(page).getByRole('heading')).toHaveText('SG(3,3,3,2,4,2)');
  await button(page, 'Search').click();
  await expect(problem(page)).toContainText(/golfers SG\(3,3,3,2,4,2\)/i);

  await openExample(page, 'A wipe-out');
  await button(page, 'Search').click();
  await expect(problem(page)).toContainText('A wipe-out');
  await expect(page.getByRole('heading', { name: /no solution/i }).first()).toBeVisible();
  await button(page, 'Edit the model').click();
  await typeModel(page, `${OWN} ∩`);
  await button(page, 'Propagate').click();
  await expect(lines(page).last()).toHaveText('team = bench ∩');
});

test('a model with an error goes to Search with its last good text', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(page, `${OWN} ∩`);
  await button(page, 'Search').click();
  await expect(page.getByRole('alert')).toContainText('Line 4');
  await expect(problem(page)).toContainText('The paper’s network');
});

test('a link with two models keeps both, and a look at a node leaves Search as it was', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate', propagate: { model: OWN }, search: { node: [0, 1] } }));
  await button(page, 'Search').click();
  await expect(problem(page)).toContainText('ES(3,4,4,4,2)');
  await button(page, 'Propagate').click();
  await expect(lines(page)).toHaveText(OWN.split('\n'));

  await button(page, 'Search').click();
  await button(page, 'Open in Propagate').click();
  await expect(editor(page).getByRole('heading')).toHaveText('ES(3,4,4,4,2)');
  await expect(page.getByRole('group', { name: 'Decisions of the search' })).toContainText('B1 =');
  for (const name of ['LVL', 'LL']) await expect(domain(page, 'B1', name)).toBeVisible();
  await button(page, 'Search').click();
  await expect(problem(page)).toContainText('ES(3,4,4,4,2)');
});

test('the editor grows for a long model, and can be resized', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await expect(lines(page).first()).toBeVisible();
  const small = await heightOf(page);
  const line = (await lines(page).nth(2).boundingBox()).height;
  expect(small / line).toBeGreaterThan(10);
  await page.setViewportSize({ width: 1366, height: 650 });
  await typeModel(page, OWN);
  await expect.poll(() => heightOf(page)).toBeGreaterThan(10 * line);
  await page.setViewportSize({ width: 1440, height: 900 });
  await typeModel(page, OWN + '\n|bench| > 0'.repeat(14));
  await expect(lines(page).first()).toBeInViewport();
  await expect(lines(page).nth(17)).toBeInViewport();
  expect(await heightOf(page)).toBeGreaterThan(18 * line);
  await fromEditorMenu(page, 'Shrink the editor');
  await expect.poll(() => heightOf(page)).toBeLessThan(1.2 * small);

  const { x, y, width, height } = await page.locator('[data-code]').boundingBox();
  await page.mouse.move(x + width - 4, y + height - 4);
  await page.mouse.down();
  await page.mouse.move(x + width - 4, y + height + 150, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => heightOf(page)).toBeGreaterThan(height + 140);
});

test('names and functions are completed, and a finished line is left alone', async ({ page }) => {
  // The whole view must fit, since Axe takes a row that is half under the stepper for too small a target.
  await page.setViewportSize({ width: 1440, height: 1200 });
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(page, `${OWN}\n`);
  const offered = page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
  async function complete(typed, options, key) {
    await page.keyboard.type(typed);
    await expect(offered).toHaveText(options);
    await page.keyboard.press(key);
  }
  await complete('oc', [/^occ/], 'Tab');
  await complete('re', [/^red.*element/], 'Tab');
  await page.keyboard.press('Tab');
  await complete('be', [/^bench.*multiset variable/], 'ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.press('End');
  await page.keyboard.type(' = 1\nvar te\n');
  await complete('te', [], 'Control+Space');
  await expect(offered).toHaveText([/^tea/, /^team/, /^te/]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.keyboard.type(' = te\n');
  await expect(field(page, 'Model')).toContainText('occ(red, bench) = 1var tete = te');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('Enter ends the line while a completion is only offered', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(page, 'universe {1,2}\nvar A, B\n');
  for (const line of ['A + B subseteq U', 'minimize c']) {
    await page.keyboard.type(line);
    await page.keyboard.press('Control+Space');
    await expect(page.getByRole('listbox', { name: 'Completions' })).toBeVisible();
    await page.keyboard.press('Enter');
  }
  await expect(lines(page)).toHaveText(['universe {1,2}', 'var A, B', 'A + B subseteq U', 'minimize c', '']);
});

test('a model with a typo survives a reload, and MiniZinc says which model it saves', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate', propagate: { model: OWN } }));
  await typeModel(page, `${OWN} ∩`);
  await page.reload();
  await expect(lines(page).last()).toHaveText('team = bench ∩');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    fromEditorMenu(page, 'Save the last model that could be read as MiniZinc'),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^% .*the last model that could be read.*bench/s,
  );
});

test('a notice is marked in place, where its fix can be clicked', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(page, 'universe {ice cream, tea}\nvar X\n|X| = 1');
  await page.locator('.cm-lintRange-warning').first().hover();
  await page.locator('.cm-tooltip').getByRole('button').first().click();
  await expect(lines(page).first()).toHaveText('universe {"ice cream", tea}');
  await expect(page.locator('.cm-lintRange-warning')).toHaveCount(0);
});

test('after an undo, typing goes on where the text changed', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate', propagate: { model: OWN } }));
  await typeModel(page, OWN.replace('= 2', '= 1'));
  await page.keyboard.press('Shift+ArrowLeft');
  await fromMenu(page, 'Undo');
  await field(page, 'Model').focus();
  await button(page, 'Insert not equal').click();
  await page.keyboard.type('0');
  await expect(lines(page).nth(2)).toHaveText('|team| = 2 ≠ 0');
});

test('the reference fits one screen, and writes examples and symbols in the user’s names', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto(linkTo({ tab: 'propagate', propagate: { model: OWN }, universe: '{a, b, b}' }));
  let openReference = () => fromEditorMenu(page, 'Reference');
  async function pick(name) {
    await openReference();
    await reference(page).getByRole('button', { name }).click();
    await expect(reference(page)).toHaveCount(0);
  }
  await openReference();
  await expectAccessible(page);
  expect(await reference(page).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await page.keyboard.press('Escape');
  await pick('team ∩ bench = ∅');
  await expect(field(page, 'Model')).toContainText('team = benchteam ∩ bench = ∅');
  await page.keyboard.type('team');
  await pick('strict superset');
  await page.keyboard.type('U');
  await expect(field(page, 'Model')).toContainText('team = benchteam ⊃ U');

  await button(page, 'Orders').click();
  openReference = () => button(page, 'Reference').click();
  await pick('‖x‖ ≥ 2');
  await expect(page.getByText('2 members.')).toBeVisible();
  await pick(/, or$/);
  await pick(/, cardinality$/);
  await page.keyboard.type('x');
  await page.keyboard.press('End');
  await page.keyboard.type(' = 0');
  await expect(field(page, 'Set S')).toHaveValue('‖x‖ ≥ 2 ∨ |x| = 0');
  await expect(page.getByText('3 members.')).toBeVisible();
});
