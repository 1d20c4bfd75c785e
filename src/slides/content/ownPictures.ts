import { lazy } from 'react';
import type { ModelTask } from '../modelTasks/task.ts';
import type { Ask } from '../predictions/question.ts';
import type { LessonPicture, LessonSlide } from './lesson.ts';

// The pictures that only lessons have.

const PREDICTION: LessonPicture = { Component: lazy(() => import('../predictions/Prediction.tsx')) };
const MODEL_TASK: LessonPicture = { Component: lazy(() => import('../modelTasks/ModelTaskPicture.tsx')) };

export const PLACE_BY_PLACE: LessonPicture = {
  Component: lazy(() => import('../lessonPictures/PlaceByPlace.tsx')),
};
export const PAPER_RESULTS: LessonPicture = {
  Component: lazy(() => import('../lessonPictures/PaperResults.tsx')),
};
export const TILL: LessonPicture = { Component: lazy(() => import('../lessonPictures/Till.tsx')) };

/** The fields of a slide that asks for a prediction. */
export function predict(ask: Ask, moral?: string): Pick<LessonSlide, 'lessonPicture' | 'prediction'> {
  return { lessonPicture: PREDICTION, prediction: { ask, moral } };
}

/** The fields of a slide on which the student mends a model. */
export function mend(task: ModelTask): Pick<LessonSlide, 'lessonPicture' | 'task'> {
  return { lessonPicture: MODEL_TASK, task };
}
