import { DECK_LIMITS } from '../../scenario/lecture.ts';

export const NOT_SAVED =
  'This browser would not store the draft, so it lasts only while this page is open. Save it as a file.';

export const IS_FULL = `Your lecture has reached the limit of ${DECK_LIMITS.slides} slides.`;
