import { expect, test } from 'vitest';
import { parseModel, solve } from '../index.ts';
import { noticesIn } from '../language/advice.ts';
import { readModel } from '../language/model.ts';
import { allMultisets, length } from '../testing/oracle.ts';
import { GALLERY } from './gallery.ts';
import { golfers } from './problems/golfers.ts';
import { steiner } from './problems/steiner.ts';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const dot = (counts, weights) => total(counts.map((count, i) => count * weights[i]));

/** Every way to share out a multiset among some parts, each of which must pass a test. */
function partitions(rest, parts, fits) {
  if (parts === 0) return length(rest) === 0 ? [[]] : [];
  return allMultisets(rest)
    .filter(fits)
    .flatMap((first) =>
      partitions(
        rest.map((count, i) => count - first[i]),
        parts - 1,
        fits,
      ).map((others) => [first, ...others]),
    );
}

test.each(Object.values(GALLERY))('$title is read with no notice', ({ text }) => {
  expect(noticesIn(text, readModel)).toEqual([]);
});

test.each([
  ['steiner', steiner({ t: 3, k: 4, u: 4, b: 4, v: 2 })],
  ['golfers', golfers({ w: 3, m: 3, n: 3, g: 2, p: 4, v: 2 })],
])('%s with arrays has the same search as when written out', (name, generated) => {
  for (const representation of ['LL', 'VL', 'LVL', 'VLL', 'SB']) {
    const [arrays, written] = [GALLERY[name], generated].map(({ text }) => {
      const { status, objective, fails, nodes } = solve(parseModel(text), representation);
      return { status, objective, fails, nodes };
    });
    expect(arrays).toEqual(written);
  }
});

test('the fewest coins leave out the largest', () => {
  const ways = allMultisets([4, 3, 1, 3, 1]).filter((coins) => dot(coins, [1, 2, 5, 20, 50]) === 63);
  const [fewest] = ways.toSorted((a, b) => length(a) - length(b));
  expect(solve(parseModel(GALLERY.change.text), 'LL').solution).toEqual({ Change: fewest });
  expect(fewest.at(-1)).toBe(0);
});

test('equal sums finds each split once', () => {
  const splits = partitions([2, 2, 3, 2, 1], 3, (part) => dot(part, [2, 3, 5, 7, 9]) === 16);
  const distinct = new Set(splits.map((parts) => parts.map(String).toSorted().join(' ')));
  expect(solve(parseModel(GALLERY.sums.text), 'LL', { mode: 'all' })).toMatchObject({
    solutions: distinct.size,
    integers: { share: 16 },
  });
});

test('the fruit boxes have the least variety, and bounding it saves fails', () => {
  const packings = partitions([6, 5, 3, 2], 4, (box) => length(box) === 4);
  const least = Math.min(...packings.map((boxes) => boxes.flat().filter(Boolean).length));
  const [lvl, ll] = GALLERY.variety.racers.map((name) => solve(parseModel(GALLERY.variety.text), name));
  expect([lvl.objective, ll.objective]).toEqual([least, least]);
  expect(5 * lvl.fails).toBeLessThan(ll.fails);
});

const quickly = ({ text, racers }, options) =>
  solve(parseModel(text), racers[0], { propagation: 'quick', ...options });

test.each([
  ['fano', 7, 7],
  ['setGolfers', 12, 9],
])('in %s any two points are together exactly once', (name, blocks, points) => {
  const triples = Object.values(quickly(GALLERY[name]).solution);
  expect(triples.map(length)).toEqual(Array(blocks).fill(3));
  for (let a = 0; a < points; a++)
    for (let b = 0; b < a; b++) expect(triples.filter((triple) => triple[a] && triple[b])).toHaveLength(1);
});

test('there are 30 Fano planes on seven named points', () => {
  expect(quickly(GALLERY.fano, { mode: 'all' }).solutions).toBe(30);
});

test('the items need five bins, since they total more than four hold', () => {
  const { status, solution } = quickly(GALLERY.bins);
  const loads = Object.values(solution).map((bin) => dot(bin, [2, 3, 5, 7]));
  expect([status, total(loads), loads.filter(Boolean).length]).toEqual(['optimal', 44, 5]);
  expect(Math.max(...loads)).toBeLessThanOrEqual(10);
});

test('the rings meet every demand with eight connections', () => {
  const { status, solution } = quickly(GALLERY.sonet);
  const rings = Object.values(solution);
  for (const [a, b] of ['23', '27', '34', '36', '45', '47', '57', '67'])
    expect(rings.some((ring) => ring[a - 1] && ring[b - 1])).toBe(true);
  expect([status, total(rings.map(length))]).toEqual(['optimal', 8]);
});
