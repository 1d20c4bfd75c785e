import { expect, test } from '@playwright/test';
import { button, expectAccessible, position } from './app.ts';

const card = (page) => page.getByRole('dialog', { name: /^Glossary: / });
const word = (page, text) => page.getByRole('term').getByText(text, { exact: true }).first();

test('the first screen says what it is for, reads the rule aloud and credits the paper', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByText('A solver stores only the first and last')).toBeInViewport();
  await expect(page.getByRole('link', { name: 'Law, Lee, Woo and Walsh' })).toBeInViewport();
  await expect(page.getByText('if it has exactly 2 different elements.')).toBeInViewport();
  await page.getByLabel('Set S', { exact: true }).fill('|x| <= 1 or 3 in x');
  await expect(page.getByText('if it has at most 1 element, counting repeats or it holds 3.')).toBeVisible();
});

test('a term opens its card by hover and by keyboard, and the example is live', async ({ page }) => {
  await page.goto('./');
  await word(page, 'extra values').hover();
  await expect(card(page)).toContainText('the closure of 2 members has 3 values, 1 of them extra');
  await button(card(page), '{1,2}').click();
  await expect(card(page)).toContainText('the closure of 3 members has 3 values, so it is exact');
  await expectAccessible(page);
  await page.mouse.move(700, 5);
  await expect(card(page)).toHaveCount(0);

  await word(page, 'variety').press('Enter');
  await expect(card(page)).toBeFocused();
  await expect(card(page)).toContainText('It is not its size');
  await page.keyboard.press('Escape');
  await expect(card(page)).toHaveCount(0);
  await expect(word(page, 'variety')).toBeFocused();
});

test('a pointer that rests on a term leaves an open menu open', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Examples').click();
  const watch = await page.evaluateHandle(() => ({
    asked: new Promise((resolve) =>
      new MutationObserver((changes) => {
        if (changes.some(({ addedNodes }) => addedNodes[0]?.matches?.('[role=dialog]'))) resolve();
      }).observe(document.body, { childList: true, subtree: true }),
    ),
  }));
  await word(page, 'multisets').hover();
  await watch.evaluate(({ asked }) => asked);
  await expect(button(page, 'Table 1, as printed')).toBeVisible();
  await expect(card(page)).toHaveCount(0);
});

test('the list leads with the terms in view, those of the model’s text too', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Propagate').click();
  await expect(position(page)).toBeVisible();
  await page.keyboard.press('g');
  const list = page.getByRole('dialog', { name: 'Glossary', exact: true });
  await button(list.getByLabel('In this view'), '∩').click();
  await expect(list).toContainText('{1,1} ∩ {1,2} = {1}');
  await expect(button(list.getByLabel('Elsewhere'), 'density')).toBeVisible();
  await expect(list).toContainText('A Comparison of Lex Bounds');
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a tap opens a card that is wholly in sight', async ({ page }) => {
    await page.goto('./');
    await expect(
      page.getByText('A multiset is in S if it has exactly 2 different elements.'),
    ).toBeInViewport();
    await word(page, 'lex').tap();
    await expect(card(page)).toContainText('Dictionary order');
    await expect(card(page)).toBeInViewport({ ratio: 1 });
  });
});
