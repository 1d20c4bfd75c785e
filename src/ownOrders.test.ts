import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runExperiment } from './analysis/experiment.ts';
import { mapRanges } from './analysis/rangeMap.ts';
import { closure, ordering, parseModel, parseUniverse, propagate, relate, solve } from './index.ts';
import { mergeBands } from './kernel/bands.ts';
import { domainAround } from './representations/closure.ts';
import { domainExtent } from './representations/domain.ts';
import { nextExtra } from './representations/extras.ts';
import { isOneOrder, parseRepresentation } from './representations/representation.ts';
import { describedSet } from './representations/set.ts';
import { conditionsOver, multisetWithin, smallCounts } from './testing/arbitraries.ts';
import { fixpointValues } from './testing/consistency.ts';
import { asSortedText, optimumOf, randomModels, solutionsOf } from './testing/models.ts';
import {
  allMultisets,
  closureValues,
  compareIn,
  EIGHT,
  length,
  linkedIn,
  sortedIn,
  sortKeys,
  textOf,
  universeOf,
  variety,
} from './testing/oracle.ts';
import { countedOrders, ownOrders, ownRepresentations } from './testing/ownOrders.ts';

const SIGNS = { '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };

/** Lists, intervals and rules, each as its text and its plain meaning. */
function setsOver(counts) {
  const [multiset, name] = [multisetWithin(counts), ownOrders.map((order) => order(counts))];
  return fc.oneof(
    fc.array(multiset, { minLength: 1, maxLength: 5 }).map((members) => ({
      text: members.map(textOf).join(', '),
      has: (m) => members.map(String).includes(String(m)),
    })),
    fc.tuple(multiset, multiset, name).map(([a, b, along]) => {
      const [lower, upper] = sortedIn(along, [a, b]);
      return {
        text: `${textOf(lower)}..${textOf(upper)} in ${along}`,
        has: (m) => compareIn(along, lower, m) <= 0 && compareIn(along, m, upper) <= 0,
      };
    }),
    fc
      .tuple(fc.constantFrom(...Object.keys(SIGNS)), multisetWithin(counts.map((most) => most + 1)), name)
      .map(([sign, bound, along]) => ({
        text: `x ${sign} ${textOf(bound)} in ${along}`,
        has: (m) => SIGNS[sign].includes(compareIn(along, m, bound)),
      })),
    conditionsOver(counts, ['x'], { namedOrders: true }).map(({ text, of }) => ({
      text,
      has: (m) => of([m]),
    })),
  );
}

const setCases = smallCounts.chain((counts) =>
  fc.tuple(fc.constant(counts), setsOver(counts), multisetWithin(counts)),
);

describe('in random orders of one’s own, a plain sort agrees on', () => {
  test('ranks, listing and bands', () => {
    const check = (counts, pick, own) => {
      const name = own(counts);
      const sorted = sortedIn(name, allMultisets(counts));
      const { rank, unrank, values, compare, bands, order } = ordering(universeOf(counts), name);
      const from = pick % sorted.length;
      expect([...values(BigInt(from))]).toEqual(sorted.slice(from));
      expect(sorted.map((_, i) => unrank(BigInt(i)))).toEqual(sorted);
      expect(sorted.map((m) => Number(rank(m)))).toEqual([...sorted.keys()]);
      expect(sorted.map((m) => compare(m, sorted[from]))).toEqual(sorted.map((_, i) => Math.sign(i - from)));
      for (const depth of order.keys.keys()) {
        const labels = sorted.map((m) =>
          sortKeys(name, m)
            .slice(0, depth + 1)
            .join(),
        );
        expect(
          mergeBands(bands(), depth).map((band) => [
            band.values.slice(0, depth + 1).join(),
            Number(band.start),
            Number(band.end),
          ]),
        ).toEqual(
          [...new Set(labels)].map((label) => [label, labels.indexOf(label), labels.lastIndexOf(label) + 1]),
        );
      }
    };
    fc.assert(fc.property(smallCounts, fc.nat(), ownOrders, check), { numRuns: 200 });
  });

  test('closures and extra values of lists, intervals and rules, in one order or a linked pair', () => {
    const check = ([counts, { text, has }, after], own) => {
      const name = own(counts);
      const [universe, members, [along]] = [
        universeOf(counts),
        allMultisets(counts).filter(has),
        linkedIn(name),
      ];
      const values = sortedIn(along, closureValues(counts, name, members));
      expect(closure(universe, name, text)?.size ?? 0n).toBe(BigInt(values.length));
      if (members.length === 0) return;
      const [representation, set] = [
        structuredClone(parseRepresentation(name, universe)),
        describedSet(text, universe),
      ];
      const within = { representation, domain: domainAround(universe, representation, set) };
      const ends = { lower: values[0], upper: values.at(-1) };
      expect(domainExtent(universe, within)).toEqual({ ...ends, size: BigInt(values.length) });
      const extras = values.filter((m) => !has(m));
      expect(
        nextExtra(
          ordering(universe, along),
          set,
          isOneOrder(representation) ? ends : { ...ends, within },
          after,
        ),
      ).toEqual(extras.find((m) => compareIn(along, m, after) > 0) ?? extras[0] ?? null);
    };
    const representation = fc.oneof(
      { arbitrary: ownRepresentations, weight: 3 },
      fc.constant(() => 'LVL'),
    );
    fc.assert(fc.property(setCases, representation, check), { numRuns: 1000 });
  });

  test('the verdicts of relate', () => {
    const SHARED = { none: () => 0, cardinality: length, variety, both: (m) => `${length(m)} ${variety(m)}` };
    const check = (counts, notion, fixed, over, ...orders) => {
      const [a, b] = orders.map((order) => order(counts));
      const all = allMultisets(counts);
      const spans = (of) =>
        all.map(of).flatMap((least) => all.map((most) => (m) => least <= of(m) && of(m) <= of(most)));
      const family =
        over === 'all'
          ? Array.from({ length: 2 ** all.length }, (_, bits) => all.filter((_m, i) => (bits >> i) & 1))
          : spans(length).flatMap((byLength) =>
              spans(variety).map((byVariety) => all.filter(byLength).filter(byVariety)),
            );
      const sets = [...new Map(family.map((set) => [set.join(' '), set])).values()].filter(
        (set) => new Set(set.map(SHARED[fixed])).size === 1,
      );
      const sizeIn = (name) => {
        const sorted = sortedIn(name, all);
        return (set) =>
          sorted.findLastIndex((m) => set.includes(m)) - sorted.findIndex((m) => set.includes(m)) + 1;
      };
      const favoured = (own, other) =>
        sets.some((set) => own(set) < other(set) && (notion === 'compactness' || own(set) === set.length));
      expect(relate(universeOf(counts), a, b, { notion, fixed, over }).verdict).toBe(
        ['same', 'more', 'less', 'incomparable'][
          favoured(sizeIn(a), sizeIn(b)) + 2 * favoured(sizeIn(b), sizeIn(a))
        ],
      );
    };
    const choices = [
      [
        [1, 1, 1],
        [2, 2],
        [1, 4],
        [1, 1, 2],
      ],
      ['expressiveness', 'compactness'],
      Object.keys(SHARED),
      ['all', 'ranges'],
    ];
    fc.assert(
      fc.property(
        ...choices.map((each) => fc.constantFrom(...each)),
        ownOrders,
        fc.oneof(
          ownOrders,
          fc.constant(() => 'VLC'),
        ),
        check,
      ),
      { numRuns: 80 },
    );
  });

  const COUNTS = [2, 1, 3, 2];
  const universe = universeOf(COUNTS);

  const samples = (orders, counts) => fc.sample(orders, 6).map((order) => order(counts));

  test.each(samples(ownOrders, COUNTS))('the map of %s', (a) => {
    const cells = mapRanges({ universe, a, b: 'LL', length: 'atMost', variety: 'exactly' });
    expect(cells).toHaveLength(35);
    for (const cell of cells) {
      const set = allMultisets(COUNTS).filter((m) => length(m) <= cell.length && variety(m) === cell.variety);
      expect(Number(cell.sizes[0])).toBe(closureValues(COUNTS, a, set).length);
    }
  });

  test.each([30, 100])('the experiment at density %i', (density) => {
    const own = samples(ownOrders, COUNTS);
    const settings = { length: 'range', variety: 'fixed', seed: 1, domains: 12, own, linked: own.slice(-2) };
    const { representations, trials } = runExperiment({ universe, density, ...settings });
    const names = [...EIGHT, ...own, 'SB', 'SB+CR+VR', 'HYBRID', settings.linked.join('+')];
    expect(representations).toEqual(names.map((name) => parseRepresentation(name, universe).name));
    for (const { text, sizes } of trials) {
      const set = allMultisets(COUNTS).filter(describedSet(text, universe).has);
      expect(sizes).toEqual(names.map((name) => closureValues(COUNTS, name, set).length));
    }
  });

  test('the fixpoint of propagate, and the solutions and optimum of solve', () => {
    const check = (random, own) => {
      const { counts, variables, conditions, text, optimising } = random;
      const name = own(counts);
      const { status, domains } = propagate(parseModel(text), name);
      expect(
        status === 'failed' ? undefined : Object.values(domains).map(({ size }) => Number(size)),
      ).toEqual(fixpointValues(counts, name, variables, conditions)?.map((values) => values.length));
      const [expected, found] = [solutionsOf(random, name), []];
      solve(parseModel(text), name, {
        mode: 'all',
        onSolution: (solution) => found.push(Object.values(solution)),
      });
      expect(asSortedText(found)).toEqual(asSortedText(expected));
      expect(solve(parseModel(optimising), name).objective).toBe(optimumOf(random, expected));
    };
    fc.assert(fc.property(randomModels, ownRepresentations, check), { numRuns: 120 });
  });

  test.each(samples(countedOrders, Array(64).fill(8)))('%s at the limit, where it is counted', (name) => {
    const limit = parseUniverse('{1..64:8}');
    const { rank, unrank, size } = ordering(limit, name);
    const [a, b] = [unrank(size / 3n), unrank(size / 3n + 1n)];
    expect([rank(b) - rank(a), compareIn(name, a, b)]).toEqual([1n, -1]);
    expect(closure(limit, name, '|x| >= 0')).toMatchObject({ size, lower: unrank(0n) });
  });
});

test('a computed key works up to 262,144 multisets, and is refused by name past them', () => {
  const repeats = 'order(|x| - ‖x‖, lex)';
  const bands = ordering(parseUniverse('{1..9:3}'), repeats).bands();
  expect([bands.length, bands[0].end, bands.at(-1).end]).toEqual([19, 2n ** 9n, 4n ** 9n]);
  const text = '{1..8:3, 9:4}';
  const [large, model] = [parseUniverse(text), parseModel(`universe ${text}\nvar X\n|X| = 2`)];
  for (const attempt of [
    () => ordering(large, repeats),
    () => closure(large, repeats, '{1}, {2}'),
    () => closure(parseUniverse('{1..64:8}'), `LL+${repeats}`, '|x| = 40'),
    () => closure(large, 'LL', `{1}..{2,2} in ${repeats}`),
    () => relate(large, 'LL', repeats, { notion: 'compactness', fixed: 'none', over: 'all' }),
    () => relate(large, 'LL', repeats, { notion: 'compactness', fixed: 'none', over: 'ranges' }),
    () => propagate(model, repeats),
    () => solve(model, repeats),
  ])
    expect(attempt).toThrow(/order\(\|x\| - ‖x‖, lex\) .* limit of 262,144/);
});

const WRITTEN_OUT = {
  LL: 'order(|x|, lex)',
  VL: 'order(‖x‖)',
  LVL: 'order(|x|, ‖x‖, lex)',
  VLL: 'order(variety(x), card(x), lex)',
  LC: 'order(|x|, colex)',
  VC: 'order(‖x‖, colex)',
  LVC: 'order(|x|, ||x||, colex)',
  VLC: 'order(‖x‖, |x|, colex)',
  Def1: 'order(|x|, -lex)',
};

test.each(Object.entries(WRITTEN_OUT))('%s and %s have the same ranks, steps and fails', (name, text) => {
  const model = parseModel(
    'universe {1..4:2}\nvar X, Y, Z\nX ≺ Y ≺ Z\n|X| = |Y| = |Z| = 3\n|X ∩ Y| ≤ 1\n|Y ∩ Z| ≤ 1\n|X ∩ Z| ≤ 1\nmaximize ‖X‖ + ‖Z‖',
  );
  const results = (order) => ({
    listing: [...ordering(model.universe, order).values()],
    atTheLimit: ordering(parseUniverse('{1..64:8}'), order).unrank(10n ** 60n),
    steps: JSON.stringify(propagate(model, order).steps, (key, value) =>
      key === 'order' ? undefined : typeof value === 'bigint' ? String(value) : value,
    ),
    search: solve(model, order),
  });
  expect(results(text)).toEqual(results(name));
  expect(results(text).search.fails).toBeGreaterThan(0);
});

// Cox, Little and O'Shea's definitions of α > β, and Dershowitz and Manna's.
const differences = (a, b) => a.map((count, i) => count - b[i]).filter((difference) => difference !== 0);
test.each([
  ['order(lex)', (a, b) => differences(a, b)[0] > 0],
  [
    'order(|x|, lex)',
    (a, b) => length(a) > length(b) || (length(a) === length(b) && differences(a, b)[0] > 0),
  ],
  [
    'order(|x|, -colex)',
    (a, b) => length(a) > length(b) || (length(a) === length(b) && differences(a, b).at(-1) < 0),
  ],
  [
    'order(colex)',
    (a, b) =>
      String(a) !== String(b) &&
      b.every((count, i) => count <= a[i] || a.some((other, j) => j > i && other > b[j])),
  ],
])('%s agrees with its textbook definition', (text, isGreater) => {
  const listing = [...ordering(universeOf([3, 2, 3]), text).values()];
  expect(listing.map((a) => listing.map((b) => isGreater(a, b)))).toEqual(
    listing.map((_, i) => listing.map((_b, j) => i > j)),
  );
});
