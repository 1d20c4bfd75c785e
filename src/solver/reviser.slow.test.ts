import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel } from '../language/model.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { conditionsOver, multisetWithin } from '../testing/arbitraries.ts';
import { orderInUse, REPRESENTATIONS, supportedValues } from '../testing/consistency.ts';
import { domainOf, modelText, valuesIn } from '../testing/domains.ts';
import { closureValues, compareIn, length, variety } from '../testing/oracle.ts';
import { ownRepresentations } from '../testing/ownOrders.ts';
import { Revisers } from './revisers.ts';

const NAMES = ['X', 'Y', 'Z'];
const RUNS = Number(process.env.RUNS ?? 1);

/** Each way of finding supports is made to do all the work in turn. */
const MECHANISMS = {
  usual: {},
  'splitting alone': { enumeration: () => 0 },
  'enumeration alone': { enumeration: () => Infinity },
};

const measured = (measure, m) =>
  ({ position: m, occurrences: m[measure.element], length: length(m), variety: variety(m) })[measure.kind];

/** Revises every variable of one constraint, and holds the result against all the tuples. */
function check({ counts, condition, members }, name, optionSets = Object.values(MECHANISMS)) {
  const { universe, constraints } = parseModel(modelText(counts, NAMES, [condition.text]));
  const [constraint] = constraints;
  const representation = parseRepresentation(name, universe);
  const domains = members.map((some) => domainOf(universe, representation, some));
  const lists = members.map((some, i) =>
    constraint.scope.includes(i) ? closureValues(counts, name, some) : [some[0]],
  );
  const holds = (tuple) => condition.of(tuple, orderInUse(name));
  const supported = supportedValues(lists, holds);
  const names = lists.map((list) => new Set(list.map(String)));
  const isSupport = (support) =>
    constraint.scope.every((variable, place) => names[variable].has(String(support[place]))) &&
    holds(NAMES.map((_, variable) => support[constraint.scope.indexOf(variable)]));

  let inexact = 0;
  constraint.scope.forEach((variable, place) => {
    const wanted = closureValues(counts, name, supported[variable]).map(String);
    for (const options of optionSets) {
      const reviser = new Revisers(universe, representation, options).of(constraint);
      const revision = reviser.revise(domains, place);
      const left = valuesIn(counts, representation, revision.domain).map(String);
      if (!('revisionLimit' in options)) expect(revision.exact).toBe(true);
      if (revision.exact) expect(left.join(' ')).toBe(wanted.join(' '));
      else inexact++;
      expect(wanted.every((m) => left.includes(m)) && left.every((m) => names[variable].has(m))).toBe(true);
      const witnessed = ({ measure, to, support }) =>
        support
          ? isSupport(support) && String(measured(measure, support[place])) === String(to)
          : !revision.exact;
      expect(revision.bounds.filter((bound) => !witnessed(bound))).toEqual([]);

      const value = lists[variable][lists[variable].length >> 1];
      const found = reviser.supportOf(domains, place, value);
      if (found === 'none') expect(supported[variable]).not.toContain(value);
      else if (found === 'unknown') expect(options).toHaveProperty('revisionLimit');
      else expect(isSupport(found) && String(found[place]) === String(value)).toBe(true);
      if (options !== optionSets[0]) continue;
      // Whatever it was asked before, it gives the same answer for the same work.
      const used = new Revisers(universe, representation, options).of(constraint);
      used.revise(domains.toReversed(), place);
      expect(used.revise(domains, place)).toEqual(revision);
    }
  });
  return inexact;
}

const cases = (universes, conditions) =>
  fc.constantFrom(...universes).chain((counts) =>
    fc.record({
      counts: fc.constant(counts),
      condition: conditions(counts),
      members: fc.tuple(...NAMES.map(() => fc.array(multisetWithin(counts), { minLength: 1, maxLength: 4 }))),
    }),
  );

const SMALL = [[], [3], [2, 3], [1, 2, 2], [2, 2, 2], [3, 1, 2], [1, 1, 1, 1], [1, 2, 1, 1]];
const anyCondition = (counts) => conditionsOver(counts, NAMES);

const within = (a, b) => a.every((count, i) => count <= b[i]);
const OPERATORS = { '∩': Math.min, '∪': Math.max, '⊎': (a, b) => a + b, '-': (a, b) => Math.max(0, a - b) };
const RELATIONS = {
  '=': (a, b) => String(a) === String(b),
  '≠': (a, b) => String(a) !== String(b),
  '⊆': within,
  '⊃': (a, b) => within(b, a) && !within(a, b),
};
const relations = (operator) => () =>
  fc
    .tuple(
      fc.constantFrom('=', ...Object.keys(RELATIONS)),
      fc.constantFrom([0, 1, 2], [0, 1, 2], [0, 1, 0], [0, 0, 1]),
    )
    .map(([relation, [a, b, c]]) => ({
      text: `(${NAMES[a]} ${operator} ${NAMES[b]} ${relation} ${NAMES[c]})`,
      of: (values) =>
        RELATIONS[relation](
          values[a].map((count, i) => OPERATORS[operator](count, values[b][i])),
          values[c],
        ),
    }));

const MEASURES = { '|_|': length, '||_||': variety, 'occ(1, _)': (m) => m[0], 'occ(2, _)': (m) => m[1] };
const SIGNS = { '<': [-1], '<=': [-1, 0], '=': [0], '!=': [-1, 1], '>=': [0, 1], '>': [1] };
const summand = fc.tuple(
  fc.integer({ min: -4, max: 4 }),
  fc.constantFrom(...Object.keys(MEASURES)),
  fc.nat(2),
);
const sums = () =>
  fc
    .tuple(
      fc.array(summand, { minLength: 2, maxLength: 7 }),
      fc.constantFrom(...Object.keys(SIGNS)),
      fc.nat(8),
      fc.boolean(),
    )
    .map(([terms, sign, total, not]) => ({
      text: `(${not ? 'not' : ''} ${terms.map(([w, m, i]) => `(${w}) * ${m.replace('_', NAMES[i])}`).join(' + ')} ${sign} ${total})`,
      of: (values) =>
        SIGNS[sign].includes(
          Math.sign(terms.reduce((sum, [w, m, i]) => sum + w * MEASURES[m](values[i]), -total)),
        ) !== not,
    }));

describe.each(REPRESENTATIONS)('a revision in %s equals brute force', (name) => {
  // Each representation gets cases of its own.
  const seed = fc.readConfigureGlobal().seed + REPRESENTATIONS.indexOf(name);
  const holdsOn = (arbitrary, runs) =>
    fc.assert(
      fc.property(arbitrary, (drawn) => void check(drawn, name)),
      { numRuns: runs * RUNS, seed },
    );

  test('for any condition', () => holdsOn(cases(SMALL, anyCondition), 60));
  test('for weighted sums', () => holdsOn(cases(SMALL.slice(2), sums), 20));
  test.each(Object.keys(OPERATORS))('for %s', (operator) =>
    holdsOn(
      cases(
        [
          [3, 3, 2],
          [2, 1, 2, 1],
          [1, 1, 1, 1, 1],
        ],
        relations(operator),
      ),
      8,
    ),
  );
});

test('a revision in an order of one’s own equals brute force', () => {
  fc.assert(
    fc.property(
      cases(SMALL, anyCondition),
      ownRepresentations,
      (drawn, name) => void check(drawn, name(drawn.counts)),
    ),
    { numRuns: 300 * RUNS },
  );
});

test('past the work limit a revision loses no support, and says that it is not exact', () => {
  let inexact = 0;
  const drawn = fc.oneof(cases(SMALL, anyCondition), cases(SMALL.slice(2), sums));
  const limit = fc.constantFrom(0, 300, 1000, 2000, 4000, 8000);
  fc.assert(
    fc.property(drawn, fc.constantFrom(...REPRESENTATIONS), limit, (one, name, revisionLimit) => {
      inexact += check(one, name, [{ revisionLimit }]);
    }),
    { numRuns: 400 * RUNS },
  );
  expect(inexact).toBeGreaterThan(100);
});

test('nogoods hide no support', () => {
  const on = (operator) => (values) => values[0].map((count, i) => OPERATORS[operator](count, values[1][i]));
  const reading = (text, of) =>
    Object.keys(OPERATORS).map((operator) => ({
      text: text.replace('_', `(X ${operator} Y)`),
      of: (values) => of(on(operator)(values)),
    }));
  const number = fc.constantFrom(...Object.entries(MEASURES).flatMap(([text, of]) => reading(text, of)));
  const relation = fc.constantFrom(
    { text: 'X - Y ≺ Y - X', of: ([x, y], order) => compareIn(order, on('-')([x, y]), on('-')([y, x])) < 0 },
    { text: 'X ∩ Y ≠ X', of: ([x, y]) => !within(x, y) },
    { text: 'X ≠ Y', of: ([x, y]) => String(x) !== String(y) },
  );
  // Ranges say little of an equation between products, so the search meets many dead ends before a support.
  const hard = () =>
    fc.tuple(number, number, number, fc.nat(6), relation).map(([a, b, c, total, also]) => ({
      text: `${a.text} * ${b.text} = 2 * ${c.text} + ${total} and ${also.text}`,
      of: (values, order) =>
        a.of(values) * b.of(values) === 2 * c.of(values) + total && also.of(values, order),
    }));
  fc.assert(
    fc.property(
      cases(
        [
          [2, 2, 2, 2],
          [1, 1, 1, 1, 1, 1],
        ],
        hard,
      ),
      fc.constantFrom(...REPRESENTATIONS),
      (drawn, name) => {
        check(drawn, name, [MECHANISMS['splitting alone']]);
      },
    ),
    { numRuns: 300 * RUNS },
  );
});
