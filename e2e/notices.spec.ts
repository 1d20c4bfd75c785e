import { button, expect, expectAccessible, field, linkTo, test, typeModel } from './app.ts';
import { answer, ask, openFile } from './propagation.ts';

const notice = (page) => page.getByRole('group', { name: 'Notice' });
const firstFix = (page) =>
  page
    .getByRole('group', { name: /^(Notice|Fixes)$/ })
    .getByRole('button')
    .first();

test('a pasted table keeps its reading until its fix is clicked, and Undo takes the fix back', async ({
  page,
}) => {
  await page.goto('./');
  await field(page, 'Universe').fill('apples\t3\npears\t2');
  await expect(notice(page)).toContainText('read as 4 elements');
  await expect(button(page, '16 sets')).toBeVisible();
  await expectAccessible(page);
  await firstFix(page).click();
  await expect(field(page, 'Universe')).toHaveValue('{apples:3, pears:2}');
  await expect(field(page, 'Universe')).toBeFocused();
  await expect(notice(page)).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(field(page, 'Universe')).toHaveValue('apples\t3\npears\t2');
});

test('the universe {x,y,z} suits the default set, whose errors have fixes', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Universe').fill('{x,y,z}.');
  await expect(page.getByText('3 members.')).toBeVisible();
  await field(page, 'Set S').fill('|x| =< 1');
  await firstFix(page).click();
  await expect(page.getByText('4 members.')).toBeVisible();
});

test('a model file gets its notices, and a typed value its fixes', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await openFile(page, Buffer.from('universe {1,2,2}\r\nvar A, B, C\r\nA != B != C\r\n'));
  await expect(notice(page)).toContainText('Line 3, column 1: A chain compares only neighbours');
  await button(page, 'Make them all different').click();
  await expect(notice(page)).toHaveCount(0);
  await expect(field(page, 'Model')).not.toContainText('A != B != C');

  await ask(page, '{1, 2');
  await firstFix(page).click();
  await expect(answer(page)).toContainText('Why is {1,2} still in A');
});

test('a DIMACS header that miscounts gets a notice', async ({ page }) => {
  await page.goto(linkTo({ tab: 'theorems', theorems: { theorem: 1, formula: 'p cnf 2 5\n1 2 0' } }));
  await expect(notice(page)).toContainText('The header says 5 clauses');
  await firstFix(page).click();
  await expect(field(page, 'Formula')).toHaveValue('p cnf 2 1\n1 2 0');
});

test('a first model is mended by its fixes, and an index out of range gives its case', async ({ page }) => {
  const head = 'universe {1,2,2}\nvar B[1..3]\n';
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(page, `${head}constraint forall(i in 1..3)(len(B[i]) = 2);\n|B[1]| = ‖B[2]‖ % 2`);
  await button(page, 'Write “card”').click();
  await button(page, 'Write “mod”').click();
  await expect(field(page, 'Model')).toContainText('(card(B[i]) = 2);|B[1]| = ‖B[2]‖ mod 2');
  await typeModel(page, `${head}forall(i in 1..3)(B[i] ⊆ B[i+1])`);
  await expect(page.getByRole('region', { name: 'Editor' })).toContainText(
    /Line 3, column 26: B\[4\] is out of .* Here i = 3\./,
  );
  await expect(page.getByRole('button', { name: 'Revise |B[3]| = 2 on B[3]' })).toBeVisible();
});

test('a rule in braces is the rule itself', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Set S').fill('{x : sum(x) mod 2 = 0 and 1 not in x}');
  await expect(page.getByText('6 members.')).toBeVisible();
});

test('one click rewrites a pasted MiniZinc model', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate' }));
  await typeModel(
    page,
    `include "globals.mzn";
int: n = 7;
array[1..2] of var set of 1..n: B;
constraint forall(i in 1..2)(card(B[i]) = 3);
solve satisfy;`,
  );
  await button(page, 'Rewrite all the MiniZinc').click();
  await button(page, 'To fixpoint').click();
  await expect(
    page.getByRole('heading', { name: 'In the end, LVL keeps 35 × 35 values and LL keeps 35 × 35 values.' }),
  ).toBeVisible();
});
