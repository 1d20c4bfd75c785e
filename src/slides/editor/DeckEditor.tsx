import { useState, type ReactNode } from 'react';
import { InputError } from '../../language/errors.ts';
import { parseDeck, printDeck } from '../../scenario/deckFile.ts';
import { MOST_BYTES } from '../../scenario/envelope.ts';
import { DECK_LIMITS } from '../../scenario/lecture.ts';
import { addDeck, changeDeck, chooseDeck, deleteDeck, EMPTY_DECK, useDecks } from '../../store/decks.ts';
import { readTextFile, saveFile } from '../../store/files.ts';
import { showHandout } from '../../store/handout.ts';
import { present } from '../../store/presenting.ts';
import { FileButton } from '../../ui/FileButton.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Popup } from '../../ui/Popup.tsx';
import { CopiedLink, useCopiedLink } from '../../views/common/CopiedLink.tsx';
import { NOT_SAVED } from './CaptureForm.tsx';
import { DeckSlides } from './DeckSlides.tsx';
import { scenarioAt, showSlide } from '../slides.ts';
import './decks.css';

/** A saved file is indented, so it may be several times larger than the same lecture in a link. */
const MOST_FILE_BYTES = 8 * MOST_BYTES;

export function DeckEditor(): ReactNode {
  const { decks, current, unsaved } = useDecks();
  const deck = decks[current] ?? EMPTY_DECK;
  const isEmpty = deck.slides.length === 0;
  const [problem, setProblem] = useState<string>();
  const [copied, copy] = useCopiedLink();

  async function open(file: File): Promise<void> {
    try {
      addDeck(parseDeck((await readTextFile(file, MOST_FILE_BYTES)).text));
      setProblem(undefined);
    } catch (error) {
      setProblem(error instanceof InputError ? error.reason : 'That file could not be read.');
    }
  }

  return (
    <section className="card deck-editor" aria-labelledby="own-lecture">
      <h2 id="own-lecture">Your own lecture</h2>
      <div className="cluster">
        <input
          aria-label="Title"
          maxLength={DECK_LIMITS.title}
          value={deck.title}
          onChange={({ target }) => changeDeck((latest) => ({ ...latest, title: target.value }))}
        />
        {Object.keys(decks).some((id) => id !== current) && (
          <select aria-label="Lecture" value={current} onChange={({ target }) => chooseDeck(target.value)}>
            {Object.entries({ ...decks, [current]: deck }).map(([id, { title, slides }]) => (
              <option key={id} value={id}>
                {title.slice(0, 24)} ({slides.length})
              </option>
            ))}
          </select>
        )}
      </div>
      {isEmpty && (
        <p className="quiet">
          Set up a picture in any view, then press <Icon name="capture" /> at the top to add it here with a
          caption. Drafts stay in this browser.
        </p>
      )}
      {(problem ?? unsaved.includes(current)) && (
        <p className="problem" role="alert">
          {problem ?? NOT_SAVED}
        </p>
      )}
      <div className="cluster">
        {!isEmpty && (
          <>
            <button
              type="button"
              className="primary"
              onClick={() => {
                showSlide({ deck, slide: 0 });
                present();
              }}
            >
              Present it
            </button>
            <button type="button" onClick={() => showHandout({ deck, slide: 0 })}>
              Handout
            </button>
            <Popup label="Copy its link" onOpen={() => copy(scenarioAt({ deck, slide: 0 }))}>
              {() => <CopiedLink copied={copied} />}
            </Popup>
            <button
              type="button"
              onClick={() => saveFile(`${deck.title || 'lecture'}.lexbounds.json`, printDeck(deck))}
            >
              Save as a file
            </button>
          </>
        )}
        <FileButton onFile={(file) => void open(file)}>Open a file</FileButton>
        {!isEmpty && (
          <button type="button" onClick={() => addDeck(EMPTY_DECK)}>
            New lecture
          </button>
        )}
        {current in decks && (
          <button
            type="button"
            onClick={() => (isEmpty || confirm(`Delete “${deck.title}” and its slides?`)) && deleteDeck()}
          >
            Delete
          </button>
        )}
      </div>
      <DeckSlides key={current} deck={deck} />
    </section>
  );
}
