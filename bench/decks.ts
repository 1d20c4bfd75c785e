import { printDeck } from '../src/scenario/deckFile.ts';
import { DECK_LIMITS } from '../src/scenario/lecture.ts';
import { LESSONS } from '../src/slides/content/index.ts';
import { untilPaint, withPage } from './page.ts';
import { heading, median, report, rounded } from './report.ts';

const LOADS = 5;
const PICTURES = Object.values(LESSONS).flatMap(({ slides }) =>
  slides.flatMap(({ kind, picture }) => (kind ? [] : picture!)),
);

function draftOf(count: number): string {
  const slides = Array.from({ length: count }, (_, i) => ({
    caption: `Slide ${i + 1} says that $x \\preceq y$ is **total**.`,
    markdown: true,
    picture: PICTURES[i % PICTURES.length],
  }));
  return printDeck({ title: 'A long lecture', slides });
}

/** The median times to open the editor in a page that has just loaded, and to type a letter in it. */
function editorTimes(count: number): Promise<{ open: number; type: number }> {
  return withPage({}, async (page) => {
    await page.evaluate((draft) => localStorage.setItem('lexbounds.deck.0', draft), draftOf(count));
    const start = page.url();
    const [opens, presses]: number[][] = [[], []];
    for (let load = 0; load < LOADS; load++) {
      await page.goto('about:blank');
      await page.goto(start, { waitUntil: 'networkidle' });
      const lessons = page.getByRole('button', { name: 'Lessons', exact: true });
      const unfinished = `body:not(:has(.deck-slides > li:nth-child(${count})))`;
      opens.push(await untilPaint(page, 'click', () => lessons.click(), unfinished));
      await page.getByLabel('Caption of slide 1', { exact: true }).focus();
      presses.push(await untilPaint(page, 'keydown', () => page.keyboard.press('a')));
    }
    return { open: median(opens), type: median(presses) };
  });
}

export async function benchDecks(): Promise<void> {
  heading('Decks');
  const { slides } = DECK_LIMITS;
  const [full, one] = [await editorTimes(slides), await editorTimes(1)];
  for (const [what, time, atMost] of [
    [`Open the editor on ${slides} slides`, 'open', 1000],
    ['Type a letter in it', 'type', 100],
  ] as const)
    report({ what, value: full[time], unit: 'ms', beside: `one slide ${rounded(one[time])} ms`, atMost });
}
