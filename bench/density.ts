import { untilPaint, withPage } from './page.ts';
import { heading, median, report, rounded } from './report.ts';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

/** Rules on length and variety, all different, so that no answer is found ready. */
function rulesAround(length: number, variety: number): string[] {
  return upTo(5).flatMap((i) => [
    `‖x‖ = ${variety - i + 1}`,
    `|x| = ${length + i}`,
    `|x| >= ${length - i} and ‖x‖ = ${variety - 1} and ${i} in x`,
  ]);
}

/** The median time from an edit of S to the paint that shows all of it, which may wait for a worker. */
function editTime(
  universe: string,
  layout: 'density' | 'closures',
  sets: readonly string[],
): Promise<number> {
  return withPage({ universe, orders: { layout, set: '|x| = 1' } }, async (page) => {
    await page.getByRole('group', { name: 'Closure in LL' }).waitFor();
    const times: number[] = [];
    for (const set of sets)
      times.push(
        await untilPaint(
          page,
          'input',
          () => page.getByLabel('Set S', { exact: true }).fill(set),
          '[aria-busy=true]',
        ),
      );
    if (await page.getByRole('alert').count()) throw new Error(`The page refused one of: ${sets.join('; ')}`);
    return median(times);
  });
}

export async function benchDensity(): Promise<void> {
  heading('Densities');
  for (const [name, universe, sets, atMost] of [
    ['{1..5:10}', '{1..5:10}', rulesAround(25, 5), 100],
    ['the limit', '{1..64:8}', rulesAround(256, 58), 500],
  ] as const) {
    report({
      what: `Edit of S to paint, four densities, ${name}`,
      value: await editTime(universe, 'density', sets),
      unit: 'ms',
      beside: `the closures alone ${rounded(await editTime(universe, 'closures', sets))} ms`,
      atMost,
    });
  }
}
