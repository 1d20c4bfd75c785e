import type { Page } from '@playwright/test';
import { printDeck } from '../src/scenario/deckFile.ts';
import { DECK_LIMITS } from '../src/scenario/lecture.ts';
import { LESSONS } from '../src/slides/content/index.ts';
import { untilPaint, withPage } from './page.ts';
import { heading, median, report, rounded } from './report.ts';

const LOADS = 5;
const PICTURES = Object.values(LESSONS).flatMap(({ slides }) =>
  slides.flatMap(({ kind, only, picture }) => (!kind && picture ? { only, picture } : [])),
);

function draftOf(count: number): string {
  const slides = Array.from({ length: count }, (_, i) => ({
    caption: `Slide ${i + 1} says that $x \\preceq y$ is **total**.`,
    markdown: true,
    ...PICTURES[i % PICTURES.length],
  }));
  return printDeck({ title: 'A long lecture', slides });
}

/** Loads the page afresh, and times the press of the Lessons tab until nothing is `unfinished`. */
async function timeToOpen(page: Page, start: string, unfinished: string): Promise<number> {
  await page.goto('about:blank');
  await page.goto(start, { waitUntil: 'networkidle' });
  const lessons = page.getByRole('button', { name: 'Lessons', exact: true });
  return untilPaint(page, 'click', () => lessons.click(), unfinished);
}

/** The median times until the Lessons page has its words, and until it has every picture. */
function lessonsTimes(): Promise<{ words: number; pictures: number }> {
  const noWords = 'body:not(:has([data-thumbnail]))';
  const noPictures = `${noWords}, [aria-busy=true], [data-thumbnail]:not(:has([data-picture]))`;
  return withPage({}, async (page) => {
    const start = page.url();
    const [words, pictures]: number[][] = [[], []];
    for (let load = 0; load < LOADS; load++) {
      words.push(await timeToOpen(page, start, noWords));
      pictures.push(await timeToOpen(page, start, noPictures));
    }
    return { words: median(words), pictures: median(pictures) };
  });
}

/** The median times to open the editor in a page that has just loaded, and to type a letter in it. */
function editorTimes(count: number): Promise<{ open: number; type: number }> {
  return withPage({ lessons: { section: 'editor' } }, async (page) => {
    await page.evaluate((draft) => localStorage.setItem('lexbounds.deck.0', draft), draftOf(count));
    const start = page.url();
    const [opens, presses]: number[][] = [[], []];
    for (let load = 0; load < LOADS; load++) {
      const unfinished = `body:not(:has([aria-label=Slides] > li:nth-child(${count})))`;
      opens.push(await timeToOpen(page, start, unfinished));
      await page.getByLabel('Caption of slide 1', { exact: true }).focus();
      presses.push(await untilPaint(page, 'keydown', () => page.keyboard.press('a')));
    }
    return { open: median(opens), type: median(presses) };
  });
}

export async function benchDecks(): Promise<void> {
  heading('Decks');
  const { words, pictures } = await lessonsTimes();
  report({
    what: `Open Lessons, with all ${Object.keys(LESSONS).length} pictures`,
    value: pictures,
    unit: 'ms',
    beside: `its words alone ${rounded(words)} ms`,
    atMost: 1000,
  });
  const { slides } = DECK_LIMITS;
  const [full, one] = [await editorTimes(slides), await editorTimes(1)];
  for (const [what, time, atMost] of [
    [`Open the editor on ${slides} slides`, 'open', 1000],
    ['Type a letter in it', 'type', 100],
  ] as const)
    report({ what, value: full[time], unit: 'ms', beside: `one slide ${rounded(one[time])} ms`, atMost });
}
