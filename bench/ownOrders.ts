import type { Page } from '@playwright/test';
import { findCapturingOrders } from '../src/analysis/capture.ts';
import { closure, ORDER_NAMES, ordering, parseUniverse } from '../src/index.ts';
import { describedSet } from '../src/representations/set.ts';
import { untilPaint, withPage } from './page.ts';
import { heading, median, report, rounded, timed } from './report.ts';

const COUNTED = [
  'order(lex)',
  'order(-colex(7, 3))',
  'order(|x|, -lex)',
  'order(-|x|, -colex)',
  'order(-‖x‖, lex(64, 1))',
  'order(|x|, -‖x‖, lex)',
  'order(-‖x‖, -|x|, -colex)',
  'order(-|x|, ‖x‖, colex(30, 2))',
];

const COMPUTED = [
  'order(sum(x), colex)',
  'order(max(e in U)(x[e]), lex)',
  'order(sum(e in U)(x[e] * x[e]), -|x|, -lex)',
  'order(sum(x) mod 7, ‖x - {1,2,3}‖, colex(3))',
  'order(sum(e in U, f in U where e < f)(abs(x[e] - x[f])), lex)',
  // Every multiset has a band of its own.
  'order(x[2] + 11 * x[4] + 121 * x[1] + 1331 * x[5] + 14641 * x[3], lex)',
];

/** Each run has a universe of its own, so that no table is found ready. */
function timeAtTheLimit(name: string, turn: number): number {
  const universe = parseUniverse(
    `{${Array.from({ length: 64 }, (_, i) => `${i + 1}:${i === turn ? 7 : 8}`).join()}}`,
  );
  return timed(1, () => {
    const { rank, unrank, size } = ordering(universe, name);
    for (let part = 1n; part < 100n; part++) rank(unrank((size * part) / 100n));
    closure(universe, name, '200 <= |x| <= 300 and 40 <= ‖x‖ <= 60');
  });
}

function atTheLimit(): void {
  const names = [...ORDER_NAMES, ...COUNTED];
  const rounds = [0, 1, 2].map((round) =>
    names.map((name, i) => timeAtTheLimit(name, round * names.length + i)),
  );
  const times = names.map((_, i) => median(rounds.map((round) => round[i])));
  const [eight, own] = [times.slice(0, 8), times.slice(8)].map((some) => Math.max(...some));
  report({
    what: `Ranks and a closure at the limit: slowest of ${COUNTED.length} orders on length and variety`,
    value: own / eight,
    unit: 'times as long',
    beside: `${rounded(own)} ms; slowest of the eight ${rounded(eight)} ms`,
    atMost: 1.25,
  });
}

/** The milliseconds of the page's longest task during some work. The browser reports none under 50 ms. */
async function longestTask(page: Page, work: () => Promise<void>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({
      type: 'longtask',
    });
    return seen;
  });
  await work();
  return durations.evaluate((seen) => Math.max(0, ...seen));
}

function editing(
  universe: string,
  set: string,
  definitions: readonly string[],
  atMost: number,
): Promise<void> {
  const definition = 'order(|x|, colex)';
  const orders = { set, own: [{ name: 'Mine', definition }], rows: [definition, 'LL', 'LVL', 'VLL'] };
  return withPage({ universe, orders }, async (page) => {
    await page.getByRole('button', { name: 'Orders to show' }).click();
    await page.getByRole('button', { name: 'Edit Mine' }).click();
    const field = page.getByLabel('Typed', { exact: true });
    const times: number[] = [];
    const longest = await longestTask(page, async () => {
      for (const text of definitions) {
        times.push(await untilPaint(page, 'input', () => field.fill(text), '[aria-busy=true]'));
        if (await page.getByRole('alert').count()) throw new Error(`The page refused ${text}`);
      }
    });
    report({
      what: `Edit to paint, an order on ${universe}: slowest of ${times.length}`,
      value: Math.max(...times),
      unit: 'ms',
      beside: `median ${rounded(median(times))} ms; longest task ${longest > 0 ? rounded(longest) : 'under 50'} ms`,
      atMost,
    });
  });
}

function finding(): void {
  const universe = parseUniverse('{1..5:10}');
  const set = describedSet('sum(x) mod 7 = 3 and ‖x‖ = 3', universe);
  let tried = 0;
  const value = timed(3, () => (tried = findCapturingOrders(universe, set)!.tried));
  report({
    what: 'Find an order on {1..5:10}, where none is exact',
    value,
    unit: 'ms',
    beside: `${tried} orders`,
  });
}

export async function benchOwnOrders(): Promise<void> {
  heading('Orders of one’s own');
  atTheLimit();
  await editing('{1..64:8}', '|x| = 256', COUNTED, 300);
  await editing('{1..5:10}', '‖x‖ >= 3', COMPUTED, 1000);
  finding();
}
