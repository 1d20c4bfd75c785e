import { Suspense, useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import type { DeckSlide, Lecture } from '../scenario/lecture.ts';
import { isSameJson } from '../scenario/record.ts';
import { DEFAULT_SCENARIO } from '../scenario/schema.ts';
import { showHandout } from '../store/handout.ts';
import { shareLink } from '../store/share.ts';
import { QrCode } from '../ui/QrCode.tsx';
import { Sentence } from '../ui/Sentence.tsx';
import { TilePatterns } from '../ui/tile/Tile.tsx';
import type { Size } from '../ui/useWidth.ts';
import { useView } from '../views/views.ts';
import styles from './Handout.module.css';
import { lessonSlideIn, namedPicture, useStillInputs } from './pictures.ts';
import { SlidePicture } from './SlidePicture.tsx';
import { deckAround, macroTexts } from './slides.ts';
import { Scaled, StillBoundary, StillScene } from './Still.tsx';
import { Notes, Words } from './Words.tsx';

/** A longer link would need a code too fine to scan from paper. */
const LONGEST_IN_QR_CODE = 420;
/** The style sheet's scale for print depends on this width. */
const FIGURE: Size = { width: 880, height: 420 };
const LONGEST_WAIT_MS = 20_000;
const CHECK_EVERY_MS = 40;

interface FigureProps {
  readonly slide: DeckSlide;
  readonly number: number;
  /** Whether the slide's question is left unanswered. */
  readonly asks: boolean;
}

function Figure({ slide, number, asks }: FigureProps): ReactNode {
  const inputs = useStillInputs(slide, asks);
  const view = useView(inputs.tab);
  const picture = lessonSlideIn(slide)
    ? undefined
    : (namedPicture(slide, view, inputs) ?? view.pictures(inputs).at(0));
  const facts = useMemo(() => picture?.facts(inputs).filter(Boolean).join(' · '), [picture, inputs]);
  const { url, reach } = useMemo(() => shareLink({ ...inputs, lecture: null, frame: 'page' }), [inputs]);
  return (
    <figure>
      <div className={styles.picture} role="img" aria-label={`The picture of slide ${number}`}>
        <Scaled size={FIGURE}>
          <StillScene inputs={inputs}>
            <SlidePicture slide={slide} isStill />
          </StillScene>
        </Scaled>
      </div>
      <figcaption>
        {reach !== 'local' && url.length <= LONGEST_IN_QR_CODE && (
          <QrCode text={url} label={`QR code of slide ${number}`} />
        )}
        <div>
          {facts && <Sentence>{facts}</Sentence>}
          <a href={url} target="_blank" rel="noreferrer" translate="no">
            {url}
          </a>
        </div>
      </figcaption>
    </figure>
  );
}

/** Calls back once nothing in it is busy, or a search in it has run for too long to wait for. */
function Awaited({
  onDone,
  children,
}: {
  readonly onDone: () => void;
  readonly children: ReactNode;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const done = useEffectEvent(onDone);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => {
      if (box.current!.querySelector('[aria-busy=true]') && performance.now() - start < LONGEST_WAIT_MS)
        return;
      clearInterval(timer);
      done();
    }, CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <div ref={box}>
      <StillBoundary>
        <Suspense fallback={<div aria-busy />}>{children}</Suspense>
      </StillBoundary>
    </div>
  );
}

/** A question keeps its answer hidden where the next slide's figure gives it. */
function isAnsweredNext(
  { picture: { ask, ...asked }, stop }: DeckSlide,
  next: DeckSlide | undefined,
): boolean {
  const { ask: _ask, ...answered } = next?.picture ?? {};
  return (
    ask === true && next !== undefined && !next.kind && stop === next.stop && isSameJson(asked, answered)
  );
}

/** A whole deck or lesson as one document, to print or save as PDF. */
export default function Handout({ lecture }: { readonly lecture: Lecture }): ReactNode {
  const { title, slides } = useMemo(() => deckAround(lecture), [lecture]);
  // The places of the slides with figures, which are drawn one at a time since each may start workers.
  const places = slides.flatMap(({ kind }, place) => (kind ? [] : place));
  const [drawn, setDrawn] = useState(0);
  const [hasNotes, setHasNotes] = useState(false);
  const isDrawing = drawn < places.length;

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
    <main ref={main} className={styles.handout} tabIndex={-1}>
      <title>{title || 'Handout'}</title>
      <TilePatterns />
      <div className={`${styles.actions} cluster`} data-screen-only data-reflows>
        <button type="button" className="primary" disabled={isDrawing} onClick={() => print()}>
          Print, or save as PDF
        </button>
        {slides.some(({ notes }) => notes) && (
          <label className="switch">
            <input
              type="checkbox"
              checked={hasNotes}
              onChange={({ target }) => setHasNotes(target.checked)}
            />
            <span>With speaker notes</span>
          </label>
        )}
        <span className="quiet" role="status">
          {isDrawing ? `Drawing figure ${drawn + 1} of ${places.length}…` : ''}
        </span>
        <button type="button" onClick={() => showHandout(null)}>
          Close the handout
        </button>
        {places.length > 0 && shareLink(DEFAULT_SCENARIO).reach === 'local' && (
          <p className="quiet">
            The links name an address that exists only on your computer. Readers can paste them into their own
            Lexbounds, or you can publish the site: see Publishing in the README.
          </p>
        )}
      </div>
      <h1 className={slides[0].kind === 'title' ? 'unseen' : undefined}>{title || 'Handout'}</h1>
      {slides.map((slide, place) => {
        const earlier = macroTexts(slides.slice(0, place));
        return (
          <article key={place} aria-label={`Slide ${place + 1}`}>
            <b>{place + 1}</b>
            <div>
              <Words {...{ slide, earlier }} />
              {!slide.kind && places.indexOf(place) <= drawn && (
                <Awaited onDone={() => setDrawn(places.indexOf(place) + 1)}>
                  <Figure
                    slide={slide}
                    number={place + 1}
                    asks={isAnsweredNext(slide, slides.at(place + 1))}
                  />
                </Awaited>
              )}
              {hasNotes && slide.notes && (
                <div className={styles.notes}>
                  <Notes {...{ slide, earlier }} />
                </div>
              )}
            </div>
          </article>
        );
      })}
    </main>
  );
}
