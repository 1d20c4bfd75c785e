import { parseModel } from '../language/model.ts';
import { parseRepresentation } from '../representations/representation.ts';
import type { GalleryEntry } from '../scenario/gallery.ts';
import { Search } from '../solver/search/search.ts';
import type { Solution } from '../solver/search/tree.ts';
import { serveJob, type Report } from './job.ts';

/** By title. A card whose search found nothing in time has null. */
export type GallerySolutions = Readonly<Record<string, Solution | null>>;

const TIME_LIMIT_MS = 20_000;

serveJob((entries: readonly GalleryEntry[], report: Report<GallerySolutions>): GallerySolutions => {
  const solutions: Record<string, Solution | null> = {};
  // Each solution is sent once, so that a card is drawn once. A report that comes too soon is dropped, and tried again.
  let unsent: typeof solutions | null = null;
  const send = (): void => {
    if (unsent && report(unsent)) unsent = null;
  };
  for (const { title, text, racers } of entries) {
    const model = parseModel(text);
    const representation = parseRepresentation(racers[0], model.universe);
    const search = new Search(model, representation, { propagation: 'quick', timeLimitMs: TIME_LIMIT_MS });
    while (search.run(60).status === 'running') send();
    solutions[title] = search.progress().best;
    unsent = Object.assign(unsent ?? {}, { [title]: solutions[title] });
    send();
  }
  return solutions;
});
