import type { LessonId } from '../../../scenario/lecture.ts';
import { closures, lex, multisets, orders, subsetBounds } from './foundations.ts';
import type { Lesson } from './lesson.ts';
import { compactness, consistency, hardness, search } from './reasoning.ts';

export const LESSONS: Readonly<Record<LessonId, Lesson>> = {
  multisets,
  'subset-bounds': subsetBounds,
  lex,
  orders,
  closures,
  compactness,
  consistency,
  hardness,
  search,
};
