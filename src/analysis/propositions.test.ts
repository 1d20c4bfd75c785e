import { expect, test } from 'vitest';
import { closure, counterexample, parseUniverse } from '../index.ts';
import { allMultisets, length, textOf } from '../testing/oracle.ts';
import { searchCounterexamples, searchKey } from './counterexamples.ts';
import { judge, matrixFor, PARTS, questionsFor } from './propositions.ts';
import { decide } from './relate.ts';
import { universesOfSize } from './universes.ts';

function claimOf(name, a, b) {
  const part = PARTS.find((each) => each.name === name);
  return [part, part.claims.find((claim) => claim.a === a && claim.b === b)];
}

function outcome(text, name, a, b, over) {
  const [part, claim] = claimOf(name, a, b);
  return judge(matrixFor(decide(parseUniverse(text), questionsFor([part])), { ...part, over }), claim)
    .outcome;
}

// Computed apart from the product: a universe, and a set in it, against each claim that has one.
const REFUTED = [
  ['1(iii)', 'LVL', 'LVC', 'all', '{1,2,3,4}', '{2,3}, {2,4}'],
  ['1(iii)', 'VLL', 'VLC', 'all', '{1,2,3,4}', '{2,3}, {2,4}'],
  ['2(i)', 'LVL', 'LL', 'all', '{1,1,2,2}', '{2,2}, {1,2}'],
  ['2(ii)', 'LL', 'LC', 'all', '{1,2,2,3}', '{2,3}, {2,2}'],
  ['2(ii)', 'LL', 'LC', 'ranges', '{1,2,3,4,4}', '|x| = 3 and ‖x‖ ≤ 2'],
  ['3(i)', 'VLL', 'VL', 'all', '{1,2,2}', '{2}, {2,2}'],
  ['3(ii)', 'VL', 'VC', 'all', '{1,2,2}', '{2,2}, {1}'],
  ['3(ii)', 'VL', 'VC', 'ranges', '{1,2,2}', '|x| ≤ 1 and ‖x‖ = 1'],
  ['4(i)', 'LVL', 'LL', 'all', '{1,1,2}', '∅, {1,2}'],
  ['4(ii)', 'VLL', 'VL', 'all', '{1,2,2}', '∅, {2,2}'],
];

const search = searchCounterexamples(PARTS, 64);

test.each(REFUTED)('%s, %s beside %s over %s, first fails in %s', (name, a, b, over, text, set) => {
  const [part, claim] = claimOf(name, a, b);
  const [inA, inB] = [a, b].map((order) => closure(parseUniverse(text), order, set));
  if (claim.verdict === 'same') expect(inA.exact).not.toBe(inB.exact);
  else expect(inA.size).toBeGreaterThan(inB.size);
  expect(outcome(text, name, a, b, over)).toBe('refuted');
  expect(textOf(search.found[searchKey(part, claim, over)].universe.counts)).toBe(text);

  // "As expressive as" is refuted by a set that favours either order.
  const question = { notion: part.notion, fixed: part.fixed, over };
  const found = [counterexample(a, b, question), claim.verdict === 'same' && counterexample(b, a, question)];
  const sizeOf = ({ counts }) => allMultisets(counts).length;
  const universes = found.flatMap((each) => (each ? [each.universe] : []));
  expect(universes.map(({ counts }) => textOf(counts))).toContain(text);
  expect(Math.min(...universes.map(sizeOf))).toBe(sizeOf(parseUniverse(text)));
});

test('every other claim stands, but for the colex counterparts of those', () => {
  const expected = REFUTED.flatMap(([name, a, b, over]) => [
    `${name} ${a} ${b} ${over}`,
    ...(b.endsWith('L') ? [`${name} ${a.replace(/L$/, 'C')} ${b.replace(/L$/, 'C')} ${over}`] : []),
  ]);
  const refuted = Object.keys(search.found).filter((key) => search.found[key].outcome === 'refuted');
  expect(refuted.sort()).toEqual(expected.sort());
  expect(search.reached).toBe(64);
});

test.each(['all', 'ranges'])('Table 1’s universe shows both incomparabilities over %s', (over) => {
  expect(outcome('{1,2,2,3,3}', '4(i)', 'LVL', 'VLL', over)).toBe('shown');
  expect(outcome('{1,2,2,3,3}', '4(iii)', 'LL', 'VL', over)).toBe('shown');
});

test('a universe too small to tell is not taken for a refutation', () => {
  expect(outcome('{1,2,3}', '4(i)', 'LVL', 'LL', 'all')).toBe('untold');
  expect(outcome('{1,2,3}', '4(iii)', 'LL', 'VL', 'all')).toBe('untold');
  expect(outcome('{1,2,2}', '4(iii)', 'LL', 'VL', 'ranges')).toBe('one-sided');
});

test('the search meets every universe of a size once, least cardinality first', () => {
  const expected = [1, 2, 3, 4]
    .flatMap((elements) => allMultisets(Array(elements).fill(elements === 1 ? 23 : 11)))
    .filter((counts) => !counts.includes(0) && counts.reduce((size, count) => size * (count + 1), 1) === 24);
  const found = universesOfSize(24).map(({ counts }) => counts);
  expect(found.map(String).sort()).toEqual(expected.map(String).sort());
  expect(found.map(length)).toEqual(found.map(length).sort((a, b) => a - b));
  // One universe each of 1, 2, 3 and 5 multisets, two of 4 and three of 6.
  expect(searchCounterexamples([PARTS[0]], 6)).toEqual({ found: {}, reached: 6, universes: 9 });
});
