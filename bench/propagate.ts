import { ORDER_NAMES, parseModel, propagate } from '../src/index.ts';
import { EXAMPLE_MODELS } from '../src/scenario/models.ts';
import { untilPaint, withPage } from './page.ts';
import { heading, median, report, rounded, timed } from './report.ts';

const PAPER = EXAMPLE_MODELS.paper.model;
const LARGE = PAPER.replace('{1:3, 2:3, 3:3}', '{1..5:10}').replace('= 3', '= 10');

function fixpoints(): void {
  for (const name of ORDER_NAMES) {
    const small = timed(1, () => propagate(parseModel(PAPER), name));
    const value = timed(1, () => {
      if (propagate(parseModel(LARGE), name).status !== 'consistent')
        throw new Error(`${name} was not exact.`);
    });
    const beside = `the paper’s own ${rounded(small)} ms`;
    report({
      what: `Exact fixpoint, cardinality 10 on {1..5:10}, ${name}`,
      value,
      unit: 'ms',
      beside,
      atMost: 1000,
    });
  }
}

/** From choosing a representation, which needs a new trace, until Step can be used. */
function readiness(): Promise<void> {
  return withPage({ tab: 'propagate' }, async (page) => {
    await page.getByRole('table').waitFor();
    const times = await page.evaluate(async (names) => {
      const select = document.querySelector<HTMLSelectElement>('[aria-label="Representation"]')!;
      const found: number[] = [];
      for (const name of names) {
        await new Promise((resolve) => setTimeout(resolve, 100));
        const start = performance.now();
        select.value = name;
        select.dispatchEvent(new Event('change', { bubbles: true }));
        do await new Promise((resolve) => setTimeout(resolve));
        while (!document.querySelector('[aria-label="Position in the trace"]'));
        found.push(performance.now() - start);
      }
      return found;
    }, ORDER_NAMES);
    const beside = `slowest ${rounded(Math.max(...times))} ms`;
    report({
      what: 'The paper’s example ready to step, in the page: median of 8 orders',
      value: median(times),
      unit: 'ms',
      beside,
      atMost: 50,
    });
  });
}

/** From each key press to the end of the next frame, on the way to the fixpoint and back. */
function stepping(name: string, model: string): Promise<void> {
  return withPage({ tab: 'propagate', propagate: { model } }, async (page) => {
    const last = Number((await page.getByText(/^step 0 of/).textContent())!.split(' ').at(-1));
    const times: number[] = [];
    for (const key of ['ArrowRight', 'ArrowLeft'])
      for (let step = 0; step < last; step++)
        times.push(await untilPaint(page, 'keydown', () => page.keyboard.press(key)));
    report({
      what: `A step of ${name}: median of ${times.length}`,
      value: median(times),
      unit: 'ms',
      beside: `slowest ${rounded(Math.max(...times))} ms`,
      atMost: 50,
    });
  });
}

export async function benchPropagate(): Promise<void> {
  heading('Propagate');
  report({
    what: 'The paper’s example traced, first call',
    value: timed(1, () => propagate(parseModel(PAPER), 'LVL')),
    unit: 'ms',
    atMost: 50,
  });
  fixpoints();
  await readiness();
  await stepping('the paper’s example', PAPER);
  await stepping('the same on {1..5:10}', LARGE);
}
