import { useMemo, type ReactNode } from 'react';
import type { Deck } from '../../scenario/lecture.ts';
import { isSameJson } from '../../scenario/record.ts';
import type { Inputs } from '../../scenario/schema.ts';
import { hasSteps } from '../../scenario/slideSteps.ts';
import { inputsIn, storedForm } from '../../scenario/stored.ts';
import { addDeck, chooseDeck, currentDeck, useDecks } from '../../store/decks.ts';
import { leaveSlides } from '../../store/page.ts';
import { useScenario } from '../../store/scenario.ts';
import { showSlide } from '../slides.ts';
import { changeSlide } from './slideChanges.ts';

interface DeckActionsProps {
  readonly deck: Deck;
  readonly place: number;
  /** The picture stored in the slide. The user may have changed the view since. */
  readonly picture: Inputs;
}

/** The buttons that lead from a deck's slide to editing it. */
export function DeckActions({ deck, place, picture }: DeckActionsProps): ReactNode {
  const { decks, current } = useDecks();
  const ownId = useMemo(
    () => [current, ...Object.keys(decks)].find((id) => isSameJson(decks[id], deck)),
    [decks, current, deck],
  );
  const slide = deck.slides[place];
  const hasChanged = useScenario(({ scenario }) => !slide.kind && !isSameJson(inputsIn(scenario), picture));

  function update(id: string): void {
    const shown = inputsIn(useScenario.getState().scenario);
    const stop = hasSteps(shown) && shown.tab === picture.tab ? slide.stop : undefined;
    chooseDeck(id);
    changeSlide(slide, place, { picture: storedForm(shown), stop, only: undefined });
    showSlide({ deck: currentDeck(), slide: place });
  }

  function openEditor(): void {
    if (ownId) chooseDeck(ownId);
    else addDeck(deck);
    leaveSlides('lessons');
  }

  return (
    <>
      {ownId && hasChanged && (
        <button type="button" className="link" onClick={() => update(ownId)}>
          Update this slide from the view
        </button>
      )}
      <button type="button" className="link" onClick={openEditor}>
        {ownId ? 'Edit the slides' : 'Edit a copy'}
      </button>
    </>
  );
}
