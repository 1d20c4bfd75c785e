import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closure, counterexample, InputError } from '../index.ts';
import { allMultisets, defineOrder, EIGHT, length, sortedIn, variety } from '../testing/oracle.ts';

const MOST = 12;
const SHARED = { none: [], cardinality: [length], variety: [variety], both: [length, variety] };
const COMPACTNESS = { notion: 'compactness', fixed: 'none', over: 'all' };
const OWN = [
  defineOrder('order(|x| - ‖x‖, lex)', (m) => [length(m) - variety(m), ...m]),
  defineOrder('order(-‖x‖, colex)', (m) => [-variety(m), ...m.toReversed()]),
];

const sizeOf = (counts) => allMultisets(counts).length;
const UNIVERSES = [0, 1, 2, 3]
  .flatMap((elements) => allMultisets(Array(elements).fill(MOST)))
  .filter((counts) => !counts.includes(0) && counts.reduce((size, n) => size * (n + 1), 1) <= MOST)
  .sort((a, b) => sizeOf(a) - sizeOf(b) || length(a) - length(b));

function setsOf(all, over) {
  if (over === 'all')
    return Array.from({ length: 2 ** all.length }, (_, bits) => all.filter((_, i) => (bits >> i) & 1));
  const spans = (of) => {
    const values = [...new Set(all.map(of))];
    return values.flatMap((least) => values.map((most) => (m) => least <= of(m) && of(m) <= most));
  };
  return spans(length).flatMap((one) => spans(variety).map((other) => all.filter(one).filter(other)));
}

function someSetFavoursB(counts, a, b, { notion, fixed, over }) {
  const all = allMultisets(counts);
  const orders = [a, b].map((name) => sortedIn(name, all));
  return setsOf(all, over).some((set) => {
    if (set.length === 0 || SHARED[fixed].some((of) => set.some((m) => of(m) !== of(set[0])))) return false;
    const [inA, inB] = orders
      .map((sorted) => set.map((m) => sorted.indexOf(m)))
      .map((ranks) => Math.max(...ranks) - Math.min(...ranks) + 1);
    return inB < inA && (notion === 'compactness' || inB === set.length);
  });
}

test('the smallest universe is the one that a plain loop over universes and sets finds', () => {
  const orders = fc.constantFrom(...EIGHT, 'Def1', ...OWN);
  const questions = fc.record({
    notion: fc.constantFrom('expressiveness', 'compactness'),
    fixed: fc.constantFrom(...Object.keys(SHARED)),
    over: fc.constantFrom('all', 'ranges'),
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(orders, orders, questions, (a, b, question) => {
      const expected = UNIVERSES.find((counts) => someSetFavoursB(counts, a, b, question));
      const found = counterexample(a, b, question, { mostMultisets: MOST });
      expect(found?.universe.counts).toEqual(expected);
      outcomes.add(String(expected));
      if (!found) return;
      const [inA, inB] = [a, b].map((name) => closure(found.universe, name, found.witness.text).size);
      expect(found.witness).toMatchObject({ tighter: inB, looser: inA });
    }),
    { numRuns: 60 },
  );
  expect(outcomes.size).toBeGreaterThan(3);
});

test('with none to find, it says how far it looked', () => {
  let last;
  const onProgress = (progress) => (last = progress);
  expect(counterexample('LVL', 'LL', { ...COMPACTNESS, over: 'ranges' }, { onProgress })).toBeNull();
  expect(last).toMatchObject({ reached: 100, skipped: 0 });
  expect(counterexample('LL', 'll', COMPACTNESS, { mostMultisets: MOST, onProgress })).toBeNull();
  expect(last).toEqual({ reached: MOST, tried: UNIVERSES.length, skipped: 0 });
});

test('an order that names an element is tried only where that element exists', () => {
  let last;
  const options = { mostMultisets: MOST, onProgress: (progress) => (last = progress) };
  expect(counterexample('order(occ(3, x))', 'order(occ(3, x), lex)', COMPACTNESS, options)).toBeNull();
  expect(last).toEqual({ reached: MOST, tried: 4, skipped: UNIVERSES.length - 4 });
  expect(counterexample('order(occ(3, x))', 'LL', COMPACTNESS).universe.counts).toEqual([1, 1, 1]);
});

test('an order that suits no universe is an error, and never "none found"', () => {
  expect(() => counterexample('order(occ(red, x))', 'LL', COMPACTNESS)).toThrow(InputError);
  expect(() => counterexample('SB', 'LL', COMPACTNESS)).toThrow(/"SB"/);
});
