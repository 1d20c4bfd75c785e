import { useMemo, type ReactNode } from 'react';
import type { Deck } from '../../scenario/lecture.ts';
import { isSameJson } from '../../scenario/record.ts';
import type { Inputs } from '../../scenario/schema.ts';
import { inputsIn, storedForm } from '../../scenario/stored.ts';
import { addDeck, chooseDeck, currentDeck, useDecks } from '../../store/decks.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { loadView } from '../../views/views.ts';
import { namedPicture, stepsOf } from '../pictures.ts';
import { showEditor, showSlide } from '../show.ts';
import { changeSlide } from './slideChanges.ts';

interface DeckActionsProps {
  readonly deck: Deck;
  readonly place: number;
  /** The picture stored in the slide. The user may have changed the view since. */
  readonly picture: Inputs;
}

/** The buttons that lead from a deck's slide to editing it. */
export function DeckActions({ deck, place, picture }: DeckActionsProps): ReactNode {
  const scene = useScene();
  const { drafts, current } = useDecks();
  const ownId = useMemo(
    () => [current, ...Object.keys(drafts)].find((id) => isSameJson(drafts[id]?.deck, deck)),
    [drafts, current, deck],
  );
  const isViews = !deck.slides[place].kind && !deck.slides[place].lessonPicture;
  const hasChanged = useScenario(({ scenario }) => isViews && !isSameJson(inputsIn(scenario), picture));

  async function update(id: string): Promise<void> {
    const slide = drafts[id].deck.slides[place];
    const shown = inputsIn(scene.scenario);
    const view = await loadView(shown.tab);
    const isSameView = shown.tab === picture.tab;
    const kept = isSameView ? namedPicture(slide, view, shown) : undefined;
    const only = slide.only && (kept ?? view.pictures(shown).at(0))?.id;
    const stop = isSameView && stepsOf({ only }, view, shown) ? slide.stop : undefined;
    chooseDeck(id);
    changeSlide(slide, { picture: storedForm(shown), only, stop });
    showSlide({ deck: currentDeck(), slide: place });
  }

  function edit(): void {
    if (ownId) chooseDeck(ownId);
    else addDeck(deck);
    showEditor();
  }

  return (
    <>
      {ownId && hasChanged && (
        <button type="button" className="link" onClick={() => void update(ownId)}>
          Update this slide from the view
        </button>
      )}
      <button type="button" className="link" onClick={edit}>
        {ownId ? 'Edit the slides' : 'Edit a copy'}
      </button>
    </>
  );
}
