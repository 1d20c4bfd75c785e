import { readFileSync } from 'node:fs';
import { act, fireEvent, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORDER_NAMES } from '../../kernel/order.ts';
import { clickView } from '../../store/clicker.ts';
import { withInputs } from '../../store/inputs.ts';
import { mount } from '../../testing/mount.tsx';
import { OrdersPicture, TilesPicture } from './OrdersPicture.tsx';

const EXPECTED = JSON.parse(readFileSync('src/testing/expected/orders.json', 'utf8'));
const WIDE = { width: 2400, height: Infinity };

const optionsIn = (name) => [...screen.getByLabelText(name).querySelectorAll('[role=option]')];
const labelsIn = (name) => optionsIn(name).map((option) => option.getAttribute('aria-label'));
const closureIn = (name) => screen.getByLabelText(`Closure in ${name}`).textContent;

test.each(['timeline', 'wrapped'])('the %s layout lists the expected orders', async (layout) => {
  for (const { universe, order, values } of EXPECTED) {
    const { unmount } = mount(<OrdersPicture size={WIDE} />, {
      universe,
      orders: { set: '', rows: [order], layout },
    });
    await screen.findByLabelText(order, {}, { timeout: 20_000 });
    expect(labelsIn(order)).toEqual(values.with(0, '∅'));
    unmount();
  }
});

test.each([
  ['{1}, {2,2}, {2,3}', '4 1 extra|3 exact|4 1 extra|4 1 extra|7 4 extra|9 6 extra|8 5 extra|8 5 extra'],
  ['{2,2}, {3,3}', '3 1 extra|3 1 extra|2 exact|2 exact|4 2 extra|3 1 extra|2 exact|2 exact'],
  ['|x| = 3', '5 exact|8 3 extra|5 exact|6 1 extra|5 exact|8 3 extra|5 exact|6 1 extra'],
  ['||x|| = 2', '10 2 extra|8 exact|9 1 extra|8 exact|13 5 extra|8 exact|9 1 extra|8 exact'],
])('the worked example %s has its closures in all eight orders', (set, closures) => {
  mount(<OrdersPicture size={WIDE} />, { orders: { set, rows: [...ORDER_NAMES] } });
  expect(ORDER_NAMES.map((name) => /^.*?(extra|exact)/.exec(closureIn(name))[0])).toEqual(
    closures.split('|'),
  );
});

test.each([
  [800, 400],
  [360, 400],
  [1400, 300],
])('at %i by %i the bounds and an extra value are drawn, wherever the viewport was', (width, height) => {
  const orders = { set: '|x| = 20 and ‖x‖ = 3', centre: '99000', zoom: 3 };
  mount(<OrdersPicture size={{ width, height }} />, { universe: '{1..5:10}', orders });
  expect(labelsIn('LL')).toEqual(
    expect.arrayContaining(['{3,4:9,5:10}', '{3:10,5:10}, extra value', '{1:10,2:9,3}']),
  );
  expect(screen.queryByRole('button')).toBeNull();
});

test('a closure that is asked for is hidden until the clicker reveals it', () => {
  const { scene, container } = mount(<OrdersPicture size={WIDE} />, { ask: true, orders: { rows: ['LL'] } });
  expect(container.querySelectorAll('[data-tile=member]')).toHaveLength(8);
  expect(container.querySelector('[data-interval], [data-tile=extra]')).toBeNull();
  act(() => void clickView(scene, 1));
  expect(closureIn('LL')).toContain('keeps 10 · 2 extra');
});

test('bare tiles have no name, band or frame, and can show their vectors', () => {
  const { container } = mount(<TilesPicture size={WIDE} />, {
    universe: '{a, b, b}',
    orders: { rows: ['LL'], vectors: true },
  });
  expect(optionsIn('LL').map(({ textContent }) => textContent)).toEqual([
    '∅⟨0,0⟩',
    'b⟨0,1⟩',
    'a⟨1,0⟩',
    'b,b⟨0,2⟩',
    'a,b⟨1,1⟩',
    'a,b,b⟨1,2⟩',
  ]);
  expect(container.querySelector('h3, [data-band], [data-interval]')).toBeNull();
});

test('subset bounds on sets say which elements are in, undecided and out', () => {
  mount(<OrdersPicture size={WIDE} />, {
    universe: '{1..5}',
    orders: { set: '{1,2}, {1,3,4}', rows: ['SB', 'Def1'] },
  });
  expect(closureIn('SB')).toContain('{1} ⊆ X ⊆ {1,2,3,4}in: 1;\nundecided: 2, 3, 4;\nout: 5');
  expect(screen.getByRole('heading', { name: 'length-lex' }).parentElement.textContent).toContain(
    'Gervet and Van Hentenryck',
  );
});

test.each(['{1}, {9}, {2,2}', '{1}, {1,1,1}, {2,2}', 'S = {{1}, {2,2}, {9}}'])(
  'a click keeps the members of %s that fit',
  (set) => {
    const { scene } = mount(<OrdersPicture size={WIDE} />, { orders: { rows: ['LL'] } });
    act(() => scene.edit(withInputs('orders', { set })));
    const list = within(screen.getByLabelText('LL'));
    expect(list.getAllByRole('option', { selected: true })).toHaveLength(2);
    fireEvent.click(list.getByLabelText('{3}'));
    expect(scene.scenario.orders.set).toBe('{1}, {2,2}, {3}');
    act(() => scene.undo());
    expect(scene.scenario.orders.set).toBe(set);
  },
);

test.each(['wrapped', 'table'])(
  'the %s layout shows S on a slide, wherever the viewport was',
  async (layout) => {
    const orders = { set: '|x| = 20', rows: ['LL'], layout };
    mount(<OrdersPicture size={{ width: 800, height: 400 }} />, { universe: '{1..5:10}', orders });
    const members = await screen.findAllByRole(
      layout === 'table' ? 'row' : 'option',
      { selected: true },
      { timeout: 20_000 },
    );
    expect(members[0].textContent).toContain('4¹⁰,5¹⁰');
  },
);
