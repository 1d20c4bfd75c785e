import { describe, test } from 'vitest';
import { conditionsOver } from '../../../testing/arbitraries.ts';
import { checkConditions, checkForm, within } from '../../../testing/harness.ts';
import { compareIn, length, variety } from '../../../testing/oracle.ts';

const total = (m) => length(m.map((count, i) => count * (i + 1)));

/** The forms for which exact propagation is cheap, and their near misses. */
const FORMS = [
  ['X ⊎ X = Y', ([x, y]) => x.every((count, i) => 2 * count === y[i])],
  ['X ≺ Y', ([x, y], { order }) => compareIn(order, x, y) < 0],
  ['X ⪰ Y', ([x, y], { order }) => compareIn(order, x, y) >= 0],
  ['X ⪯ Y in VC', ([x, y]) => compareIn('VC', x, y) <= 0],
  ['X ⊇ C', ([x], { c }) => within(c, x)],
  ['(|X| = N and 1 in X and 2 not in X)', ([x], { n }) => length(x) === n && x[0] > 0 && x[1] === 0],
  ['2 * ||X|| = N', ([x], { n }) => 2 * variety(x) === n],
  ['sum(X) <= N + k', ([x, , , k], { n }) => total(x) <= n + k],
  ['sum(X) = sum(Y) + k', ([x, y, , k]) => total(x) === total(y) + k],
  ['|X| - X[1] >= N', ([x], { n }) => length(x) - x[0] >= n],
  ['|X| + X[1] + Y[1] = N', ([x, y], { n }) => length(x) + x[0] + y[0] === n],
  ['X[1] - X[2] + |Y| = k', ([x, y, , k]) => x[0] - x[1] + length(y) === k],
  ['2 * X[1] + 3 * Y[2] = N + k', ([x, y, , k], { n }) => 2 * x[0] + 3 * y[1] === n + k],
  ['X[1] + Y[1] + Z[2] = N', ([x, y, z], { n }) => x[0] + y[0] + z[1] === n],
  ['(1 in X) + (|Y| > 1) - (2 in Z) = k', ([x, y, z, k]) => (x[0] > 0) + (length(y) > 1) - (z[1] > 0) === k],
  ['2 * X[2] - 3 * ||Y|| + |Z| < k', ([x, y, z, k]) => 2 * x[1] - 3 * variety(y) + length(z) < k],
  ['X[1] * |Y| - 2 * ||Z|| >= k', ([x, y, z, k]) => x[0] * length(y) - 2 * variety(z) >= k],
  ['X[1] * ||Y|| + Z[2] <= N', ([x, y, z], { n }) => x[0] * variety(y) + z[1] <= n],
  ['k * |X| + Y[1] <= N - 3', ([x, y, , k], { n }) => k * length(x) + y[0] <= n - 3],
  ['C ⊆ X or |Y| = N or 1 not in X', ([x, y], { c, n }) => within(c, x) || length(y) === n || x[0] === 0],
  ['k = 1 -> (||X|| = N and 2 in X)', ([x, , , k], { n }) => k !== 1 || (variety(x) === n && x[1] > 0)],
];

describe('on random domains, every propagator keeps what it must', () => {
  test.each(FORMS)('%s', (text, holds) => checkForm(text, holds));
  test('random conditions', () => checkConditions((counts) => conditionsOver(counts, ['X', 'Y', 'Z']), 100));
});
