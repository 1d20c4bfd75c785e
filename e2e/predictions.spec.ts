// One prediction of each kind, by touch and by keyboard. The component tests answer all of them.
import { scenarioAt } from '../src/slides/slides.ts';
import { ANSWERS } from '../src/testing/predictions.ts';
import {
  button,
  expect,
  expectAccessible,
  expectNothingClipped,
  expectTranslatable,
  field,
  linkTo,
  test,
} from './app.ts';
import { picture, slide } from './slides.ts';

const openSlide = (page, id, frame) => page.goto(linkTo(scenarioAt({ id }, frame)));
const verdict = (page) => picture(page).getByRole('status');
const option = (page, name) => picture(page).getByRole('option', { name, exact: true });
const check = async (page, press) =>
  (await button(page, 'Check').count()) > 0 && press(button(page, 'Check'));

/** The kinds whose options are buttons: tiles, several tiles, a sequence, a race and the plane. */
const WITH_BUTTONS = ['ll', 'cardinality', 'll-sort', 'boxes-race', 'fano'];

async function answerWronglyThenRightly(page, id, press, answer) {
  const [right, wrong, objection] = ANSWERS[id];
  await openSlide(page, id);
  await expect(slide(page).getByRole('heading')).toBeVisible();
  const link = page.url();
  await answer(wrong);
  await check(page, press);
  await expect(verdict(page)).toContainText('Not yet.');
  await expect(verdict(page)).toContainText(objection);
  await expectTranslatable(page);
  await expectNothingClipped(page);
  await press(button(page, 'Try again'));
  await answer(right);
  await check(page, press);
  await expect(verdict(page)).toContainText('Right.');
  expect(page.url()).toBe(link);
}

async function answerWithButtons(page, press) {
  for (const id of WITH_BUTTONS)
    await answerWronglyThenRightly(page, id, press, async (names) => {
      for (const name of names) await press(button(picture(page), name));
    });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  const tap = (target) => target.tap();

  test('a student taps tiles, a sequence, a winner, points and the lattice', async ({ page }) => {
    await answerWithButtons(page, tap);
    await answerWronglyThenRightly(page, 'lattice', tap, ([name]) => option(page, name).tap());
  });

  test('a finger drags each bound', async ({ page }) => {
    const touch = await page.context().newCDPSession(page);
    const send = (type, touchPoints) => touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    const pointIn = async (target, across = 0.5) => {
      const { x, y, width, height } = await target.boundingBox();
      return { x: x + across * width, y: y + height / 2 };
    };
    await answerWronglyThenRightly(page, 'closure-question', tap, async (names) => {
      for (const [end, name] of names.entries()) {
        const grip = page.getByRole('slider').nth(end);
        await send('touchStart', [await pointIn(grip)]);
        await send('touchMove', [await pointIn(option(page, name), end === 0 ? 0.1 : 0.9)]);
        await send('touchEnd', []);
        await expect(grip).toHaveAttribute('aria-valuetext', name);
      }
    });
  });

  test('a student mends a model, sees what it wrongly allows, and never loses its text', async ({ page }) => {
    await openSlide(page, 'model-mend');
    const model = field(page, 'Model');
    await expect(verdict(page)).toContainText('The model allows this, but each must get three pieces.');
    await expect(verdict(page)).not.toContainText('Not yet');
    await expect(page.getByRole('list', { name: 'Example' }).getByRole('img')).toHaveCount(2);
    const start = await model.inputValue();

    const unreadable = start.replace('<= 3', '=');
    await model.fill(`${unreadable})`);
    await expect(page.getByRole('alert')).toBeVisible();
    await page.reload();
    await expect(model).toHaveValue(`${unreadable})`);
    await button(page, 'Show answer').tap();
    await expect(picture(page)).toContainText('|A| = 3');
    await button(page, 'Next').tap();
    await expect(slide(page)).toContainText('One line for every box');
    await button(page, 'Back').tap();
    await expect(model).toHaveValue(`${unreadable})`);

    await model.fill(`${start}|A| = 3\nkiwi in A`);
    await expect(verdict(page)).toContainText('the model forbids it, by kiwi in A');
    await model.fill(`${start}|B| = 3`);
    await expect(verdict(page)).toContainText('Right. The model has just the 5 solutions');
    await expect(page.getByRole('table', { name: 'All solutions' }).getByRole('row')).toHaveCount(6);
    await expectTranslatable(page);
    await expectAccessible(page);
  });
});

test('the keyboard answers every kind', async ({ page }) => {
  const enter = (target) => target.press('Enter');
  await answerWithButtons(page, enter);
  await expectAccessible(page);
  await answerWronglyThenRightly(page, 'diamond-question', enter, async ([name]) => {
    const lattice = page.getByRole('listbox');
    await lattice.focus();
    const keys = name === '{1,1,2}' ? ['Up', 'Up', 'Up', 'Right'] : ['Up', 'Up', 'Up', 'Up'];
    for (const key of keys) await lattice.press(`Arrow${key}`);
    await enter(lattice);
  });
  await answerWronglyThenRightly(page, 'support-question', enter, async (names) => {
    for (const [end, name] of names.entries()) {
      const grip = page.getByRole('slider').nth(end);
      while ((await grip.getAttribute('aria-valuetext')) !== name)
        await grip.press(end === 0 ? 'ArrowRight' : 'ArrowLeft');
    }
  });
  await expectAccessible(page);
});

test('when presenting, the clicker reveals, steps, and finds an answer again on going back', async ({
  page,
}) => {
  await openSlide(page, 'vectors', 'present');
  await expect(verdict(page)).toContainText('Pick the tile of ⟨1,2⟩.');
  for (const [key, text] of [
    ['PageDown', 'which is {a,b,b}'],
    ['PageDown', 'Start from the left.'],
    ['PageUp', 'which is {a,b,b}'],
    ['PageDown', 'Start from the left.'],
    ['PageDown', 'Both have 1 of a: a tie'],
    ['PageDown', 'At b, 0 is less than 2. So {a,c,c,d} comes first'],
    ['PageDown', 'Pick the tile that comes straight after {a}.'],
  ]) {
    await page.keyboard.press(key);
    await expect(verdict(page)).toContainText(text);
  }
});
