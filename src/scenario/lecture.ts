import * as v from 'valibot';
import { index } from './parts.ts';

export const DECK_LIMITS = { slides: 100, title: 120, caption: 2000, notes: 4000 } as const;

const text = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most));

const key = v.pipe(v.string(), v.regex(/^[a-z\d-]{1,40}$/));

export const slideSchema = v.strictObject({
  /** A slide with no kind is a caption over a live view. The other two have words alone. */
  kind: v.optional(v.picklist(['title', 'text'])),
  heading: v.optional(text(DECK_LIMITS.title)),
  caption: text(DECK_LIMITS.caption),
  /** Whether the words are Markdown with TeX maths. Version 1 had only plain text. */
  markdown: v.optional(v.boolean()),
  notes: v.optional(text(DECK_LIMITS.notes)),
  /** The step of a trace, or node of a search, after which the clicker turns the slide. The picture has the first. */
  stop: v.optional(index),
  /** The id of the one picture that is shown. A slide without it shows the whole view. */
  only: v.optional(key),
  /** Whether the model's text stands beside that picture. */
  withModel: v.optional(v.boolean()),
  /** The id of a lesson's slide, whose own picture is shown in place of the view's. */
  lessonPicture: v.optional(key),
  /** The slide's picture, without the fields that have their defaults. `restoredInputs` checks it. */
  picture: v.record(v.string(), v.unknown()),
});

export const deckSchema = v.strictObject({
  title: text(DECK_LIMITS.title),
  slides: v.pipe(v.array(slideSchema), v.maxLength(DECK_LIMITS.slides)),
});

/** A user's own lecture. */
export type Deck = v.InferOutput<typeof deckSchema>;
export type DeckSlide = v.InferOutput<typeof slideSchema>;

export const lessonsInputs = v.strictObject({
  section: v.optional(v.picklist(['path', 'editor']), 'path'),
});

/** The slide that is open, if one is. */
export const lectureSchema = v.union([
  v.strictObject({ id: key }),
  // Version 1 named a lesson's slide by its position.
  v.strictObject({ lesson: key, slide: index }),
  v.pipe(
    v.strictObject({ deck: deckSchema, slide: index }),
    v.check(({ deck, slide }) => slide < deck.slides.length),
  ),
]);

export type Lecture = v.InferOutput<typeof lectureSchema>;
