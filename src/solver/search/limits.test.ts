import { afterEach, expect, test, vi } from 'vitest';
import { parseModel } from '../../language/model.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { start } from '../../testing/search.ts';
import { Replay } from '../replay/replay.ts';
import { solve } from '../solve.ts';

const PARITY =
  'universe {1}; int a, b, c in 0..255; (a*b*c*2 + sum(i in 1..20)((a*i + b*c) mod 7 * 2)) mod 2 = 1';

/** Each reading of this clock takes a millisecond, so only a search that keeps reading it can stop in time. */
function tickingClock() {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => now++);
}
afterEach(() => vi.restoreAllMocks());

test.each([
  ['inside a revision', PARITY, 'LL'],
  [
    'in a long sum',
    'universe {1..3:3}; var X; int k in 0..3; sum(i in 1..20000)((|X|*i + k) mod 7) = 3000',
    'LL',
  ],
  [
    'while sorting',
    'universe {1..17}; var X, Y; X ⊂ Y',
    'order(sum(e in U)(sum(f in U)(x[e]*x[f]*((e*f) mod 5))))',
  ],
])('a time limit ends a search %s', (_, text, name) => {
  const search = start(text, name, { timeLimitMs: 4 });
  tickingClock();
  expect(search.run()).toMatchObject({
    status: 'limit',
    nodes: 0,
    elapsedMs: expect.toSatisfy((ms) => ms < 8),
  });
});

test('a slice can be given a limit of its own', () => {
  const search = start(PARITY, 'LL');
  tickingClock();
  expect(search.run(1, 4).status).toBe('limit');
});

test('the guide’s time limit holds in the follower’s revisions too', () => {
  const [guide, follower] = ['LL', 'SB'].map((name) => parseRepresentation(name));
  const running = new Replay(parseModel(PARITY), guide, follower, { timeLimitMs: 4, propagation: 'quick' });
  tickingClock();
  expect(running.guide.run()).toMatchObject({ status: 'limit', nodes: 0 });
});

test('a model that is too large to search stops, and says why', () => {
  const model = parseModel('universe {1}; int k in 0..3; sum(i in 1..1000)(k * i) > 0');
  const constraints = Array(1000).fill(model.constraints[0]);
  expect(solve({ ...model, constraints }, 'LL')).toMatchObject({
    status: 'limit',
    nodes: 0,
    reason: expect.stringContaining('more than 2,000,000 symbols'),
  });
});
