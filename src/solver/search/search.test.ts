import { describe, expect, test, vi } from 'vitest';
import { steiner } from '../../scenario/problems/steiner.ts';
import { inSlices, start, STARVED } from '../../testing/search.ts';

test('spare copies leave the search on ranks, where it tries no more tuples', () => {
  const { text } = steiner({ t: 3, k: 4, u: 5, b: 5, v: 3 });
  const [few, many] = [4, 25].map((copies) =>
    inSlices(start(text.replace('1..5:4', `1..5:${copies}`), 'LVL')),
  );
  expect(many).toMatchObject({ status: 'optimal', fails: 12_196, slices: few.slices });
});

test('a variable may have more constraints of its own than are folded together', () => {
  const lines = [0, 1, 2, 3, 5, 6].map((n) => `|X| != ${n}`).join('\n');
  expect(start(`universe {1:3, 2:3}\nvar X\n${lines}`, 'VL', { mode: 'all' }).run().solutions).toBe(3);
});

test('a revision that runs out of work is reported', () => {
  const text = 'universe {1:3, 2:3}\nvar X, Y\nX ⊂ Y';
  expect(start(text, 'LL').run().exact).toBe(true);
  expect(STARVED.map((tuning) => start(text, 'LL', { tuning }).run().exact)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

describe('slices and limits', () => {
  const { text } = steiner({ t: 3, k: 4, u: 4, b: 4, v: 2 });
  // Each bound moves one value at a time through 9^64 of them, so the root node never ends.
  const creeping = 'universe {1..64:8}\nvar X, Y\nX ≺ Y\nY ≺ X';

  test.each([{}, { mostRanked: 0 }])('pausing at every chance changes nothing: %o', (tuning) => {
    const search = start(text, 'LVL', { tuning });
    let slices = 1;
    while (search.run(0).status === 'running') slices++;
    expect(slices).toBeGreaterThan(3);
    expect(search.progress()).toMatchObject({ status: 'optimal', fails: 281, best: { objective: 12 } });
  });

  test('a stopped search keeps its best solution, unproved, and stays stopped', () => {
    const search = start(text, 'LL');
    while (!search.run(0).best);
    const before = search.progress();
    search.stop();
    expect(search.run()).toMatchObject({ status: 'limit', best: before.best, nodes: before.nodes });
  });

  test('a node limit is met exactly', () => {
    expect(start(text, 'LL', { nodeLimit: 100 }).run()).toMatchObject({ status: 'limit', nodes: 100 });
  });

  test.each([creeping, creeping.replace('64:8', '5:7')])('one long node can be interrupted', (model) => {
    expect(start(model, 'LL').run(0)).toMatchObject({ status: 'running', nodes: 0 });
  });

  test('the time limit counts slices and not the pauses between them', () => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now++);
    const search = start(creeping, 'LL', { timeLimitMs: 10 });
    const first = search.run(3).status;
    now += 1000;
    const statuses = [first, search.run(3).status, search.run().status];
    clock.mockRestore();
    expect(statuses).toEqual(['running', 'running', 'limit']);
  });
});
