import { currentDeck } from '../store/decks.ts';
import { shortLecture } from './content/lectures.ts';
import { showSlide } from './slides.ts';

/** Starts the lecture in the editor, or the short lecture if that has no slides. */
export function startOwnLecture(): void {
  const deck = currentDeck();
  showSlide({ deck: deck.slides.length > 0 ? deck : shortLecture(), slide: 0 });
}
