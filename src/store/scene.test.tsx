import { within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expose } from 'comlink';
import { expect, test, vi } from 'vitest';
import { mount } from '../testing/mount.tsx';
import { view as orders } from '../views/orders/view.ts';
import { defineJob, useJob } from './job.ts';

test('of two scenes on one page, one is edited and undone without touching the other', async () => {
  const left = mount(<orders.Page />, { universe: '{a, b}' });
  const right = mount(<orders.Page />, { universe: '{c, d}' });
  const [before, shown] = [right.scene.store.getState(), right.container.textContent];
  const field = within(left.container).getByDisplayValue('{a, b}');

  await userEvent.tripleClick(field);
  await userEvent.paste('{a, a, b}');
  expect(left.scene.scenario.universe).toBe('{a, a, b}');
  await userEvent.paste(' {');
  expect(left.scene.store.getState().drafts.universe).toBe('{a, a, b} {');
  right.scene.undo();

  expect(left.scene.scenario.universe).toBe('{a, a, b}');
  expect(right.scene.store.getState()).toBe(before);
  expect(right.container.textContent).toBe(shown);
});

test('each scene has its own worker, which ends when that scene is unmounted', async () => {
  const workers = [];
  const doubling = defineJob(() => {
    const { port1, port2 } = new MessageChannel();
    expose((n) => 2 * n, port2);
    workers.push(Object.assign(port1, { terminate: vi.fn(() => port1.close()) }));
    return port1;
  });
  const Double = ({ n }) => useJob(doubling, n).result;
  const [first, second] = [mount(<Double n={2} />), mount(<Double n={5} />)];
  await within(first.container).findByText('4');
  await within(second.container).findByText('10');

  first.unmount();
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});

test('a job goes on until the last component that waits for it has gone', () => {
  const terminate = vi.fn();
  const endless = defineJob(() => Object.assign(new MessageChannel().port1, { terminate }));
  const runner = endless(mount(null).scene);
  const [first, second] = [runner.want(1), runner.want(1)];
  first();
  expect([runner.store.getState().status, terminate.mock.calls.length]).toEqual(['running', 0]);
  second();
  expect([runner.store.getState().status, terminate.mock.calls.length]).toEqual(['idle', 1]);
});
