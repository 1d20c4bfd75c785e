import { memo, useMemo, type ReactNode } from 'react';
import { parseModel } from '../../language/model.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { GALLERY, type GalleryEntry } from '../../scenario/gallery.ts';
import { racerOf } from '../../scenario/search.ts';
import type { Solution } from '../../solver/search/tree.ts';
import { useJob } from '../../store/job.ts';
import { takeToPropagate } from '../../store/propagation.ts';
import { useScene, type Scene } from '../../store/scene.ts';
import { galleryJob } from '../../store/search.ts';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { rem, useWidth } from '../../ui/useWidth.ts';
import { Headline } from '../common/ViewLayout.tsx';
import { Fitted } from './Fitted.tsx';
import styles from './Gallery.module.css';
import { openModel } from './inputs.ts';
import { SolutionPicture } from './solutions/SolutionPicture.tsx';

const ENTRIES: readonly GalleryEntry[] = Object.values(GALLERY);
const PICTURE_HEIGHT = 196;

function search(scene: Scene, { text, racers }: GalleryEntry): void {
  // Someone who is racing an order of their own has come for another model to race it on.
  const current = scene.scenario.search.racers;
  const hasOwnOrder = current.some((racer) => hasDefinition(racerOf(racer).representation));
  openModel(scene, text, { section: 'race', mode: 'best', racers: hasOwnOrder ? current : [...racers] });
  scrollTo(0, 0);
}

/** Opens a model in Propagate. It becomes Search's too, since both views work on the one that was last chosen. */
function propagate(scene: Scene, entry: GalleryEntry): void {
  search(scene, entry);
  takeToPropagate(scene, { model: entry.text, main: entry.racers[0], beside: entry.racers[1] });
}

const Card = memo(function Card({
  entry,
  solution,
  isSolving,
}: {
  readonly entry: GalleryEntry;
  readonly solution?: Solution | null;
  readonly isSolving: boolean;
}): ReactNode {
  const [scene, [gauge, width]] = [useScene(), useWidth()];
  const { title, text, problem, source } = entry;
  const model = useMemo(() => parseModel(text), [text]);
  return (
    <article className={`${styles.entry} card`} aria-label={title}>
      <div ref={gauge} className={styles.picture} style={{ minHeight: rem(PICTURE_HEIGHT) }}>
        {solution && width > 0 && (
          <Fitted size={{ width, height: PICTURE_HEIGHT }} least={10} most={20}>
            <SolutionPicture {...{ model, text }} values={solution.values} use="card" />
          </Fitted>
        )}
        {solution === undefined && isSolving && <p className="quiet">Solving…</p>}
        {solution === null && <p className="quiet">No solution was found in time.</p>}
      </div>
      <h3>{title}</h3>
      <p>{problem}</p>
      <Sentence className={`${styles.source} quiet`}>{`Source: ${source}`}</Sentence>
      <div className="cluster controls">
        <button type="button" onClick={() => search(scene, entry)}>
          Solve
        </button>
        <button type="button" className="bare" onClick={() => propagate(scene, entry)}>
          Open in Propagate
        </button>
      </div>
    </article>
  );
});

export function Gallery(): ReactNode {
  const job = useJob(galleryJob, ENTRIES);
  const solutions = job.result ?? job.news;
  return (
    <>
      <Headline lede="Solve one to race two representations on it, and to read or change its model.">
        {`${ENTRIES.length} problems, each solved in your browser.`}
      </Headline>
      <div className={styles.gallery} aria-busy={job.status === 'running'}>
        {ENTRIES.map((entry) => (
          <Card
            key={entry.title}
            entry={entry}
            solution={solutions?.[entry.title]}
            isSolving={job.status === 'running'}
          />
        ))}
      </div>
      <JobStatus {...job} news={undefined} doing="Solving" />
    </>
  );
}
