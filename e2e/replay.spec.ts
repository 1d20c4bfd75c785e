import { scenarioOf } from '../src/scenario/link.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  fromMenu,
  linkTo,
  test,
} from './app.ts';
import { exported, wordsOf } from './export.ts';
import { choose, control, headline } from './searchPage.ts';

const open = (page, search = {}, rest = {}) =>
  page.goto(linkTo({ tab: 'search', search: { section: 'replay', ...search }, ...rest }));
const counts = (page) => page.getByRole('table', { name: 'Replay' }).locator('td b');
const savings = (page) => page.getByRole('table', { name: 'Nodes that save most' });
const nodes = (page, name) => page.getByRole('treeitem', { name });

async function savedInAll(page) {
  const names = await page.getByRole('treeitem').evaluateAll((all) => all.map((node) => node.ariaLabel));
  return names.reduce((total, name) => total + Number(/(?<=saves )\d+|\d+(?= saved)/.exec(name) ?? 0), 0);
}

/** Propagate shows the one that fails at its wipe-out, and the other surviving that revision. */
async function expectWipeOut(page, main, beside) {
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await expect(explanation).toContainText('Wipe-out.');
  await expect.poll(() => scenarioOf(page.url()).propagate).toMatchObject({ main, beside });
  await expect(explanation).toContainText(new RegExp(`${beside} (has nothing to do|nothing moves|prunes)`));
}

test('a replay splits the gap, its marks account for every saved fail, and it exports', async ({ page }) => {
  await page.goto(linkTo({ tab: 'search' }));
  await button(page, 'Replay').click();
  await expect(headline(page)).toHaveText(
    'LVL fails first at 50 nodes, which saves 604 of LL’s 647 fails, and it misses none.',
  );
  await expect(page.getByRole('region', { name: 'Replay' }).getByRole('status')).toHaveText(
    'On this tree LVL has 93 fails, and on its own 281: its propagation removes 554 fails, and its branching adds 188 fails.',
  );
  await expect(counts(page)).toHaveText(['43', '604', '0']);
  expect(await savedInAll(page)).toBe(604);
  await expect(savings(page).getByRole('row').nth(1)).toHaveText(/^A B1 ≻ .*1,23932$/);
  await expectAccessible(page);
  await expectTranslatable(page);

  expect(await wordsOf(page, (await exported(page, 'replayed under LVL', 'SVG')).text)).toContain('A −32');
  expect((await exported(page, 'Nodes that save most', 'CSV')).text).toMatch(/^"A B1 ≻ .*,1239,32/m);
});

test('a run of failed choices is one triangle, which unfolds into the same fails', async ({ page }) => {
  await open(page);
  const run = nodes(page, /^18 choices: folded, 283 fails, 283 saved/);
  await run.click();
  await expect(page.getByRole('tree').getByText('−283')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Node' })).toContainText('18 choices in a row fail');
  await expect(button(page, 'Open both in Propagate')).toBeDisabled();
  const before = await page.getByRole('treeitem').count();
  await button(page, 'Unfold').click();
  await expect(run).toHaveCount(0);
  expect(await page.getByRole('treeitem').count()).toBeGreaterThanOrEqual(before + 2 * 17);
  expect(await savedInAll(page)).toBe(604);
});

test('a click opens a saving or a missed fail in both, at the wipe-out', async ({ page }) => {
  await open(page, { symmetry: true });
  await expect(page.getByText(/n its own/)).toBeVisible();
  await expect(page.getByText('The model’s ⪯ is read in LL on this tree')).toBeVisible();
  await nodes(page, /fails first/)
    .first()
    .click();
  await expectWipeOut(page, 'LVL', 'LL');
  expect(scenarioOf(page.url()).propagate.node.order).toBe('LL');

  await fromMenu(page, 'Undo');
  await expect(page.getByRole('region', { name: 'Node' })).toContainText(
    /LVL fails here, which saves the \d+ fails below\. No value left/,
  );
  await button(page, 'Swap').click();
  await expect(headline(page)).toHaveText(/^LL .* misses \d+/);
  await expect(page.getByText('On its own tree')).toBeVisible();
  await expect.poll(() => scenarioOf(page.url()).search.guide).toBe(0);
  await nodes(page, /: fail, missed$/)
    .first()
    .click();
  await expectWipeOut(page, 'LVL', 'LL');
});

test('the counts and the list cover the nodes that are not drawn', async ({ page }) => {
  await open(page, { steiner: { b: 5 } });
  await expect(counts(page)).toHaveText(['241', '10,182', '0']);
  await expect(page.getByText('Summarised past 3,000 nodes. Counts are exact.')).toBeVisible();
  await savings(page)
    .getByRole('row')
    .filter({ hasText: /\d\d,\d{3}/ })
    .first()
    .getByRole('button')
    .click();
  await expectWipeOut(page, 'LVL', 'LL');
});

test('on a phone, the keys step and open a replay of integers under an order of one’s own', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const model =
    'universe {1..3:2}\nint k in 3..4\nvar B[1..3]\nforall(i in 1..3)(|B[i]| = k)\nforall(i, j in 1..3 where i < j)(|B[i] ∩ B[j]| < k - 1)\nmaximize k + ‖B[3]‖';
  const own = 'order(|x|, sum(x), colex)';
  await open(page, { model, racers: [own, 'SB'], shown: 1 });
  await expect(page.getByText('SB has no fails so far')).toBeVisible();
  await page.keyboard.press('End');
  await expect(headline(page)).toContainText('fails first at');
  await expect(page.getByText(/n its own/)).toBeVisible();
  await expectNothingClipped(page);
  await expectAccessible(page);
  const place = await page
    .getByRole('treeitem')
    .evaluateAll((all) => all.findIndex((node) => /fails first/.test(node.ariaLabel)));
  for (let i = 0; i <= place; i++) await page.getByRole('tree').press('ArrowDown');
  await expect(page.getByRole('region', { name: 'Node' })).toContainText(`${own} fails here`);
  await page.keyboard.press('Enter');
  await expectWipeOut(page, own, 'SB');
});

test('a lone racer gets a guide, one that follows itself shares every fail, and all of it presents', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, { racers: ['LL'] });
  await expect(control(page, 'Guide')).toHaveText('LVL');
  await choose(page, 'Guide', { Representation: 'LL' });
  await expect(headline(page)).toHaveText('LL fails at the same nodes as LL: 647 fails.');
  await expect(page.getByText(/^Neither propagation nor branching/)).toBeVisible();
  await choose(page, 'Follower', { Representation: 'LVL' });
  await button(page, 'Present').click();
  await expect(page.getByRole('tree').getByText(/^A/)).toBeInViewport({ ratio: 1 });
  await expect(savings(page)).toBeInViewport({ ratio: 1 });
  await expect(nodes(page, /^root/)).toBeInViewport();
});

test('an order of one’s own goes on to a model of the gallery, whose replay exports and opens', async ({
  page,
}) => {
  const definition = 'order(sum(x), lex)';
  await open(
    page,
    { section: 'gallery', racers: ['LVL', definition] },
    { orders: { own: [{ name: 'Total', definition }] } },
  );
  await button(page.getByRole('article', { name: 'Equal sums' }), 'Solve').click();
  await button(page, 'Compare whole trees').click();
  await expect(control(page, 'Goal')).toHaveText('All solutions');
  for (const racer of ['Racer 1', 'Racer 2']) await choose(page, racer, { Propagation: 'exact' });
  await expect(headline(page)).toHaveText('Total finishes with 46 fails, against 51 for LVL.');
  await button(page, 'Replay').click();
  await expect(control(page, 'Guide')).toHaveText('LVL');
  await button(page, 'Swap').click();
  await expect(page.getByText('Swap them to replay the tree of LVL, which has more fails.')).toBeVisible();
  await button(page, 'Swap').click();
  await expect(counts(page)).toHaveText(['44', '6', '1']);

  const words = await wordsOf(page, (await exported(page, 'replayed under Total', 'SVG')).text);
  for (const meaning of [
    'All solutions',
    'saves 6 of LVL’s 51 fails',
    'A: Part[1] = ',
    'the follower fails first',
    'saved fail',
    'fail that the follower misses',
  ])
    expect(words.join(' ')).toContain(meaning);
  await page.keyboard.press('Escape');
  await savings(page).getByRole('button').first().click();
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('Wipe-out.');
  await expect.poll(() => scenarioOf(page.url()).propagate.node?.order).toBe('LVL');
});
