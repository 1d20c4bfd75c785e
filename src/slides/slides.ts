import type { Deck, DeckSlide, Lecture } from '../scenario/lecture.ts';
import { isSameJson } from '../scenario/record.ts';
import { completeScenario, type Inputs, type Scenario } from '../scenario/schema.ts';
import { inputsIn, restoredInputs, storedForm } from '../scenario/stored.ts';
import { reveal } from '../store/asking.ts';
import { sceneInPage } from '../store/page.ts';
import { openScenario, useScenario } from '../store/scenario.ts';
import { factsOf } from './content/facts.ts';
import { LESSON_IDS, LESSONS } from './content/index.ts';
import { bullets, type Answer, type LessonSlide } from './content/lesson.ts';
import { VERSION_1_SLIDES } from './content/version1.ts';
import { dismissWelcome } from '../views/lessons/welcome.ts';

/** A slide in one form, whether it comes from a lesson or from a user's deck. */
export interface Slide extends Omit<DeckSlide, 'picture'> {
  /** The title of its lesson or deck. */
  readonly title: string;
  readonly picture: Inputs;
  readonly place: number;
  readonly count: number;
  /** A lesson's slide has an id, and a check has answers too. */
  readonly id?: string;
  readonly answers?: readonly Answer[];
}

/** The Lessons view draws title and text slides, so that is their picture. */
export const WORDS_ALONE = { tab: 'lessons' } as const;

/** Every lesson's slides, in teaching order. */
const PATH = LESSON_IDS.flatMap((lesson) =>
  LESSONS[lesson].slides.map((slide, place) => ({ lesson, place, slide })),
);

function placeInPath(lecture: Exclude<Lecture, { deck: Deck }>): number {
  const id = 'id' in lecture ? lecture.id : VERSION_1_SLIDES[lecture.lesson]?.[lecture.slide];
  return PATH.findIndex(({ slide }) => slide.id === id);
}

/** A link may name a slide that only another version has. */
export function exists(lecture: Lecture): boolean {
  return 'deck' in lecture || placeInPath(lecture) >= 0;
}

export function startOf(lesson: string): Lecture {
  return { id: LESSONS[lesson].slides[0].id };
}

const pictureFor = ({ picture }: LessonSlide): Inputs => inputsIn(completeScenario(picture ?? {}));

/** What a lesson's slide shows, without its words. */
export function shownBy(slide: LessonSlide): DeckSlide {
  const { id: _id, text: _text, answers: _answers, ...rest } = slide;
  return { ...rest, caption: '', picture: slide.kind ? WORDS_ALONE : storedForm(pictureFor(slide)) };
}

/** A lesson's slide as a deck holds it, with its numbers worked out. */
function written(slide: LessonSlide): DeckSlide {
  // Spaces that do not break keep a formula on one line.
  const caption = slide.text(factsOf(pictureFor(slide))).replaceAll(/ ([=⊆∩⊎]) /g, '\u00A0$1\u00A0');
  return { ...shownBy(slide), caption, markdown: true };
}

export function deckOf(title: string, slides: readonly LessonSlide[]): Deck {
  return { title, slides: slides.map(written) };
}

export function lessonSlide(id: string): LessonSlide {
  return PATH[placeInPath({ id })].slide;
}

function opened(slide: DeckSlide, title: string, place: number, count: number): Slide {
  return {
    ...slide,
    picture: restoredInputs(slide.kind ? WORDS_ALONE : slide.picture)!,
    title,
    place,
    count,
  };
}

export function slideOf(lecture: Lecture): Slide {
  if ('deck' in lecture) {
    const { title, slides } = lecture.deck;
    return opened(slides[lecture.slide], title, lecture.slide, slides.length);
  }
  const { lesson, place, slide } = PATH[placeInPath(lecture)];
  const { title, slides } = LESSONS[lesson];
  return {
    ...opened(written(slide), `${LESSON_IDS.indexOf(lesson) + 1}. ${title}`, place, slides.length),
    id: slide.id,
    answers: slide.answers?.(factsOf(pictureFor(slide))),
  };
}

/** On paper a check lists its answers, and the right one is in its notes. */
function onPaper({ answers, ...slide }: Slide): Slide {
  if (!answers) return slide;
  const right = answers.find(({ isRight }) => isRight)!;
  const caption = `${slide.caption}\n\n${bullets(...answers.map(({ text }) => text))}`;
  return { ...slide, caption, notes: `${right.text}. ${right.feedback}` };
}

/** All the slides of the deck or lesson that a slide is in. */
export function slidesAround(lecture: Lecture): Slide[] {
  if ('deck' in lecture) return lecture.deck.slides.map((_, slide) => slideOf({ ...lecture, slide }));
  return LESSONS[PATH[placeInPath(lecture)].lesson].slides.map(({ id }) => onPaper(slideOf({ id })));
}

/** The slide before or after. Lessons run on into each other. */
export function neighbourOf(lecture: Lecture, direction: 1 | -1): Lecture | null {
  if ('deck' in lecture) {
    const slide = lecture.slide + direction;
    return slide in lecture.deck.slides ? { ...lecture, slide } : null;
  }
  const place = placeInPath(lecture) + direction;
  return place in PATH ? { id: PATH[place].slide.id } : null;
}

export function scenarioAt(lecture: Lecture, frame: Scenario['frame'] = 'page'): Scenario {
  return { ...slideOf(lecture).picture, lecture, frame };
}

export function showSlide(lecture: Lecture): void {
  dismissWelcome();
  openScenario(scenarioAt({ ...lecture }, useScenario.getState().scenario.frame));
  scrollTo({ top: 0 });
}

/** A stack of the slides that the clicker has passed, each in the state in which it was left. */
const left: Scenario[] = [];

/** False if there is no such slide. Going back returns to a slide as it was left, so one press too many costs one. */
export function turnSlide(direction: 1 | -1): boolean {
  const { scenario } = useScenario.getState();
  const wanted = scenario.lecture && neighbourOf(scenario.lecture, direction);
  if (!wanted) return false;
  const earlier = direction < 0 ? left.pop() : undefined;
  if (direction > 0) left.push(scenario);
  if (!isSameJson(earlier?.lecture, wanted)) showSlide(wanted);
  else {
    openScenario({ ...earlier!, frame: scenario.frame });
    reveal(sceneInPage(), true);
  }
  return true;
}
