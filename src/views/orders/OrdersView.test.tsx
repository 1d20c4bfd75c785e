import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { mount } from '../../testing/mount.tsx';
import OrderChooser from './OrderChooser.tsx';
import { OrdersView } from './OrdersView.tsx';

const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

test.each([
  [{ set: '' }, 'Four ways to sort 18 multisets.'],
  [
    { set: '{2,3}, {1,3}', rows: ['LL', 'VL'] },
    'Of two ways to sort 18 multisets, none keeps the 2 in S side by side.',
  ],
  [
    { set: '|x| = 3', rows: ['LL', 'LVL'] },
    'Of two ways to sort 18 multisets, each keeps the 5 in S side by side.',
  ],
  [{ rows: ['LVL'] }, 'This way to sort 18 multisets puts 1 other among the 8 in S.'],
  [{ rows: ['SB', 'VL'] }, 'Of two ways to put bounds on 18 multisets, one keeps only the 8 in S.'],
])('the headline of %j is: %s', (orders, headline) => {
  mount(<OrdersView />, { orders });
  expect(screen.getByRole('heading', { level: 2 }).textContent).toBe(headline);
});

test('where every element has one copy, the page speaks of sets', () => {
  const { container } = mount(<OrdersView />, { universe: '{1..4}', orders: { set: '|x| = 2' } });
  expect(container.textContent).toContain('keep the sets of length 2 together');
  expect(container.textContent).not.toMatch(/multiset/i);
});

const [A, B, C] = ['order(|x|, lex)', 'order(|x|, colex)', 'order(|x|, -colex)'];
const TWO_ORDERS = {
  orders: {
    own: [
      { name: 'First', definition: A },
      { name: 'Second', definition: B },
    ],
    rows: [A, B],
    building: 0,
  },
  compare: { a: A, b: B, linked: [A, B] },
  propagate: { main: A, beside: B },
  search: { racers: [A, { representation: B, propagation: 'quick' }] },
};

test.each([
  ['typing', () => type('Typed', B), () => type('Typed', C)],
  ['buttons', () => press('colex'), () => press('-colex')],
])(
  'an order that passes through another’s definition by %s keeps its place in every view',
  async (_, collide, part) => {
    const { scene } = mount(<OrdersView />, TWO_ORDERS);
    const builder = await screen.findByLabelText('Order builder', {}, { timeout: 20_000 });
    collide();
    expect(builder.textContent).toContain('Second has this definition already');
    expect(screen.getByLabelText('Typed').value).toBe(B);
    expect(scene.scenario).toMatchObject(TWO_ORDERS);
    part();
    expect(builder.textContent).not.toContain('already');
    expect(scene.scenario).toMatchObject(JSON.parse(JSON.stringify(TWO_ORDERS).replaceAll(A, C)));
  },
);

test('the name of an order of one’s own in Set S is offered its definition', () => {
  const { scene } = mount(<OrdersView />, { orders: { own: TWO_ORDERS.orders.own } });
  type('Set S', '{3}..{2,2} in First');
  fireEvent.click(screen.getByRole('group', { name: 'Fixes' }).querySelector('button'));
  expect(scene.scenario.orders.set).toBe(`{3}..{2,2} in ${A}`);
});

test('a ninth order, and hiding the last row, are refused with the reason', () => {
  const { scene } = mount(<OrderChooser close={() => {}} />, { orders: { rows: ['LL'] } });
  press('LL');
  expect(screen.getByRole('alert').textContent).toContain('One row must stay');
  for (let i = 0; i < 9; i++) fireEvent.click(screen.getByText('New order'));
  expect(scene.scenario.orders.own).toHaveLength(8);
  expect(screen.getAllByRole('alert')[0].textContent).toContain('There is room for 8 orders of your own');
});
