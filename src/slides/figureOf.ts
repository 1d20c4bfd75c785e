import type { Inputs } from '../scenario/schema.ts';
import { atStep, hasSteps } from '../scenario/slideSteps.ts';
import type { Slide } from './slides.ts';

/** A slide's still picture, for thumbnails and handouts: with the answer shown, and at its stop if it has one. */
export function figureOf({ picture, stop }: Pick<Slide, 'picture' | 'stop'>): Inputs | null {
  if (picture.tab === 'lessons') return null;
  return { ...(stop !== undefined && hasSteps(picture) ? atStep(picture, stop) : picture), ask: false };
}
