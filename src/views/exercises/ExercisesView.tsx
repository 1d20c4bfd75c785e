import { useMemo, useState, type ReactNode } from 'react';
import { usePresenting } from '../../store/presenting.ts';
import { useScenario } from '../../store/scenario.ts';
import { Choice } from '../../ui/Choice.tsx';
import { isSolved, useAnswers } from './answers.ts';
import { ExerciseCard } from './ExerciseCard.tsx';
import { exercisesOf } from '../../exercises/generate.ts';
import { shareKey, useHasKey } from './key.ts';
import { KeyCard } from './KeyCard.tsx';
import { AnotherSet, SetChooser } from './SetChooser.tsx';
import { Slides } from './Slides.tsx';
import './exercises.css';

export function ExercisesView(): ReactNode {
  const scene = useScenario(({ scenario }) => scenario.exercises);
  const exercises = useMemo(() => exercisesOf(scene), [scene]);
  const solved = useAnswers(
    (answers) => exercises.filter((exercise) => isSolved(exercise, answers[exercise.id])).length,
  );
  // Whether the answer key is open. Like the student's answers, this stays out of the link.
  const [wantsKey, setWantsKey] = useState(false);
  const [isTeaching, setTeaching] = useState(false);
  const hasKey = useHasKey();
  const presenting = usePresenting();
  if (presenting) return <Slides exercises={exercises} />;
  const showsKey = hasKey && isTeaching && wantsKey;
  const Card = showsKey ? KeyCard : ExerciseCard;
  return (
    <div className="view exercises">
      <header className="toolbar">
        <div className="exercises-title">
          <h2>
            {showsKey ? 'Answer key' : 'Exercises'}, set {scene.seed}
          </h2>
          {!showsKey && (
            <p className="quiet marking">
              {solved} of {exercises.length} solved. A link to this page holds the questions, never your
              answers.
            </p>
          )}
        </div>
        <div className="cluster controls">
          <AnotherSet seed={scene.seed} />
          <button type="button" aria-expanded={isTeaching} onClick={() => setTeaching(!isTeaching)}>
            For teachers
          </button>
        </div>
      </header>
      {isTeaching && (
        <>
          <SetChooser scene={scene} />
          <div className="cluster controls">
            {hasKey && (
              <>
                <label className="key-sharing">
                  <input
                    type="checkbox"
                    checked={!scene.answerKey}
                    onChange={({ target }) => shareKey(!target.checked)}
                  />
                  Share without the key
                </label>
                <Choice
                  label="Sheet"
                  options={[
                    [false, 'Questions'],
                    [true, 'Answer key'],
                  ]}
                  value={showsKey}
                  onChange={setWantsKey}
                />
              </>
            )}
            <button type="button" onClick={() => print()}>
              Print
            </button>
          </div>
        </>
      )}
      {hasKey && !scene.answerKey && (
        <p className="quiet controls">
          Links now open without the answer key. You have it until you reload, so keep a link of your own with
          the box clear.
        </p>
      )}
      {exercises.map((exercise, i) => (
        <Card key={exercise.id} exercise={exercise} number={i + 1} />
      ))}
    </div>
  );
}
