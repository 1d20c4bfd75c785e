import { strictEqual } from 'node:assert';
import { conflict, parseModel, solve, study } from '../src/index.ts';
import { heading, median, report, rounded, timed } from './report.ts';
import { MINTS } from '../src/testing/mints.ts';

const blocks = (b: number): string => `let b = ${b}
universe {1..4:4}
var B[1..b]
forall(i in 1..b)(|B[i]| = 4 and ‖B[i]‖ >= 2)
forall(i, j in 1..b where i < j)(|B[i] ∩ B[j]| <= 2)
maximize sum(i in 1..b)(‖B[i]‖)`;

/** A study beside its runs alone, and a conflict beside the search that only says “no solution”. */
export async function benchQuestions(): Promise<void> {
  heading('Questions');
  const values = [2, 3, 4];
  const racers = ['LL', 'VL', 'LVL', 'VLL', 'SB+CR+VR'].map((representation) => ({ representation }));
  const rounds = Array.from({ length: 21 }, () => {
    // The models are read afresh, since the solver keeps tables for a universe that it has met.
    const models = values.map((b) => parseModel(blocks(b)));
    return [
      timed(1, () => study(blocks(2), { vary: { b: values }, racers })),
      timed(1, () => models.map((model) => racers.map(({ representation }) => solve(model, representation)))),
    ];
  });
  const [studied, alone] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  report({
    what: `A study of ${values.length * racers.length} runs`,
    value: studied / alone,
    unit: 'times',
    beside: `${rounded(studied)} ms; its runs alone ${rounded(alone)} ms`,
    atMost: 1.2,
  });

  const mints = parseModel(MINTS);
  for (const name of ['LVL', 'SB']) {
    strictEqual(conflict(mints, name)?.minimal, true);
    report({
      what: `Explaining the mints in ${name}`,
      value: timed(5, () => conflict(mints, name)),
      unit: 'ms',
      beside: `the search alone ${rounded(timed(3, () => solve(mints, name)))} ms`,
      atMost: 1000,
    });
  }
}
