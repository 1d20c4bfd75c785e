import { lazy, Suspense, type ReactNode } from 'react';
import type { Tab } from '../../scenario/schema.ts';
import { Citation } from '../common/Citation.tsx';
import { LECTURES } from '../../slides/content/lectures.ts';
import { showSlide } from '../../slides/show.ts';
import { inputsAccess } from '../../store/inputs.ts';
import { useScene } from '../../store/scene.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Headline, InputsRow, Sections, ViewLayout } from '../common/ViewLayout.tsx';
import { LectureMenu } from './LectureMenu.tsx';
import { LessonPath, useLessonStates } from './LessonPath.tsx';
import styles from './LessonsView.module.css';

const DeckEditor = lazy(() => import('../../slides/editor/DeckEditor.tsx'));

const { useInput, setViewpoint } = inputsAccess('lessons');

const ACTIVITIES: readonly (readonly [tab: Tab, title: string])[] = [
  ['exercises', 'Exercises'],
  ['theorems', 'Theorems'],
];

function Path(): ReactNode {
  const scene = useScene();
  const lessons = useLessonStates();
  const finished = lessons.filter(({ isFinished }) => isFinished).length;
  const latest = lessons.findIndex(({ isLatest }) => isLatest);
  const unfinished = lessons.flatMap(({ isFinished }, i) => (isFinished ? [] : [i]));
  const next = unfinished.find((i) => i >= latest) ?? unfinished.at(0) ?? -1;
  const hasBegun = lessons.some(({ read, isLatest }) => read > 0 || isLatest);
  return (
    <>
      <Headline lede="They ask only that you have written a program or two. Your place is kept on this device.">
        {finished > 0
          ? `You have finished ${finished} of the ${lessons.length} lessons.`
          : `${lessons.length} short lessons lead from printing cat food cartons to an order of your own.`}
      </Headline>
      <InputsRow>
        {next >= 0 && (
          <button type="button" className="primary" onClick={() => showSlide({ id: lessons[next].resumeAt })}>
            {hasBegun ? `Go on with lesson ${next + 1}` : 'Start lesson 1'}
          </button>
        )}
        {ACTIVITIES.map(([tab, title]) => (
          <button key={tab} type="button" onClick={() => scene.edit((scenario) => ({ ...scenario, tab }))}>
            {title}
          </button>
        ))}
        <Popup label={`A lecture of ${LECTURES.map(({ minutes }) => minutes).join(' or ')} minutes`}>
          {() => <LectureMenu />}
        </Popup>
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
      <Suspense fallback={<div aria-busy />}>
        <DeckEditor />
      </Suspense>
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
