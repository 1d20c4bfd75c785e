import { strictEqual } from 'node:assert';
import { parseModel } from '../src/index.ts';
import { ORDER_NAMES, ORDERS } from '../src/kernel/order.ts';
import { toMiniZinc } from '../src/language/minizinc.ts';
import { PAPER_TABLES, TABLE_2 } from '../src/scenario/problems/paper.ts';
import { steiner } from '../src/scenario/problems/steiner.ts';
import { templateDesign } from '../src/scenario/problems/templates.ts';
import benchmarks from '../src/testing/expected/benchmarks.json' with { type: 'json' };
import { hasGecode, runBaseline, runExport } from './gecode/run.ts';
import { heading, median, report, rounded, total } from './report.ts';
import { peak, timedSearch, type TimedSearch } from './timedSearch.ts';

const INSTANCES = PAPER_TABLES.flatMap((table) => table.rows.map((row) => ({ table, row }))).map(
  ({ table, row }, i) => ({
    ...benchmarks[i],
    ...table.problem(row),
    ordered: table.problem(row, { symmetryBreaking: true }).text,
  }),
);
type Instance = (typeof INSTANCES)[number];

function optimise({ title, text, optimum }: Instance, name: string): TimedSearch {
  const result = timedSearch(text, name);
  strictEqual(`${result.status} ${result.best?.objective}`, `optimal ${optimum}`, `${title} in ${name}`);
  return result;
}

function gecodeSeconds({ title, kind, parameters, optimum }: Instance, symmetry: boolean): number {
  const { objective, seconds } = runBaseline(kind, parameters, symmetry);
  strictEqual(objective, optimum, `${title} in Gecode`);
  return seconds;
}

/** Each side's median of three, taken in turn. Our first is shown too, since it includes the JIT's warming up. */
function race(what: string, ours: () => number, theirs: () => number, atLeast: number): void {
  if (!hasGecode()) return report({ what, value: ours(), unit: 's', beside: 'Gecode is not installed' });
  const rounds = [0, 1, 2].map(() => [ours(), theirs()]);
  const [we, they] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const beside = `${rounded(we)} s (first run ${rounded(rounds[0][0])} s); Gecode ${rounded(they)} s`;
  report({ what, value: they / we, unit: 'times faster', beside, atLeast });
}

function againstGecode(): void {
  const table2 = INSTANCES.slice(0, TABLE_2.rows.length);
  race(
    'Table 2 in LVL, with symmetry breaking',
    () => total(table2.map((instance) => optimise({ ...instance, text: instance.ordered }, 'LVL').seconds)),
    () => total(table2.map((instance) => gecodeSeconds(instance, true))),
    1,
  );
  const hard = table2.find(({ title }) => title === 'ES(3,4,5,6,3)')!;
  race(
    `${hard.title} in LVL`,
    () => optimise(hard, 'LVL').seconds,
    () => gecodeSeconds(hard, false),
    100,
  );
}

function allCells(): void {
  const cells = INSTANCES.flatMap((instance) =>
    Object.entries(instance.fails).map(([name, fails]) => {
      const result = optimise(instance, name);
      strictEqual(result.fails, fails, `Fails of ${instance.title} in ${name}`);
      return result;
    }),
  );
  const seconds = total(cells.map((cell) => cell.seconds));
  const nodes = total(cells.map((cell) => cell.nodes));
  report({
    what: `All ${cells.length} cells, each count and optimum checked`,
    value: seconds,
    unit: 's',
    beside: `${rounded(nodes)} nodes, ${rounded(nodes / seconds)} a second`,
    atMost: 300,
  });
}

function catFood(): void {
  for (const name of ['LL', 'LVL']) {
    const { status, fails, seconds } = timedSearch(templateDesign().text, name);
    strictEqual(status, 'satisfied');
    report({
      what: `Cat food in ${name}`,
      value: seconds,
      unit: 's',
      beside: `${rounded(fails)} fails`,
      atMost: 5,
    });
  }
}

function exports(): void {
  if (!hasGecode()) return;
  const runs = INSTANCES.map(({ title, ordered, optimum }) => {
    const { objective, seconds } = runExport(toMiniZinc(parseModel(ordered), ORDERS.LVL));
    strictEqual(objective, optimum, `${title} exported`);
    return seconds;
  });
  report({
    what: `Gecode on our ${runs.length} exports with symmetry breaking, each optimum checked`,
    value: total(runs),
    unit: 's',
  });
}

/** Searches far too large to finish, one on ranks and one on bounds, which keep meeting new domains. */
function memory(): void {
  timedSearch(steiner({ t: 4, k: 7, u: 5, b: 12, v: 2 }).text, 'VL', { timeLimitMs: 20_000 });
  timedSearch('universe {1..64:8}\nvar X, Y\nX ≺ Y\nY ≺ X', 'LL', { timeLimitMs: 20_000 });
  const beside = 'over all the above, and two searches that never end';
  report({ what: 'Peak memory of the process', value: peak.bytes / 1e6, unit: 'MB', beside, atMost: 500 });
}

export async function benchSearch(): Promise<void> {
  heading('Search');
  for (const part of [againstGecode, catFood, allCells, exports, memory]) part();
}

/** Fails under the representations that the paper does not report, beside the two that are linked. */
export async function benchLinking(): Promise<void> {
  const names = ['LVL', 'VLL', 'LVL+VLL', 'VLL+LVL', 'LC', 'VC', 'LVC', 'VLC', 'SB+CR+VR'];
  console.log(
    `\n## Linking and colex\n\n| Fails | ${names.join(' | ')} |\n|---${'|--:'.repeat(names.length)}|`,
  );
  const rows = INSTANCES.map((instance) => {
    const results = names.map((name) => optimise(instance, name));
    console.log(`| ${instance.title} | ${results.map(({ fails }) => rounded(fails)).join(' | ')} |`);
    return results;
  });
  for (const figure of ['fails', 'seconds'] as const) {
    const totals = names.map((_, column) => rounded(total(rows.map((row) => row[column][figure]))));
    console.log(`| All ${figure} | ${totals.join(' | ')} |`);
  }
}

const NATURAL_ORDERS = {
  'Definition 1': 'order(|x|, -lex)',
  'Most variety first': 'order(|x|, -‖x‖, lex)',
  'Evenest first': 'order(|x|, max(e in U)(x[e]), lex)',
  Total: 'order(sum(x), colex)',
};

/** The larger instances would take minutes in the orders that do not suit them. */
const MOST_FAILS_IN_LVL = 25_000;

export async function benchNaturalOrders(): Promise<void> {
  const titles = ['Best of the eight', ...Object.keys(NATURAL_ORDERS)];
  console.log(
    `\n## Natural orders\n\n| Fails | ${titles.join(' | ')} |\n|---${'|--:'.repeat(titles.length)}|`,
  );
  for (const instance of INSTANCES.filter(({ fails }) => fails.LVL <= MOST_FAILS_IN_LVL)) {
    const failsIn = (name: string): number => optimise(instance, name).fails;
    const counts = [Math.min(...ORDER_NAMES.map(failsIn)), ...Object.values(NATURAL_ORDERS).map(failsIn)];
    console.log(`| ${instance.title} | ${counts.map(rounded).join(' | ')} |`);
  }
}
