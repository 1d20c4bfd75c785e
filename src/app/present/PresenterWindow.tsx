import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Lecture } from '../../scenario/lecture.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { blanks } from '../../ui/keys.ts';
import { Markdown, MarkdownLine } from '../../ui/markdown/Markdown.tsx';
import { Thumbnail } from '../../slides/Thumbnail.tsx';
import { directionOf } from '../../slides/clicker.ts';
import { exists, neighbourOf, slideOf, type Slide } from '../../slides/slides.ts';
import type { PresenterMessage } from './presenterLink.ts';
import './presenterWindow.css';

const send = (message: PresenterMessage): void => (opener as Window | null)?.postMessage(message, '*');
const press = (key: string): void => send({ key, code: key });

/** The slide that the audience sees. Meanwhile the clicker's keys are passed on to their window. */
function useAudienceSlide(): Lecture | null {
  const [lecture, setLecture] = useState<Lecture | null>(null);
  useEffect(() => {
    const leaving = new AbortController();
    const hear = ({ source, origin, data }: MessageEvent<{ lecture: Lecture | null }>): void => {
      if (source === opener && origin === window.origin) setLecture(data.lecture);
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
    return () => leaving.abort();
  }, []);
  return lecture && exists(lecture) ? lecture : null;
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
    <div className="cluster clock">
      <b role="timer" aria-label="Time taken">
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
      </b>
      <IconButton bare icon="undo" label="Restart the timer" onClick={() => setStart(now)} />
      <span role="timer" aria-label="Time of day">
        {new Date(now).toLocaleTimeString([], { timeStyle: 'short' })}
      </span>
    </div>
  );
}

function NextSlide({ slide }: { readonly slide: Slide }): ReactNode {
  const { kind, heading, caption, markdown } = slide;
  return (
    <>
      <Thumbnail slide={slide} />
      {!kind && heading && (
        <b>
          <MarkdownLine text={heading} plain={!markdown} />
        </b>
      )}
      {!kind && <Markdown text={caption} plain={!markdown} />}
    </>
  );
}

/** What only the speaker sees: the notes, the next slide and a clock. */
export function PresenterWindow(): ReactNode {
  const lecture = useAudienceSlide();
  const [slide, next] = useMemo(
    () => [lecture, lecture && neighbourOf(lecture, 1)].map((each) => each && slideOf(each)),
    [lecture],
  );
  return (
    <main className="presenter-window">
      <title>Presenter · Lexbounds</title>
      <header className="cluster">
        <h1>
          {slide?.title ?? 'No slide is showing'}{' '}
          <span className="quiet">{slide && `${slide.place + 1} of ${slide.count}`}</span>
        </h1>
        <Clock />
        <div className="cluster">
          <IconButton icon="left" label="Back one" onClick={() => press('PageUp')} />
          <button type="button" className="primary" onClick={() => press('PageDown')}>
            On one <Icon name="right" />
          </button>
        </div>
      </header>
      <section className="speaker-notes" aria-labelledby="notes">
        <h2 id="notes">Notes</h2>
        {slide?.notes ? (
          <Markdown text={slide.notes} plain={!slide.markdown} />
        ) : (
          slide && <p className="quiet">This slide has no notes.</p>
        )}
      </section>
      <section aria-labelledby="next">
        <h2 id="next">Next slide</h2>
        {next ? <NextSlide slide={next} /> : slide && <p className="quiet">This is the last slide.</p>}
      </section>
      <footer className="cluster quiet">
        Keep this window on your own screen. In the other, F5 fills the projector’s. The clicker works in
        both.
      </footer>
    </main>
  );
}
