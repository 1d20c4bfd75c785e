import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import type { Lecture } from '../scenario/lecture.ts';
import type { Inputs } from '../scenario/schema.ts';
import { useStopAt } from '../store/clicker.ts';
import { leaveSlides, openInPage, sceneInPage } from '../store/page.ts';
import { useScenario } from '../store/scenario.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';
import { Markdown, MarkdownLine } from '../ui/markdown/Markdown.tsx';
import { DeckActions } from './editor/DeckActions.tsx';
import { turnSlidesWith } from './clicker.ts';
import { markDone } from './progress.ts';
import { exists, neighbourOf, showSlide, slideOf, turnSlide, type Slide } from './slides.ts';
import './only.css';
import './slide.css';

/** The fields that only move the reader's viewpoint. Changing them leaves a slide's caption true. */
const VIEWPOINT = new Set([
  'focus',
  'lead',
  'origin',
  'centre',
  'zoom',
  'step',
  'fine',
  'together',
  'speed',
  'asked',
  'shown',
  'node',
  'run',
  'table',
  'part',
]);

function subjectOf(picture: Inputs): string {
  const { tab, universe } = picture;
  return JSON.stringify([tab, universe, tab === 'lessons' || picture[tab]], (key, value: unknown) =>
    VIEWPOINT.has(key) ? undefined : value,
  );
}

/** Hides all of the view but one part. A sheet of styles does it, so that no view has to know about slides. */
function useOnly(part: Slide['only']): void {
  useLayoutEffect(() => {
    if (part) document.documentElement.dataset.only = part;
    return () => document.documentElement.removeAttribute('data-only');
  }, [part]);
}

/** The words of a slide, above the live view that it is about. */
function KnownSlide({ lecture }: { readonly lecture: Lecture }): ReactNode {
  const slide = useMemo(() => slideOf(lecture), [lecture]);
  const { id, title, kind, heading, caption, markdown, stop, only, answers, picture, place, count } = slide;
  const subject = useMemo(() => subjectOf(picture), [picture]);
  const hasStrayed = useScenario(({ scenario }) => subjectOf(scenario) !== subject);
  const [previous, next] = [neighbourOf(lecture, -1), neighbourOf(lecture, 1)];
  const [shownWhole, showWhole] = useState<Lecture>();
  const isInItsView = useScenario(({ scenario }) => scenario.tab === picture.tab);
  const part = isInItsView && shownWhole !== lecture ? only : undefined;

  useLayoutEffect(() => turnSlidesWith(turnSlide), []);
  useEffect(() => {
    if (id && !answers) markDone(id);
  }, [id, answers]);
  useStopAt(hasStrayed ? undefined : stop);
  useOnly(part);

  return (
    <section className={id ? 'slide-bar of-lesson' : 'slide-bar'} aria-label="Slide">
      <div aria-live="polite">
        <h2>
          {heading && !kind ? <MarkdownLine text={heading} plain={!markdown} /> : title}{' '}
          <span className="quiet">
            {place + 1} of {count}
          </span>
        </h2>
        {!kind && (
          <div className={hasStrayed ? 'slide-text strayed' : 'slide-text'}>
            <Markdown text={caption} plain={!markdown} />
          </div>
        )}
      </div>
      <div className="slide-controls controls">
        <div className="cluster">
          <IconButton
            icon="left"
            label="Previous slide"
            disabled={!previous}
            onClick={() => showSlide(previous!)}
          />
          <button
            type="button"
            className="primary"
            onClick={() => (next ? showSlide(next) : leaveSlides('lessons'))}
          >
            {!next ? 'Finish' : place === count - 1 ? 'Next lesson' : 'Next'} <Icon name="right" />
          </button>
          <IconButton bare icon="close" label="Leave the slides" onClick={() => leaveSlides()} />
        </div>
        <div className="quiet">
          {hasStrayed && (
            <button type="button" className="link" onClick={() => showSlide(lecture)}>
              Return to the slide
            </button>
          )}
          {part && (
            <button type="button" className="link" onClick={() => showWhole(lecture)}>
              Show the controls
            </button>
          )}
          {id && hasStrayed && (
            <button
              type="button"
              className="link"
              onClick={() => openInPage({ ...sceneInPage().scenario, lecture: null }, { isOwn: true })}
            >
              Keep as my work
            </button>
          )}
          {'deck' in lecture && <DeckActions deck={lecture.deck} {...{ place, picture }} />}
        </div>
      </div>
    </section>
  );
}

export default function SlideBar({ lecture }: { readonly lecture: Lecture }): ReactNode {
  if (exists(lecture)) return <KnownSlide lecture={lecture} />;
  // A link of version 1 to a slide that the lessons no longer have opens its picture alone.
  if ('lesson' in lecture) return null;
  return (
    <p className="notice" role="alert">
      This link’s slide is from another version of Lexbounds. Its picture is below, without its words.
    </p>
  );
}
