import { Fragment, type ReactNode } from 'react';
import { deckOf, LECTURES } from '../../slides/content/lectures.ts';
import { showEditor, showFirstLesson, showSlide } from '../../slides/show.ts';
import { addDeck } from '../../store/decks.ts';
import { showHandout } from '../../store/handout.ts';
import { present } from '../../store/presenting.ts';
import { counted } from '../../ui/words.ts';

/** What a lecturer can do with the built-in lectures. */
export function LectureMenu(): ReactNode {
  return (
    <div className="menu">
      {LECTURES.map((lecture) => (
        <Fragment key={lecture.minutes}>
          <h2 className="quiet">{`${lecture.title}: ${counted(lecture.slides.length, 'slide')}`}</h2>
          <button
            type="button"
            onClick={() => {
              showSlide({ deck: deckOf(lecture), slide: 0 });
              present();
            }}
          >
            {`Present in ${lecture.minutes} minutes`}
          </button>
          <button
            type="button"
            onClick={() => {
              addDeck(deckOf(lecture));
              showEditor();
            }}
          >
            {`Adapt the ${lecture.minutes}-minute lecture`}
          </button>
          <button type="button" onClick={() => showHandout({ deck: deckOf(lecture), slide: 0 })}>
            {`Handout of the ${lecture.minutes}-minute lecture`}
          </button>
        </Fragment>
      ))}
      <h2 className="quiet">The lessons</h2>
      <button
        type="button"
        onClick={() => {
          showFirstLesson();
          present();
        }}
      >
        Present them all
      </button>
    </div>
  );
}
