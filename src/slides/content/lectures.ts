import type { Deck } from '../../scenario/lecture.ts';
import { PAPER } from './findings.ts';
import type { LessonSlide } from './lesson.ts';
import { copyOf, lessonSlide } from '../slides.ts';

const TITLE: LessonSlide = {
  id: 'title',
  kind: 'title',
  heading: 'Solving with bags',
  text: () => `How the way you sort decides how hard you search\n\nAfter ${PAPER}`,
  notes:
    'No constraint programming is assumed. We see where the usual method wastes work, and mend it by sorting. Each question in italics is for the room: click their answer in the picture, or press on to reveal it.',
};

/** The ids of the lessons' slides that carry the argument. */
const SHORT = [
  'plates',
  'multiset',
  'cardinality',
  'variety',
  'solver',
  'too-many',
  'diamond',
  'diamond-question',
  'lex-rule',
  'll',
  'closure-question',
  'exact-beside-diamond',
  'vl',
  'lvl-together',
  'support-question',
  'steiner-solution',
  'guessing',
  'two-trees',
  'paper-found',
  'conclusion',
];

/** The long lecture starts from sets, as the subject did. */
const LONG = [
  'solver',
  'number-bounds',
  'set-bounds',
  'length-lex',
  'fano',
  'symmetry',
  'plates',
  'multiset',
  'cardinality',
  'variety',
  'too-many',
  'diamond',
  'diamond-question',
  'lex-rule',
  'll',
  'closure-question',
  'exact-beside-diamond',
  'variety-question',
  'vl',
  'lvl-together',
  'length-question',
  'colex-rule',
  'support-question',
  'revision',
  'arcs',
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
  'boxes-race',
  'suits-subsets',
  'exact-cost',
  'coins-question',
  'conclusion',
];

export interface BuiltInLecture {
  readonly minutes: number;
  readonly title: string;
  readonly slides: readonly LessonSlide[];
}

/** The shortest comes first. */
export const LECTURES: readonly BuiltInLecture[] = [
  { minutes: 20, title: 'Lex bounds in twenty minutes', slides: [TITLE, ...SHORT.map(lessonSlide)] },
  {
    minutes: 50,
    title: 'Lex bounds in fifty minutes',
    slides: [TITLE, ...LONG.map(lessonSlide)],
  },
];

/** A built-in lecture is given as an ordinary deck, so a lecturer can copy and edit it. */
export function deckOf({ title, slides }: BuiltInLecture): Deck {
  return { title, slides: slides.map(copyOf) };
}
