import { flushSync } from 'react-dom';
import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { isSameJson } from '../../scenario/record.ts';
import { changeDeck } from '../../store/decks.ts';
import { WORDS_ALONE } from '../slides.ts';

/** Changes the slides around one of them. It looks that slide up in the stored deck, since another tab may have moved it. */
export function changeSlides(
  slide: DeckSlide,
  place: number,
  change: (slides: DeckSlide[], at: number) => DeckSlide[],
): void {
  changeDeck((deck) => {
    const isIt = (other: DeckSlide | undefined): boolean => isSameJson(other, slide);
    const at = isIt(deck.slides[place]) ? place : deck.slides.findIndex(isIt);
    const slides = at < 0 ? deck.slides : change(deck.slides, at);
    return slides.length > DECK_LIMITS.slides ? deck : { ...deck, slides };
  });
}

export function changeSlide(slide: DeckSlide, place: number, fields: Partial<DeckSlide>): void {
  changeSlides(slide, place, (slides, at) => slides.with(at, { ...slide, ...fields }));
}

export function insertSlide(slide: DeckSlide, place = Infinity): void {
  changeDeck((deck) =>
    deck.slides.length < DECK_LIMITS.slides
      ? { ...deck, slides: deck.slides.toSpliced(place, 0, slide) }
      : deck,
  );
}

/** Adds an empty title or text slide, and puts the caret in its heading. */
export function addWords(kind: 'title' | 'text', place: number, heading?: string): void {
  flushSync(() =>
    insertSlide(
      { kind, ...(heading && { heading }), caption: '', markdown: true, picture: WORDS_ALONE },
      place,
    ),
  );
  document.querySelector<HTMLElement>(`.deck-slides > :nth-child(${place + 1}) input`)?.focus();
}
