import { memo, useState, type MouseEvent, type ReactNode } from 'react';
import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { isSameJson } from '../../scenario/record.ts';
import { currentDeck } from '../../store/decks.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { showSlide } from '../show.ts';
import { Thumbnail } from '../Thumbnail.tsx';
import { changeSlide, deleteSlide, insertSlides, moveSlide, wordsSlide } from './slideChanges.ts';
import { SlideOptions } from './SlideOptions.tsx';
import styles from './SlideRow.module.css';

interface SlideRowProps {
  readonly slide: DeckSlide;
  readonly place: number;
  /** The texts of the slides before this one that define macros. */
  readonly earlier: readonly string[];
  readonly isLast: boolean;
  readonly isFull: boolean;
  /** Asks for the focus to go to the slide at a place, once it is there. */
  readonly onFocusAt: (place: number) => void;
}

function Row({ slide, place, earlier, isLast, isFull, onFocusAt }: SlideRowProps): ReactNode {
  const [showsOptions, setShowsOptions] = useState(false);
  const [fits, setFits] = useState(true);
  const name = `slide ${place + 1}`;

  function beforeDeleting(event: MouseEvent): void {
    // The second click of a double click lands on the next slide's button, which has moved up.
    if (event.detail > 1) event.stopPropagation();
    // After a press by keyboard, the focus would be lost with the row.
    if (event.detail === 0) onFocusAt(isLast ? place - 1 : place);
  }

  return (
    <li className={styles.row}>
      <div className={styles.opener}>
        <Thumbnail {...{ slide, earlier }} onFit={setFits} />
        <button
          type="button"
          aria-label={`Open ${name}`}
          title="Open it, to see it or to change its picture"
          onClick={() => showSlide({ deck: currentDeck(), slide: place })}
        >
          <b>{place + 1}</b>
        </button>
      </div>
      <div className={styles.fields}>
        <input
          aria-label={`Heading of ${name}`}
          placeholder="Heading"
          maxLength={DECK_LIMITS.title}
          value={slide.heading ?? ''}
          onChange={({ target }) => changeSlide(slide, { heading: target.value || undefined })}
        />
        <textarea
          aria-label={`${slide.kind ? 'Text' : 'Caption'} of ${name}`}
          placeholder={slide.markdown ? 'Words, with **bold**, lists and $\\TeX$' : 'Caption'}
          rows={slide.kind === 'text' ? 4 : 2}
          maxLength={DECK_LIMITS.caption}
          value={slide.caption}
          onChange={({ target }) => changeSlide(slide, { caption: target.value })}
        />
        {!fits && (
          <p className="problem" role="status">
            These words do not fit a projector at a size that can be read. Shorten them, or split the slide.
          </p>
        )}
        <div className={styles.actions}>
          <button
            type="button"
            className="link"
            aria-label={`Notes and options of ${name}`}
            aria-expanded={showsOptions}
            onClick={() => setShowsOptions(!showsOptions)}
          >
            Notes and options
          </button>
          <IconButton
            bare
            icon="up"
            label={`Move ${name} up`}
            disabled={place === 0}
            onClick={() => moveSlide(slide, place - 1)}
          />
          <IconButton
            bare
            icon="down"
            label={`Move ${name} down`}
            disabled={isLast}
            onClick={() => moveSlide(slide, place + 1)}
          />
          <IconButton
            bare
            icon="plus"
            label={`Add a text slide after ${name}`}
            disabled={isFull}
            onClick={() => insertSlides([wordsSlide('text')], place + 1) && onFocusAt(place + 1)}
          />
          <IconButton
            bare
            icon="duplicate"
            label={`Duplicate ${name}`}
            disabled={isFull}
            onClick={() => insertSlides([slide], place + 1)}
          />
          <span onClickCapture={beforeDeleting}>
            <IconButton bare icon="close" label={`Delete ${name}`} onClick={() => deleteSlide(slide)} />
          </span>
        </div>
        {showsOptions && <SlideOptions {...{ slide, name }} />}
      </div>
    </li>
  );
}

/** One slide in the editor. It is memoised, so that typing redraws one row and not a hundred. */
export const SlideRow = memo(
  Row,
  ({ earlier, ...before }, now) =>
    isSameJson(earlier, now.earlier) &&
    Object.entries(before).every(([name, value]) => value === now[name as keyof SlideRowProps]),
);
