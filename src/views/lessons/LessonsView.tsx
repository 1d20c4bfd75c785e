import { lazy, Suspense, type ReactNode } from 'react';
import type { Tab } from '../../scenario/schema.ts';
import { Citation } from '../common/Citation.tsx';
import { LESSON_IDS } from '../../slides/content/index.ts';
import { deckOf, LECTURES, type BuiltInLecture } from '../../slides/content/lectures.ts';
import { showEditor, showFirstLesson, showSlide } from '../../slides/show.ts';
import { addDeck } from '../../store/decks.ts';
import { showHandout } from '../../store/handout.ts';
import { inputsAccess } from '../../store/inputs.ts';
import { present } from '../../store/presenting.ts';
import { useScene } from '../../store/scene.ts';
import { Popup } from '../../ui/Popup.tsx';
import { counted } from '../../ui/words.ts';
import { Headline, InputsRow, Sections, ViewLayout } from '../common/ViewLayout.tsx';
import { LessonPath, useLessonStates } from './LessonPath.tsx';
import styles from './LessonsView.module.css';

const DeckEditor = lazy(() => import('../../slides/editor/DeckEditor.tsx'));

const { useInput, setViewpoint } = inputsAccess('lessons');

const ACTIVITIES: readonly (readonly [tab: Tab, title: string])[] = [
  ['exercises', 'Exercises'],
  ['theorems', 'The two theorems'],
];

function LectureActions({ lecture }: { readonly lecture: BuiltInLecture }): ReactNode {
  const { minutes, slides } = lecture;
  return (
    <>
      <h2 className="quiet">{`${minutes} minutes: ${counted(slides.length, 'slide')}, with speaker notes`}</h2>
      <button
        type="button"
        onClick={() => {
          showSlide({ deck: deckOf(lecture), slide: 0 });
          present();
        }}
      >
        {`Present in ${minutes} minutes`}
      </button>
      <button
        type="button"
        onClick={() => {
          addDeck(deckOf(lecture));
          showEditor();
        }}
      >
        {`Adapt the ${minutes}-minute lecture`}
      </button>
      <button type="button" onClick={() => showHandout({ deck: deckOf(lecture), slide: 0 })}>
        {`Handout of the ${minutes}-minute lecture`}
      </button>
    </>
  );
}

function Path(): ReactNode {
  const scene = useScene();
  const lessons = useLessonStates();
  const finished = lessons.filter(({ isFinished }) => isFinished).length;
  const next = lessons.findIndex(({ isFinished }) => !isFinished);
  const hasBegun = lessons.some(({ read }) => read > 0);
  return (
    <>
      <Headline lede="They ask only that you have written a program or two. Your place is kept on this device.">
        {finished > 0
          ? `You have finished ${finished} of the ${lessons.length} lessons.`
          : `${LESSON_IDS.length} short lessons lead from printing cat food cartons to an order of your own.`}
      </Headline>
      <InputsRow>
        {next >= 0 && (
          <button type="button" className="primary" onClick={() => showSlide({ id: lessons[next].resumeAt })}>
            {hasBegun ? `Go on with lesson ${next + 1}` : 'Start the first lesson'}
          </button>
        )}
        {ACTIVITIES.map(([tab, title]) => (
          <button key={tab} type="button" onClick={() => scene.edit((scenario) => ({ ...scenario, tab }))}>
            {title}
          </button>
        ))}
        <div className={styles.lectures}>
          {LECTURES.map((lecture) => (
            <Popup key={lecture.minutes} label={`${lecture.minutes}-minute lecture`} bare>
              {() => (
                <div className="menu">
                  <LectureActions lecture={lecture} />
                </div>
              )}
            </Popup>
          ))}
          <button
            type="button"
            className="bare"
            onClick={() => {
              showFirstLesson();
              present();
            }}
          >
            Present them all
          </button>
        </div>
      </InputsRow>
      <LessonPath lessons={lessons} current={next} />
      <p className={`${styles.citation} quiet`}>
        <Citation isFull />
      </p>
    </>
  );
}

function Editor(): ReactNode {
  return (
    <>
      <Headline lede="Set up a picture in any view, then choose “Add this to your lecture” under More. Drafts stay in this browser.">
        Make a lecture of live pictures.
      </Headline>
      <div className={styles.editor}>
        <Suspense fallback={<div aria-busy />}>
          <DeckEditor />
        </Suspense>
      </div>
    </>
  );
}

export function LessonsView(): ReactNode {
  const scene = useScene();
  const section = useInput('section');
  return (
    <ViewLayout>
      <Sections<typeof section>
        label="Section"
        options={[
          ['path', 'The lessons'],
          ['editor', 'Your own lecture'],
        ]}
        value={section}
        onChange={(chosen) => setViewpoint(scene, { section: chosen })}
      />
      {section === 'path' ? <Path /> : <Editor />}
    </ViewLayout>
  );
}
