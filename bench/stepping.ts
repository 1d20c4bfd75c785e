import type { Page } from '@playwright/test';
import { frameTimer, withPage } from './page.ts';
import { median, report, rounded } from './report.ts';

const FRAME_MS = 1000 / 60;
const LOADS = 3;
/** As a person steps: after the last slide of the bounds has ended. */
const AT_LEISURE_MS = 500;
/** As a held key repeats. */
const HELD_MS = 30;

const BARE_PAGE = `<p>0</p><script>onkeydown = () => document.querySelector('p').textContent++</script>`;

/** For each key, the milliseconds of script, layout and paint up to the end of the next frame. */
async function workOfKeys(page: Page, keys: readonly string[], gap: number): Promise<number[]> {
  const timer = await frameTimer(page);
  const frames = await timer.evaluateHandle((nextFrame) => {
    const found: Promise<number>[] = [];
    let start = 0;
    async function untilPainted(): Promise<number> {
      // Left to the browser, layout can happen in the wait for the frame, which is not counted.
      document.body.getBoundingClientRect();
      const handling = performance.now() - start;
      const frame = await nextFrame();
      return handling + frame.end - frame.start;
    }
    addEventListener('keydown', () => (start = performance.now()), { capture: true });
    addEventListener('keydown', () => found.push(untilPainted()));
    return found;
  });
  await page.waitForTimeout(AT_LEISURE_MS);
  for (const key of keys) {
    await page.waitForTimeout(gap);
    await page.keyboard.press(key);
  }
  await page.waitForTimeout(gap);
  return frames.evaluate((found) => Promise.all(found));
}

/** Goes to the fixpoint and back in a new browser. Then it presses the same keys on a page of one number. */
function oneLoad(model: string, gap: number): Promise<{ steps: number[]; bare: number[] }> {
  return withPage({ tab: 'propagate', propagate: { model } }, async (page) => {
    const start = page.getByText(/^step 0 of/);
    const last = Number((await start.textContent())!.split(' ').at(-1));
    const keys = ['ArrowRight', 'ArrowLeft'].flatMap((key) => Array<string>(last).fill(key));
    const steps = await workOfKeys(page, keys, gap);
    await page.goto('about:blank');
    await page.setContent(BARE_PAGE);
    return { steps, bare: await workOfKeys(page, keys, gap) };
  });
}

/** Each step's median over the loads, which keeps a step that is always slow and drops a passing stall. */
function typical(loads: readonly (readonly number[])[]): number[] {
  return loads[0].map((_, step) => median(loads.map((load) => load[step])));
}

export async function stepping(name: string, model: string, { isHeld = false } = {}): Promise<void> {
  const loads = [];
  while (loads.length < LOADS) loads.push(await oneLoad(model, isHeld ? HELD_MS : AT_LEISURE_MS));
  const [steps, bare] = [typical(loads.map((load) => load.steps)), typical(loads.map((load) => load.bare))];
  const slowest = Math.max(...steps);
  const within = steps.filter((time) => time <= FRAME_MS).length;
  report({
    what: `A step of ${name}: median of ${steps.length}`,
    value: median(steps),
    unit: 'ms',
    beside: `${within} within a frame; a bare page ${rounded(median(bare))} ms`,
    atMost: FRAME_MS,
  });
  report({
    what: `The slowest of them, which is number ${steps.indexOf(slowest) + 1}`,
    value: slowest,
    unit: 'ms',
    beside: `a bare page ${rounded(Math.max(...bare))} ms`,
    atMost: FRAME_MS,
  });
}
