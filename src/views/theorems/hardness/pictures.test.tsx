import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { SMALL_SATISFIABLE, SMALL_UNSATISFIABLE, UNSATISFIABLE } from '../../../scenario/theorems.ts';
import { clickView } from '../../../store/clicker.ts';
import { mount } from '../../../testing/mount.tsx';
import { BOUNDS, CANDIDATES, SUPPORTS } from './pictures.tsx';

const SLIDE = { width: 800, height: 400 };
const show = ({ Component }, theorems, size = SLIDE, rest = {}) =>
  mount(<Component size={size} />, { tab: 'theorems', theorems, ...rest });
const states = () =>
  [...document.querySelectorAll('[data-candidate]')].map((each) => each.getAttribute('data-candidate'));
const elements = (name, state) =>
  [...screen.getByRole('img', { name }).querySelectorAll(`[data-element=${state}]`)].map(
    (each) => each.textContent,
  );

test('the clicker tries one set at a time, with the reason, and stops at the lower bound', () => {
  const { scene } = show(CANDIDATES, { formula: SMALL_SATISFIABLE, step: 0 });
  expect(states()).toEqual(Array(9).fill('untried'));
  const reasons = [1, 2, 3].map(() => {
    act(() => void clickView(scene, 1));
    return screen.getByRole('status').textContent.replace(/\s/g, ' ');
  });
  expect(reasons).toEqual([
    '{a, b} is refused: it makes ¬a ∨ ¬b false.',
    '{a, ¬b} is refused: it makes ¬a ∨ b false.',
    '{¬a, b} is accepted: it makes every clause true.',
  ]);
  expect(states().slice(0, 4)).toEqual(['refused', 'refused', 'bound', 'untried']);
  expect(clickView(scene, 1)).toBe(false);
});

test('while the room is asked, nothing is marked until the clicker reveals it', () => {
  const { scene } = show(CANDIDATES, { formula: SMALL_UNSATISFIABLE }, SLIDE, { ask: true });
  expect(new Set(states())).toEqual(new Set(['untried']));
  act(() => void clickView(scene, 1));
  expect(states().indexOf('bound')).toBe(4);
  expect(clickView(scene, 1)).toBe(false);
});

test.each([SLIDE, { width: 340, height: 400 }])(
  'the lower bound of a long formula is in sight at %o',
  (size) => {
    const longest = Array.from({ length: 24 }, (_, i) => `${i % 2 ? '-' : ''}${((i >> 1) % 6) + 1}`).join(
      '\n',
    );
    for (const formula of [UNSATISFIABLE, longest]) {
      const { unmount } = show(CANDIDATES, { formula }, size);
      expect(states()).toContain('bound');
      const [, , width, height] = screen.getByRole('group').getAttribute('viewBox').split(' ').map(Number);
      expect(width).toBeLessThanOrEqual(size.width + 0.01);
      expect(height).toBeLessThanOrEqual(size.height + 0.01);
      unmount();
    }
  },
);

test('subset bounds look the same whether or not the formula can be satisfied', () => {
  const [satisfiable, unsatisfiable] = [SMALL_SATISFIABLE, SMALL_UNSATISFIABLE].map(
    (formula) => show(SUPPORTS, { formula }).container,
  );
  expect(satisfiable.innerHTML).toBe(unsatisfiable.innerHTML);
  expect(satisfiable.querySelectorAll('[data-element=undecided]')).toHaveLength(4);
});

test('the lower bound holds one literal more if the formula cannot be satisfied', () => {
  const { unmount } = show(BOUNDS, {});
  expect(elements(/^LL lower bound: 4 literals/, 'in')).toEqual(['a', 'b', 'c', '¬d']);
  expect(elements('Subset bounds: 8 of 8 undecided', 'undecided')).toHaveLength(8);
  unmount();
  show(BOUNDS, { formula: UNSATISFIABLE });
  expect(elements('LL lower bound: 5 literals for 4 variables', 'in')).toHaveLength(5);
  expect(elements('Subset bounds: 8 of 8 undecided', 'undecided')).toHaveLength(8);
});
