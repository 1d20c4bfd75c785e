import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  field,
  linkTo,
  namesOf,
  row,
  test,
  tile,
} from './app.ts';

const open = (page, theorems, rest = {}) => page.goto(linkTo({ tab: 'theorems', theorems, ...rest }));
const moral = (page) => page.locator('.moral');
const stage = (page, name) => page.getByRole('group', { name, exact: true });
const kept = (page, name) => namesOf(row(page, name).getByRole('option', { selected: true }));
const elements = (page, bound, standing) =>
  page.getByRole('img', { name: bound }).locator(`.element.${standing}`);

test('Theorem 1: the LL lower bound decides a formula, and subset bounds stay open', async ({ page }) => {
  await open(page, {});
  await expect(moral(page)).toContainText('✓ Satisfiable');
  await expect(elements(page, 'LL lower bound', 'in')).toHaveText(['2', '4', '6', '7', '9–12']);
  await expect(elements(page, 'Subset bounds', 'open')).toHaveCount(8);

  await button(page, 'Unsatisfiable').click();
  await expect(moral(page)).toContainText('✗ Unsatisfiable');
  await expect(
    page.getByRole('img', { name: 'LL lower bound holds 5 literals for 4 variables' }),
  ).toBeVisible();
  await expect(elements(page, 'Subset bounds', 'open')).toHaveCount(8);

  await field(page, 'Formula').fill('c two clauses\np cnf 2 2\n-1 0\n1 -2 0');
  await expect(moral(page)).toContainText('x1 = false and x2 = false');
  await field(page, 'Formula').fill('(a or b) and (a or');
  await expect(page.getByRole('alert')).toContainText('Column 19: Expected a variable');
  await expect(moral(page)).toContainText('x1 = false and x2 = false');

  await button(page, 'Open in Propagate').click();
  await expect(field(page, 'Model')).toContainText('(6 ∉ S ∨ 2 ∈ S ∨ 3 ∈ S)');
  await expect(row(page, 'S in LL')).toBeVisible();
});

test('Theorem 2: each conversion shows what it lets in, from either kind of bounds', async ({ page }) => {
  await open(page, { theorem: 2 });
  await expect(stage(page, 'To LL')).toContainText('12 values, 8 let in');
  await expect(stage(page, 'Back to subset')).toContainText('18 values, 6 let in');
  await field(page, 'Most copies of 1').selectOption('0');
  expect(await kept(page, 'Subset bounds')).toEqual(['{2}', '{2,2}']);
  expect(await kept(page, 'To LL')).toEqual(['{2}', '{1}', '{3,3}', '{2,3}', '{2,2}']);
  await tile(row(page, 'Subset bounds'), '{2,2,3}').click();
  await expect(stage(page, 'Subset bounds')).toContainText('{2} ⊆ X ⊆ {2,2,3}');

  await button(page, 'An LL interval').click();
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
  await expect(moral(page)).toContainText('it keeps 4 values more');
  await field(page, 'Constraint').fill('|X| = 3');
  await expect(moral(page)).toContainText('gives the same');
  await field(page, 'Constraint').fill('|X| = 4');
  await expect(moral(page)).toContainText('No value satisfies');
});

test('a link with text or bounds that do not fit still opens', async ({ page }) => {
  await open(page, { formula: '(a or', constraint: '9 ∈', glb: [99], lub: [] }, { universe: '{1..64:8}' });
  await expect(page.getByRole('alert')).toContainText('Expected a variable');
  await button(page, 'Theorem 2').click();
  await expect(stage(page, 'Back to subset')).toContainText('1 value, none let in');
  await expect(field(page, 'Constraint')).toHaveAttribute('aria-invalid', 'true');
});

for (const [colorScheme, width] of [
  ['light', 1024],
  ['dark', 360],
]) {
  test(`both theorems are accessible and fit, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    await open(page, { constraint: '|X| = 2' });
    await expect(moral(page)).toContainText('Satisfiable');
    await expectNothingClipped(page);
    await expectAccessible(page);
    await button(page, 'Theorem 2').click();
    await expect(row(page, 'BC on LL')).toBeVisible();
    await expectNothingClipped(page);
    await expectAccessible(page);
  });
}
