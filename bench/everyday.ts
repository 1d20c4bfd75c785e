import { strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { parseModel } from '../src/index.ts';
import { ORDERS } from '../src/kernel/order.ts';
import { toMiniZinc } from '../src/language/minizinc.ts';
import type { SearchMode } from '../src/solver/search/progress.ts';
import answers from '../src/testing/expected/everyday/answers.json' with { type: 'json' };
import { hasGecode, runExport } from './gecode/run.ts';
import { median, report, heading, rounded, total } from './report.ts';
import { timedSearch } from './timedSearch.ts';

const REPRESENTATIONS = ['LVL', 'SB'];
const ROUNDS = 3;

export interface EverydayModel {
  readonly name: string;
  readonly text: string;
  readonly mode: SearchMode;
  /** The optimum, or else the number of solutions that the mode asks for. */
  readonly answer: number;
}

export const EVERYDAY: readonly EverydayModel[] = Object.entries(answers).map(([name, expected]) => ({
  name,
  text: readFileSync(`src/testing/expected/everyday/${name}.txt`, 'utf8'),
  mode: expected.mode as SearchMode,
  answer: 'objective' in expected ? expected.objective : 'solutions' in expected ? expected.solutions : 1,
}));

interface Timing {
  readonly seconds: number;
  readonly nodes: number;
}

function ours({ name, text, mode, answer }: EverydayModel, representation: string): Timing {
  const result = timedSearch(text, representation, { mode, propagation: 'quick' });
  strictEqual(result.best?.objective ?? result.solutions, answer, `${name} in ${representation}`);
  return result;
}

function gecode({ name, text, mode, answer }: EverydayModel): Timing {
  const exported = toMiniZinc(parseModel(text), ORDERS.LL);
  // Gecode's time includes printing, which ours does not, so it prints nothing of the solutions that it counts.
  const result =
    mode === 'all' ? runExport(exported.replace(/^output .*/ms, 'output [];'), true) : runExport(exported);
  strictEqual(result.objective ?? result.solutions, answer, `${name} in Gecode`);
  return result;
}

/** The twelve models of a first course under quick propagation. Each time is a median, and the solvers take turns. */
export async function benchEveryday(): Promise<void> {
  const columns = [...REPRESENTATIONS, ...(hasGecode() ? ['Gecode'] : [])];
  console.log(
    `\n## Everyday models\n\n| Model | ${columns.join(' | ')} |\n|---${'|--:'.repeat(columns.length)}|`,
  );
  const rows = EVERYDAY.map((model) => {
    const rounds = Array.from({ length: ROUNDS }, () =>
      columns.map((column) => (column === 'Gecode' ? gecode(model) : ours(model, column))),
    );
    const cells = rounds[0].map(({ nodes, seconds }, i) => ({
      nodes,
      first: seconds,
      seconds: median(rounds.map((round) => round[i].seconds)),
    }));
    const printed = cells.map(
      ({ seconds, nodes }) => `${rounded(1000 * seconds)} ms, ${rounded(nodes)} nodes`,
    );
    console.log(`| ${model.name} | ${printed.join(' | ')} |`);
    return cells;
  });

  heading('Everyday models beside Gecode');
  const peer = columns.includes('Gecode') ? total(rows.map((row) => row.at(-1)!.seconds)) : null;
  REPRESENTATIONS.forEach((name, i) => {
    const [all, first] = (['seconds', 'first'] as const).map((figure) =>
      total(rows.map((row) => row[i][figure])),
    );
    const longest = Math.max(...rows.map((row) => row[i].seconds));
    if (peer === null)
      return report({
        what: `All twelve in ${name}`,
        value: all,
        unit: 's',
        beside: 'Gecode is not installed',
      });
    const unit = 'times Gecode’s total';
    const beside = `${rounded(all)} s (first runs ${rounded(first)} s); Gecode ${rounded(peer)} s`;
    report({ what: `All twelve in ${name}`, value: all / peer, unit, beside, atMost: 5 });
    report({
      what: `The longest in ${name}`,
      value: longest / peer,
      unit,
      beside: `${rounded(longest)} s`,
      atMost: 2,
    });
  });
}
