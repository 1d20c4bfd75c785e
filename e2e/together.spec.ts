import { EXAMPLE_MODELS } from '../src/scenario/models.ts';
import v1 from '../src/testing/pinned/v1.json' with { type: 'json' };
import { button, expect, field, linkTo, position, row, test, tile } from './app.ts';
import { network, story, subject, switchOn } from './propagation.ts';

const beside = (page) => page.getByRole('region', { name: /, beside it$/ });

test('two representations revise the same arc, and one with nothing to do says so', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate', propagate: { step: 3 } }));
  await expect(story(page)).toContainText('LL prunes 54 values, leaving 10.');
  await button(page, 'Step').click();
  await expect(story(page)).toContainText('In LL nothing moves.');
  await button(page, 'Step').click();
  await expect(story(page)).toContainText('LL has nothing to do: this arc is already consistent.');
  await expect(beside(page)).toContainText('nothing to do on this arc');
  await button(page, 'Step').click();
  await expect(subject(page)).toHaveText('LVL · X ∩ Y = Z on X');
  await expect(beside(page)).toContainText('revising X ∩ Y = Z on X');
  await button(page, 'Fine step').click();
  await expect(beside(page)).not.toContainText('revising');
});

test('the second goes on when the first is done, and its answers lead to its own steps', async ({ page }) => {
  await page.goto(linkTo({ tab: 'propagate', propagate: { main: 'LL', beside: 'LVL', step: 8 } }));
  await expect(story(page)).toContainText('LL has nothing to do');
  await expect(network(page)).toContainText('LVL');
  await tile(row(page, 'X in LVL'), '{1,3,3}').click();
  await button(page, 'Go to step 5').click();
  await expect(subject(page)).toHaveText('LVL · X ∩ Y = Z on X');
  await expect(field(page, 'Representation')).toHaveValue('LL');

  await page.goto(
    linkTo({ tab: 'propagate', propagate: { model: EXAMPLE_MODELS.wipeOut.model, beside: 'SB', step: 99 } }),
  );
  await expect(beside(page)).toContainText('Fixpoint');
});

test('an old link keeps its own pace until the two are stepped together', async ({ page }) => {
  await page.goto(`./#${v1.links['the paper’s propagation'].link.split('#')[1]}`);
  await expect(position(page)).toHaveText('step 5.1 of 10');
  await button(page, 'Step').click();
  await expect(subject(page)).toHaveText('LVL · |Z| = 3 on Z');
  await expect(beside(page)).toContainText('revising X ∩ Y = Z on X');
  await switchOn(page, 'Step together');
  await expect(beside(page)).toContainText('nothing to do on this arc');
});
