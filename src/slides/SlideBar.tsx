import { useState, type ReactNode } from 'react';
import type { Lecture } from '../scenario/lecture.ts';
import { clickView, useNextPress } from '../store/clicker.ts';
import { currentDeck } from '../store/decks.ts';
import { showHandout } from '../store/handout.ts';
import { leaveSlides, openInPage } from '../store/page.ts';
import { useScene } from '../store/scene.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';
import { Popup } from '../ui/Popup.tsx';
import { Sentence } from '../ui/Sentence.tsx';
import { DeckActions } from './editor/DeckActions.tsx';
import { IS_FULL } from './editor/messages.ts';
import { insertSlides } from './editor/slideChanges.ts';
import { showSlide, turnSlide } from './show.ts';
import styles from './SlideBar.module.css';
import { contentsOf, copyOf, lessonSlide, neighbourOf, type Slide } from './slides.ts';

interface ContentsProps {
  readonly lecture: Lecture;
  readonly slide: Slide;
}

/** The slides around this one, and what can be done with it. */
function Contents({ lecture, slide, close }: ContentsProps & { readonly close: () => void }): ReactNode {
  const [news, setNews] = useState('');
  function copy(): void {
    const isAdded = insertSlides([
      'deck' in lecture ? lecture.deck.slides[slide.place] : copyOf(lessonSlide(slide.id!)),
    ]);
    const { title, slides } = currentDeck();
    setNews(isAdded ? `Added as slide ${slides.length} of “${title}”.` : IS_FULL);
  }
  return (
    <div className={`${styles.contents} menu`}>
      <button type="button" onClick={copy}>
        Copy this slide to your lecture
      </button>
      <p className="quiet" role="status">
        {news}
      </p>
      <button type="button" onClick={() => showHandout(lecture)}>
        Make a handout
      </button>
      <h2 className="quiet">Go to</h2>
      {contentsOf(lecture).map(([other, title], place) => (
        <button
          key={place}
          type="button"
          aria-current={place === slide.place}
          onClick={() => {
            close();
            showSlide(other);
          }}
        >
          {`${place + 1}. ${title}`}
        </button>
      ))}
    </div>
  );
}

const PRESS_LABELS = { reveal: 'Show answer', step: 'Step on' };

interface SlideBarProps extends ContentsProps {
  readonly hasStrayed: boolean;
  /** Whether the whole view is shown in place of the slide's one picture. */
  readonly isWhole: boolean;
  readonly onShowWhole?: (isWanted: boolean) => void;
}

/** The line above a slide: where it is in its deck, and the buttons of a reader who has no clicker. */
export function SlideBar({ lecture, slide, hasStrayed, isWhole, onShowWhole }: SlideBarProps): ReactNode {
  const scene = useScene();
  const { id, kind, title, place, count, picture } = slide;
  // A check's answers are buttons of their own, so Next does not give them away as the clicker does.
  const go = (direction: 1 | -1): boolean => (!kind && clickView(scene, direction)) || turnSlide(direction);
  const endsDeck = kind !== undefined && place === count - 1;
  const press = useNextPress();
  const turnLabel = !endsDeck ? 'Next' : neighbourOf(lecture, 1) ? 'Next lesson' : 'Finish';
  return (
    <div className={styles.bar}>
      <Sentence className={styles.title}>
        <span>{title}</span> <span>{`${place + 1} of ${count}`}</span>
      </Sentence>
      <div className={`${styles.links} controls`} data-screen-only>
        {hasStrayed && (
          <button type="button" className="link" onClick={() => showSlide(lecture)}>
            Return to the slide
          </button>
        )}
        {id && hasStrayed && (
          <button
            type="button"
            className="link"
            onClick={() =>
              openInPage(
                { ...scene.scenario, lecture: null },
                { isOwn: true, drafts: scene.store.getState().drafts },
              )
            }
          >
            Keep as my work
          </button>
        )}
        {onShowWhole && (
          <button type="button" className="link" onClick={() => onShowWhole(!isWhole)}>
            {isWhole ? 'Hide the controls' : 'Show the controls'}
          </button>
        )}
        {'deck' in lecture && <DeckActions deck={lecture.deck} {...{ place, picture }} />}
      </div>
      <div className={`${styles.buttons} controls`} data-screen-only>
        <Popup label="All slides" icon="notes">
          {(close) => <Contents {...{ lecture, slide, close }} />}
        </Popup>
        <IconButton
          icon="left"
          label="Back"
          disabled={!!kind && !neighbourOf(lecture, -1)}
          onClick={() => go(-1)}
        />
        <button type="button" className="primary" onClick={() => go(1) || leaveSlides('lessons')}>
          <span>{press && !kind ? PRESS_LABELS[press] : turnLabel}</span>
          <Icon name="right" />
        </button>
        <IconButton bare icon="close" label="Leave the slides" onClick={() => leaveSlides()} />
      </div>
    </div>
  );
}
