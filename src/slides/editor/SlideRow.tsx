import { memo, useState, type ReactNode } from 'react';
import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { currentDeck } from '../../store/decks.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { showSlide } from '../slides.ts';
import { addWords, changeSlide, changeSlides } from './slideChanges.ts';
import { SlideOptions } from './SlideOptions.tsx';
import { Thumbnail } from '../Thumbnail.tsx';

export interface Removed {
  readonly slide: DeckSlide;
  readonly place: number;
}

interface SlideRowProps extends Removed {
  readonly isLast: boolean;
  readonly isFull: boolean;
  readonly onRemoved: (removed: Removed) => void;
}

/** One slide in the editor. It is memoised, so that typing redraws one row and not a hundred. */
export const SlideRow = memo(function SlideRow({
  slide,
  place,
  isLast,
  isFull,
  onRemoved,
}: SlideRowProps): ReactNode {
  const [showsOptions, setShowsOptions] = useState(false);
  const name = `slide ${place + 1}`;
  const change = (fields: Partial<DeckSlide>): void => changeSlide(slide, place, fields);
  const move = (by: number): void =>
    changeSlides(slide, place, (slides, at) =>
      slides.toSpliced(at, 1).toSpliced(Math.max(0, at + by), 0, slide),
    );
  return (
    <li>
      <div className="slide-opener">
        <Thumbnail slide={slide} />
        <button
          type="button"
          aria-label={`Open ${name}`}
          title="Open it, to see it or to change its picture"
          onClick={() => showSlide({ deck: currentDeck(), slide: place })}
        >
          <b>{place + 1}</b>
        </button>
      </div>
      <div className="slide-fields">
        <input
          aria-label={`Heading of ${name}`}
          placeholder="Heading"
          maxLength={DECK_LIMITS.title}
          value={slide.heading ?? ''}
          onChange={({ target }) => change({ heading: target.value || undefined })}
        />
        <textarea
          aria-label={`${slide.kind ? 'Text' : 'Caption'} of ${name}`}
          placeholder={slide.markdown ? 'Words, with **bold**, lists and $\\TeX$' : 'Caption'}
          rows={slide.kind === 'text' ? 4 : 2}
          maxLength={DECK_LIMITS.caption}
          value={slide.caption}
          onChange={({ target }) => change({ caption: target.value })}
        />
        <div className="cluster">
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
            onClick={() => move(-1)}
          />
          <IconButton
            bare
            icon="down"
            label={`Move ${name} down`}
            disabled={isLast}
            onClick={() => move(1)}
          />
          <IconButton
            bare
            icon="plus"
            label={`Add a text slide after ${name}`}
            disabled={isFull}
            onClick={() => addWords('text', place + 1)}
          />
          <IconButton
            bare
            icon="duplicate"
            label={`Duplicate ${name}`}
            disabled={isFull}
            onClick={() => changeSlides(slide, place, (slides, at) => slides.toSpliced(at, 0, slide))}
          />
          <IconButton
            bare
            icon="close"
            label={`Delete ${name}`}
            onClick={() => {
              changeSlides(slide, place, (slides, at) => slides.toSpliced(at, 1));
              onRemoved({ slide, place });
            }}
          />
        </div>
      </div>
      {showsOptions && (
        <SlideOptions
          {...{ slide, name }}
          onChange={change}
          onMove={(to) => {
            setShowsOptions(false);
            move(to - place);
          }}
        />
      )}
    </li>
  );
});
