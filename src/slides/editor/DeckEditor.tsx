import { useEffect, useState, type ReactNode } from 'react';
import { InputError } from '../../language/errors.ts';
import { parseDeck, printDeck } from '../../scenario/deckFile.ts';
import { MOST_BYTES } from '../../scenario/envelope.ts';
import { DECK_LIMITS } from '../../scenario/lecture.ts';
import {
  addDeck,
  changeDeck,
  chooseDeck,
  deckIn,
  deleteDeck,
  EMPTY_DECK,
  redoInDecks,
  undoInDecks,
  useDecks,
} from '../../store/decks.ts';
import { readTextFile, saveFile } from '../../store/files.ts';
import { showHandout } from '../../store/handout.ts';
import { present } from '../../store/presenting.ts';
import { Alert } from '../../ui/Alert.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { isIn, shortcutOf } from '../../ui/keys.ts';
import { Popup } from '../../ui/Popup.tsx';
import { counted } from '../../ui/words.ts';
import { CopiedLink, useCopiedLink } from '../../views/common/CopiedLink.tsx';
import { showSlide } from '../show.ts';
import { scenarioAt } from '../slides.ts';
import styles from './DeckEditor.module.css';
import { DeckSlides } from './DeckSlides.tsx';
import { NOT_SAVED } from './messages.ts';

/** A saved file is indented, so it may be several times larger than the same lecture in a link. */
const MOST_FILE_BYTES = 8 * MOST_BYTES;

const saveAs = (title: string, text: string): void => saveFile(`${title || 'lecture'}.lexbounds.json`, text);

/** While the editor is open, the keys for undo and redo are its own, in its fields too. */
function useUndoKeys(): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const action = { 'Ctrl+z': undoInDecks, 'Ctrl+Shift+z': redoInDecks, 'Ctrl+y': redoInDecks }[
        shortcutOf(event)
      ];
      if (!action || isIn(event, ':is(header, dialog) :is(input, textarea)')) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, []);
}

/** The drafts on this device, and the ways to get another. */
function Lectures({
  close,
  onFile,
}: {
  readonly close: () => void;
  readonly onFile: (file: File) => void;
}): ReactNode {
  const { drafts, current } = useDecks();
  const draft = drafts[current];
  const closing = (action: () => void) => (): void => {
    close();
    action();
  };
  function remove(): void {
    const isEmpty = draft.deck.slides.length === 0 && !draft.damage;
    if (isEmpty || confirm(`Delete “${draft.deck.title}” and its slides?`)) deleteDeck();
  }
  return (
    <div className={`${styles.lectures} menu`}>
      <button type="button" onClick={closing(() => addDeck(EMPTY_DECK))}>
        New lecture
      </button>
      <FileButton onFile={(file) => closing(() => onFile(file))()}>Open a file</FileButton>
      {draft && (
        <>
          <button type="button" onClick={closing(() => saveAs(draft.deck.title, printDeck(draft.deck)))}>
            Save as a file
          </button>
          <button type="button" onClick={closing(remove)}>
            Delete this lecture
          </button>
        </>
      )}
      {Object.keys(drafts).length > 0 && <h2 className="quiet">On this device</h2>}
      {Object.entries(drafts).map(([id, { deck, damage }]) => (
        <button key={id} type="button" aria-current={id === current} onClick={closing(() => chooseDeck(id))}>
          {`${deck.title} (${counted(deck.slides.length, 'slide')}${damage ? ', damaged' : ''})`}
        </button>
      ))}
    </div>
  );
}

export default function DeckEditor(): ReactNode {
  const decks = useDecks();
  const { drafts, current, unsaved, past, future } = decks;
  const deck = deckIn(decks);
  const damage = drafts[current]?.damage;
  const [problem, setProblem] = useState<{ readonly text: string; readonly id: string }>();
  const [copied, copy] = useCopiedLink();
  useUndoKeys();

  async function open(file: File): Promise<void> {
    try {
      addDeck(parseDeck((await readTextFile(file, MOST_FILE_BYTES)).text));
    } catch (error) {
      setProblem({
        text: error instanceof InputError ? error.reason : 'That file could not be read.',
        id: current,
      });
    }
  }

  return (
    <section className={styles.editor} aria-label="Your lecture">
      <div className={styles.toolbar}>
        <input
          aria-label="Title"
          placeholder="Title"
          maxLength={DECK_LIMITS.title}
          value={deck.title}
          onChange={({ target }) => changeDeck((latest) => ({ ...latest, title: target.value }), 'title')}
        />
        <div>
          <IconButton
            bare
            icon="undo"
            label="Undo in the lecture"
            disabled={past.length === 0}
            onClick={undoInDecks}
          />
          <IconButton
            bare
            icon="redo"
            label="Redo in the lecture"
            disabled={future.length === 0}
            onClick={redoInDecks}
          />
        </div>
        <Popup label="Lectures and files" bare>
          {(close) => <Lectures close={close} onFile={(file) => void open(file)} />}
        </Popup>
        {deck.slides.length > 0 && (
          <>
            <button type="button" className="bare" onClick={() => showHandout({ deck, slide: 0 })}>
              Handout
            </button>
            <Popup label="Copy its link" bare onOpen={() => copy(scenarioAt({ deck, slide: 0 }))}>
              {() => <CopiedLink copied={copied} />}
            </Popup>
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
          </>
        )}
      </div>
      <Alert text={problem?.id === current && problem.text} />
      <Alert text={unsaved.includes(current) && NOT_SAVED} />
      {damage && (
        <div className="cluster">
          <Alert text={`${damage} The stored draft stays as it is: your changes go into a copy.`} />
          <button type="button" onClick={() => saveAs(deck.title, drafts[current].text)}>
            Save the stored draft as a file
          </button>
        </div>
      )}
      <DeckSlides deck={deck} />
    </section>
  );
}
