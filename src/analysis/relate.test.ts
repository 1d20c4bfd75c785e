import { describe, expect, test } from 'vitest';
import { closure, parseUniverse, relate } from '../index.ts';
import { allMultisets, EIGHT, length, sortedIn, universeOf, variety } from '../testing/oracle.ts';
import { partialOrderOf } from './partialOrder.ts';
import { isDecidable, smallerUniverse } from './reach.ts';
import { decide, relationIn } from './relate.ts';

const NOTIONS = ['expressiveness', 'compactness'];
const SHARED = { none: [], cardinality: [length], variety: [variety], both: [length, variety] };

function everySubset(all) {
  return Array.from({ length: 2 ** all.length - 1 }, (_, bits) =>
    all.filter((_, i) => ((bits + 1) >> i) & 1),
  );
}

function everyRange(all) {
  const spans = (of) => {
    const values = [...new Set(all.map(of))];
    return values.flatMap((least) => values.map((most) => (m) => least <= of(m) && of(m) <= most));
  };
  return spans(length)
    .flatMap((byLength) => spans(variety).map((byVariety) => all.filter(byLength).filter(byVariety)))
    .filter((set) => set.length > 0);
}

const favours = (notion, members, own, other) => own < other && (notion === 'compactness' || own === members);

/** Definitions 7 and 8, word for word, against every cell of every matrix. */
function checkAgainst(family, counts, over) {
  const [universe, all] = [universeOf(counts), allMultisets(counts)];
  const ranks = EIGHT.map((name) => new Map(sortedIn(name, all).map((m, rank) => [m, rank])));
  const measured = family(all).map((set) => ({
    set,
    sizes: ranks.map(
      (rank) => Math.max(...set.map((m) => rank.get(m))) - Math.min(...set.map((m) => rank.get(m))) + 1,
    ),
  }));
  for (const [fixed, keys] of Object.entries(SHARED)) {
    const sets = measured.filter(({ set }) => keys.every((of) => set.every((m) => of(m) === of(set[0]))));
    for (const notion of NOTIONS) {
      const [matrix] = decide(universe, [{ notion, fixed, over }]);
      const fewest = EIGHT.map((_, a) =>
        EIGHT.map((_, b) =>
          sets.reduce(
            (least, { set, sizes }) =>
              favours(notion, set.length, sizes[a], sizes[b]) ? Math.min(least, set.length) : least,
            Infinity,
          ),
        ),
      );
      const verdict = (a, b) =>
        ['same', 'more', 'less', 'incomparable'][(fewest[a][b] < Infinity) + 2 * (fewest[b][a] < Infinity)];
      const found = EIGHT.map((a) => EIGHT.map((b) => relationIn(matrix, a, b)));
      expect(
        found.map((row) => row.map(({ verdict, forA }) => [verdict, Number(forA?.members ?? Infinity)])),
        `${counts} ${notion} ${fixed}`,
      ).toEqual(EIGHT.map((_, a) => EIGHT.map((_, b) => [verdict(a, b), fewest[a][b]])));
    }
  }
}

describe('against brute force', () => {
  test.each([
    [[]],
    [[3]],
    [[1, 2]],
    [[2, 1]],
    [[2, 2]],
    [[1, 1, 1]],
    [[1, 4]],
    [[3, 2]],
    [[1, 2, 1]],
    [[2, 1, 1]],
    [[1, 1, 2]],
    [[1, 1, 1, 1]],
  ])('every subset of %j', (counts) => checkAgainst(everySubset, counts, 'all'));

  test.each([[[]], [[4]], [[1, 2, 2]], [[3, 1, 2]], [[1, 1, 1, 2]], [[2, 3, 1, 2]], [[5, 1, 1]]])(
    'every range of %j',
    (counts) => checkAgainst(everyRange, counts, 'ranges'),
  );
});

test('a witness’s text is a set of its class, with the closures that it claims', () => {
  const universe = parseUniverse('{x:2, "a b", y:3}');
  let seen = 0;
  for (const notion of NOTIONS)
    for (const [fixed, keys] of Object.entries(SHARED))
      for (const over of ['all', 'ranges'])
        for (const [a, b] of [
          ['LVL', 'LL'],
          ['VL', 'VLC'],
          ['LC', 'VC'],
        ]) {
          const { forA, forB } = relate(universe, a, b, { notion, fixed, over });
          for (const [witness, own, other] of [
            [forA, a, b],
            [forB, b, a],
          ].filter(([each]) => each)) {
            const [tight, loose] = [own, other].map((name) => closure(universe, name, witness.text));
            expect(witness).toMatchObject({
              members: tight.members,
              tighter: tight.size,
              looser: loose.size,
            });
            expect(favours(notion, tight.members, tight.size, loose.size)).toBe(true);
            for (const of of keys) {
              const { lower, upper } = closure(universe, of === length ? 'LL' : 'VL', witness.text);
              expect(of(lower)).toBe(of(upper));
            }
            seen++;
          }
        }
  expect(seen).toBeGreaterThan(50);
});

test('the partial order keeps only the lines that others do not imply', () => {
  const [matrix] = decide(parseUniverse('{1,2,2,3,3}'), [
    { notion: 'compactness', fixed: 'none', over: 'ranges' },
  ]);
  const classes = partialOrderOf(matrix);
  expect(relationIn(matrix, 'LVL', 'LC').verdict).toBe('more');
  expect(
    classes.map(
      ({ names, covers, depth }) =>
        `${depth} ${names.join()} > ${covers.map((i) => classes[i].names).join()}`,
    ),
  ).toEqual(['1 LL > LC', '2 VL > ', '0 LVL,LVC > LL', '0 VLL,VLC > VC', '2 LC > ', '1 VC > VL']);
});

describe('past what can be listed', () => {
  const wide = parseUniverse('{1..60}');
  const question = { notion: 'compactness', fixed: 'none', over: 'all' };

  test('all sets are refused, but ranges are still decided', () => {
    expect(() => relate(wide, 'LL', 'VL', question)).toThrow(/limit of 5,000,000 multisets/);
    expect(relate(wide, 'll', 'vl', { ...question, over: 'ranges' }).verdict).toBe('same');
  });

  test.each(['{1..64:8}', '{1..64}', '{1:449, 2..64}', '{1:256, 2:256}'])(
    'the universe offered for %s can be decided',
    (text) => {
      const smaller = smallerUniverse(parseUniverse(text));
      expect(smaller.counts.length).toBeGreaterThan(1);
      for (const over of ['all', 'ranges']) expect(isDecidable(smaller, { ...question, over })).toBe(true);
    },
  );
});

test('what is not one of the eight orders, or not a question, is refused by name', () => {
  const [universe, question] = [parseUniverse('{1}'), { notion: 'compactness', fixed: 'none', over: 'all' }];
  expect(() => relate(universe, 'SB', 'LL', question)).toThrow(/"SB"/);
  expect(() => relate(universe, 'VL', 'LL', { ...question, fixed: 'length' })).toThrow(/"length"/);
});
