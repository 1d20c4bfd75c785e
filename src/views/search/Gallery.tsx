import { sceneInPage } from '../../store/page.ts';
import type { ReactNode } from 'react';
import { hasDefinition } from '../../language/orderText.ts';
import { GALLERY, type GalleryEntry } from '../../scenario/gallery.ts';
import { NEW_TREES, withModelChosen } from '../../scenario/sharedModel.ts';
import { MODEL_FIELD } from '../../store/propagation.ts';
import { edit, withInputs } from '../../store/scenario.ts';
import { openInPropagate } from '../common/open.ts';
import { currentScene, namesIn } from './inputs.ts';
import './gallery.css';

function search({ text, racers }: GalleryEntry): void {
  // Someone who is racing an order of their own has come for another model to race it on.
  const current = namesIn(currentScene().racers);
  const chosen = withInputs('search', {
    ...NEW_TREES,
    section: 'race',
    mode: 'best',
    model: text,
    racers: [...(current.some(hasDefinition) ? current : racers)],
  });
  edit((scenario) => withModelChosen(chosen(scenario)), { field: MODEL_FIELD.name });
  scrollTo(0, 0);
}

/** Opens a model in Propagate. It becomes Search's too, since both views work on the one that was last chosen. */
function propagate(entry: GalleryEntry): void {
  search(entry);
  openInPropagate(sceneInPage(), { model: entry.text, main: entry.racers[0], beside: entry.racers[1] });
}

export function Gallery(): ReactNode {
  return (
    <div className="gallery">
      {Object.values<GalleryEntry>(GALLERY).map((entry) => (
        <article key={entry.title} className="card" aria-label={entry.title}>
          <h2>{entry.title}</h2>
          <p>{entry.problem}</p>
          <p className="quiet">Source: {entry.source}</p>
          <pre translate="no">{entry.text}</pre>
          <div className="cluster controls">
            <button type="button" className="primary" onClick={() => search(entry)}>
              Solve
            </button>
            <button type="button" onClick={() => propagate(entry)}>
              Open in Propagate
            </button>
          </div>
        </article>
      ))}
    </div>
  );
}
