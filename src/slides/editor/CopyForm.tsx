import { useMemo, useState, type ReactNode } from 'react';
import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { deckIn, useDecks } from '../../store/decks.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Select } from '../../ui/Select.tsx';
import { counted } from '../../ui/words.ts';
import { LESSONS } from '../content/index.ts';
import { LECTURES } from '../content/lectures.ts';
import type { LessonSlide } from '../content/lesson.ts';
import { copyOf, shortTitle } from '../slides.ts';
import styles from './CopyForm.module.css';
import { Switch } from './PictureChoice.tsx';
import { insertSlides } from './slideChanges.ts';

interface Source {
  readonly title: string;
  readonly slides: readonly (DeckSlide | LessonSlide)[];
}

/** Copies slides of another draft, a lesson or a built-in lecture to the end of the current draft. */
export function CopyForm({ onAdded }: { readonly onAdded: (place: number) => void }): ReactNode {
  const { drafts, current } = useDecks();
  const count = useDecks((decks) => deckIn(decks).slides.length);
  const sources = useMemo((): Source[] => {
    const others = Object.entries(drafts).flatMap(([id, { deck }]) =>
      id !== current && deck.slides.length > 0 ? deck : [],
    );
    const lessons = Object.values(LESSONS).map(({ title, slides }, i) => ({
      title: `Lesson ${i + 1}: ${title}`,
      slides,
    }));
    return [...others, ...lessons, ...LECTURES];
  }, [drafts, current]);
  const [choice, setChoice] = useState({ source: 0, places: [] as readonly number[] });
  const { slides } = sources[choice.source] ?? sources[0];
  const chosen = slides.filter((_, place) => choice.places.includes(place));
  const room = DECK_LIMITS.slides - count;
  const choose = (places: readonly number[]): void => setChoice({ ...choice, places });
  return (
    <form
      className="panel-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (insertSlides(chosen.map((slide) => ('id' in slide ? copyOf(slide) : slide)))) onAdded(count);
      }}
    >
      <Select
        label="Copy from"
        options={sources.map(({ title }, i) => [i, title])}
        value={choice.source}
        onChange={(source) => setChoice({ source, places: [] })}
      />
      <div className={styles.slides}>
        <Switch
          label="All of them"
          isOn={chosen.length === slides.length}
          onChange={(isOn) => choose(isOn ? [...slides.keys()] : [])}
        />
        {slides.map((slide, place) => (
          <Switch
            key={place}
            label={`${place + 1}. ${shortTitle(slide)}`}
            isOn={choice.places.includes(place)}
            onChange={(isOn) =>
              choose(isOn ? [...choice.places, place] : choice.places.filter((other) => other !== place))
            }
          />
        ))}
      </div>
      <Alert text={chosen.length > room && `Your lecture has room for ${counted(room, 'more slide')}.`} />
      <button type="submit" className="primary" disabled={chosen.length === 0 || chosen.length > room}>
        {`Add ${counted(chosen.length, 'slide')}`}
      </button>
    </form>
  );
}
