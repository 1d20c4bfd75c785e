import * as v from 'valibot';
import { listOf, plural } from '../kernel/phrases.ts';
import { InputError } from '../language/errors.ts';
import { LINK_VERSION } from './envelope.ts';
import { DECK_LIMITS, deckSchema, slideSchema, type Deck, type DeckSlide } from './lecture.ts';
import { migratedDeck } from './migration.ts';
import { isRecord } from './record.ts';
import { restoredInputs } from './stored.ts';

const fileSchema = v.object({
  lexbounds: v.pipe(v.number(), v.minValue(1)),
  title: v.unknown(),
  slides: v.array(v.unknown()),
});

/** Files and drafts are plain JSON, under the same version number as links. */
export function printDeck({ title, slides }: Deck): string {
  return `${JSON.stringify({ lexbounds: LINK_VERSION, title, slides }, null, 2)}\n`;
}

function soundSlide(stored: unknown): DeckSlide | null {
  const { success, output } = v.safeParse(slideSchema, stored, { abortEarly: true });
  return success && restoredInputs(output.picture) !== null ? output : null;
}

/** A damaged slide by its number, and by the start of its words if those are left. */
function nameOf(stored: unknown, place: number): string {
  const words =
    isRecord(stored) && [stored.heading, stored.caption].find((text) => text && typeof text === 'string');
  return typeof words === 'string' ? `${place + 1} (“${words.slice(0, 40)}”)` : `${place + 1}`;
}

export interface SalvagedDeck {
  /** All that could be read. */
  readonly deck: Deck;
  /** What could not be, as a sentence. */
  readonly damage?: string;
}

const unreadable = (damage: string): SalvagedDeck => ({
  deck: { title: 'Unreadable lecture', slides: [] },
  damage,
});

/** Reads the good slides of a file or a draft, and names the others. */
export function salvageDeck(text: string): SalvagedDeck {
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  if (!json.success) return unreadable('This file is cut short, or is not a Lexbounds lecture.');
  const version = isRecord(json.output) && json.output.lexbounds;
  if (typeof version !== 'number') return unreadable('This file is not a Lexbounds lecture.');
  if (version > LINK_VERSION) return unreadable('This lecture was made by a newer version of Lexbounds.');
  const file = v.safeParse(fileSchema, migratedDeck(json.output, version));
  if (!file.success)
    return unreadable('This lecture is damaged: its version number or its slides cannot be read.');

  const stored = file.output.slides.slice(0, DECK_LIMITS.slides);
  const slides = stored.map(soundSlide);
  const lost = stored.flatMap((slide, place) => (slides[place] ? [] : nameOf(slide, place)));
  const title = v.safeParse(deckSchema.entries.title, file.output.title);
  const faults = [
    !title.success && 'its title cannot be read',
    lost.length > 0 && `${plural(lost.length, 'slide')} ${listOf(lost)} cannot be read`,
    file.output.slides.length > stored.length && `it has more than ${DECK_LIMITS.slides} slides`,
  ].filter((fault) => fault !== false);
  return {
    deck: { title: title.success ? title.output : '', slides: slides.filter((slide) => slide !== null) },
    ...(faults.length > 0 && { damage: `This lecture is damaged: ${faults.join(', and ')}.` }),
  };
}

/** Throws an InputError unless all of the deck can be read. */
export function parseDeck(text: string): Deck {
  const { deck, damage } = salvageDeck(text);
  if (damage) throw new InputError(damage, text, { from: 0, to: 0 });
  return deck;
}
