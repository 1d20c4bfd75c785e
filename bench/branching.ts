import { strictEqual } from 'node:assert';
import { parseModel } from '../src/index.ts';
import { isSetUniverse } from '../src/kernel/multiset.ts';
import { PAPER_TABLES } from '../src/scenario/problems/paper.ts';
import { STRATEGY_CHOICES, type Strategy } from '../src/solver/strategy.ts';
import benchmarks from '../src/testing/expected/benchmarks.json' with { type: 'json' };
import { EVERYDAY, type EverydayModel } from './everyday.ts';
import { rounded } from './report.ts';
import { timedSearch } from './timedSearch.ts';

const REPRESENTATIONS = ['SB', 'LL', 'LVL', 'VL', 'VLL'];
/** A run is stopped by its nodes, and not by a clock, so that every machine prints the same table. */
const MOST_NODES = { paper: 200_000, everyday: 100_000 };
/** The paper's larger instances would not finish under most branchings. */
const MOST_FAILS_IN_LL = 20_000;

const BRANCHINGS: readonly Strategy[] = STRATEGY_CHOICES.variables.flatMap((variables) =>
  STRATEGY_CHOICES.values.map((values) => ({ variables, values })),
);

const PAPER: readonly EverydayModel[] = PAPER_TABLES.flatMap((table) =>
  table.rows.map((row) => table.problem(row)),
)
  .map(({ title, text }, i) => ({ name: title, text, mode: 'best' as const, answer: benchmarks[i].optimum }))
  .filter((_, i) => benchmarks[i].fails.LL <= MOST_FAILS_IN_LL);

/** Infinity if the run does not finish. */
function failsOf(
  { name, text, mode, answer }: EverydayModel,
  representation: string,
  options: Strategy & { nodeLimit: number },
): number {
  const { status, fails, best, solutions } = timedSearch(text, representation, {
    mode,
    propagation: 'quick',
    ...options,
  });
  if (status === 'limit') return Infinity;
  strictEqual(best?.objective ?? solutions, answer, `${name} in ${representation}`);
  return fails;
}

function table(title: string, models: readonly EverydayModel[], nodeLimit: number): void {
  console.log(
    `\n## ${title}\n\nFails. A dash is a run that had not finished after ${rounded(nodeLimit)} nodes.\n`,
  );
  console.log(
    `| Model | Branching | ${REPRESENTATIONS.join(' | ')} |\n|---|---${'|--:'.repeat(REPRESENTATIONS.length)}|`,
  );
  for (const model of models) {
    // On sets, length and variety are one key, so the four orders coincide.
    const distinct = isSetUniverse(parseModel(model.text).universe)
      ? REPRESENTATIONS.slice(0, 2)
      : REPRESENTATIONS;
    for (const branching of BRANCHINGS) {
      const fails = distinct.map((name) => failsOf(model, name, { ...branching, nodeLimit }));
      const cells = REPRESENTATIONS.map((_, i) => fails[i] ?? fails[1]).map((count) =>
        count === Infinity ? '–' : rounded(count),
      );
      console.log(`| ${model.name} | ${branching.variables}, ${branching.values} | ${cells.join(' | ')} |`);
    }
  }
}

/** The paper's representations under each branching. Quick propagation is exact on the paper's models. */
export async function benchBranching(): Promise<void> {
  table('The paper’s models under each branching', PAPER, MOST_NODES.paper);
  table('Everyday models under each branching', EVERYDAY, MOST_NODES.everyday);
}
