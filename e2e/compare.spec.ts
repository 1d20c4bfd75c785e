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
  linkTo,
  namesOf,
  row,
  test,
  tile,
} from './app.ts';
import { exported } from './export.ts';
import { chooseLayout } from './orders.ts';
import { expectFitForSlides, pictureTop } from './pictures.ts';

const open = (page, compare, universe) => page.goto(linkTo({ tab: 'compare', universe, compare }));
const region = (page, name) => page.getByRole('region', { name, exact: true });
const cell = (page, name) => page.getByRole('gridcell', { name, exact: true });
const closureIn = (page, name) => page.getByRole('group', { name: `Closure in ${name}`, exact: true });
const choose = (page, name, label) => field(page, name).selectOption({ label });
const headline = (page) => page.getByRole('main').getByRole('heading', { level: 2 });
const verdicts = (page, part, claim) =>
  page
    .getByRole('table', { name: `Verdicts on Proposition ${part}` })
    .getByRole('row', { name: claim })
    .getByRole('cell');

test('a reader settles whether LVL is more compact than LL, and sees the evidence on the timelines', async ({
  page,
}) => {
  await page.goto('./');
  await button(page, 'Compare').click();
  await expect(page.getByRole('gridcell')).toHaveCount(64);
  await expect(headline(page)).toHaveText(
    'Over ranges, LVL (length, variety, lex) is more compact than LL (length, lex).',
  );
  await expect(
    page.getByRole('img', { name: /^Higher is more compact:.*LVL = LVC, above LL/ }),
  ).toBeVisible();

  await button(page, 'Over all sets, LVL and LL are incomparable.').click();
  await expect(cell(page, 'LVL and LL are incomparable')).toHaveAttribute('aria-selected', 'true');
  const against = region(page, 'Favours LL');
  await expect(against.getByRole('img')).toHaveAccessibleName(
    'Closure in LL: 2, exact. Closure in LVL: 3, 1 extra, such as {2,2}.',
  );
  await button(against, 'Open in Orders').click();
  await expect(field(page, 'Set S')).toHaveValue('{3,3}, {2,3}');
  await expect(closureIn(page, 'LL')).toContainText('2 exact');
  await expect(closureIn(page, 'LVL')).toContainText('3 1 extra');
  await fromMenu(page, 'Undo');
  await expect(against).toBeVisible();
});

test('the matrix follows its settings and the keyboard, and the link keeps both', async ({ page }) => {
  await open(page);
  await choose(page, 'Notion', 'Expressiveness');
  await choose(page, 'Fixed', 'Both');
  await choose(page, 'Over', 'All sets');
  await cell(page, 'VLL is more expressive than VL').click();
  await expect(region(page, 'Nothing favours VL')).toContainText('No set of one cardinality and one variety');
  await page.keyboard.press('ArrowRight');
  const heading = page.getByRole('heading', { name: /^Over all sets, VLL.* is as expressive as LVL/ });
  await expect(heading).toBeVisible();
  await expect.poll(() => scenarioOf(page.url()).compare.b).toBe('LVL');
  await page.reload();
  await expect(heading).toBeVisible();
});

test('a question too large to decide says so, and the universe that it offers is decided', async ({
  page,
}) => {
  await open(page, { over: 'all' }, '{1..30:2}');
  await expect(page.getByText('This universe is too large to decide over all sets.')).toBeVisible();
  await button(page, 'Decide over ranges instead').click();
  await expect(cell(page, 'LVL is more compact than LL')).toBeVisible();
  await choose(page, 'Over', 'All sets');
  await page.getByRole('button', { name: /^Use / }).click();
  await expect(field(page, 'Universe')).toHaveValue('{1..11:2}');
  await expect(cell(page, 'LVL and LL are incomparable')).toBeVisible();
});

test('long work can be stopped, and leaves no verdict of an earlier universe behind', async ({ page }) => {
  await open(page, { fixed: 'both' });
  await expect(cell(page, 'LVL is more compact than LL')).toBeVisible();
  await field(page, 'Universe').fill('{1..64:8}');
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped before the end.')).toBeVisible();
  await expect(page.getByRole('gridcell', { name: 'not yet decided' })).toHaveCount(64);
  await field(page, 'Universe').fill('{1,2,3}');
  await expect(headline(page)).toHaveText(/^On these sets, LVL.* and LL.* are the same order/);
  await expect(page.getByRole('rowheader')).toHaveText(['length-lex', 'LL']);
  await expect(cell(page, 'length-lex is as compact as LL')).toBeVisible();
  await button(page, 'Map').click();
  await expect(field(page, 'Orders: first').getByRole('option')).toHaveText(['length-lex', 'LL']);
  await expect(page.getByText('A cell is all the sets within its bounds.')).toBeVisible();
});

test('any cell is tried in other universes, and the link keeps the search', async ({ page }) => {
  const own = [{ name: 'Threes', definition: 'order(x[3], lex)' }];
  await page.goto(linkTo({ tab: 'compare', orders: { own } }));
  await button(page, 'Find the smallest counterexample').click();
  await expect(region(page, /^No counterexample: LVL is at least as compact as LL/)).toContainText(
    'No range favours LL in 949 universes of up to 100 multisets.',
  );
  await button(page, 'Look further, to 200').click();
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped before the end.')).toBeVisible();

  await cell(page, 'LC is less compact than LL').click();
  const found = region(page, 'LL is not always at least as compact as LC');
  await expect(found).toContainText('favours LC in U = {1,1,2}. With 6 multisets');
  await expectTranslatable(page);
  await expect.poll(() => scenarioOf(page.url()).compare).toMatchObject({ a: 'LC', always: true });
  await page.reload();
  await expect(found).toBeVisible();

  await choose(page, 'Over', 'All sets');
  await cell(page, 'Threes and LL are incomparable').click();
  const against = region(page, 'Threes is not always at least as compact as LL');
  await button(against, 'Open in Orders').click();
  await expect(field(page, 'Universe')).toHaveValue('{1, 2, 3}');
  await expect(closureIn(page, 'Threes')).toContainText('extra');
});

test('a presented search still ends when the clicker has turned away from its picture', async ({ page }) => {
  await page.goto(linkTo({ tab: 'compare', frame: 'present', compare: { always: true } }));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Show the matrix').click();
  await expect(page.getByRole('grid')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await page.keyboard.press('PageUp');
  await expect(region(page, /^No counterexample/)).toContainText('949 universes');
});

test('the propositions keep their outcomes apart, and the search finds the smallest counterexample', async ({
  page,
}) => {
  await open(page, { section: 'propositions' });
  await expect(headline(page)).toHaveText(
    'Of the paper’s 10 claims, this universe shows 9 over ranges and 3 over all sets.',
  );
  await expect(page.getByRole('button', { name: / over ranges: / })).toHaveCount(10);
  await page.getByText('4(ii)', { exact: true }).click();
  const claim = verdicts(page, '4(ii)', 'VLL is more compact than VL');
  await expect(claim).toHaveText([
    /Refuted by .*exact in VL, 1 extra in VLL/,
    /Shown by .*nothing favours VL/,
  ]);
  await field(page, 'Universe').fill('{1,2,3}');
  await expect(claim).toHaveText([/No set here tells them apart/, /No set here tells them apart/]);

  await button(page, 'Find the smallest counterexample').click();
  await expect(page.getByText('every one of up to 100 multisets')).toBeVisible();
  await expectTranslatable(page);
  await expect(claim).toHaveText([
    /Smallest counterexample: U\s=\s\{1,2,2\}/,
    /No counterexample up to 100 multisets/,
  ]);
  await button(page, '4(ii) over all sets: a tie').click();
  await expect(
    region(page, /the smallest counterexample to “VLL is more compact than VL” is in U.=.\{1,2,2\}/),
  ).toBeVisible();
  await button(claim.first(), '{2}, {2,2}').click();
  await expect(field(page, 'Universe')).toHaveValue('{1, 2, 2}');
  await expect(closureIn(page, 'VL')).toContainText('2 exact');
});

test('a stopped search keeps what it found, and says how far it looked', async ({ page }) => {
  await open(page, { section: 'propositions', part: '2(ii)', search: 'all', reach: 500 });
  const claim = verdicts(page, '2(ii)', 'LL is as expressive as LC').last();
  await expect(claim).toContainText('{1,2,3,4,4}');
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped before the end.')).toBeVisible();
  await expect(
    page.getByText(/^Tried [\d,]+ universes, among them every one of up to \d+ multisets/),
  ).toBeVisible();
  await expect(claim).toContainText('{1,2,3,4,4}');
});

test('the experiment gives the same numbers for the same link, and a point opens its very set', async ({
  page,
}) => {
  await open(page, { section: 'experiment' });
  await expect(page.getByText('LVL is tighter than LL on 89% of domains and never looser')).toBeVisible();
  await expect(headline(page)).toHaveText(
    'Comparing variety after length tightens 89% of random domains and loosens none.',
  );
  await expect(page.getByRole('rowheader').last()).toHaveText('SB');
  await button(page, 'Median').click();
  await expect(page.getByRole('rowheader').first()).toHaveText('SB');

  await page.getByRole('application').focus();
  await page.keyboard.press('End');
  for (let panel = 0; panel < 10; panel++) await page.keyboard.press('ArrowDown');
  const reading = page.getByRole('status').filter({ hasText: /^The ringed domain/ });
  await expect(reading).toContainText('in HYBRID');
  const [, rule, members, size] = /domain, (.*), has ([\d,]+) members and a closure of ([\d,]+)/.exec(
    await reading.textContent(),
  );
  const { x, y, width, height } = await page.getByRole('application').locator('[data-chosen]').boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(field(page, 'Universe')).toHaveValue('{1..5:10}');
  await expect(field(page, 'Set S')).toHaveValue(rule);
  await expect(page.getByText(`${members} members.`)).toBeVisible();
  await expect(closureIn(page, 'HYBRID')).toContainText(size);
});

test('at full density the paper’s “always exact” holds, and the experiment runs on the user’s universe', async ({
  page,
}) => {
  await open(page, { section: 'experiment', domains: 50 }, '{a:3, b:2, c:3}');
  await field(page, 'Density').fill('100');
  await expect(page.getByText('LVL, VLL, LVC, VLC, SB+CR+VR and LVL+VLL are always exact')).toBeVisible();
  await choose(page, 'Run on', 'Your universe');
  await choose(page, 'Cardinality', 'Free');
  await choose(page, 'Variety', 'Free');
  await expect(page.getByRole('status').filter({ hasText: /^The ringed domain/ })).toContainText(
    'has 48 members',
  );
  await field(page, 'Universe').fill('{1..6}');
  await expect(headline(page)).toContainText('from subset bounds to length-lex');
  await expect(page.getByRole('rowheader', { name: /^(L|V|length)[^+]*$/ })).toHaveText([
    'LL',
    'LC',
    'length-lex',
  ]);
});

test('the map says where each order is tighter, and draws the chosen cell', async ({ page }) => {
  await open(page, { section: 'map' });
  await expect(headline(page)).toHaveText(
    /^Of these 9 cells, LVL.* is tighter on 3 and LL.* on none; they tie on 6/,
  );
  await page.getByText('4 : 5').click();
  await expect(region(page, 'LVL is tighter, by a factor of 1.25')).toContainText('|x| = 3 and ‖x‖ = 2');
  await page.keyboard.press('ArrowUp');
  await expect(region(page, 'Closures of the same size')).toContainText('|x| = 3 and ‖x‖ = 3');
});

test('the map’s TikZ has every shade of its SVG', async ({ page }) => {
  await open(page, { section: 'map', b: 'VLL', mapLength: 'atMost', mapVariety: 'atMost' }, '{1..5:10}');
  await expect(page.getByRole('application')).toBeVisible();
  const { text: svg } = await exported(page, 'Map of LVL', 'SVG');
  const { text: tikz } = await exported(page, 'Map of LVL', 'TikZ');
  const inSvg = new Set(Array.from(svg.matchAll(/fill="#(\w{6})"/g), ([, hex]) => hex.toUpperCase()));
  const fills = Array.from(
    tikz.matchAll(/fill=(colour\d+)/g),
    ([, name]) => new RegExp(`\\{${name}\\}\\{HTML\\}\\{(\\w+)`).exec(tikz)[1],
  );
  // Each order has four shades, and the ties have one.
  expect(new Set(fills.filter((hex) => inSvg.has(hex))).size).toBeGreaterThanOrEqual(9);
});

test('Orders marks the closures of subset bounds and of a linked pair', async ({ page }) => {
  await page.goto(linkTo({ orders: { set: '{1}, {2,2}, {2,3}', rows: ['LL'] } }));
  await button(page, 'Orders to show').click();
  await field(page, 'Another pair: second').selectOption('VL');
  for (const name of ['SB+CR+VR', 'LVL+VL']) await button(page, name).click();
  await page.keyboard.press('Escape');
  await expect(closureIn(page, 'SB+CR+VR')).toContainText('7 4 extra');
  await expect(closureIn(page, 'LVL+VL')).toContainText('3 exact');
  const extras = row(page, 'SB+CR+VR').getByRole('option', { name: 'extra value' });
  expect(await namesOf(extras)).toEqual(['{3}', '{2}', '{1,3}', '{1,2}']);
  await tile(row(page, 'LL'), '{3,3}').hover();
  await expect(region(page, 'Inspector')).toContainText(
    'SB+CR+VR leaves it out for its copies of 3. LVL+VL leaves it out for its place in VL.',
  );
  await chooseLayout(page, 'Table');
  await expect(page.getByRole('gridcell', { name: 'extra', exact: true })).toHaveCount(4);
});

test('a closure too long to count on the page is counted in the worker', async ({ page }) => {
  await page.goto(
    linkTo({ universe: '{1..64:8}', orders: { set: '‖x‖ = 2 and 3 ≤ |x| ≤ 16', rows: ['SB+CR+VR'] } }),
  );
  // 2,016 pairs of elements, each with 8 × 8 counts, less the one of a copy each.
  await expect(closureIn(page, 'SB+CR+VR')).toContainText('127,008 exact');
});

const SECTIONS = [
  ['Matrix', '[data-picture] [data-tile]'],
  ['Propositions', '[data-outcome]'],
  ['Experiment', 'tbody th'],
  ['Map', '[data-picture] [data-tile]'],
];

for (const [colorScheme, width, height] of [
  ['light', 1440, 900],
  ['dark', 360, 844],
]) {
  test(`every section is calm, accessible and unclipped in the ${colorScheme} theme at ${width} px`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await open(page, { domains: 50 });
    for (const [section, mark] of SECTIONS) {
      await button(page, section).click();
      await expect(page.locator(mark).first()).toBeVisible();
      await expect(headline(page)).toHaveCount(1);
      expect((await controlsInSight(page)).length, section).toBeLessThanOrEqual(25);
      expect(await pictureTop(page), section).toBeLessThan(0.5);
      await expectNothingClipped(page);
      await expectTranslatable(page);
      await expectAccessible(page);
    }
  });
}

test('every picture fills a slide', async ({ page }) => {
  const sections = {
    matrix: ['matrix', 'evidence', 'diagram'],
    propositions: ['verdicts', 'proposition'],
    experiment: ['plots', 'summary'],
    map: ['map', 'evidence'],
  };
  await expectFitForSlides(
    page,
    Object.entries(sections).flatMap(([section, ids]) =>
      ids.map((id) => [id, { tab: 'compare', compare: { section, domains: 50 } }]),
    ),
  );
});
