// These take their operators from the table, so a new one is checked without a word added here.
import { describe, expect, test } from 'vitest';
import { boxBetween } from '../../kernel/box.ts';
import { ON_COUNTS } from '../../kernel/operators.ts';
import { checkForm, same, within } from '../../testing/harness.ts';
import { allMultisets, length, variety } from '../../testing/oracle.ts';
import { BOUNDS_CONSISTENT, fixpointFrom, holdsTo, readings, SOUND } from '../../testing/rules.ts';
import { Work } from '../work.ts';
import { IntSolver } from './intSolver.ts';
import { intVarsOf, multisetVar, narrowToBox } from './multisetVar.ts';
import { Operations } from './operators.ts';

const COUNTS = [2, 1, 2];
const PAIRS = allMultisets(COUNTS).flatMap((x) => allMultisets(COUNTS).map((y) => [x, y]));

function postOperation(cp, detail, operator, counts) {
  const [a, b] = [multisetVar(cp, counts), multisetVar(cp, counts)];
  return [a, b, new Operations(cp, detail).of(operator, a, b)];
}

describe.each(Object.entries(ON_COUNTS))('%s', (o, apply) => {
  const of = (...all) => all.reduce((a, b) => a.map((count, i) => apply(count, b[i])));

  describe.each(['counts', 'venn'])('with the detail %s', (detail) => {
    test('its rules lose no solution on random ranges', () =>
      holdsTo(
        SOUND,
        (cp) => postOperation(cp, detail, o, COUNTS).flatMap(intVarsOf),
        PAIRS.map(([x, y]) => [x, y, of(x, y)].flatMap(readings)),
      ));

    // The Venn diagram reaches △ only as a sum of two regions, which is weaker.
    if (detail === 'counts' || o !== '△')
      test('its rules are bounds consistent on one element', () =>
        holdsTo(
          BOUNDS_CONSISTENT,
          (cp) => postOperation(cp, detail, o, [4]).map(({ counts }) => counts[0]),
          allMultisets([4, 4]).map(([x, y]) => [x, y, apply(x, y)]),
        ));

    test('its rules leave fixed operands just their result', () => {
      for (const [x, y] of PAIRS) {
        const cp = new IntSolver();
        const [a, b, result] = postOperation(cp, detail, o, COUNTS);
        cp.propagate(new Work(Infinity));
        narrowToBox(cp, a, boxBetween(x, x));
        narrowToBox(cp, b, boxBetween(y, y));
        expect(fixpointFrom(cp, intVarsOf(result), [])).toEqual(
          readings(of(x, y)).map((value) => [value, value]),
        );
      }
    });
  });

  test.each([
    [`X ${o} Y = Z`, ([x, y, z]) => same(of(x, y), z)],
    [`X ${o} Y ${o} Z = C`, ([x, y, z], { c }) => same(of(x, y, z), c)],
    [`Z ⊆ X ${o} Y`, ([x, y, z]) => within(z, of(x, y))],
    [`X ${o} Y ⊆ C`, ([x, y], { c }) => within(of(x, y), c)],
    [`|X ${o} Y| = N`, ([x, y], { n }) => length(of(x, y)) === n],
    [`||X ${o} Y|| <= k`, ([x, y, , k]) => variety(of(x, y)) <= k],
  ])('on random domains, every propagator of %s keeps what it must', (text, holds) => checkForm(text, holds));
});

test.each([
  ['∩', 'variety', [3, 3], [1, 3]],
  ['∩', 'length', [7, 7], [4, 7]],
  ['∪', 'variety', [2, 2], [2, 4]],
  ['∖', 'length', [7, 7], [0, 3]],
  ['⊎', 'variety', [2, 2], [2, 4]],
  ['⊎', 'length', [3, 3], [6, 6]],
])('in {1..5:2}, a %s b has its %s bounded by theirs alone', (operator, key, each, expected) => {
  const cp = new IntSolver();
  const variables = postOperation(cp, 'venn', operator, Array(5).fill(2)).map((m) => m[key]);
  expect(fixpointFrom(cp, variables, [each, each])[2]).toEqual(expected);
});
