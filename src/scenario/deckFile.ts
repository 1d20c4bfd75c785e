import * as v from 'valibot';
import { InputError } from '../language/errors.ts';
import { LINK_VERSION } from './envelope.ts';
import { DECK_LIMITS, deckSchema, type Deck } from './lecture.ts';
import { migratedDeck } from './migration.ts';
import { restoredInputs } from './stored.ts';

const fileSchema = v.object({ lexbounds: v.pipe(v.number(), v.minValue(1)), ...deckSchema.entries });

/** Files and drafts are plain JSON, under the same version number as links. */
export function printDeck({ title, slides }: Deck): string {
  return `${JSON.stringify({ lexbounds: LINK_VERSION, title, slides }, null, 2)}\n`;
}

function damageIn({ path, type }: v.BaseIssue<unknown>): string {
  const [field, slide] = path?.map(({ key }) => key) ?? [];
  if (typeof slide === 'number') return `slide ${slide + 1} cannot be read`;
  if (field === 'slides' && type === 'max_length') return `it has more than ${DECK_LIMITS.slides} slides`;
  return `its ${field === 'lexbounds' ? 'version number' : String(field)} cannot be read`;
}

export function parseDeck(text: string): Deck {
  const refuse = (reason: string): never => {
    throw new InputError(reason, text, { from: 0, to: 0 });
  };
  let stored: { readonly lexbounds?: unknown } | null = null;
  try {
    stored = JSON.parse(text) as { readonly lexbounds?: unknown } | null;
  } catch {
    refuse('This file is cut short, or is not a Lexbounds lecture.');
  }
  if (typeof stored?.lexbounds !== 'number') refuse('This file is not a Lexbounds lecture.');
  if (Number(stored?.lexbounds) > LINK_VERSION)
    refuse('This lecture was made by a newer version of Lexbounds.');
  const checked = v.safeParse(fileSchema, migratedDeck(stored, Number(stored?.lexbounds)), {
    abortEarly: true,
  });
  if (!checked.success) return refuse(`This lecture is damaged: ${damageIn(checked.issues[0])}.`);
  const { title, slides } = checked.output;
  const damaged = slides.findIndex(({ picture }) => restoredInputs(picture) === null);
  if (damaged >= 0) refuse(`This lecture is damaged: slide ${damaged + 1} cannot be read.`);
  return { title, slides };
}
