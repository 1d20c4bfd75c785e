import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Lecture } from '../scenario/lecture.ts';
import { isSameJson } from '../scenario/record.ts';
import type { Inputs } from '../scenario/schema.ts';
import { showHandout } from '../store/handout.ts';
import { shareLink } from '../store/share.ts';
import { useSnapshot } from '../store/snapshots.ts';
import { Markdown, MarkdownLine } from '../ui/markdown/Markdown.tsx';
import { QrCode } from '../ui/QrCode.tsx';
import { slidesAround, type Slide } from './slides.ts';
import { figureOf } from './figureOf.ts';
import { TextSlide } from './TextSlide.tsx';
import './handout.css';

/** A longer link would need a code too fine to scan from paper. */
const LONGEST_IN_QR_CODE = 420;

interface FigureProps {
  readonly picture: Inputs;
  readonly only: Slide['only'];
  readonly number: number;
  readonly onDone: (number: number) => void;
}

function Figure({ picture, only, number, onDone }: FigureProps): ReactNode {
  const { url: image, failed } = useSnapshot(picture, only);
  const { url, reach } = useMemo(() => shareLink({ ...picture, lecture: null, frame: 'page' }), [picture]);
  useEffect(() => {
    if (failed) onDone(number);
  }, [failed, number, onDone]);
  return (
    <figure>
      {image ? (
        <img src={image} alt={`The picture of slide ${number}`} onLoad={() => onDone(number)} />
      ) : (
        <p className={failed ? 'problem' : 'quiet'}>
          {failed
            ? 'This figure could not be drawn. Its link still opens it.'
            : 'This figure is being drawn…'}
        </p>
      )}
      <figcaption>
        {reach !== 'local' && url.length <= LONGEST_IN_QR_CODE && (
          <QrCode text={url} label={`QR code of slide ${number}`} />
        )}
        <a href={url} target="_blank" rel="noreferrer" translate="no">
          {url}
        </a>
      </figcaption>
    </figure>
  );
}

function Words({ slide }: { readonly slide: Slide }): ReactNode {
  const { kind, heading, caption, markdown } = slide;
  if (kind) return <TextSlide slide={slide} />;
  return (
    <>
      {heading && (
        <h2>
          <MarkdownLine text={heading} plain={!markdown} />
        </h2>
      )}
      <Markdown text={caption} plain={!markdown} />
    </>
  );
}

/** A question keeps its answer hidden where the next slide's figure gives it. */
function figuresOf(slides: readonly Slide[]): (Inputs | null)[] {
  const figures = slides.map(figureOf);
  return figures.map((figure, i) =>
    slides[i].picture.ask && figure && isSameJson(figure, figures[i + 1]) ? slides[i].picture : figure,
  );
}

/** A whole deck or lesson as one document, to print or save as PDF. */
export default function Handout({ lecture }: { readonly lecture: Lecture }): ReactNode {
  const slides = useMemo(() => slidesAround(lecture), [lecture]);
  const figures = useMemo(() => figuresOf(slides), [slides]);
  const [done, setDone] = useState<ReadonlySet<number>>(new Set());
  const [hasNotes, setHasNotes] = useState(false);
  const onDone = (number: number): void =>
    setDone((all) => (all.has(number) ? all : new Set(all).add(number)));
  const total = figures.filter(Boolean).length;
  const isLocal = shareLink({ ...slides[0].picture, lecture: null, frame: 'page' }).reach === 'local';

  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    main.current!.focus();
    scrollTo({ top: 0 });
    // PageDown scrolls the handout, and must not turn the slide that is behind it.
    const keep = (event: KeyboardEvent): void => {
      if (event.key.startsWith('Page')) event.stopPropagation();
    };
    addEventListener('keydown', keep, { capture: true });
    return () => removeEventListener('keydown', keep, { capture: true });
  }, []);

  return (
    <main ref={main} className="handout" tabIndex={-1}>
      <title>{slides[0].title || 'Handout'}</title>
      <div className="cluster" data-screen-only>
        <button type="button" className="primary" disabled={done.size < total} onClick={() => print()}>
          Print, or save as PDF
        </button>
        {slides.some(({ notes }) => notes) && (
          <label className="switch">
            <input
              type="checkbox"
              checked={hasNotes}
              onChange={({ target }) => setHasNotes(target.checked)}
            />
            With speaker notes
          </label>
        )}
        <span className="quiet" role="status">
          {done.size < total && `Drawing figure ${done.size + 1} of ${total}…`}
        </span>
        <button type="button" onClick={() => showHandout(null)}>
          Close the handout
        </button>
      </div>
      {isLocal && total > 0 && (
        <p className="quiet" data-screen-only>
          The links name an address that exists only on your computer. Readers can paste them into their own
          Lexbounds, or you can publish the site: see Publishing in the README.
        </p>
      )}
      <h1 className={slides[0].kind === 'title' ? 'unseen' : undefined}>{slides[0].title || 'Handout'}</h1>
      {slides.map((slide, i) => (
        <article key={i} aria-label={`Slide ${i + 1}`}>
          <b>{i + 1}</b>
          <div>
            <Words slide={slide} />
            {figures[i] && <Figure picture={figures[i]} only={slide.only} number={i + 1} onDone={onDone} />}
            {hasNotes && slide.notes && (
              <div className="handout-notes">
                <Markdown text={slide.notes} plain={!slide.markdown} />
              </div>
            )}
          </div>
        </article>
      ))}
    </main>
  );
}
