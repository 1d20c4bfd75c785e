import type { Deck } from '../../scenario/lecture.ts';
import { PAPER } from './findings.ts';
import { LESSONS } from './index.ts';
import type { LessonSlide } from './lesson.ts';
import { copyOf, lessonSlide } from '../slides.ts';

const TITLE: LessonSlide = {
  id: 'title',
  kind: 'title',
  heading: 'Solving with bags',
  text: () => `How the way you sort decides how hard you search\n\nAfter ${PAPER}`,
  notes:
    'No constraint programming is assumed. We start from a print shop, see why the usual method wastes work, and mend it by sorting. Each question in italics is for the room: let them answer before you press on.',
};

/** The ids of the lessons' slides that carry the argument. */
const CHOSEN = [
  'cat-food',
  'plates',
  'multiset',
  'occurrence-vector',
  'cardinality',
  'variety',
  'solver',
  'too-many',
  'diamond',
  'diamond-question',
  'diamond-too-big',
  'lex-rule',
  'll',
  'closure-question',
  'exact-beside-diamond',
  'variety-question',
  'vl',
  'lvl-together',
  'support-question',
  'revision',
  'chain',
  'steiner',
  'steiner-solution',
  'guessing',
  'two-trees',
  'why-lvl',
  'golfers',
  'golfers-race',
  'paper-found',
  'recomputed',
  'coins-question',
  'by-total',
  'conclusion',
];

export interface BuiltInLecture {
  readonly minutes: number;
  readonly title: string;
  readonly slides: readonly LessonSlide[];
}

/** The shortest comes first. */
export const LECTURES: readonly BuiltInLecture[] = [
  { minutes: 20, title: 'Lex bounds in twenty minutes', slides: [TITLE, ...CHOSEN.map(lessonSlide)] },
  {
    minutes: 50,
    title: 'Lex bounds in fifty minutes',
    slides: [TITLE, ...Object.values(LESSONS).flatMap(({ slides }) => slides.slice(1, -1))],
  },
];

/** A built-in lecture is given as an ordinary deck, so a lecturer can copy and edit it. */
export function deckOf({ title, slides }: BuiltInLecture): Deck {
  return { title, slides: slides.map(copyOf) };
}
