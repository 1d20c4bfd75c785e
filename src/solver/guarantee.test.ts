import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel, propagate } from '../index.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { multisetWithin } from '../testing/arbitraries.ts';
import { REPRESENTATIONS } from '../testing/consistency.ts';
import { domainOf, modelText } from '../testing/domains.ts';
import { EIGHT } from '../testing/oracle.ts';
import { Revisers } from './revisers.ts';
import { tracePropagation } from './stepper/run.ts';
import { WORK_LIMITS } from './work.ts';

const NAMES = ['X', 'Y', 'Z'];
const statusOf = (text, name) => propagate(parseModel(text), name).status;

describe('up to about 161,051 multisets', () => {
  const shapes = [Array(5).fill(10), Array(17).fill(1), [53, 53, 53], [1, 2, 3, 5, 8, 13, 8]];
  const drawn = fc.constantFrom(...shapes).chain((counts) => {
    const members = fc.array(multisetWithin(counts), { minLength: 1, maxLength: 3 });
    return fc.tuple(
      fc.constant(counts),
      fc.tuple(members, members, members),
      fc.constantFrom(...REPRESENTATIONS),
    );
  });

  test.each([
    '||X|| = 3',
    'occ(2, X) >= 1',
    '3*|X| - 7*||X|| + 2*occ(1, Y) - |Y| + ||Z|| <= 9',
    'X ⊆ Y',
    'X ∩ Y = Z',
    'X ⊎ Y = Z',
    'X ∪ Y = Z',
    'X - Y = Z',
  ])('%s has no limit, and on random domains needs less work than others are allowed', (line) => {
    fc.assert(
      fc.property(drawn, ([counts, members, name]) => {
        const { universe, constraints } = parseModel(modelText(counts, NAMES, [line]));
        const representation = parseRepresentation(name);
        const domains = members.map((some) => domainOf(universe, representation, some));
        const reviser = new Revisers(universe, representation).of(constraints[0]);
        expect(reviser.limit).toBe(Infinity);
        for (const place of reviser.scope.keys()) {
          expect(reviser.revise(domains, place).work).toBeLessThan(WORK_LIMITS.revision);
        }
      }),
      { numRuns: 60 },
    );
  });

  test.each(EIGHT)('the paper’s network with ten of {1..5:10} is exact in %s', (name) => {
    const model = parseModel('universe {1..5:10}\nvar X, Y, Z\n|X| = |Y| = |Z| = 10\n||Z|| = 1\nX ∩ Y = Z');
    const { status, domains } = propagate(model, name);
    // Five multisets have one element ten times. With length alone, all C(14, 4) of that length lie between.
    // With variety alone, so do the shorter ones of every element but the one at the lower bound.
    const size = name.length === 3 ? 5n : name.startsWith('L') ? 1001n : 41n;
    expect([status, domains.Z.size]).toEqual(['consistent', size]);
  });

  test('an inequality over 200 variables is exact', () => {
    const names = Array.from({ length: 200 }, (_, i) => `V${i}`);
    // Each part is least, at -10, with one copy of every element. Two more copies in all can be afforded.
    const sum = names.map((name) => `|${name}| - 3*||${name}||`).join(' + ');
    const { status, domains } = propagate(
      parseModel(modelText(Array(5).fill(10), names, [`${sum} <= -1998`])),
      'VLL',
    );
    expect(status).toBe('consistent');
    expect(domains.V7).toMatchObject({ lower: [0, 1, 1, 1, 1], upper: [3, 1, 1, 1, 1] });
  });
});

test('on 256 multisets, a constraint that ranges cannot refute is refuted all the same', () => {
  const text = (universe) =>
    `universe ${universe}\nvar X, Y\n(X ∩ Y) ∪ (X - Y) ⊃ X or |X| * |Y| ≠ |Y| * |X| or (X ≺ Y and Y ≺ X)`;
  expect(statusOf(text('{1..8}'), 'LL')).toBe('failed');
  expect(statusOf(text('{1..64:8}'), 'LL')).toBe('limit');
});

test.each([
  'X ≠ Y',
  'X = Y',
  'X ⪯ Y',
  '|X ∩ Y| < 3',
  'X ⊎ Y ⊎ Z ⊆ U',
  '158*occ(1, X) + 260*occ(1, Y) + 7*occ(2, X) >= 1100',
])('%s is exact on 10^7 multisets', (line) => {
  for (const name of REPRESENTATIONS) {
    expect(statusOf(`universe {1..7:9}\nvar X, Y, Z\n|X| = |Y| = |Z| = 9\n||X|| >= 3\n${line}`, name)).toBe(
      'consistent',
    );
  }
});

test('bounds that creep through 9^64 values stop at the run’s limit', () => {
  const model = parseModel('universe {1..64:8}\nvar X, Y\nX ≺ Y\nY ≺ X');
  const trace = tracePropagation(model, parseRepresentation('LL'), { runLimit: 5_000_000 });
  expect(trace.status).toBe('limit');
  expect(trace.end.queue).not.toEqual([]);
});

test.each([
  ['{1..6:3}', 'X, Y', true],
  ['{1..5:3, 6:4}', 'X, Y', false],
  ['{1..4:3}', 'X, Y, Z', true],
  ['{1..3:3, 4:4}', 'X, Y, Z', false],
])('with a computed key on %s, whether a constraint on %s has no limit', (over, names, isExact) => {
  const line = `|${names.replaceAll(',', ' ∩')}| * ‖X‖ = 6`;
  const model = parseModel(`universe ${over}\nvar ${names}\n${line}`);
  const name = 'order(sum(x) mod 5, colex)';
  const revisers = new Revisers(model.universe, parseRepresentation(name, model.universe));
  expect(revisers.of(model.constraints[0]).limit === Infinity).toBe(isExact);
  if (isExact) expect(propagate(model, name).status).toBe('consistent');
});
