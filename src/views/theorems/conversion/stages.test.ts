import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../language/errors.ts';
import { completeScenario } from '../../../scenario/schema.ts';
import { boundsHave } from '../../../solver/conversion.ts';
import { allMultisets, closureValues, length, universeOf, variety } from '../../../testing/oracle.ts';
import { readConstraint } from './constraint.ts';
import { stagesOf, startingBounds, withNearerBound } from './stages.ts';

const universes = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 }).map(universeOf);
/** Of any length and size, as a link may hold them. */
const vector = fc.array(fc.nat(4), { maxLength: 5 });
const scenes = (start) =>
  fc
    .record({ glb: vector, lub: vector, lower: vector, upper: vector })
    .map((fields) => completeScenario({ theorems: { start, ...fields } }).theorems);

function expectValues(universe, stages, wanted) {
  const all = allMultisets(universe.counts);
  expect(stages.map(({ bounds }) => all.filter((m) => bounds && boundsHave(universe, bounds, m)))).toEqual(
    wanted,
  );
  expect(stages.map(({ size }) => Number(size))).toEqual(wanted.map((values) => values.length));
}

test.each([
  ['subset', 'SB', 'LL'],
  ['interval', 'LL', 'SB'],
])('from %s bounds, each conversion is the closure of the last', (from, own, other) => {
  fc.assert(
    fc.property(universes, scenes(from), (universe, scene) => {
      const start = startingBounds(universe, scene);
      const first = closureValues(universe.counts, own, [start.lower, start.upper]);
      const there = closureValues(universe.counts, other, first);
      expectValues(universe, stagesOf(universe, start, null), [
        first,
        there,
        closureValues(universe.counts, own, there),
      ]);
    }),
  );
});

const RULES = [
  ['1 ∈ X', (m) => m[0] > 0],
  ['|X| = 2', (m) => length(m) === 2],
  ['‖X‖ = 1 and |X| > 2', (m) => variety(m) === 1 && length(m) > 2],
];

test('the proof’s route and BC on subset bounds are both as defined', () => {
  fc.assert(
    fc.property(universes, scenes('subset'), fc.constantFrom(...RULES), (universe, scene, [text, holds]) => {
      const start = startingBounds(universe, scene);
      const close = (name, values) => closureValues(universe.counts, name, values);
      const first = close('SB', [start.lower, start.upper]);
      const there = close('LL', first);
      const pruned = close('LL', there.filter(holds));
      const wanted = [first, there, pruned, close('SB', pruned), close('SB', first.filter(holds))];
      expectValues(universe, stagesOf(universe, start, readConstraint(text, universe)), wanted);
    }),
  );
});

test('a multiset that is picked becomes a bound, and glb stays within lub', () => {
  fc.assert(
    fc.property(universes, scenes('subset'), fc.nat(), (universe, scene, place) => {
      const all = allMultisets(universe.counts);
      const picked = all[place % all.length];
      const { glb, lub } = withNearerBound(startingBounds(universe, scene), picked);
      expect([glb, lub]).toContainEqual(picked);
      expect(glb.every((count, i) => count <= lub[i])).toBe(true);
    }),
  );
});

test.each(['{1}, {2}', 'random(3, X) < 50', '1 ∈ X and '.repeat(20) + '2 ∈ X'])(
  'what the engine cannot take is refused, case %#',
  (text) => {
    expect(() => readConstraint(text, universeOf([1, 1]))).toThrow(InputError);
  },
);
