import { useState, type ReactNode } from 'react';
import { DECK_LIMITS, type Deck } from '../../scenario/lecture.ts';
import { addWords, insertSlide } from './slideChanges.ts';
import { SlideRow, type Removed } from './SlideRow.tsx';

export function DeckSlides({ deck: { title, slides } }: { readonly deck: Deck }): ReactNode {
  const [removed, setRemoved] = useState<Removed>();
  const isFull = slides.length >= DECK_LIMITS.slides;
  return (
    <>
      <ol className="deck-slides" aria-label="Slides">
        {slides.map((slide, place) => (
          <SlideRow
            key={place}
            {...{ slide, place, isFull }}
            isLast={place === slides.length - 1}
            onRemoved={setRemoved}
          />
        ))}
      </ol>
      {isFull ? (
        <p className="quiet">This lecture has reached the limit of {DECK_LIMITS.slides} slides.</p>
      ) : (
        <div className="cluster">
          <button
            type="button"
            onClick={() =>
              slides.some(({ kind }) => kind === 'title')
                ? addWords('title', slides.length)
                : addWords('title', 0, title)
            }
          >
            Add a title slide
          </button>
          <button type="button" onClick={() => addWords('text', slides.length)}>
            Add a text slide
          </button>
          {removed && (
            <button
              type="button"
              className="link"
              onClick={() => {
                insertSlide(removed.slide, removed.place);
                setRemoved(undefined);
              }}
            >
              Bring back the deleted slide
            </button>
          )}
        </div>
      )}
    </>
  );
}
