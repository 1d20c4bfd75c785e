import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Lecture } from '../../scenario/lecture.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { blanks } from '../../ui/keys.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { TilePatterns } from '../../ui/tile/Tile.tsx';
import { Notes } from '../../slides/Words.tsx';
import { Thumbnail } from '../../slides/Thumbnail.tsx';
import { directionOf } from '../../slides/clicker.ts';
import { exists, neighbourOf, shortTitle, slideOf } from '../../slides/slides.ts';
import type { PresenterMessage, SlidesMessage } from './presenterLink.ts';
import styles from './PresenterWindow.module.css';

const CALL_EVERY_MS = 500;
/** After this many calls with no answer, the speaker is told. */
const MOST_UNANSWERED = 4;

const send = (message: PresenterMessage): void => (opener as Window | null)?.postMessage(message, '*');
const press = (key: string): void => send({ key, code: key });

/** The slide that the audience sees. Meanwhile the clicker's keys are passed on to their window. */
function useAudienceSlide(): { readonly lecture: Lecture | null; readonly isLost: boolean } {
  const [unanswered, setUnanswered] = useState(0);
  const [lecture, setLecture] = useState<Lecture | null>(null);
  useEffect(() => {
    const leaving = new AbortController();
    const hear = ({ source, origin, data }: MessageEvent<SlidesMessage>): void => {
      if (source !== opener || origin !== window.origin) return;
      setUnanswered(0);
      if (data !== 'here') setLecture(data.lecture);
    };
    const passOn = (event: KeyboardEvent): void => {
      // F5 is a clicker's start button, and reloading would reset the timer.
      if (!directionOf(event) && !blanks(event) && event.key !== 'F5') return;
      event.preventDefault();
      send({ key: event.key, code: event.code });
    };
    addEventListener('message', hear, leaving);
    addEventListener('keydown', passOn, leaving);
    send('ready');
    const timer = setInterval(() => {
      send('calling');
      setUnanswered((calls) => calls + 1);
    }, CALL_EVERY_MS);
    return () => {
      leaving.abort();
      clearInterval(timer);
    };
  }, []);
  return { lecture: lecture && exists(lecture) ? lecture : null, isLost: unanswered > MOST_UNANSWERED };
}

function Clock(): ReactNode {
  const [now, setNow] = useState(Date.now);
  const [start, setStart] = useState(now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.floor((now - start) / 1000);
  return (
    <div className={`${styles.clock} cluster`}>
      <b role="timer" aria-label="Time taken">
        {`${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`}
      </b>
      <IconButton bare icon="undo" label="Restart the timer" onClick={() => setStart(now)} />
      <span role="timer" aria-label="Time of day">
        {new Date(now).toLocaleTimeString([], { timeStyle: 'short' })}
      </span>
    </div>
  );
}

/** What only the speaker sees: the notes, the next slide and a clock. */
export function PresenterWindow(): ReactNode {
  const { lecture, isLost } = useAudienceSlide();
  const [slide, next] = useMemo(
    () => [lecture, lecture && neighbourOf(lecture, 1)].map((each) => each && slideOf(each)),
    [lecture],
  );
  return (
    <main className={styles.window}>
      <title>Presenter · Lexbounds</title>
      <TilePatterns />
      <header className="cluster">
        <h1>
          <Sentence as="span">
            {slide?.title ?? 'No slide is showing'}{' '}
            <span className="quiet">{slide && `${slide.place + 1} of ${slide.count}`}</span>
          </Sentence>
        </h1>
        <Clock />
        <div className="cluster">
          <IconButton icon="left" label="Back one" onClick={() => press('PageUp')} />
          <button type="button" className="primary" onClick={() => press('PageDown')}>
            <span>On one </span>
            <Icon name="right" />
          </button>
        </div>
        <Alert
          text={
            isLost && 'The slides’ window does not answer. If it was closed, present again and press S there.'
          }
        />
      </header>
      <section className={styles.notes} aria-labelledby="notes">
        <h2 id="notes">Notes</h2>
        {slide?.notes ? (
          <Notes slide={slide} earlier={slide.earlier} />
        ) : (
          slide && <p className="quiet">This slide has no notes.</p>
        )}
      </section>
      <section aria-labelledby="next">
        <h2 id="next">Next slide</h2>
        {next && <p className="unseen">{shortTitle(next)}</p>}
        {next ? (
          <Thumbnail slide={next} earlier={next.earlier} />
        ) : (
          slide && <p className="quiet">This is the last slide.</p>
        )}
      </section>
      <footer className="cluster quiet">
        Keep this window on your own screen. In the other, F5 fills the projector’s. The clicker works in
        both.
      </footer>
    </main>
  );
}
