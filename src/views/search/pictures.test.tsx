import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { GALLERY } from '../../scenario/gallery.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { clickView } from '../../store/clicker.ts';
import { mount } from '../../testing/mount.tsx';
import { view } from './view.ts';

// A small race runs without a worker if it is over in time. The clock stands still, so that it always is.
vi.useFakeTimers({ toFake: ['Date'] });

const TINY = { steiner: { t: 2, k: 3, u: 3, b: 3, v: 2 }, fold: false };

function show(id, search, rest = {}) {
  const scenario = { tab: 'search', search, ...rest };
  const { Component } = view.pictures(completeScenario(scenario)).find((picture) => picture.id === id);
  return mount(<Component size={{ width: 800, height: 400 }} />, scenario);
}

const nodes = () => screen.getAllByRole('treeitem');

test('a tree grows by the clicker or a tap, and no node moves', () => {
  const { scene } = show('trees', { ...TINY, racers: ['LVL'], shown: 1 });
  const root = nodes()[0].getAttribute('transform');
  expect(nodes()).toHaveLength(1);
  act(() => void clickView(scene, 1));
  fireEvent.click(nodes()[0]);
  expect(screen.getByRole('status').textContent.trim()).toBe(
    'LVL, node 3. With B2 = {1,2,2}, every variable is fixed: a solution, with objective 6.',
  );
  for (const _ of [4, 5]) fireEvent.click(screen.getByRole('tree'));
  expect(screen.getByRole('status').textContent).toMatch(/^LVL, node 5\. .* That is a fail/);
  expect([nodes().length, nodes()[0].getAttribute('transform')]).toEqual([5, root]);
  act(() => void clickView(scene, 1));
  expect(screen.getByRole('status').textContent).toBe('LVL finishes with 2 fails.');
  expect(clickView(scene, 1)).toBe(false);
});

test('a link can choose a node that folding would hide', () => {
  show('trees', { ...TINY, fold: true, racers: ['LL'], node: [0, 12] });
  expect(screen.getByRole('status').textContent).toMatch(/^LL, node 13\./);
});

test('a race that the room is asked about hides its counts until the clicker reveals them', () => {
  const { scene } = show('race', TINY, { ask: true });
  const cells = () => screen.getAllByRole('cell').map((cell) => cell.textContent);
  expect(cells()).toEqual(['?', '?']);
  act(() => void clickView(scene, 1));
  expect(cells()).toEqual(expect.arrayContaining(['2', '13']));
  screen.getByText('Result for each: optimum 6.');
  expect(clickView(scene, 1)).toBe(false);
});

test.each([
  ['|X| = 2', 'exactly 1 solution'],
  ['|X| = 1', 'both solutions'],
  ['|X| < 2', 'all 3 solutions'],
  ['|X| = 3', 'no solution'],
])('the result of %s reads "%s"', (constraint, result) => {
  show('race', { model: `universe {1,2}; var X; ${constraint}`, mode: 'all', racers: ['LL'] });
  expect(screen.getAllByRole('cell').at(-1).textContent).toBe(result);
});

test('change is picked out of the whole till', () => {
  show('solution', { model: GALLERY.change.text, racers: ['LL'] });
  const till = screen.getByRole('img');
  expect([...till.querySelectorAll('bdi:not([data-left])')].map((coin) => coin.textContent).join()).toBe(
    '1,2,20,20,20',
  );
  expect(till.children).toHaveLength(12);
});
