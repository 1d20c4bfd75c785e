import type { Deck, DeckSlide, Lecture } from '../scenario/lecture.ts';
import { completeScenario, type Inputs, type Scenario } from '../scenario/schema.ts';
import { inputsIn, restoredInputs, storedForm } from '../scenario/stored.ts';
import { definitionsIn } from '../ui/markdown/macros.ts';
import { factsOf } from './content/facts.ts';
import { LESSON_IDS, LESSONS } from './content/index.ts';
import { bullets, type Answer, type LessonSlide } from './content/lesson.ts';
import { currentId } from './content/replaced.ts';
import { VERSION_1_SLIDES } from './content/version1.ts';

/** A slide in one form, whether it comes from a lesson or from a user's deck. */
export interface Slide extends Omit<DeckSlide, 'picture'> {
  /** The title of its lesson or deck. */
  readonly title: string;
  readonly picture: Inputs;
  readonly place: number;
  readonly count: number;
  /** The texts of the slides before it that define macros. */
  readonly earlier: readonly string[];
  /** A lesson's slide has an id, and a check has answers too. */
  readonly id?: string;
  readonly answers?: readonly Answer[];
}

/** What a title or text slide stores in place of a picture. */
export const WORDS_ALONE = { tab: 'lessons' } as const;

/** Every lesson's slides, in teaching order. */
const PATH = LESSON_IDS.flatMap((lesson) =>
  LESSONS[lesson].slides.map((slide, place) => ({ lesson, place, slide })),
);

function placeInPath(lecture: Exclude<Lecture, { deck: Deck }>): number {
  const id = 'id' in lecture ? lecture.id : VERSION_1_SLIDES[lecture.lesson]?.[lecture.slide];
  return id === undefined ? -1 : PATH.findIndex(({ slide }) => slide.id === currentId(id));
}

/** A link may name a slide that only another version has. */
export function exists(lecture: Lecture): boolean {
  return 'deck' in lecture || placeInPath(lecture) >= 0;
}

export function lessonSlide(id: string): LessonSlide {
  return PATH[placeInPath({ id })].slide;
}

const inputsOf = ({ picture }: LessonSlide): Inputs => inputsIn(completeScenario(picture ?? {}));

/** What a lesson's slide shows, without its words. */
export function shownBy(slide: LessonSlide): DeckSlide {
  const { id, kind, heading, notes, stop, only, withModel, lessonPicture } = slide;
  const fields = { kind, heading, notes, stop, only, withModel, lessonPicture: lessonPicture && id };
  return {
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
    caption: '',
    picture: kind ? WORDS_ALONE : storedForm(inputsOf(slide)),
  };
}

/** A lesson's slide with its numbers worked out. */
function written(slide: LessonSlide): DeckSlide {
  // Spaces that do not break keep a formula on one line.
  const caption = slide
    .text(factsOf(inputsOf(slide)))
    .replaceAll(/ ([=⊆∩⊎]|\*\*[⊆∩⊎]\*\*) /g, '\u00A0$1\u00A0');
  return { ...shownBy(slide), caption, markdown: true };
}

/** A lesson's slide as a deck or a handout holds it. A check lists its answers, and has the right one in its notes. */
export function copyOf(slide: LessonSlide): DeckSlide {
  const copy = written(slide);
  const answers = slide.answers?.(factsOf(inputsOf(slide)));
  if (!answers) return copy;
  const right = answers.find(({ isRight }) => isRight)!;
  const caption = `${copy.caption}\n\n${bullets(...answers.map(({ text }) => text))}`;
  return { ...copy, caption, notes: `${right.text}. ${right.feedback}` };
}

const lessonTitle = (lesson: string): string => `${LESSON_IDS.indexOf(lesson) + 1}. ${LESSONS[lesson].title}`;

/** The deck that a slide is in, or its lesson as a deck. */
export function deckAround(lecture: Lecture): Deck {
  if ('deck' in lecture) return lecture.deck;
  const { lesson } = PATH[placeInPath(lecture)];
  return { title: lessonTitle(lesson), slides: LESSONS[lesson].slides.map(copyOf) };
}

/** A slide's heading, or else the start of its caption, for a list of slides. */
export function shortTitle({
  heading,
  caption = '',
}: Partial<Pick<DeckSlide, 'heading' | 'caption'>>): string {
  const MOST = 48;
  const text = heading ?? caption.trim().split('\n')[0];
  return text.length > MOST ? `${text.slice(0, MOST)}…` : text;
}

/** Every slide of the deck or lesson that a slide is in, with its short title. */
export function contentsOf(lecture: Lecture): (readonly [slide: Lecture, title: string])[] {
  if ('deck' in lecture)
    return lecture.deck.slides.map((each, slide) => [{ ...lecture, slide }, shortTitle(each)]);
  return LESSONS[PATH[placeInPath(lecture)].lesson].slides.map(({ id, heading }) => [{ id }, heading]);
}

/** The texts of these slides that define macros, which hold through the rest of a deck. */
export function macroTexts(slides: readonly DeckSlide[]): string[] {
  return slides
    .flatMap(({ markdown, heading = '', caption, notes = '' }) => (markdown ? [heading, caption, notes] : []))
    .filter((text) => definitionsIn(text).length > 0);
}

export function inputsOfSlide({ kind, picture }: Pick<DeckSlide, 'kind' | 'picture'>): Inputs {
  return restoredInputs(kind ? WORDS_ALONE : picture)!;
}

export function slideOf(lecture: Lecture): Slide {
  if ('deck' in lecture) {
    const { deck, slide: place } = lecture;
    const slide = deck.slides[place];
    const earlier = macroTexts(deck.slides.slice(0, place));
    return {
      ...slide,
      picture: inputsOfSlide(slide),
      title: deck.title,
      place,
      count: deck.slides.length,
      earlier,
    };
  }
  const { lesson, place, slide } = PATH[placeInPath(lecture)];
  const copy = written(slide);
  return {
    ...copy,
    picture: inputsOfSlide(copy),
    title: lessonTitle(lesson),
    place,
    count: LESSONS[lesson].slides.length,
    earlier: [],
    id: slide.id,
    answers: slide.answers?.(factsOf(inputsOf(slide))),
  };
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
