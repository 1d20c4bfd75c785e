import { SMALL_SATISFIABLE } from '../src/scenario/theorems.ts';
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
import { expectFitForSlides, pictureTop } from './pictures.ts';

const open = (page, theorems, rest = {}) => page.goto(linkTo({ tab: 'theorems', theorems, ...rest }));
const headline = (page) => page.getByRole('main').getByRole('heading', { level: 2 });
const stage = (page, name) => page.getByRole('group', { name, exact: true });
const kept = (page, name) => namesOf(row(page, name).getByRole('option', { selected: true }));

test('Theorem 1: a small formula is worked through, and the user’s own is not lost to it', async ({
  page,
}) => {
  await open(page, { formula: 'p and q and r' });
  await button(page, 'Work through a small one').click();
  await expect(field(page, 'Formula')).toHaveValue(SMALL_SATISFIABLE);
  await expect(headline(page)).toHaveText('Which is the first set of literals that the constraint accepts?');
  for (const reason of ['{a, b} is refused', '{a, ¬b} is refused', '{¬a, b} is accepted']) {
    await button(page, 'Try the next set').press('Enter');
    await expect(page.getByRole('status').filter({ hasText: reason })).toBeVisible();
  }
  await expect(headline(page)).toContainText('Satisfiable');
  await expectTranslatable(page);
  await fromMenu(page, 'Undo');
  await expect(field(page, 'Formula')).toHaveValue('p and q and r');
});

test('Theorem 1: the LL lower bound decides a formula, and subset bounds stay open', async ({ page }) => {
  await open(page, {});
  await expect(headline(page)).toContainText(/^Satisfiable: .*\{a,\sb,\sc,\s¬d\}/);
  await expect(page.getByText('Subset bounds leave all 8 literals undecided')).toBeVisible();

  await button(page, 'Samples').click();
  await button(page, 'Four variables, unsatisfiable').click();
  await expect(headline(page)).toContainText('Unsatisfiable');
  await page.getByText('The elements and the constraint').click();
  await expect(page.getByRole('img', { name: 'LL lower bound: 5 literals for 4 variables' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Subset bounds: 8 of 8 undecided' })).toBeVisible();

  await field(page, 'Formula').fill('c two clauses\np cnf 2 2\n-1 0\n1 -2 0');
  await expect(headline(page)).toContainText('{¬x1, ¬x2}');
  await field(page, 'Formula').fill('(a or b) and (a or');
  await expect(page.getByRole('alert')).toContainText('Column 19: Expected a variable');
  await expect(headline(page)).toContainText('{¬x1, ¬x2}');

  await button(page, 'Open in Propagate').click();
  await expect(field(page, 'Model')).toContainText('(6 ∉ S ∨ 2 ∈ S ∨ 3 ∈ S)');
  await expect(row(page, 'S in LL')).toBeVisible();
});

test('Theorem 2: each conversion shows what it lets in, from either kind of bounds', async ({ page }) => {
  await open(page, { theorem: 2 });
  await expect(stage(page, 'To LL')).toContainText('12 values, 8 let in');
  await expect(stage(page, 'Back to subset')).toContainText('18 values, 6 let in');
  await button(page, 'Copies').click();
  await field(page, 'Most copies of 1').selectOption('0');
  await page.keyboard.press('Escape');
  expect(await kept(page, 'Subset bounds')).toEqual(['{2}', '{2,2}']);
  expect(await kept(page, 'To LL')).toEqual(['{2}', '{1}', '{3,3}', '{2,3}', '{2,2}']);
  await tile(row(page, 'Subset bounds'), '{2,2,3}').click();
  await expect(stage(page, 'Subset bounds')).toContainText('{2} ⊆ X ⊆ {2,2,3}');

  await field(page, 'Start from').selectOption({ label: 'An LL interval' });
  await expect(stage(page, 'To subset bounds')).toContainText('9 values, 6 let in');
  await page.getByRole('slider', { name: 'Lower end in LL interval' }).press('ArrowRight');
  expect(await kept(page, 'To subset bounds')).toEqual(['{1,2}', '{1,2,3}', '{1,2,2}', '{1,2,2,3}']);
});

test('Theorem 2: on 3 ∈ X the proof’s route prunes less than subset bounds', async ({ page }) => {
  await open(page, { theorem: 2 });
  await page.getByRole('button', { name: 'prunes less' }).click();
  await expect(stage(page, 'BC on LL')).toContainText('⟨{3}, {1,2,3}⟩');
  await expect(stage(page, 'Back to subset')).toContainText('∅ ⊆ X ⊆ {1,2,3}');
  await expect(stage(page, 'BC on subset')).toContainText('{3} ⊆ X ⊆ {1,2,3}');
  await expect(headline(page)).toContainText('it keeps 4 values more');
  await field(page, 'Constraint').fill('|X| = 3');
  await expect(headline(page)).toContainText('gives the same');
  await field(page, 'Constraint').fill('|X| = 4');
  await expect(headline(page)).toContainText('No value satisfies');
});

test('a link with text or bounds that do not fit still opens', async ({ page }) => {
  await open(page, { formula: '(a or', constraint: '9 ∈', glb: [99], lub: [] }, { universe: '{1..64:8}' });
  await expect(page.getByRole('alert')).toContainText('Expected a variable');
  await button(page, 'Theorem 2').click();
  await expect(stage(page, 'Back to subset')).toContainText('1 value, none let in');
  await expect(field(page, 'Constraint')).toHaveAttribute('aria-invalid', 'true');
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 360],
]) {
  test(`both theorems are accessible and fit, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await open(page, { constraint: '|X| = 2' });
    await expect(headline(page)).toContainText('Satisfiable');
    await expectNothingClipped(page);
    await expectTranslatable(page);
    await expectAccessible(page);
    expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
    expect(await pictureTop(page)).toBeLessThan(0.5);
    await button(page, 'Theorem 2').click();
    await expect(row(page, 'BC on LL')).toBeVisible();
    await expectNothingClipped(page);
    await expectTranslatable(page);
    await expectAccessible(page);
    expect((await controlsInSight(page)).length).toBeLessThanOrEqual(25);
    expect(await pictureTop(page)).toBeLessThan(0.5);
  });
}

test('every picture fills a slide', async ({ page }) => {
  const picture = (theorems) => ({ tab: 'theorems', theorems });
  await expectFitForSlides(page, [
    ['candidates', picture({ formula: SMALL_SATISFIABLE })],
    ['supports', picture({ formula: SMALL_SATISFIABLE })],
    ['picture', picture({})],
    ['candidates', picture({})],
    ['picture', picture({ theorem: 2 })],
    ['supports', picture({})],
    ['picture', picture({ theorem: 2, constraint: '|X| = 2' })],
  ]);
});
