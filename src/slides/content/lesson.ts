import type { ComponentType } from 'react';
import type { DeckSlide } from '../../scenario/lecture.ts';
import type { PartialInputs } from '../../scenario/schema.ts';
import type { Size } from '../../ui/useWidth.ts';
import type { Picture } from '../../views/common/view.ts';
import type { ModelTask } from '../modelTasks/task.ts';
import type { Ask } from '../predictions/question.ts';
import type { Facts } from './facts.ts';

/** One of the answers that a check offers, and what the student reads after choosing it. */
export interface Answer {
  readonly text: string;
  readonly feedback: string;
  readonly isRight?: boolean;
}

export interface LessonPictureProps {
  readonly size: Size;
  readonly slide: LessonSlide;
  /** Set in a thumbnail or a handout, where nobody can answer and nothing is stepped. */
  readonly isStill: boolean;
}

/** A picture that no view has, such as a prediction. It is mounted in the scene of the slide's `picture`. */
export interface LessonPicture extends Partial<Pick<Picture, 'legend' | 'steps'>> {
  /** Made with `lazy`, so that the lessons can be listed without their pictures' code. */
  readonly Component: ComponentType<LessonPictureProps>;
}

export interface LessonSlide extends Pick<DeckSlide, 'kind' | 'stop' | 'only' | 'withModel'> {
  /** Links hold it, so it stays with the slide for good. No two slides of any lessons share one. */
  readonly id: string;
  readonly heading: string;
  /** Markdown, with TeX maths. Bold is kept for the term that the slide defines. */
  readonly text: (facts: Facts) => string;
  readonly notes?: string;
  /** They make a text slide the check that ends its lesson. */
  readonly answers?: (facts: Facts) => readonly Answer[];
  /** A title or text slide does not show its picture, and needs one only to quote facts from. */
  readonly picture?: PartialInputs;
  /** Shown in place of the view's picture. The view's controls are then offered only if the slide has `only` too. */
  readonly lessonPicture?: LessonPicture;
  /** The question that its picture asks. The moral follows the answer. */
  readonly prediction?: { readonly ask: Ask; readonly moral?: string };
  readonly task?: ModelTask;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  /** The id of the slide whose picture stands for the lesson in the path. */
  readonly cover: string;
  readonly slides: readonly LessonSlide[];
}

export function bullets(...items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

export const CHECK = { kind: 'text', heading: 'Check yourself' } as const;

/** Few enough multisets for their tiles to be large. */
export const SMALL = '{1, 1, 2, 2}';

/** Two multisets that lex and colex put in opposite orders. */
export const twoVectors = (order: string): PartialInputs => ({
  universe: '{a:2, b:2, c:2, d:2}',
  orders: { set: '', rows: [order], first: [1, 0, 2, 1], second: [1, 2, 0, 1] },
});

/** SMALL with letters, for slides with vectors, in which a number is always a count. */
export const LETTERS = '{a, a, b, b}';

export const onLattice = (set: string, universe = SMALL): PartialInputs => ({
  universe,
  orders: { set, layout: 'lattice', lattice: ['SB', null] },
});

/** A step past the end of any trace in these lessons, so that a slide stops at the fixpoint. */
export const FIXPOINT = 1000;
