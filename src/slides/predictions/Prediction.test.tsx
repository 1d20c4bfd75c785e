import { act, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { clickView } from '../../store/clicker.ts';
import { mount } from '../../testing/mount.tsx';
import { ANSWERS } from '../../testing/predictions.ts';
import { LESSONS } from '../content/index.ts';
import { lessonSlide } from '../slides.ts';
import Prediction from './Prediction.tsx';

// One prediction times two searches. Here the clock counts a search's work instead, so that its winner is fixed.
const clock = vi.hoisted(() => ({ now: 0 }));
vi.mock('../../solver/solve.ts', async (original) => {
  const { solve } = await original();
  return {
    solve(model, name, options) {
      clock.now += options?.propagation === 'exact' ? 10 : 1;
      return solve(model, name, options);
    },
  };
});
vi.spyOn(performance, 'now').mockImplementation(() => clock.now);

const SIZE = { width: 800, height: 420 };
const plain = (text) => text.replaceAll('\u00A0', ' ');
const status = () => plain(screen.getByRole('status').textContent);
const labelled = (selector, name) =>
  [...document.querySelectorAll(selector)].find(
    (element) => plain(element.getAttribute('aria-label')) === name,
  );
const buttonWith = (text) => screen.queryByText(text)?.closest('button');

function open(id, isStill = false) {
  const slide = lessonSlide(id);
  return mount(<Prediction {...{ slide, isStill }} size={SIZE} />, slide.picture);
}

const byTouch = (user) => {
  const press = (target) => user.pointer({ keys: '[TouchA]', target });
  const pick = (name) => press(labelled('[role=option], button[aria-label]', name));
  return {
    press,
    pick,
    // A tap moves the nearer bound, so each goes in one tile at a time.
    async bound(slider, name, direction) {
      const target = Number(labelled('[role=option]', name).dataset.rank);
      for (let rank = Number(slider.getAttribute('aria-valuenow')); rank !== target;)
        await press(document.querySelector(`[data-rank="${(rank += direction)}"]`));
    },
  };
};

const byKeyboard = (user) => {
  async function reach(element) {
    for (let tabs = 0; document.activeElement !== element; tabs++) {
      expect(tabs).toBeLessThan(30);
      await user.tab();
    }
  }
  async function press(element) {
    await reach(element);
    await user.keyboard('{Enter}');
  }
  return {
    press,
    async pick(name) {
      const tile = labelled('[role=option]', name);
      if (!tile) return press(labelled('button[aria-label]', name));
      // On the lattice, go up from the bottom to the tile's layer, and then along it.
      const list = screen.getByRole('listbox');
      const isThere = () => list.getAttribute('aria-activedescendant') === tile.id;
      await reach(list);
      for (const key of Array(5).fill(['Left', 'Left', 'Right', 'Right', 'Up']).flat())
        if (!isThere()) await user.keyboard(`{Arrow${key}}`);
      return user.keyboard('{Enter}');
    },
    async bound(slider, name, direction) {
      await reach(slider);
      const steps = Math.abs(
        labelled('[role=option]', name).dataset.rank - slider.getAttribute('aria-valuenow'),
      );
      if (steps > 0) await user.keyboard((direction > 0 ? '{ArrowRight}' : '{ArrowLeft}').repeat(steps));
    },
  };
};

async function answer(hand, names) {
  const sliders = screen.queryAllByRole('slider');
  for (const [i, name] of names.entries())
    await (sliders.length > 0 ? hand.bound(sliders[i], name, i === 0 ? 1 : -1) : hand.pick(name));
  if (buttonWith('Check')) await hand.press(buttonWith('Check'));
}

test('every prediction has answers to be tested with', () => {
  const asked = Object.values(LESSONS).flatMap(({ slides }) => slides.filter(({ prediction }) => prediction));
  expect(Object.keys(ANSWERS)).toEqual(asked.map(({ id }) => id));
});

describe.each([
  ['touch', byTouch],
  ['keyboard', byKeyboard],
])('by %s', (_, handOf) => {
  test.each(Object.entries(ANSWERS))(
    '%s explains a wrong answer, accepts the right one, and edits nothing',
    async (id, [right, wrong, objection]) => {
      const hand = handOf(userEvent.setup({ delay: null, pointerEventsCheck: 0 }));
      const { scene } = open(id);
      const before = scene.store.getState();
      await answer(hand, wrong);
      expect(status()).toMatch(/^✗ Not yet\. .* The answer: \S/);
      expect(status()).toContain(objection);
      await hand.press(buttonWith('Try again'));
      await answer(hand, right);
      expect(status()).toMatch(/^✓ Right\. \S/);
      expect(status()).not.toContain('undefined');
      expect(scene.store.getState()).toBe(before);
    },
    30_000,
  );
});

test('the answer stands beside the student’s, and later taps change neither', async () => {
  const hand = byTouch(userEvent.setup());
  open('number-bounds');
  await hand.pick('4');
  await hand.pick('7');
  const marked = [...document.querySelectorAll('[data-outcome]')];
  expect(marked.map((each) => each.getAttribute('aria-label'))).toEqual(['4, ✗ yours', '6, answer']);
});

test('the clicker reveals the answer with no verdict, then moves on, and going back hides it', () => {
  const { scene } = open('closure-question');
  function click(direction) {
    let isUsed;
    act(() => void (isUsed = clickView(scene, direction)));
    return isUsed;
  }
  expect(document.querySelector('[data-tile=extra]')).toBeNull();
  expect([click(-1), click(1), click(1)]).toEqual([false, true, false]);
  expect(status()).toMatch(/^The closure runs from \{1\} to \{1,1\}, with 1 extra value/);
  expect(click(-1)).toBe(true);
  expect(status()).toMatch(/^Drag/);
});

test('a handout shows the answer', () => {
  open('ll', true);
  expect(labelled('button[aria-label]', '{b,b}, answer')).toBeDefined();
});
