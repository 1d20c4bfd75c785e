import { useState, type ReactNode } from 'react';
import { usePresenting } from '../../store/presenting.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Select } from '../../ui/Select.tsx';
import { PictureInPage } from '../common/PictureInPage.tsx';
import { Headline, InputsRow, ViewLayout } from '../common/ViewLayout.tsx';
import { resultOf, scoreSentence, useAnswers } from './answers.ts';
import { ExerciseCard, type Sheet } from './ExerciseCard.tsx';
import styles from './ExercisesView.module.css';
import { useExercises, useInput } from './inputs.ts';
import { useHasKey } from './key.ts';
import { QUESTION } from './picture.tsx';
import { SetChooser, SetNumber } from './SetChooser.tsx';

const SHEETS = [
  ['own', 'Your answers'],
  ['blank', 'Blank sheet'],
  ['key', 'Answer key'],
] as const;

export function ExercisesView(): ReactNode {
  const [exercises, seed, answers] = [useExercises(), useInput('seed'), useAnswers()];
  const [hasKey, isKeyShared, presenting] = [useHasKey(), useInput('answerKey'), usePresenting()];
  // Like the student's answers, the choice of sheet stays out of the link.
  const [wanted, setWanted] = useState<Sheet>('own');
  const sheet = wanted === 'key' && !hasKey ? 'own' : wanted;
  if (presenting)
    return (
      <ViewLayout>
        <PictureInPage picture={QUESTION} fills />
      </ViewLayout>
    );

  const headlines = {
    own: scoreSentence(
      seed,
      exercises.map((exercise) => resultOf(exercise, answers[exercise.id])),
    ),
    blank: `Exercises, set ${seed}`,
    key: `Answer key, set ${seed}`,
  };
  const lede =
    hasKey && !isKeyShared
      ? 'Links to this set open without the answer key. You keep it on this device.'
      : 'A link to this page holds the questions, never your answers.';
  return (
    <ViewLayout className={styles.exercises} data-reflows>
      <Headline lede={<span data-screen-only>{lede}</span>}>{headlines[sheet]}</Headline>
      <div className="controls" data-screen-only>
        <InputsRow>
          <SetNumber />
          <Popup label="For teachers">{() => <SetChooser />}</Popup>
          <Popup label="Sheets and printing">
            {(close) => (
              <div className="cluster">
                <Select
                  label="Sheet"
                  options={SHEETS.filter(([each]) => hasKey || each !== 'key')}
                  value={sheet}
                  onChange={setWanted}
                />
                <button
                  type="button"
                  onClick={() => {
                    close();
                    print();
                  }}
                >
                  Print this sheet
                </button>
              </div>
            )}
          </Popup>
          {sheet !== 'own' && (
            <button type="button" className="link" onClick={() => setWanted('own')}>
              Back to your answers
            </button>
          )}
        </InputsRow>
      </div>
      {exercises.map((exercise, i) => (
        <ExerciseCard key={exercise.id} exercise={exercise} number={i + 1} sheet={sheet} />
      ))}
    </ViewLayout>
  );
}
