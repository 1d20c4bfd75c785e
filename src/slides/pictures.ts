import { useMemo } from 'react';
import type { DeckSlide } from '../scenario/lecture.ts';
import type { Inputs } from '../scenario/schema.ts';
import type { Picture, Steps, View } from '../views/common/view.ts';
import { useView } from '../views/views.ts';
import type { LessonSlide } from './content/lesson.ts';
import { exists, inputsOfSlide, lessonSlide } from './slides.ts';

/** The fields of a slide that say what it shows of its view. */
export type Framing = Pick<DeckSlide, 'only' | 'withModel' | 'lessonPicture' | 'stop'>;

/** The lesson's slide whose own picture this slide shows, if there is one in this version. */
export function lessonSlideIn({ lessonPicture: id }: Framing): LessonSlide | undefined {
  const slide = id !== undefined && exists({ id }) ? lessonSlide(id) : undefined;
  return slide?.lessonPicture && slide;
}

/** The view's picture that a slide names, if the view has it for these inputs. */
export function namedPicture({ only }: Framing, view: View, inputs: Inputs): Picture | undefined {
  return view.pictures(inputs).find(({ id }) => id === only);
}

/** The steps of a slide's picture. A slide of the whole view has those of any of its pictures. */
export function stepsOf(slide: Framing, view: View, inputs: Inputs): Steps | undefined {
  const picture = lessonSlideIn(slide)?.lessonPicture ?? namedPicture(slide, view, inputs);
  return (picture ?? view.pictures(inputs).find(({ steps }) => steps))?.steps;
}

/** The inputs of a slide's still picture, which is at the slide's stop if it has one. Suspends while the view loads. */
export function useStillInputs({ picture, stop, only, lessonPicture }: DeckSlide, ask = false): Inputs {
  const inputs = useMemo(() => inputsOfSlide({ picture }), [picture]);
  const view = useView(inputs.tab);
  return useMemo(() => {
    const steps = stepsOf({ only, lessonPicture }, view, inputs);
    return { ...(steps && stop !== undefined ? steps.goTo(inputs, stop) : inputs), ask };
  }, [view, inputs, stop, only, lessonPicture, ask]);
}
