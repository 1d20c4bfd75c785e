import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { ORDER_NAMES, ordering, parseUniverse, type Multiset, type Ordering } from '../src/index.ts';
import { heapSize, smoothness, untilPaint, withPage } from './page.ts';
import { heading, median, report, rounded, timed } from './report.ts';

function generateAndSort({ universe, compare }: Ordering): Multiset[] {
  const all: Multiset[] = [];
  const counts = universe.counts.map(() => 0);
  for (let i = 0; i >= 0;) {
    all.push(counts.slice());
    for (i = counts.length - 1; i >= 0 && counts[i] === universe.counts[i]; i--) counts[i] = 0;
    if (i >= 0) counts[i]++;
  }
  return all.sort(compare);
}

/** Each vector escapes, so that the engine cannot skip making it. */
function readAll(values: Iterable<Multiset>): Multiset[] {
  const recent: Multiset[] = [];
  let count = 0;
  for (const value of values) recent[count++ & 7] = value;
  return recent;
}

function listing(): void {
  const universe = parseUniverse('{1..5:10}');
  for (const name of ORDER_NAMES) {
    const listed = timed(15, () => readAll(ordering(universe, name).values()));
    const kept = timed(5, () => [...ordering(universe, name).values()]);
    const sorted = timed(5, () => readAll(generateAndSort(ordering(universe, name))));
    const beside = `${rounded(listed)} ms (${rounded(kept)} ms if all are kept); generate-and-sort ${rounded(sorted)} ms`;
    report({
      what: `Listing {1..5:10} in ${name}`,
      value: sorted / listed,
      unit: 'times faster',
      beside,
      atLeast: 10,
    });
  }
}

async function editTimes(page: Page, label: string, texts: readonly string[]): Promise<number[]> {
  const times: number[] = [];
  for (const text of texts)
    times.push(await untilPaint(page, 'input', () => page.getByLabel(label, { exact: true }).fill(text)));
  if (await page.getByRole('alert').count()) throw new Error(`The page refused one of: ${texts.join('; ')}`);
  return times;
}

/** Each edit is to a universe or a set that the page has not seen, so no table is found ready. */
async function editing(
  name: string,
  universes: readonly string[],
  sets: readonly string[],
  atMost?: number,
  height?: number,
): Promise<void> {
  const orders = { rows: [...ORDER_NAMES] };
  await withPage(
    { orders },
    async (page) => {
      for (const [label, texts] of [
        ['Universe', universes],
        ['Set S', sets],
      ] as const) {
        const times = await editTimes(page, label, texts);
        const beside = `slowest ${rounded(Math.max(...times))} ms`;
        report({
          what: `Edit to paint, ${label}, ${name}: median of ${times.length}`,
          value: median(times),
          unit: 'ms',
          beside,
          atMost,
        });
      }
      if (!atMost) return;
      await page.locator('[data-overview]').first().click();
      const idle = await smoothness(page, '[data-timeline]', 0, 60);
      const { framesPerSecond, longTasks } = await smoothness(page, '[data-timeline]', 20);
      report({
        what: `Panning, ${name}`,
        value: Math.round(framesPerSecond),
        unit: 'frames/s',
        beside: `idle ${Math.round(idle.framesPerSecond)}`,
        atLeast: 60,
      });
      report({ what: `Tasks over 50 ms while panning, ${name}`, value: longTasks, unit: 'tasks', atMost: 0 });
      report({ what: `Heap after all that, ${name}`, value: await heapSize(page), unit: 'MB', atMost: 150 });
    },
    height,
  );
}

function firstLoad(): Promise<void> {
  return withPage({}, async (page) => {
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    let bytes = 0;
    for (const url of fetched.filter((name) => name.endsWith('.js')))
      bytes += gzipSync(await (await page.request.get(url)).body()).length;
    report({ what: 'Script on first load, gzipped', value: bytes, unit: 'bytes', atMost: 200_000 });
  });
}

export async function benchOrders(): Promise<void> {
  heading('Orders');
  listing();
  const rules = (length: number): string[] => [
    `|x| = ${length}`,
    `|x| <= ${length} and ||x|| >= 2 and occ(2, x) = 1`,
    '{1}, {2,2}, {2,3}',
    '{3}..{1,2,2} in VC',
  ];
  await editing(
    'Table 1 (baseline)',
    ['{1,2,3}', '{1,1,2,3}', '{1,2,2,3}', '{1,2,3,3}', '{1,2,2,3,3}'],
    rules(3),
  );
  const large = ['{1..4:10, 5:9}', '{1:9, 2..5:10}', '{1..3:10, 4..5:9}', '{1..2:9, 3..5:10}', '{1..5:10}'];
  await editing('{1..5:10}', large, rules(25), 100);
  // This window is tall enough for all eight rows to be painted.
  await editing('{1..5:10} in a tall window', large, rules(25), 100, 1500);
  await editing(
    'the limit',
    ['{1..63:8, 64:7}', '{1:449, 2..64}', '{1..32:12, 33..64:4}', '{1:7, 2..64:8}', '{1..64:8}'],
    [...rules(256), '{1..30:5}..{9..64:7} in LVC', '200 <= |x| <= 300 and 40 <= ||x|| <= 60 and {1,2} ⊆ x'],
    300,
  );
  await firstLoad();
}
