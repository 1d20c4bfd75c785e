import { useState, type FormEvent, type ReactNode } from 'react';
import { DECK_LIMITS } from '../../scenario/lecture.ts';
import { inputsIn, storedForm } from '../../scenario/stored.ts';
import { EMPTY_DECK, useDecks } from '../../store/decks.ts';
import { leaveSlides } from '../../store/page.ts';
import { useScenario } from '../../store/scenario.ts';
import { insertSlide } from './slideChanges.ts';

export const NOT_SAVED =
  'This browser would not store the draft, so it lasts only while this page is open. Save it as a file.';

/** The views that can hide their answer while the lecturer asks the audience. */
export const HAVE_ANSWERS = new Set(['orders', 'propagate']);

/** Adds what is on screen to the user's lecture. */
export default function CaptureForm({ close }: { readonly close: () => void }): ReactNode {
  const { decks, current, unsaved } = useDecks();
  const { title, slides } = decks[current] ?? EMPTY_DECK;
  const { tab, ask } = useScenario.getState().scenario;
  const [added, setAdded] = useState(false);

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const caption = form.get('caption') as string;
    const picture = storedForm({ ...inputsIn(useScenario.getState().scenario), ask: form.has('ask') });
    insertSlide({ caption, markdown: true, picture });
    setAdded(true);
  }

  if (!added && slides.length >= DECK_LIMITS.slides)
    return <p className="problem">This lecture has reached the limit of {DECK_LIMITS.slides} slides.</p>;
  return added ? (
    <div className="panel-form">
      <p role="status">
        Added as slide {slides.length} of “{title}”.{' '}
        {unsaved.includes(current) && <span className="problem">{NOT_SAVED}</span>}
      </p>
      <div className="cluster">
        <button type="button" className="primary" autoFocus onClick={close}>
          Done
        </button>
        <button
          type="button"
          onClick={() => {
            leaveSlides('lessons');
            close();
          }}
        >
          See the slides
        </button>
      </div>
    </div>
  ) : (
    <form className="panel-form" onSubmit={onSubmit}>
      <label htmlFor="caption">Caption</label>
      <textarea
        id="caption"
        name="caption"
        rows={3}
        autoFocus
        maxLength={DECK_LIMITS.caption}
        placeholder="What should the room notice? You can use **bold** and $\TeX$."
      />
      {HAVE_ANSWERS.has(tab) && (
        <label className="switch">
          <input type="checkbox" name="ask" defaultChecked={ask} /> Ask the room first
        </label>
      )}
      <button type="submit" className="primary">
        Add to “{title}”
      </button>
    </form>
  );
}
