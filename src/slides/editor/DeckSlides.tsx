import { useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { DECK_LIMITS, type Deck } from '../../scenario/lecture.ts';
import { Popup } from '../../ui/Popup.tsx';
import { macroTexts } from '../slides.ts';
import { CopyForm } from './CopyForm.tsx';
import styles from './DeckEditor.module.css';
import { IS_FULL } from './messages.ts';
import { insertSlides, keyOf, wordsSlide } from './slideChanges.ts';
import { SlideRow } from './SlideRow.tsx';

export function DeckSlides({ deck: { title, slides } }: { readonly deck: Deck }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const [focus, setFocus] = useState<{ readonly place: number }>();
  const focusAt = useCallback((place: number) => setFocus({ place }), []);
  useLayoutEffect(() => {
    if (focus) list.current!.children[focus.place]?.querySelector<HTMLElement>('input[placeholder]')?.focus();
  }, [focus]);

  function add(kind: 'title' | 'text'): void {
    // The first title slide opens the lecture, and any other starts a section.
    const opens = kind === 'title' && !slides.some((slide) => slide.kind === 'title');
    const place = opens ? 0 : slides.length;
    if (insertSlides([wordsSlide(kind, opens ? title : undefined)], place)) focusAt(place);
  }

  const isFull = slides.length >= DECK_LIMITS.slides;
  const macros = slides.map((slide) => macroTexts([slide]));
  return (
    <>
      <ol ref={list} className={styles.slides} aria-label="Slides">
        {slides.map((slide, place) => (
          <SlideRow
            key={keyOf(slide)}
            {...{ slide, place, isFull }}
            earlier={macros.slice(0, place).flat()}
            isLast={place === slides.length - 1}
            onFocusAt={focusAt}
          />
        ))}
      </ol>
      {isFull ? (
        <p className="quiet">{IS_FULL}</p>
      ) : (
        <div className="cluster">
          <button type="button" onClick={() => add('title')}>
            Add a title slide
          </button>
          <button type="button" onClick={() => add('text')}>
            Add a text slide
          </button>
          <Popup label="Copy slides from" align="left">
            {(close) => (
              <CopyForm
                onAdded={(place) => {
                  close();
                  focusAt(place);
                }}
              />
            )}
          </Popup>
        </div>
      )}
    </>
  );
}
