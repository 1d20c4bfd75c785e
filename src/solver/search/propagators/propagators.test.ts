// One harness for every propagator. A constraint is a text and a plain predicate, and random domains check the rest.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ON_COUNTS } from '../../../kernel/operators.ts';
import { parseModel } from '../../../language/model.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import { conditionsOver, multisetWithin } from '../../../testing/arbitraries.ts';
import { orderInUse, REPRESENTATIONS, supportedValues } from '../../../testing/consistency.ts';
import { domainOf, modelText, valuesIn } from '../../../testing/domains.ts';
import { closureValues, compareIn, length, textOf, variety } from '../../../testing/oracle.ts';
import { ownRepresentations } from '../../../testing/ownOrders.ts';
import { integerDomain } from '../../../representations/domain.ts';
import { isWeakened } from '../../weakened.ts';
import { Store } from '../store.ts';

const RUNS = Number(process.env.RUNS ?? 1);
const UNIVERSES = [
  [2, 1, 3],
  [1, 1, 1, 1],
  [4, 3],
];
const total = (m) => length(m.map((count, i) => count * (i + 1)));
const each = (apply, ...all) => all.reduce((a, b) => a.map((count, i) => apply(count, b[i])));
const within = (a, b) => a.every((count, i) => count <= b[i]);
const same = (a, b) => String(a) === String(b);

/** Every operator in the table, in each kind of relation. */
const ON_OPERATORS = Object.entries(ON_COUNTS).flatMap(([o, apply]) => [
  [`X ${o} Y = Z`, ([x, y, z]) => same(each(apply, x, y), z)],
  [`X ${o} Y ${o} Z = C`, ([x, y, z], { c }) => same(each(apply, x, y, z), c)],
  [`Z ⊆ X ${o} Y`, ([x, y, z]) => within(z, each(apply, x, y))],
  [`X ${o} Y ⊆ C`, ([x, y], { c }) => within(each(apply, x, y), c)],
  [`|X ${o} Y| = N`, ([x, y], { n }) => length(each(apply, x, y)) === n],
  [`||X ${o} Y|| <= k`, ([x, y, , k]) => variety(each(apply, x, y)) <= k],
]);

/** The forms for which exact propagation is cheap, and their near misses. */
const FORMS = [
  ...ON_OPERATORS,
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

const casesOf = (conditionIn) =>
  fc.noBias(
    fc.constantFrom(...UNIVERSES).chain((counts) =>
      fc.record({
        counts: fc.constant(counts),
        condition: conditionIn(counts),
        members: fc.array(fc.array(multisetWithin(counts), { minLength: 1, maxLength: 3 }), {
          minLength: 3,
          maxLength: 3,
        }),
        ends: fc.tuple(fc.integer({ min: -1, max: 3 }), fc.integer({ min: -1, max: 3 })),
        nameIn: fc.oneof(
          { arbitrary: fc.constantFrom(...REPRESENTATIONS).map((name) => () => name), weight: 3 },
          {
            arbitrary: fc.constantFrom('SB', 'SB', 'SB+CR+VR', 'HYBRID').map((name) => () => name),
            weight: 3,
          },
          ownRepresentations,
        ),
      }),
    ),
  );

const SETTINGS = [
  ['exact', {}],
  ['exact', { mostRanked: 0 }],
  ['quick', {}],
  ['quick', { fewValues: 0n }],
  ['quick', { fewValues: 0n, mostRanked: 0 }],
];

/** A propagator must keep the closure of the supported values. Unless it is weakened, it must keep nothing else. */
function check({ counts, condition, members, ends, nameIn }) {
  const name = nameIn(counts);
  const [lower, upper] = ends.toSorted((a, b) => a - b);
  const model = parseModel(modelText(counts, ['X', 'Y', 'Z'], ['int k in -1..3', condition.text]));
  const representation = parseRepresentation(name, model.universe);
  const scope = new Set(model.constraints.flatMap((constraint) => constraint.scope));
  const integers = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const lists = [...members.map((some) => closureValues(counts, name, some)), integers(lower, upper)];
  const supported = supportedValues(
    lists.map((list, i) => (scope.has(i) ? list : list.slice(0, 1))),
    (tuple) => condition.of(tuple, orderInUse(name)),
  );
  const wanted = supported.map((values, i) => {
    if (values.length === 0) return [];
    if (!scope.has(i)) return lists[i];
    return i < 3 ? closureValues(counts, name, values) : integers(values[0], values.at(-1));
  });
  const domains = [
    ...members.map((some) => domainOf(model.universe, representation, some)),
    integerDomain(lower, upper),
  ];

  for (const [propagation, tuning] of SETTINGS) {
    const store = new Store(model, representation, { propagation, tuning, domains });
    let result = store.propagate();
    while (result === 'paused') result = store.propagate();
    const left = domains.map((_, i) => {
      if (result === 'failed') return [];
      const domain = store.domain(i);
      return i < 3
        ? valuesIn(counts, representation, domain)
        : integers(domain.box.least[0], domain.box.most[0]);
    });
    const isWeak =
      propagation === 'quick' &&
      model.constraints.some((constraint) =>
        isWeakened(model.universe, representation, constraint, tuning.fewValues),
      );
    expect(store.exact).toBe(!isWeak);
    const isSubset = (a, b) => a.every((value) => b.some((other) => same(value, other)));
    expect(wanted.every((values, i) => isSubset(values, left[i]) && isSubset(left[i], lists[i]))).toBe(true);
    // A conjunction is several constraints, and their fixpoint may keep more than the whole would.
    const isDecided = left.every((values) => values.length === 1);
    if (isDecided || (!isWeak && model.constraints.length === 1))
      expect(left.join(' | ')).toBe(wanted.join(' | '));
  }
}

describe('on random domains, every propagator keeps what it must', () => {
  test.each(FORMS.map((form, i) => [...form, i]))('%s', (form, holds, i) => {
    const conditionIn = (counts) =>
      fc.record({ c: multisetWithin(counts), n: fc.nat(4) }).map(({ c, n }) => ({
        text: form.replace(/\bC\b/, textOf(c)).replace('N', n),
        of: (tuple, order) => holds(tuple, { c, n, order }),
      }));
    fc.assert(fc.property(casesOf(conditionIn), check), {
      numRuns: 10 * RUNS,
      seed: fc.readConfigureGlobal().seed + i,
    });
  });

  test('random conditions', () => {
    fc.assert(
      fc.property(
        casesOf((counts) => conditionsOver(counts, ['X', 'Y', 'Z'])),
        check,
      ),
      { numRuns: 100 * RUNS },
    );
  });
});
