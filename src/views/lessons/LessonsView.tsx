import { useMemo, type ReactNode } from 'react';
import type { Tab } from '../../scenario/schema.ts';
import { addDeck } from '../../store/decks.ts';
import { present } from '../../store/presenting.ts';
import { edit, useScenario } from '../../store/scenario.ts';
import { Citation } from '../common/Citation.tsx';
import { DeckEditor } from '../../slides/editor/DeckEditor.tsx';
import { TextSlide } from '../../slides/TextSlide.tsx';
import { Check } from '../../slides/Check.tsx';
import { LESSON_IDS } from '../../slides/content/index.ts';
import { LessonPath } from './LessonPath.tsx';
import { shortLecture, startShortLecture } from '../../slides/content/lectures.ts';
import { exists, showSlide, slideOf, startOf } from '../../slides/slides.ts';
import './lessons.css';

const ACTIVITIES: readonly (readonly [tab: Tab, title: string, summary: string])[] = [
  ['exercises', 'Exercises', 'Five kinds, checked and explained. One link gives a class the same ones.'],
  ['theorems', 'The two theorems', 'Decide 3-SAT with a lower bound, and convert bounds there and back.'],
];

/** Puts a copy of the short lecture in the editor, which on a narrow screen is far below. */
function adaptShortLecture(): void {
  addDeck(shortLecture());
  document.querySelector<HTMLElement>('.deck-editor input')?.focus();
}

function LessonList(): ReactNode {
  return (
    <div className="view lessons">
      <section aria-labelledby="path">
        <div className="toolbar">
          <h2 id="path">From cat food to your own order</h2>
          <div className="cluster controls">
            <button
              type="button"
              onClick={() => {
                startShortLecture();
                present();
              }}
            >
              Present in 20 minutes
            </button>
            <button type="button" onClick={adaptShortLecture}>
              Adapt that lecture
            </button>
            <button
              type="button"
              onClick={() => {
                showSlide(startOf(LESSON_IDS[0]));
                present();
              }}
            >
              Present them all
            </button>
          </div>
        </div>
        <LessonPath />
        <p className="quiet">
          <Citation isFull />
        </p>
      </section>
      <div className="lessons-side">
        <section aria-labelledby="practice">
          <h2 id="practice">Try it yourself</h2>
          <div className="lesson-list">
            {ACTIVITIES.map(([tab, title, summary]) => (
              <button
                key={tab}
                type="button"
                className="lesson-card"
                onClick={() => edit((scenario) => ({ ...scenario, tab }))}
              >
                <b>{title}</b> <span className="quiet">{summary}</span>
              </button>
            ))}
          </div>
        </section>
        <DeckEditor />
      </div>
    </div>
  );
}

/** The lessons and the user's own lecture, or else the title or text slide that is open. */
export function LessonsView(): ReactNode {
  const lecture = useScenario(({ scenario }) => scenario.lecture);
  const slide = useMemo(() => (lecture && exists(lecture) ? slideOf(lecture) : null), [lecture]);
  if (!slide?.kind) return <LessonList />;
  return (
    <div className="view words-alone" aria-live="polite">
      <TextSlide slide={slide} />
      {slide.answers && <Check key={slide.id} id={slide.id!} answers={slide.answers} />}
    </div>
  );
}
