import { Suspense, useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import type { DeckSlide, Lecture } from '../scenario/lecture.ts';
import { isSameJson } from '../scenario/record.ts';
import { DEFAULT_SCENARIO } from '../scenario/schema.ts';
import { showHandout } from '../store/handout.ts';
import { shareLink } from '../store/share.ts';
import { TilePatterns } from '../ui/tile/Tile.tsx';
import styles from './Handout.module.css';
import { HandoutFigure } from './HandoutFigure.tsx';
import { deckAround, macroTexts } from './slides.ts';
import { StillBoundary } from './Still.tsx';
import { Notes, Words } from './Words.tsx';

const LONGEST_WAIT_MS = 20_000;
const CHECK_EVERY_MS = 40;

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
                  <HandoutFigure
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
