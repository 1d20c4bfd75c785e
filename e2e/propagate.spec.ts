import { readFileSync } from 'node:fs';
import { scenarioOf } from '../src/scenario/link.ts';
import { EXAMPLE_MODELS } from '../src/scenario/models.ts';
import {
  button,
  controlsInSight,
  domain,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  linkTo,
  namesOf,
  openExample,
  position,
  row,
  test,
  tile,
  typeModel,
} from './app.ts';
import {
  answer,
  ask,
  editor,
  fromEditorMenu,
  network,
  open,
  openFile,
  panel,
  sizes,
  story,
  subject,
  switchOn,
} from './propagation.ts';

const PAPER = EXAMPLE_MODELS.paper.model;
/** Too large to trace without a worker. */
const LARGE = PAPER.replace('{1:3, 2:3, 3:3}', '{1..4:4}');

const arcs = (page) => page.getByRole('button', { name: /^Revise / });
const arcNames = (page) =>
  arcs(page).evaluateAll((all) => all.map((arc) => arc.ariaLabel.slice('Revise '.length)));

test('a step tells which bound moved, marks it, and Back restores everything', async ({ page }) => {
  await open(page, { step: 5 });
  const before = [
    await arcNames(page),
    await sizes(page, 'LVL').allTextContents(),
    await story(page).textContent(),
  ];
  await button(page, 'Step').click();
  await expect(story(page)).toContainText(
    'The upper bound {1,2,3} has no support: no Y and Z within their bounds make X ∩ Y = Z hold. It drops to {1,1,1}, supported by Y = {1,1,1} and Z = {1,1,1}.',
  );
  await expect(story(page)).toContainText('X ∩ Y = Z prunes 7 values from X in LVL, leaving 3.');
  await expectTranslatable(page);
  await expect(row(page, 'X in LVL').getByRole('option', { name: 'pruned by this step' })).toHaveCount(7);
  await expect(tile(row(page, 'X in LVL'), '{1,2,3}').locator('text')).toHaveCSS(
    'text-decoration-line',
    'line-through',
  );
  expect(await namesOf(row(page, 'Y in LVL').getByRole('option', { name: 'support' }))).toEqual(['{1,1,1}']);
  expect(await arcNames(page)).toEqual([
    '|X| = 3 on X: queued, number 1',
    '|Y| = 3 on Y: consistent',
    '|Z| = 3 on Z: consistent',
    '‖Z‖ = 1 on Z: consistent',
    'X ∩ Y = Z on X: running',
    'X ∩ Y = Z on Y: queued, number 2',
    'X ∩ Y = Z on Z: queued, number 3',
  ]);
  await button(page, 'Back').click();
  expect([
    await arcNames(page),
    await sizes(page, 'LVL').allTextContents(),
    await story(page).textContent(),
  ]).toEqual(before);
});

test('the paper’s example ends as it should in every order, and in the table', async ({ page }) => {
  await open(page);
  const ends = {
    LL: '10 10 10',
    VL: '35 35 7',
    LVL: '3 3 3',
    VLL: '3 3 3',
    LC: '10 10 10',
    VC: '35 35 7',
    LVC: '3 3 3',
    VLC: '3 3 3',
  };
  for (const [name, expected] of Object.entries(ends)) {
    await field(page, 'Representation').selectOption(name);
    await button(page, 'Reset').press('End');
    await expect(panel(page, name)).toContainText('Fixpoint: bounds consistent');
    await expect(sizes(page, name)).toHaveText(expected.split(' '));
  }
  await expect(page.getByRole('row', { name: /^Z / }).getByRole('cell')).toHaveText(
    '10 7 3 3 10 7 3 3 64 3 10 3 3'.split(' '),
  );
});

test('keys step, fine step, scrub, play and reset', async ({ page }) => {
  await open(page, { speed: 16 });
  await page.keyboard.press('Shift+ArrowRight');
  await expect(story(page)).toContainText(
    'Trying ∅ as the lower bound. It has no support: it breaks |X| = 3.',
  );
  for (let i = 0; i < 10; i++) await page.keyboard.press('Shift+ArrowRight');
  await expect(story(page)).toContainText('Trying {3,3,3} as the lower bound. The bound stays here');
  for (let i = 0; i < 5; i++) await page.keyboard.press('Shift+ArrowRight');
  await expect(story(page)).toContainText('passes 36 more candidates');
  await page.keyboard.press('ArrowRight');
  await expect(position(page)).toHaveText('step 1 of 10');
  await page.keyboard.press('Space');
  await expect(position(page)).toHaveText('step 10 of 10');
  await expect(button(page, 'Play')).toBeVisible();
  await page.keyboard.press('Home');
  await expect(sizes(page, 'LVL')).toHaveText(['64', '64', '64']);
  await field(page, 'Position in the trace').fill('3');
  await expect(sizes(page, 'LVL')).toHaveText(['10', '10', '10']);
});

test('arcs clicked in another order reach the same fixpoint, and the link holds them', async ({
  page,
  context,
}) => {
  await open(page);
  const queued = page.getByRole('button', { name: /: queued/ });
  for (let step = 1; await queued.count(); step++) {
    await queued.last().click();
    await expect(position(page)).toHaveText(new RegExp(`^step ${step} of`));
  }
  await expect(sizes(page, 'LVL')).toHaveText(['3', '3', '3']);
  await button(page, 'Back').click();
  const shown = await position(page).textContent();
  await expect
    .poll(() => `step ${scenarioOf(page.url()).propagate.step} of`)
    .toBe(shown.replace(/ \d+$/, ''));
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(position(other)).toHaveText(shown);
  expect(await arcNames(other)).toEqual(await arcNames(page));
});

test('any value can be asked why it is gone, or still here', async ({ page }) => {
  await open(page, { step: 10 });
  await tile(row(page, 'X in LL'), '{1,2,3}').click();
  await expect(answer(page)).toContainText('holds with Y = {1,2,3} and Z = {1,2,3}');
  await tile(row(page, 'Z in LL'), '{1,2,3}').click();
  await expect(answer(page)).toContainText(
    'It has no support: it breaks ‖Z‖ = 1. It stays only because it lies between the bounds.',
  );
  await tile(row(page, 'X in LVL'), '{2,2,2}').click();
  await expect(answer(page)).toContainText('holds with Y = {2,2,2} and Z = {2,2,2}');
  await tile(row(page, 'X in LVL'), '{1,3,3}').click();
  await expect(answer(page)).toContainText('Why is {1,3,3} gone from X in LVL? At step 6 it had no support');
  await button(page, 'Go to step 6').click();
  await expect(tile(row(page, 'X in LVL'), '{1,3,3}')).toHaveAccessibleName(/pruned by this step/);
});

test('a split and a fix propagate on, end in a visible wipe-out, and can be undone', async ({ page }) => {
  await open(page);
  await openExample(page, 'Consistent, with no solution');
  await button(page, 'To fixpoint').click();
  await expect(sizes(page, 'LVL')).toHaveText(['2', '2', '2']);
  for (const cut of ['Keep X ⪯ {3,3}', 'Fix X = {3,3}']) {
    await tile(row(page, 'X in LVL'), '{3,3}').click();
    await button(page, cut).click();
    await expect(sizes(page, 'LVL')).toHaveText(['1', '2', '2']);
    await button(page, 'To fixpoint').click();
    await expect(panel(page, 'LVL')).toContainText('wiped out');
    await page.getByRole('button', { name: /^Undo X/ }).click();
    await expect(sizes(page, 'LVL')).toHaveText(['2', '2', '2']);
  }
  await openExample(page, 'A wipe-out');
  await field(page, 'Beside it').selectOption('');
  await button(page, 'To fixpoint').click();
  await expect(story(page)).toContainText('Wipe-out. No value left to X has a support');
});

test('a model takes the shared universe, and goes on to Search', async ({ page }) => {
  await open(page, { model: PAPER.replace('2:3, ', '2:3, # two lines\n  ') });
  await fromEditorMenu(page, 'Use {1, 2, 2, 3, 3} from Orders');
  await expect(sizes(page, 'LVL')).toHaveText(['18', '18', '18']);
  await fromEditorMenu(page, 'Search this model');
  await expect(page.getByRole('heading', { name: /no solution/ }).first()).toBeVisible();
});

test('subset bounds show as ranges', async ({ page }) => {
  await open(page, { main: 'SB+CR+VR', beside: 'LVL+VLL', step: 99 });
  const rulers = await domain(page, 'Z', 'SB+CR+VR')
    .getByRole('img')
    .evaluateAll((all) => all.map((ruler) => ruler.ariaLabel));
  expect(rulers).toEqual([
    ...[1, 2, 3].map((i) => `occ(${i}, Z) from 0 to 3`),
    '|Z| from 3 to 3',
    '‖Z‖ from 1 to 1',
  ]);
  await ask(page, '{1,2}');
  await expect(answer(page)).toContainText('The lower bound on |X| moved past it, to 3.');
  await expectTranslatable(page);
  await ask(page, '{1:4}');
  await expect(page.getByRole('alert')).toContainText(/universe/);
  await expect(answer(page)).toHaveCount(0);
  await expectTranslatable(page);
});

test('the editor marks errors and keeps the picture; the palette and the form write for you', async ({
  page,
}) => {
  await open(page, { step: 10 });
  await typeModel(page, `${PAPER}X ⊆ W`);
  await expect(page.getByRole('alert')).toContainText('Line 7, column 5: There is no variable “W”');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('W');
  await expect(sizes(page, 'LVL')).toHaveText(['3', '3', '3']);

  await typeModel(page, 'universe {1,2,2}\nvar X, Y\nX');
  await button(page, 'Insert subset').click();
  await page.keyboard.type('Y');
  await fromEditorMenu(page, 'Add constraint');
  await field(page, 'Number').fill('2');
  await button(page, 'Add').click();
  await expect(field(page, 'Model')).toContainText('X ⊆ Y|X| = 2');
  await button(page, 'To fixpoint').click();
  await expect(sizes(page, 'LVL')).toHaveText(['2', '3']);
});

test('a model saved by Windows opens, and saves again', async ({ page }) => {
  await open(page);
  const text = 'universe {thé:2, 茶}\nvar A\n‖A‖ = 2\n';
  const buffer = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  await openFile(page, buffer);
  await expect(row(page, 'A in LVL').getByRole('option')).toHaveCount(6);
  const [download] = await Promise.all([page.waitForEvent('download'), fromEditorMenu(page, 'Save')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(text);
});

test('Stop ends a run, and an edit leaves nothing stale', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/trace.worker*', (route) => held.then(() => route.continue()).catch(() => {}));
  await page.goto(linkTo({ tab: 'propagate', propagate: { model: LARGE, step: 10 } }));
  await page.getByRole('group', { name: 'Stepper' }).getByRole('button', { name: 'Stop' }).click();
  await button(page, 'Run again').click();
  await typeModel(page, 'universe {1..9}\nvar X\n|X| = 1');
  release();
  await expect(position(page)).toHaveText('step 0 of 1');
  await expect(sizes(page, 'LVL')).toHaveText(['512']);
});

test('twelve variables and thirty constraints are drawn with no label on another', async ({ page }) => {
  const names = 'ABCDEFGHIJKL'.split('');
  const lines = names.flatMap((name, i) => [
    `|${name}| <= 3`,
    `${name} != ${names[(i + 1) % 12]}`,
    ...(i % 2 ? [`${name} ∩ ${names[i - 1]} ⊆ ${names[(i + 2) % 12]}`] : []),
  ]);
  await open(page, { model: `universe {1,2,2,3,3}\nvar ${names.join()}\n${lines.join('\n')}`, step: 20 });
  await switchOn(page, 'Enlarge the network');
  await expect(page.locator('[data-node]')).toHaveCount(42);
  const boxes = await page
    .locator('[data-node] rect')
    .evaluateAll((all) => all.map((node) => node.getBoundingClientRect().toJSON()));
  const overlaps = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([]);
  expect(Math.min(...boxes.map(({ height }) => height))).toBeGreaterThanOrEqual(26);
});

test('two hundred variables are still usable', async ({ page }) => {
  const names = Array.from({ length: 200 }, (_, i) => `V${i}`);
  await open(page, {
    model: `universe {1..5:10}\nvar ${names.join()}\n${names.join(' ⊂ ').split(' ⊂ V30 ')[0]}`,
  });
  await switchOn(page, 'Show the queue');
  await page.getByRole('list', { name: 'Queue' }).getByRole('button').nth(39).click();
  await expect(story(page)).toContainText('V19 ⊂ V20 on V20');
  await expect(domain(page, 'V20', 'LVL')).toContainText('161,050');
});

test('Propagate has no accessibility violations in either theme', async ({ page }) => {
  await open(page, {
    step: 6,
    beside: 'HYBRID',
    queue: true,
    asked: { side: 0, variable: 0, value: [0, 3, 0] },
  });
  await expect(page.getByRole('table')).toBeVisible();
  await expect(field(page, 'Model')).toBeVisible();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
});

test('the page is calm, and the domains come first at every size', async ({ page }) => {
  await open(page);
  await expect(page.getByRole('table')).toBeAttached();
  await expect(field(page, 'Model')).toBeVisible();
  expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
  await expect(button(page, 'Insert subset')).toHaveCount(0);
  await expectTranslatable(page);

  const bottomOf = async (locator) => (await locator.evaluate((box) => box.getBoundingClientRect())).bottom;
  await page.setViewportSize({ width: 1366, height: 650 });
  await button(page, 'Step').click();
  const stepper = await page.getByRole('group', { name: 'Stepper' }).boundingBox();
  await expect.poll(() => bottomOf(domain(page, 'Z', 'LL'))).toBeLessThanOrEqual(stepper.y);
  await expect(domain(page, 'X', 'LVL')).toBeInViewport({ ratio: 1 });

  await page.setViewportSize({ width: 360, height: 844 });
  await expect.poll(async () => (await row(page, 'X in LVL').boundingBox()).y).toBeLessThan(844 / 2);
  await expectNothingClipped(page);
});

test('a node’s decisions stand apart from the model, and can be removed', async ({ page }) => {
  const model = 'universe {1,2,2}\nvar A, B\nA ⊂ B\n';
  await open(page, { model, beside: null, node: { decisions: ['A = {1,2,2}', 'B ≻ {2}'] }, step: 99 });
  await expect(panel(page, 'LVL')).toContainText('Failed: no solution at this node');
  await field(page, 'Model').press('ControlOrMeta+End');
  await page.keyboard.type('# a comment');
  await expect(page.getByRole('group', { name: 'Decisions of the search' })).toContainText('A = {1,2,2}');
  await expect(editor(page)).not.toContainText('A = {1,2,2}');
  await expectTranslatable(page);

  await button(page, 'Search').click();
  await expect.poll(() => scenarioOf(page.url()).search.model).toBe(`${model}# a comment`);
  await button(page, 'Propagate').click();
  await button(page, 'Remove A = {1,2,2}').click();
  await expect(sizes(page, 'LVL')).toHaveText(['5', '4']);
  await button(page, 'Leave this node').click();
  await expect(sizes(page, 'LVL')).toHaveText(['5', '5']);
});

test('a node of a quick search says when the stepper prunes more', async ({ page }) => {
  const model = 'universe {1}\nint a, b, c, d in 0..9\n(2*a*b + 2*c*d) mod 2 = 1';
  await open(page, { model, node: { decisions: [], quick: true }, step: 99 });
  await expect(page.getByRole('group', { name: 'Decisions of the search' })).toContainText(
    'it prunes more than the quick search did: it fails here, where that search went on.',
  );
});

test('a conflict’s constraints are propagated alone, and their lines are marked', async ({ page }) => {
  await open(page, { only: [0, 3], step: 99 });
  await expect(page.locator('[data-line=marked], [data-line=running]')).toHaveText([
    '|X| = |Y| = |Z| = 3',
    '||Z|| = 1',
  ]);
  await expect(sizes(page, 'LVL').nth(1)).toHaveText('64');
  await button(page, 'Use them all').click();
  await expect(sizes(page, 'LVL')).toHaveText(['3', '3', '3']);
});

test('a step of the second representation is told on request, with its own network', async ({ page }) => {
  await open(page, { step: 4 });
  await button(page, 'Tell it in LL').click();
  await expect(subject(page)).toHaveText('LL · ‖Z‖ = 1 on Z');
  await tile(row(page, 'X in LL'), '{1,2,3}').click();
  await button(page, 'Examples').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Examples')).toHaveAttribute('aria-expanded', 'false');
  await expect(answer(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(answer(page)).toHaveCount(0);

  await openExample(page, 'A wipe-out');
  await button(page, 'To fixpoint').click();
  await expect(story(page)).toContainText('In the end, LVL finds no solution and SB keeps 18 × 18 values.');
  await expect(story(page)).toContainText(/In LVL, .+ wiped out \w at step \d/);
  await expect(network(page)).toContainText('LVL: failed');
  await button(page, 'Tell it in SB').click();
  await expect(subject(page)).toHaveText(/^SB · /);
  await expect(story(page)).not.toContainText('wiped out');
  await expect(network(page)).toContainText('SB: 0 arcs queued');
});
