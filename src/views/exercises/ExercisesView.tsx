import { useMemo, useState, type ReactNode } from 'react';
import { useScenario } from '../../store/scenario.ts';
import { Choice } from '../../ui/Choice.tsx';
import { isSolved, useAnswers } from './answers.ts';
import { ExerciseCard } from './ExerciseCard.tsx';
import { exercisesOf } from './generate.ts';
import { KeyCard } from './KeyCard.tsx';
import { SetChooser } from './SetChooser.tsx';
import './exercises.css';

export default function ExercisesView(): ReactNode {
  const scene = useScenario(({ scenario }) => scenario.exercises);
  const exercises = useMemo(() => exercisesOf(scene), [scene]);
  const solved = useAnswers(
    (answers) => exercises.filter((exercise) => isSolved(exercise, answers[exercise.id])).length,
  );
  // Like the answers, this stays out of the link.
  const [showsKey, setShowsKey] = useState(false);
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
          <Choice
            label="Sheet"
            options={[
              [false, 'Questions'],
              [true, 'Answer key'],
            ]}
            value={showsKey}
            onChange={setShowsKey}
          />
          <button type="button" onClick={() => print()}>
            Print
          </button>
        </div>
      </header>
      <SetChooser scene={scene} />
      {exercises.map((exercise, i) => (
        <Card key={exercise.id} exercise={exercise} number={i + 1} />
      ))}
    </div>
  );
}
