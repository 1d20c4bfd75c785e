import { readFileSync } from 'node:fs';
import { SEARCH_MODELS } from '../src/scenario/examples/search.ts';
import { GALLERY } from '../src/scenario/gallery.ts';
import { scenarioOf } from '../src/scenario/link.ts';
import {
  button,
  controlsInSight,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  fromMenu,
  openExample,
  test,
  typeModel,
} from './app.ts';
import {
  choose,
  control,
  fails,
  headline,
  nodePanel,
  openSearch as open,
  pressIn,
  race,
  solution,
  tree,
} from './searchPage.ts';

/** Minutes of search, whose first solutions come at once. */
const LONG = { steiner: { t: 3, k: 4, u: 6, b: 9, v: 3 }, racers: ['LL'] };

test('a race meets the recomputed counts, and its folded tree accounts for every fail', async ({ page }) => {
  await open(page, { racers: ['LVL', 'LL', 'VL', 'VLL'] });
  await expect(fails(page)).toHaveText(['281', '647', '312', '308']);
  await expect(headline(page)).toHaveText('LVL finishes with 281 fails, against 647 for LL.');
  await expect(solution(page)).toContainText('Optimal solution, objective 12');
  await expect(solution(page).getByRole('listitem')).toHaveCount(4);

  const names = await tree(page, 'LL')
    .getByRole('treeitem')
    .evaluateAll((all) => all.map((node) => node.ariaLabel));
  const failsIn = (name) => (name.endsWith(': fail') ? 1 : Number(/folded, (\d+)/.exec(name)?.[1] ?? 0));
  expect(names.reduce((total, name) => total + failsIn(name), 0)).toBe(647);
  const shapeOf = (kind) =>
    tree(page, 'LL')
      .getByRole('treeitem', { name: new RegExp(`: ${kind}$`) })
      .first()
      .getAttribute('d');
  expect(new Set(await Promise.all(['choice', 'fail', 'solution'].map(shapeOf))).size).toBe(3);

  await tree(page, 'LL')
    .getByRole('treeitem', { name: /folded, 409/ })
    .click();
  await button(page, 'Unfold').click();
  await expect(tree(page, 'LL').getByRole('treeitem')).toHaveCount(names.length + 2);
  const boxes = await tree(page, 'LL')
    .locator('text')
    .evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
  const overlaps = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  expect(boxes.length).toBeGreaterThan(10);
  expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([]);
});

test('the tree steps, plays and goes back, and a node opens in the stepper', async ({ page }) => {
  await open(page, { steiner: { t: 2, k: 3, u: 3, b: 3, v: 2 }, shown: 1, speed: 16, racers: ['LL'] });
  await expect(tree(page, 'LL').getByRole('treeitem')).toHaveCount(1);
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(nodePanel(page)).toContainText(
    'LL, node 3. With B2 = {1,2,2}, every variable is fixed: a solution, with objective 6.',
  );
  await button(page, 'Play').click();
  await expect(page.getByText('all nodes')).toBeVisible();

  await tree(page, 'LL').getByRole('treeitem', { name: 'B2 = {1,2,2}: solution' }).click();
  await button(page, 'Open in Propagate').click();
  await expect(page.getByText('Solved: every variable has one value')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Domain of B3 in LL' })).toContainText('⟨{1,1,3}, {1,1,3}⟩');
  await fromMenu(page, 'Undo');
  await tree(page, 'LL').press('ArrowDown');
  await expect(nodePanel(page)).toContainText(/No value left to \w+ has a support in/);
  await button(page, 'Open in Propagate').click();
  await expect(page.getByText('Failed: no solution')).toBeVisible();
});

test('a search pauses and stops with its best solution, and the next has nothing stale', async ({
  page,
  context,
}) => {
  await open(page, LONG);
  await expect(page.getByText('Summarised past 3,000 nodes. Counts are exact.')).toBeVisible();
  await button(page, 'Pause search').click();
  await expect(page.getByText('Paused.', { exact: true })).toBeVisible();
  const paused = await fails(page).textContent();
  // The count holds for as long as it takes the same search in another tab to overtake it.
  const other = await context.newPage();
  await open(other, LONG);
  const count = (text) => Number(text.replaceAll(',', ''));
  await expect.poll(async () => count(await fails(other).textContent())).toBeGreaterThan(count(paused));
  await other.close();
  await expect(fails(page)).toHaveText(paused);
  await button(page, 'Resume search').click();
  await expect(fails(page)).not.toHaveText(paused);
  await button(page, 'Stop').click();
  await expect(race(page)).toContainText(/best \d+, not\sproved/);
  await expect(headline(page)).toHaveText('Nothing is proved, since the search was stopped.');
  await expect(solution(page).getByRole('listitem')).toHaveCount(9);
  await expectTranslatable(page);

  const stopped = [await race(page).textContent(), await solution(page).textContent()];
  await tree(page, 'LL').press('ArrowDown');
  await button(page, 'Open in Propagate').click();
  await expect.poll(() => scenarioOf(page.url()).tab).toBe('propagate');
  await page.goBack();
  await expect(race(page)).toHaveText(stopped[0]);
  await expect(solution(page)).toHaveText(stopped[1]);

  await control(page, 'Problem').click();
  for (const [name, value] of [
    ['Blocks b', '4'],
    ['Elements u', '4'],
    ['Least variety v', '2'],
  ])
    await field(page, name).fill(value);
  await expect(fails(page)).toHaveText('647');
});

test('parameters are checked, symmetry is broken on request, and the model is the user’s to edit and export', async ({
  page,
}) => {
  await open(page, { racers: ['LVL'] });
  await control(page, 'Problem').click();
  await field(page, 'Blocks b').fill('20');
  await expect(page.getByRole('alert')).toContainText('210 variables');
  await expect(fails(page)).toHaveText('281');
  await page.reload();
  await control(page, 'Problem').click();
  await expect(field(page, 'Blocks b')).toHaveValue('20');
  await expectTranslatable(page);
  await field(page, 'Blocks b').fill('4');
  await page.getByRole('switch', { name: 'Symmetry breaking' }).check();
  await expect(race(page)).toContainText('optimum 12');
  expect(Number(await fails(page).textContent())).toBeLessThan(281);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as MiniZinc').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/LVL[^]*maximize/);

  await button(page, 'Edit the model').click();
  await typeModel(page, 'universe {1,2,2,3,3}\nvar X\n||X|| = 2');
  await choose(page, 'Goal', { 'Look for': 'all' });
  await expect(race(page)).toContainText('all 8 solutions');
  await expect(control(page, 'Racer 1')).toHaveText('LVL (quick)');
  await control(page, 'Problem').click();
  await expect(field(page, 'Problem')).toHaveValue('own');
  // The generator's parameters have no bearing on an edited model.
  await expect(field(page, 'Blocks b')).toHaveCount(0);
  await expect(page.getByRole('switch', { name: 'Symmetry breaking' })).toHaveCount(0);
  await field(page, 'Problem').selectOption('steiner');
  await expect(field(page, 'Blocks b')).toBeEnabled();
  await expect(control(page, 'Racer 1')).toHaveText('LVL');
  await fromMenu(page, 'Undo');
  await typeModel(page, 'universe {1,2,2,3,3}\nvar X\n||X|| = = 2');
  await pressIn(page, 'Problem', 'Take to Propagate');
  await expect(field(page, 'Model')).toContainText('||X|| = = 2');
  await expect(page.getByText('step 0 of 1')).toBeVisible();
});

test('the editor stays open until it is hidden', async ({ page }) => {
  await open(page, { racers: ['LL'] });
  await button(page, 'Edit the model').click();
  await typeModel(page, 'universe {1}\nvar X\n|X| >= ');
  await expect(button(page, 'Hide the model')).toBeDisabled();
  await page.reload();
  await field(page, 'Model').press('ControlOrMeta+End');
  await page.keyboard.type('2');
  await expect(button(page, 'Hide the model')).toBeEnabled();
  for (const isAsked of ['true', 'false']) {
    await button(page, 'Why is there no solution?').click();
    await expect(button(page, 'Why is there no solution?')).toHaveAttribute('aria-expanded', isAsked);
    await expect(field(page, 'Model')).toBeVisible();
  }
  await button(page, 'Hide the model').click();
  await expect(field(page, 'Model')).toHaveCount(0);
});

test('a long model’s error, its fix and the line being typed are in sight on a laptop', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, { racers: ['LL'] });
  await button(page, 'Edit the model').click();
  await typeModel(page, `universe {1}\nvar X\n${'|X| >= 0\n'.repeat(24)}`);
  await page.keyboard.insertText('int: n = 7; int: m = 2;');
  for (const part of [
    page.locator('.cm-line').last(),
    button(page, 'Rewrite all the MiniZinc'),
    page.getByText('Showing the last model that could be read.'),
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.8 });
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThan((await button(page, 'Reset').boundingBox()).y);
  }
});

test('schedules and templates are drawn as such', async ({ page }) => {
  await open(page, { problem: 'golfers', golfers: { w: 2, g: 3, p: 3 }, racers: ['VL'], mode: 'first' });
  await expect(page.getByRole('table', { name: 'Schedule' }).getByRole('img')).toHaveCount(6);
  await choose(page, 'Racer 1', { Representation: 'LVL' });
  await choose(page, 'Problem', { Problem: 'templates' });
  await expect(solution(page).getByRole('img').first()).toHaveAccessibleName('{Chicken:2,Pilchard:7}');
  await expect(page.getByRole('row', { name: 'Pilchard 1,106 1,100 6' })).toBeVisible();
});

test('the paper’s side remarks are examples', async ({ page }) => {
  await open(page);
  for (const [title, counts] of [
    ['Cardinality and variety fixed: LVL and VLL tie', ['4', '4', '2,420', '5']],
    ['No solution: LVL can do worse than LL', ['310', '288']],
    ['No solution: VLL can do worse than VL', ['102', '68']],
  ]) {
    await openExample(page, title);
    await expect(fails(page)).toHaveText(counts);
  }
});

test('Search opens on its trees, where less work looks smaller, under few controls', async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open(page);
  await expect(fails(page)).toHaveText(['281', '647']);
  expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
  const [winner, loser] = await Promise.all(['LVL', 'LL'].map((name) => tree(page, name).boundingBox()));
  expect(winner.width).toBeLessThan(0.85 * loser.width);
  expect((winner.width + loser.width) * loser.height).toBeGreaterThan((1440 * 900) / 3);
  await tree(page, 'LVL').press('ArrowDown');
  await control(page, 'Racer 1').click();
  await expectTranslatable(page);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(tree(page, 'LL')).toContainText('B1 ≻ {3,4³}');
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(async () => (await tree(page, 'LL').boundingBox()).width).toBeLessThan(360);
  expect((await tree(page, 'LVL').boundingBox()).y).toBeLessThan(740 * 0.55);
  await expectNothingClipped(page);
  await expectAccessible(page);
});

test('each racer has its own propagation and branching, which the link keeps', async ({ page }) => {
  await open(page, { model: GALLERY.sums.text, racers: ['LL'], mode: 'all' });
  await expect(control(page, 'Racer 1')).toHaveText('LL');
  await expect(race(page)).toContainText('both solutions');
  const exact = await fails(page).textContent();

  await button(page, 'Edit the model').click();
  await typeModel(page, `${GALLERY.sums.text}# Mine`);
  await expect(page.getByRole('note')).toContainText(
    'Quick propagation weakens sum(i in 1..n)(Part[i]) = U.',
  );
  await button(page, 'Race exact beside it.').click();
  await expect(headline(page)).toHaveText(
    new RegExp(`^LL \\(exact\\) finishes with ${exact} fails, against \\d+ for LL \\(quick\\)`),
  );

  await choose(page, 'Racer 2', { Variable: 'smallest', Value: 'split' });
  await expect.poll(() => scenarioOf(page.url()).search.racers[1].values).toBe('split');
  await page.reload();
  await expect(control(page, 'Racer 2')).toHaveText('LL (exact, first-fail, split)');
  await expect(page.getByRole('note')).toContainText('The racers branch differently');
  const split = page.getByRole('tree').last();
  await expect(split.getByRole('treeitem', { name: /^share ≤ \d+|⪯/ }).first()).toBeAttached();
  await split.press('ArrowDown');
  await expect(nodePanel(page)).toContainText(/It takes \S+, which has the fewest values\./);
  await pressIn(page, 'Racer 1', 'Remove this racer');
  await expect(page.getByRole('tree')).toHaveCount(1);
});

test('a failed node names its integer, and its decisions never become the model', async ({ page }) => {
  const model = 'universe {1}\nint a, b, c in 1..2\na != b\nb != c\na != c\n';
  await open(page, { model, racers: ['LL'], mode: 'all' });
  await page.getByRole('treeitem', { name: 'a = 1: fail' }).click();
  await expect(nodePanel(page)).toContainText(/No value left to [abc] has a support in/);
  await button(page, 'Open in Propagate').click();
  await expect(page.getByRole('group', { name: 'Decisions of the search' })).toContainText('a = 1');
  await typeModel(page, `${model}# A comment`);
  await page.getByRole('banner').getByText('Search', { exact: true }).click();
  await expect(fails(page)).toHaveText('2');
  await expect(control(page, 'Racer 1')).toHaveText('LL (quick)');
});

test('a model with no solution says which constraints clash', async ({ page }) => {
  await open(page, { model: SEARCH_MODELS.mints.text, racers: ['LL'] });
  await expect(headline(page)).toContainText('There is no solution.');
  await button(page, 'Why is there no solution?').click();
  const why = page.getByRole('region', { name: 'Why there is no solution' });
  await expect(why.getByRole('listitem')).toHaveText([
    /= U line 4$/,
    ...[1, 2, 4, 5].map((i) => `occ(mint, Friend[${i}]) ≤ 1 line 6, i = ${i}`),
    'mint ∉ Friend[3] line 8',
  ]);
  await expect(why.getByRole('status')).toHaveText(
    'These 6 of the 12 constraints have no solution together. Leave out any one of them, and the clash is gone.',
  );
  await expect(page.locator('[data-line=marked]')).toHaveText([/^sum/, /mint\] ≤ 1/, /^mint ∉/]);
  await expectTranslatable(page);
  await expectAccessible(page);

  await expect.poll(() => scenarioOf(page.url()).search.why).toBe(true);
  await page.reload();
  await button(page, 'Open just these in Propagate').click();
  await expect(page.getByRole('group', { name: 'Constraints in use' })).toContainText('6');
  await fromMenu(page, 'Undo');
  await typeModel(page, SEARCH_MODELS.mints.text.replace('mint:5', 'mint:4'));
  await expect(solution(page)).toContainText('First solution');
  await expect(why).toHaveCount(0);
});
