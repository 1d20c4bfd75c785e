import { scenarioOf } from '../src/scenario/link.ts';
import {
  button,
  domain,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  test,
} from './app.ts';
import { answer, ask, network, open, subject, story, switchOn } from './propagation.ts';
import { exported, wordsOf } from './export.ts';

const MIXED =
  'universe {1,2,2,3,3}\nint k in -3..9\nvar X\nint n in 0..1000000\nk = 2 * |X|\nk >= 3\nn = 10 * k + 1';
const ARRAYS = `universe {red:2, green:2, blue:2}
var B[1..4]
int w[1..4] in 0..6
forall(i in 1..4)(|B[i]| = w[i])
forall(e in U)(sum(i in 1..4)(B[i][e]) = 2)
forall(i in 1..3)(w[i] < w[i+1])`;

const line = (page, name) => page.getByRole('slider', { name: `${name} in LVL`, exact: true });

async function clickNumber(page, name, number) {
  await line(page, name).scrollIntoViewIfNeeded();
  const { x, y, width } = await line(page, name)
    .locator('[data-tick]')
    .getByText(number, { exact: true })
    .boundingBox();
  await page.mouse.click(x + width / 2, y);
}

test('an integer is a number line, whose numbers say why they are gone or kept', async ({ page }) => {
  await open(page, { model: MIXED, step: 2 });
  await expect(page.getByRole('region', { name: 'LVL', exact: true }).locator('h3')).toHaveText([
    'k',
    'X',
    'n',
  ]);
  await expect(story(page)).toContainText(
    'The lower bound, 3, has no support: no X within its bounds makes k = 2 * |X| hold. It rises to 4, supported by X = {3,3}.',
  );
  await expect(line(page, 'k').locator('[data-bound]')).toHaveText(['4', '8']);
  await expect(line(page, 'k').locator('[data-tick=pruned]')).toHaveText(['3', '9']);
  await clickNumber(page, 'k', '5');
  await expect(answer(page)).toContainText('It stays only because it lies between the bounds.');
  await clickNumber(page, 'k', '6');
  await expect(answer(page)).toContainText(
    'Why is 6 still in k in LVL? It has a support in every constraint on k',
  );
  await clickNumber(page, 'k', '-2');
  await expect(answer(page)).toContainText(
    'Why is -2 gone from k in LVL? At step 1 it had no support: it breaks k ≥ 3. The lower bound moved past it, to 3.',
  );
  await expectAccessible(page);
  await expectTranslatable(page);
  await button(page, 'To fixpoint').click();
  await expect(line(page, 'n').locator('[data-bound]')).toHaveText(['41', '81']);
  const { text } = await exported(page, 'Domains in LVL', 'SVG');
  expect(await wordsOf(page, text)).toEqual(expect.arrayContaining(['k', '-3', '41', '81']));
  await expect(page.getByRole('row', { name: /^k / }).getByRole('cell').last()).toHaveText('3');
});

test('an integer is split and fixed by keys, below zero too, and the link holds it', async ({ page }) => {
  await open(page, { model: 'universe {1}\nint a in -5..5\nint b in -9..9\na + b = 0', step: 2 });
  await line(page, 'a').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await button(page, 'Keep a ≤ -3').click();
  await button(page, 'To fixpoint').click();
  await expect(line(page, 'b').locator('[data-bound]')).toHaveText(['3', '5']);

  await ask(page, '6');
  await expect(page.getByRole('alert')).toContainText('a is a whole number from -5 to 5.');
  await ask(page, '-4');
  await button(page, 'Fix a = -4').click();
  await button(page, 'To fixpoint').click();
  await expect(domain(page, 'b', 'LL')).toContainText('⟨4, 4⟩');
  await expect
    .poll(() => scenarioOf(page.url()).propagate)
    .toMatchObject({ choices: [{ count: -3 }, { value: [-4] }], step: 8 });
});

test('a case of a forall has its indices filled in, marks its line, and is folded with the others', async ({
  page,
}) => {
  await open(page, { model: ARRAYS, step: 13 });
  await expect(subject(page)).toHaveText(/occ\(green, B\[1\]\) \+ .* = 2 on B\[1\] \(line 5, e = green\)$/);
  await expect(page.locator('[data-line=running]')).toHaveText(ARRAYS.split('\n')[4]);
  await switchOn(page, 'Enlarge the network');
  const folded = page.getByRole('group', { name: 'The whole network, folded' });
  await expect(folded.locator('[data-node] text')).toHaveText([
    /^\|B\[1\]\| = w\[1\]4 alike/,
    /= 23 alike/,
    /^w\[1\] < w\[2\]3 alike/,
    'B4 alike',
    'w4 alike',
  ]);
  await page.setViewportSize({ width: 360, height: 740 });
  await network(page).scrollIntoViewIfNeeded();
  await expect(network(page)).toBeInViewport();
  await expectNothingClipped(page);
});
