import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, parseModel, propagate } from '../index.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { EXAMPLE_MODELS } from '../scenario/models.ts';
import { conditionsOver } from '../testing/arbitraries.ts';
import { fixpointValues, REPRESENTATIONS } from '../testing/consistency.ts';
import { modelText, valuesIn } from '../testing/domains.ts';
import fixpoints from '../testing/expected/fixpoints.json';
import { EIGHT, textOf } from '../testing/oracle.ts';
import { tracePropagation } from './stepper/run.ts';

const sizesOf = ({ domains }) => Object.values(domains).map(({ size }) => Number(size));

test.each([
  ...['LVL', 'VLL', 'LVC', 'VLC'].map((name) => [name, [3, 3, 3]]),
  ...['LL', 'LC'].map((name) => [name, [10, 10, 10]]),
  ...['VL', 'VC'].map((name) => [name, [35, 35, 7]]),
])('the paper’s example in %s', (name, sizes) => {
  const result = propagate(parseModel(EXAMPLE_MODELS.paper.model), name);
  expect([result.status, sizesOf(result)]).toEqual(['consistent', sizes]);
});

test.each(EIGHT)('the expected fixpoints in %s', (name) => {
  for (const { model, fixpoints: expected } of fixpoints) {
    const { status, domains } = propagate(parseModel(model), name);
    const found =
      status === 'consistent'
        ? Object.values(domains).map((d) => `${textOf(d.lower)}..${textOf(d.upper)}`)
        : status;
    expect(found, model).toEqual(expected[name]);
  }
});

test('random networks reach the fixpoint that brute force does', () => {
  const networks = fc
    .constantFrom([2, 2], [1, 1, 2], [1, 2, 2])
    .chain((counts) =>
      fc.tuple(
        fc.constant(counts),
        fc.array(conditionsOver(counts, ['X', 'Y']), { minLength: 1, maxLength: 4 }),
      ),
    );
  fc.assert(
    fc.property(networks, fc.constantFrom(...REPRESENTATIONS), ([counts, conditions], name) => {
      const model = parseModel(
        modelText(
          counts,
          ['X', 'Y'],
          conditions.map(({ text }) => text),
        ),
      );
      const expected = fixpointValues(counts, name, 2, conditions);
      const { status, end, representation } = tracePropagation(model, parseRepresentation(name));
      expect(status).toBe(expected ? 'consistent' : 'failed');
      if (expected)
        expect(end.domains.map((domain) => valuesIn(counts, representation, domain))).toEqual(expected);
      expect(sizesOf(propagate(model, name))).toEqual(expected?.map((list) => list.length) ?? [0, 0]);
    }),
    { numRuns: 250 },
  );
});

describe('edges', () => {
  const run = (text, name = 'LL') => propagate(parseModel(text), name);

  test('a constraint with no variable holds or fails', () => {
    expect(run('universe {1}\n|U| = 1')).toMatchObject({ status: 'consistent', steps: [{ kind: 'check' }] });
    expect(run('universe {1}\nvar X\n|U| = 2')).toMatchObject({
      status: 'failed',
      domains: { X: { size: 0n } },
    });
  });

  test('bounds are given for one order only', () => {
    const text = 'universe {1,1}\nvar X\n1 in X';
    expect(run(text, 'lvl').domains).toEqual({ X: { size: 2n, lower: [1], upper: [2] } });
    expect(run(text, 'LVL+VLL').domains).toEqual({ X: { size: 2n } });
    expect(() => run(text, 'XYZ')).toThrow(InputError);
  });

  test('numbers near 2^53 are compared exactly', () => {
    const { domains } = run(
      'universe {1:3}\nvar X, Y\n1501199875790165 * |X| + |Y| - 1 > 1501199875790165 * 2 + 1',
    );
    expect([domains.X.lower, domains.Y.lower]).toEqual([[2], [0]]);
  });

  test('a universe of 9^64 multisets is no obstacle to the paper’s network', () => {
    const result = run('universe {1..64:8}\nvar X, Y, Z\n|X| = |Y| = |Z| = 8\n||Z|| = 1\nX ∩ Y = Z', 'LVL');
    expect([result.status, sizesOf(result)]).toEqual(['consistent', [64, 64, 64]]);
  });
});
