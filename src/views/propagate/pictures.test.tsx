import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { completeScenario } from '../../scenario/schema.ts';
import { clickView } from '../../store/clicker.ts';
import { mount } from '../../testing/mount.tsx';
import { Domains } from './domains/Domains.tsx';
import { momentsOf } from './moment.ts';
import { runsIfSmall } from './runs.ts';
import { view } from './view.ts';

// The simulated page reports each cancelled animation as an error.
vi.mock('../../ui/motion.ts', async (original) => ({
  ...(await original()),
  prefersReducedMotion: () => true,
}));

const SLIDE = { width: 800, height: 400 };
const PAIR = 'universe {1,2,2}\nvar X\n|X| = 2';
const SUM = 'universe {1}\nint a, b in 1..9\na + b = 15';

const momentsAt = (step, propagate) =>
  momentsOf(runsIfSmall(completeScenario({ propagate: { beside: null, ...propagate } }).propagate), step);

test.each(view.pictures().map((picture) => [picture.id, picture]))(
  'the picture %s advances by clicker and by tap, and names the supports',
  (_, { Component }) => {
    const { scene } = mount(<Component size={SLIDE} />, { tab: 'propagate', propagate: { step: 4 } });
    act(() => void clickView(scene, 1));
    fireEvent.click(screen.getByRole('status'));
    expect(screen.getByRole('status').textContent).toBe(
      'X ∩ Y = Z prunes 7 values from X in LVL, leaving 3. The upper bound drops to {1,1,1}, supported by Y = {1,1,1} and Z = {1,1,1}.',
    );
    act(() => void clickView(scene, -1));
    expect(scene.scenario.propagate.step).toBe(5);
  },
);

test('a tap on a picture asks why, and edits nothing', () => {
  const [{ Component, steps }] = view.pictures();
  const { scene } = mount(<Component size={SLIDE} />, {
    tab: 'propagate',
    propagate: { model: PAIR, beside: null, step: 1 },
  });
  fireEvent.click(screen.getByRole('option', { name: /^∅/ }));
  expect(screen.getByRole('status').textContent).toContain('Why is ∅ gone from X in LVL? At step 1');
  expect(scene.store.getState().past).toEqual([]);
  expect(steps.last(scene.scenario)).toBe(1);
});

test('the queue lists the waiting arcs, next first', () => {
  const { Component } = view.pictures()[1];
  mount(<Component size={SLIDE} />, { tab: 'propagate', propagate: { step: 6, queue: true } });
  expect(screen.getByRole('list', { name: 'Queue' }).textContent).toBe(
    '1.|X| = 3 on X2.X ∩ Y = Z on Y3.X ∩ Y = Z on Z',
  );
});

test('subset bounds on a set show each element as in, out or undecided', () => {
  const moments = momentsAt(2, { model: 'universe {1..4}\nvar X\n1 ∈ X\n3 ∉ X', main: 'SB' });
  render(<Domains moments={moments} size={SLIDE} />);
  expect(screen.getAllByRole('img').map((element) => element.getAttribute('aria-label'))).toEqual([
    '1: in',
    '2: undecided',
    '3: out',
    '4: undecided',
  ]);
  expect(screen.getByRole('group').textContent).toContain('{1} ⊆ X ⊆ {1,2,4}');
});

function Guessing({ moments, first }) {
  const [bounds, setBounds] = useState(first);
  return (
    <>
      <Domains fills moments={moments} size={SLIDE} guess={{ variable: 0, ...bounds, onChange: setBounds }} />
      <output>{`${bounds.lower} to ${bounds.upper}`}</output>
    </>
  );
}

test('a bound of an order is guessed by key or by tap, with no scene', () => {
  render(<Guessing moments={momentsAt(0, { model: PAIR })} first={{ lower: [0, 0], upper: [1, 2] }} />);
  fireEvent.keyDown(screen.getByRole('slider', { name: 'Lower end in X in LVL' }), { key: 'ArrowRight' });
  fireEvent.click(screen.getByRole('option', { name: '{1,2}' }));
  expect(screen.getByRole('status').textContent).toBe('0,1 to 1,1');
});

test('a bound of an integer is guessed by key, and cannot pass the other', () => {
  render(<Guessing moments={momentsAt(0, { model: SUM })} first={{ lower: [1], upper: [9] }} />);
  fireEvent.keyDown(screen.getByRole('slider', { name: 'Upper end in a in LVL' }), { key: 'ArrowLeft' });
  for (const key of ['End', 'ArrowRight'])
    fireEvent.keyDown(screen.getByRole('slider', { name: 'Lower end in a in LVL' }), { key });
  expect(screen.getByRole('status').textContent).toBe('8 to 8');
});
