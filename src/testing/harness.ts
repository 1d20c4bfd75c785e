// One harness for every propagator. A constraint is a text and a plain predicate, and random domains check the rest.
import fc from 'fast-check';
import { expect } from 'vitest';
import { parseModel } from '../language/model.ts';
import { integerDomain } from '../representations/domain.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { Store } from '../solver/search/store.ts';
import { isWeakened } from '../solver/weakened.ts';
import { multisetWithin } from './arbitraries.ts';
import { orderInUse, REPRESENTATIONS, supportedValues } from './consistency.ts';
import { domainOf, modelText, valuesIn } from './domains.ts';
import { closureValues, textOf } from './oracle.ts';
import { ownRepresentations } from './ownOrders.ts';

const RUNS = Number(process.env.RUNS ?? 1);
const UNIVERSES = [
  [2, 1, 3],
  [1, 1, 1, 1],
  [4, 3],
];

export const within = (a, b) => a.every((count, i) => count <= b[i]);
export const same = (a, b) => String(a) === String(b);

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

/** `conditionIn` gives random conditions on X, Y, Z and an integer k, for a universe's counts. */
export function checkConditions(conditionIn, numRuns, seed = fc.readConfigureGlobal().seed) {
  fc.assert(fc.property(casesOf(conditionIn), check), { numRuns: numRuns * RUNS, seed });
}

/** In the text, C stands for a random multiset and N for a random number. */
export function checkForm(text, holds) {
  const conditionIn = (counts) =>
    fc.record({ c: multisetWithin(counts), n: fc.nat(4) }).map(({ c, n }) => ({
      text: text.replace(/\bC\b/, textOf(c)).replace('N', n),
      of: (tuple, order) => holds(tuple, { c, n, order }),
    }));
  // Each form gets domains of its own.
  const seed = Array.from(text).reduce(
    (sum, letter) => sum + letter.codePointAt(0),
    fc.readConfigureGlobal().seed,
  );
  checkConditions(conditionIn, 10, seed);
}
