import type { Page } from '@playwright/test';
import { PARTS } from '../src/analysis/propositions.ts';
import { searchCounterexamples } from '../src/analysis/counterexamples.ts';
import { READINGS, type Question } from '../src/analysis/question.ts';
import { decide } from '../src/analysis/relate.ts';
import { closure, parseUniverse } from '../src/index.ts';
import { EXPERIMENT_UNIVERSE, REACHES } from '../src/scenario/compare.ts';
import { TABLE_1 } from '../src/scenario/schema.ts';
import { withPage } from './page.ts';
import { heading, median, report, rounded, timed } from './report.ts';

const QUESTIONS = (['expressiveness', 'compactness'] as const).flatMap((notion) =>
  (['none', 'cardinality', 'variety', 'both'] as const).flatMap((fixed) =>
    READINGS.map((over): Question => ({ notion, fixed, over })),
  ),
);

function matrices(text: string, atMost: number): void {
  const times = QUESTIONS.map((question) => timed(1, () => decide(parseUniverse(text), [question])));
  report({
    what: `The full matrix, ${text}: slowest of ${times.length} questions`,
    value: Math.max(...times),
    unit: 'ms',
    beside: `median ${rounded(median(times))} ms`,
    atMost,
  });
}

interface Wait {
  readonly elapsed: number;
  /** The longest that the page could not have answered. The browser reports only 50 ms or more. */
  readonly longestTask: number;
}

const DIAGRAM = '[role=img][aria-label*=compact]';

/** From a press of the button, or a choice of the option, with this text until the frame that shows the result. */
function waitAfter(page: Page, button: string, result: string): Promise<Wait> {
  return page.evaluate(
    async ([text, selector]) => {
      const tasks: PerformanceEntry[] = [];
      const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
      observer.observe({ type: 'longtask' });
      const start = performance.now();
      const control = [...document.querySelectorAll<HTMLElement>('button, option')].find(
        ({ textContent }) => textContent === text,
      )!;
      if (control instanceof HTMLOptionElement) {
        control.selected = true;
        control.closest('select')!.dispatchEvent(new Event('change', { bubbles: true }));
      } else control.click();
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(selector));
      await new Promise((resolve) => setTimeout(resolve));
      const durations = [...tasks, ...observer.takeRecords()].map(({ duration }) => duration);
      return { elapsed: performance.now() - start, longestTask: Math.max(0, ...durations) };
    },
    [button, result],
  );
}

function reportWait(what: string, { elapsed, longestTask }: Wait): void {
  report({ what: `${what}, from the click to the picture`, value: elapsed, unit: 'ms', atMost: 3000 });
  report({ what: `${what}, longest task on the page`, value: longestTask, unit: 'ms', atMost: 100 });
}

export async function benchCompare(): Promise<void> {
  heading('Compare');
  matrices(TABLE_1, 50);
  matrices(EXPERIMENT_UNIVERSE, 3000);
  await withPage({ tab: 'compare', universe: EXPERIMENT_UNIVERSE }, async (page) => {
    await page.locator(DIAGRAM).waitFor();
    reportWait(`The matrix for ${EXPERIMENT_UNIVERSE}`, await waitAfter(page, 'All sets', DIAGRAM));
    reportWait('The default experiment', await waitAfter(page, 'Experiment', '[role=application]'));
  });
  report({
    what: `Smallest counterexamples for all ten parts, up to ${REACHES[0]} multisets`,
    value: timed(1, () => searchCounterexamples(PARTS, REACHES[0])),
    unit: 'ms',
  });
  const limit = parseUniverse('{1..64:8}');
  for (const name of ['SB+CR+VR', 'HYBRID', 'LVL+VLL']) {
    const value = timed(1, () => closure(limit, name, '{1..30:5}, {9..64:7}, {3..50:3}'));
    report({ what: `A closure in ${name} at the limit`, value, unit: 'ms' });
  }
}
