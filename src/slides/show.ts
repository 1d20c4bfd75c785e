import type { Lecture } from '../scenario/lecture.ts';
import { isSameJson } from '../scenario/record.ts';
import type { Scenario } from '../scenario/schema.ts';
import { reveal } from '../store/asking.ts';
import { currentDeck } from '../store/decks.ts';
import { withInputs } from '../store/inputs.ts';
import { leaveSlides, openInPage, sceneInPage } from '../store/page.ts';
import { perScene } from '../store/scene.ts';
import { LESSON_IDS, LESSONS } from './content/index.ts';
import { deckOf, LECTURES } from './content/lectures.ts';
import { neighbourOf, scenarioAt } from './slides.ts';

export function showSlide(lecture: Lecture): void {
  // The copy makes it a new slide to whatever follows `lecture`, even if it is the one on show.
  openInPage(scenarioAt({ ...lecture }, sceneInPage().scenario.frame));
  scrollTo({ top: 0 });
}

export function showFirstLesson(): void {
  showSlide({ id: LESSONS[LESSON_IDS[0]].slides[0].id });
}

/** Starts the lecture that is in the editor, or the shortest built-in one if that has no slides. */
export function showLecture(): void {
  const deck = currentDeck();
  showSlide({ deck: deck.slides.length > 0 ? deck : deckOf(LECTURES[0]), slide: 0 });
}

export function showEditor(): void {
  leaveSlides('lessons');
  sceneInPage().setViewpoint(withInputs('lessons', { section: 'editor' }));
}

/** A stack of the slides that have been passed, each in the state in which it was left. */
const passedIn = perScene((): Scenario[] => []);

/** False if there is no such slide. Going back returns to a slide as it was left, so one press too many costs one. */
export function turnSlide(direction: 1 | -1): boolean {
  const scene = sceneInPage();
  const { scenario } = scene;
  const wanted = scenario.lecture && neighbourOf(scenario.lecture, direction);
  if (!wanted) return false;
  const earlier = direction < 0 ? passedIn(scene).pop() : undefined;
  if (direction > 0) passedIn(scene).push(scenario);
  if (earlier && isSameJson(earlier.lecture, wanted)) {
    scene.open({ ...earlier, frame: scenario.frame });
    reveal(scene, true);
  } else showSlide(wanted);
  return true;
}
