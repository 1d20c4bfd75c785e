import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel, solve, toMiniZinc } from '../index.ts';
import { hasGecode, runGecode } from '../testing/gecode.ts';
import { OPERATOR_SYMBOLS } from './operators.ts';

const DECLARATIONS = 'let w = [2, -1, 3]\nuniverse {1:2, 2:1, 3:1}\nvar X\nint k in -1..2\nvar Y';
const ORDERS = [
  'LL',
  'VLC',
  'Def1',
  'order(-lex)',
  'order(-‖x‖, -colex(2))',
  'order(sum(x) mod 3, -|x|, lex)',
];

/** Fills each gap of a template with a random text. */
const text = (parts, ...gaps) => fc.tuple(...gaps).map((texts) => String.raw({ raw: parts }, ...texts));
const anyOf = (list) => fc.constantFrom(...list.split(' '));

/** Conditions and numbers that nest in each other, so that each is met in a negative context. */
function expressions(depth) {
  const leaf = anyOf('X Y X Y U {1,3}');
  const multiset = fc.oneof(leaf, leaf, text`(${leaf} ${fc.constantFrom(...OPERATOR_SYMBOLS)} ${leaf})`);
  const leafNumber = anyOf('k 0 1 2');
  const inner = depth > 0 && expressions(depth - 1);
  const number = fc.oneof(
    leafNumber,
    text`‖${multiset}‖`,
    text`‖${anyOf('X Y')}‖`,
    text`${anyOf('card variety sum')}(${multiset})`,
    text`occ(1, ${multiset})`,
    ...(inner
      ? [
          text`(${inner.number} + w[k + 2])`,
          text`sum(e in ${anyOf('X Y')})(e - ${leafNumber})`,
          text`((${inner.condition}) + ${inner.number})`,
          text`(${inner.number} ${anyOf('- *')} (${inner.condition}))`,
          text`${anyOf('min max')}(${inner.number}, -${inner.number})`,
          text`(abs(${inner.number} - 1) ${anyOf('div mod')} ${anyOf('2 -2')})`,
        ]
      : []),
  );
  const relation = fc.oneof(
    { weight: 6, arbitrary: text`${number} ${anyOf('= ≠ < ≤ > ≥')} ${number}` },
    text`${multiset} ${anyOf('= ≠ ⊂ ⊆ ⊃ ⊇')} ${multiset}`,
    text`${multiset} ${anyOf('≺ ⪯ ≻ ⪰')} ${multiset}`,
    text`${anyOf('min max')}(${leaf}) ${anyOf('= < ≥')} ${number}`,
    text`‖sum(e in ${anyOf('X Y')})({e} ⊎ ${leaf})‖ in {1, 3}`,
    anyOf('true false'),
    text`${anyOf('1 2')} ${anyOf('∈ ∉')} ${multiset}`,
  );
  if (!inner) return { number, condition: relation };
  const joined = text`(${inner.condition}) ${anyOf('→ → ↔ ∧ ∨')} (${relation})`;
  return { number, condition: fc.oneof(relation, text`not (${relation})`, joined, text`not (${joined})`) };
}

const { condition, number } = expressions(2);
const models = fc.record({
  lines: fc.array(condition, { minLength: 1, maxLength: 2 }),
  objective: text`${anyOf('minimize maximize')} ${number}`,
  representation: fc.constantFrom('SB', 'HYBRID', 'LVL+VL', ...ORDERS),
  values: anyOf('lower upper split'),
  variables: anyOf('declared declared smallest'),
});

describe.skipIf(!hasGecode)('in MiniZinc with Gecode (skipped where they are not installed)', () => {
  test('models rich in negation and in conditions used as numbers have our solutions and optimum', () => {
    const check = ({ lines, objective, representation, ...strategy }) => {
      const exported = (model) => toMiniZinc(model, { representation, ...strategy });
      const model = parseModel([DECLARATIONS, ...lines].join('\n'));
      const ours = [];
      const onSolution = ({ X, Y }, _, { k }) => ours.push([X, Y, k]);
      solve(model, representation, { ...strategy, mode: 'all', onSolution });
      const theirs = runGecode(exported(model), '-a').values;
      // Where the export can follow the branching, the solutions come in the same sequence too.
      const arranged = (all) =>
        strategy.variables === 'declared' ? all.map(String) : all.map(String).sort();
      expect(arranged(theirs)).toEqual(arranged(ours));

      const optimising = parseModel([DECLARATIONS, ...lines, objective].join('\n'));
      expect(runGecode(exported(optimising)).objective).toBe(solve(optimising, representation).objective);
    };
    fc.assert(fc.property(fc.noBias(models), check), {
      numRuns: Number(process.env.RUNS ?? 120),
      endOnFailure: true,
    });
  });

  test.each([
    ['universe {1..3:2}; var X; not (‖X‖ > 1); maximize |X|', { objective: 2 }],
    ['universe {1..3:2}; var X; ‖X‖ > 1 -> |X| = 0; maximize |X|', { objective: 2 }],
    ['universe {1:3, 2:2}; var X, Y; Y ∖ Y ≺ X in order(-lex)', { solutions: [] }],
    [
      'universe {1:3, 2:1}; var Y; Y ⪰ {1:3} in order(-lex(1,2)); Y ≻ Y in order(-lex(1,2))',
      { solutions: [] },
    ],
  ])('%s', (model, expected) =>
    expect(runGecode(toMiniZinc(parseModel(model), 'LL'))).toMatchObject(expected),
  );
});
