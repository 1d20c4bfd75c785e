import { allMultisets, closureValues, textOf } from '../src/testing/oracle.ts';
import {
  button,
  domain,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  linkTo,
  namesOf,
  openExample,
  row,
  test,
  tile,
} from './app.ts';
import { chooseLayout, closureIn } from './orders.ts';
import { switchOn } from './propagation.ts';
import { exported, wordsOf } from './export.ts';

const onLattice = (orders, rest = {}) => linkTo({ ...rest, orders: { layout: 'lattice', ...orders } });

test('the lattice shows two closures, and a click or a key edits S', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'The lattice: a diamond and a path');
  await expect(closureIn(page, 'SB')).toContainText('keeps 8 · 5 extra');
  await expect(closureIn(page, 'SB')).toContainText('a diamond under ⊆, from ∅ to {1,2,3}');
  await expect(closureIn(page, 'LVL')).toContainText('its stretch from {2,3} to {1,2}');
  await expectTranslatable(page);
  await expectAccessible(page);

  await tile(row(page, 'SB'), '{3}').click();
  await expect(field(page, 'Set S')).toHaveValue('{1,2}, {1,3}, {2,3}, {3}');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(tile(row(page, 'LVL'), '∅')).toHaveAttribute('aria-selected', 'true');
  await expect(closureIn(page, 'LVL')).toContainText('its stretch from ∅ to {1,2}');
  const words = await wordsOf(page, (await exported(page, 'The lattice', 'SVG')).text);
  expect(words).toEqual(expect.arrayContaining(['SB', 'LVL', '1,2,3']));
});

test('the hatched nodes are the extra values, in every kind of representation', async ({ page }) => {
  const members = [
    [1, 0, 0],
    [0, 1, 1],
    [1, 2, 0],
  ];
  for (const lattice of [
    ['SB+CR+VR', 'VLC'],
    ['HYBRID', 'LL+VC'],
  ]) {
    await page.goto(onLattice({ lattice, set: members.map(textOf).join(', ') }, { universe: '{1,2,2,3}' }));
    for (const name of lattice) {
      await expect(row(page, name).getByRole('option')).toHaveCount(allMultisets([1, 2, 1]).length);
      const kept = await namesOf(
        row(page, name).locator('[role=option]:has([data-tile=extra], [data-tile=member])'),
      );
      const expected = closureValues([1, 2, 1], name, members).map((m) => textOf(m).replace('{}', '∅'));
      expect(kept.toSorted()).toEqual(expected.toSorted());
    }
  }
});

test('a hundred nodes keep their labels on a phone, and a larger universe is sent elsewhere', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(onLattice({ set: '|x| = 4' }, { universe: '{1:4, 2:4, 3:3}' }));
  await expect(row(page, 'SB').locator('[data-tile]:has(text)')).toHaveCount(100);
  await expectNothingClipped(page);
  await field(page, 'Universe').fill('{1..5:10}');
  await expect(page.getByText('up to 150 multisets, and this universe has 161,051')).toBeVisible();
  await button(page, 'Show the closures').click();
  await expect(page.getByRole('group', { name: 'Closure in SB' })).toBeVisible();
});

test('in Propagate a domain shrinks on the lattice, and a node says why it is gone', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate', propagate: { beside: 'SB' } }));
  await switchOn(page, 'Lattice');
  await expect(domain(page, 'X', 'LVL')).toContainText('64 of 64 values');
  await button(page, 'Step').click();
  await expect(domain(page, 'X', 'LVL')).toContainText('54 pruned by this step · 10 of 64 values');
  const draw = async (variable) => {
    await button(page, 'Options').click();
    await field(page, 'On the lattice').selectOption(variable);
    await page.keyboard.press('Escape');
  };
  await draw('the one being revised');
  await button(page, 'Step').click();
  await expect(domain(page, 'Y', 'LVL')).toContainText('54 pruned by this step');
  await button(page, 'To fixpoint').click();
  await draw('Z');
  await expect(domain(page, 'Z', 'LVL').getByRole('option', { selected: true })).toHaveCount(3);
  await expect(domain(page, 'Z', 'SB')).toContainText('64 of 64 values');
  await tile(row(page, 'Z in LVL'), '{1,2}').click();
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('|Z| = 3');
  await expectAccessible(page);
});

test('two chosen rows become the two lattices', async ({ page }) => {
  await page.goto(linkTo({ orders: { rows: ['SB', 'VL'] } }));
  await chooseLayout(page, 'Lattice');
  await expect(page.locator('[data-picture]').getByRole('heading')).toHaveText(['SB', 'VL']);
});
