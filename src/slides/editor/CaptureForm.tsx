import { useState, type FormEvent, type ReactNode } from 'react';
import { create } from 'zustand';
import { DECK_LIMITS } from '../../scenario/lecture.ts';
import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { inputsIn, storedForm } from '../../scenario/stored.ts';
import { deckIn, useDecks } from '../../store/decks.ts';
import { useScenario } from '../../store/scene.ts';
import { askBeforeLeaving, keep, recall } from '../../store/storage.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { useView } from '../../views/views.ts';
import type { Framing } from '../pictures.ts';
import { showEditor } from '../show.ts';
import { IS_FULL, NOT_SAVED } from './messages.ts';
import { PictureChoice } from './PictureChoice.tsx';
import { insertSlides } from './slideChanges.ts';

/** The caption outlives the form, which any click elsewhere closes. */
const useCaption = create(() => ({ caption: recall('caption') ?? '', isStored: true }));

function setCaption(caption: string): void {
  useCaption.setState({ caption, isStored: keep('caption', caption || null) || !caption });
}

askBeforeLeaving(() => !useCaption.getState().isStored);

/** Adds what is on screen to the user's lecture. */
export default function CaptureForm({ close }: { readonly close: () => void }): ReactNode {
  const { title, slides } = useDecks(deckIn);
  const isUnsaved = useDecks(({ unsaved, current }) => unsaved.includes(current));
  const scenario = useScenario((state) => state.scenario);
  const view = useView(scenario.tab);
  const { caption } = useCaption();
  const [framing, setFraming] = useState<Framing>({ only: view.pictures(scenario).at(0)?.id });
  const [ask, setAsk] = useState(scenario.ask);
  const [isAdded, setAdded] = useState(false);
  const inputs = { ...inputsIn(scenario), ask, lessons: DEFAULT_SCENARIO.lessons };

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    const kind = scenario.tab === 'lessons' ? 'text' : undefined;
    if (!insertSlides([{ kind, caption, markdown: true, ...framing, picture: storedForm(inputs) }])) return;
    setCaption('');
    setAdded(true);
  }

  if (!isAdded && slides.length >= DECK_LIMITS.slides) return <p className="problem">{IS_FULL}</p>;
  return isAdded ? (
    <div className="panel-form">
      <div role="status">
        <Sentence>
          Added as slide {slides.length} of “{title}”.{' '}
          {isUnsaved && <span className="problem">{NOT_SAVED}</span>}
        </Sentence>
      </div>
      <div className="cluster">
        <button type="button" className="primary" autoFocus onClick={close}>
          Done
        </button>
        <button
          type="button"
          onClick={() => {
            close();
            showEditor();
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
        rows={3}
        autoFocus
        maxLength={DECK_LIMITS.caption}
        placeholder="What should the room notice? You can use **bold** and $\TeX$."
        value={caption}
        onChange={({ target }) => setCaption(target.value)}
      />
      {scenario.tab !== 'lessons' && (
        <PictureChoice
          label="Picture"
          {...{ inputs, framing }}
          onFrame={(fields) => setFraming({ ...framing, ...fields })}
          onAsk={setAsk}
        />
      )}
      <button type="submit" className="primary">{`Add to “${title}”`}</button>
    </form>
  );
}
