import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { isSameJson } from '../../scenario/record.ts';
import { changeDeck } from '../../store/decks.ts';
import { WORDS_ALONE } from '../slides.ts';

const keys = new WeakMap<DeckSlide, number>();
let lastKey = 0;

/** A number that stays with a slide through edits, moves and Undo, so that its row in the editor does too. */
export function keyOf(slide: DeckSlide): number {
  if (!keys.has(slide)) keys.set(slide, ++lastKey);
  return keys.get(slide)!;
}

/** Changes the slides around one of them. It looks that slide up in the stored deck, since another tab may have moved it. */
function changeAround(
  slide: DeckSlide,
  change: (slides: DeckSlide[], at: number) => DeckSlide[],
  burst?: string,
): void {
  changeDeck((deck) => {
    const known = deck.slides.indexOf(slide);
    const at = known >= 0 ? known : deck.slides.findIndex((other) => isSameJson(other, slide));
    return at < 0 ? deck : { ...deck, slides: change(deck.slides, at) };
  }, burst);
}

export function changeSlide(slide: DeckSlide, fields: Partial<DeckSlide>): void {
  const changed = { ...slide, ...fields };
  keys.set(changed, keyOf(slide));
  // Typing in one field is undone in runs, and a tick or a choice by itself.
  const typed = ['heading', 'caption', 'notes'].find((field) => field in fields);
  changeAround(slide, (slides, at) => slides.with(at, changed), typed && `${typed} ${keyOf(slide)}`);
}

export function moveSlide(slide: DeckSlide, to: number): void {
  changeAround(slide, (slides, at) => slides.toSpliced(at, 1).toSpliced(to, 0, slide));
}

export function deleteSlide(slide: DeckSlide): void {
  changeAround(slide, (slides, at) => slides.toSpliced(at, 1));
}

/** Adds copies of slides to the current draft. Returns false, and adds none, if they would take it past its limit. */
export function insertSlides(added: readonly DeckSlide[], place = Infinity): boolean {
  let hasRoom = true;
  changeDeck((deck) => {
    hasRoom = deck.slides.length + added.length <= DECK_LIMITS.slides;
    const copies = added.map((slide) => ({ ...slide }));
    return hasRoom ? { ...deck, slides: deck.slides.toSpliced(place, 0, ...copies) } : deck;
  });
  return hasRoom;
}

export function wordsSlide(kind: 'title' | 'text', heading?: string): DeckSlide {
  return { kind, ...(heading && { heading }), caption: '', markdown: true, picture: WORDS_ALONE };
}
