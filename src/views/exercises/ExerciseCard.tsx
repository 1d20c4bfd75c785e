import { useId, useMemo, type ReactNode } from 'react';
import { mistakesIn, objectionTo, type Exercise } from '../../exercises/exercise.ts';
import type { SetExercise } from '../../exercises/generate.ts';
import { printMultiset } from '../../kernel/print.ts';
import { useScene, type Scene } from '../../store/scene.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import type { TileDesign } from '../../ui/tile/design.ts';
import { openInOrders, openInPropagate } from '../common/open.ts';
import { resultOf, setAnswer, useAnswer } from './answers.ts';
import styles from './ExerciseCard.module.css';
import { useHasKey } from './key.ts';
import { Options } from './Options.tsx';
import { Question } from './Question.tsx';
import { Solution } from './Solution.tsx';
import { exerciseDesign, Strips } from './Strips.tsx';

/** The student's own page, the questions with nothing marked, or the answers. */
export type Sheet = 'own' | 'blank' | 'key';

function openElsewhere(scene: Scene, { universe, elsewhere }: Exercise): void {
  if (elsewhere.view === 'Propagate') {
    const { model, main, step } = elsewhere;
    openInPropagate(scene, { model, main, step, beside: null });
  } else {
    const { members, rows } = elsewhere;
    const set = members.map((member) => printMultiset(member, universe)).join(', ');
    openInOrders(scene, universe, members[0], { set, rows });
  }
}

interface AttemptProps {
  readonly exercise: SetExercise;
  readonly number: number;
  readonly design: TileDesign;
}

/** The student's answer, and what is said of it. */
function Attempt({ exercise, number, design }: AttemptProps): ReactNode {
  const [scene, hasKey, answer] = [useScene(), useHasKey(), useAnswer(exercise)];
  const { picked, stage } = answer;
  const objection = stage === 'checked' ? objectionTo(exercise, picked) : null;
  const isSolved = stage === 'checked' && objection === null;
  return (
    <form
      className={styles.attempt}
      onSubmit={(event) => {
        event.preventDefault();
        if (stage === 'open') setAnswer(exercise, picked, 'checked');
      }}
    >
      <Options
        {...{ exercise, picked, design }}
        faulted={objection ? mistakesIn(exercise, picked)[0] : undefined}
        onPick={(next) => setAnswer(exercise, next, 'open')}
      />
      <div className={`${styles.buttons} cluster controls`} data-screen-only>
        <button
          type="submit"
          className={stage === 'open' && picked.length > 0 ? 'primary' : undefined}
          disabled={picked.length === 0}
        >
          Check
        </button>
        {hasKey && stage !== 'open' && !isSolved && (
          <button
            type="button"
            onClick={() => setAnswer(exercise, picked, stage === 'shown' ? 'checked' : 'shown')}
          >
            {`${stage === 'shown' ? 'Hide' : 'Show'} the answer`}
          </button>
        )}
        {/* The other view gives the answer away, so its link needs the key or a solved exercise. */}
        {stage !== 'open' && (hasKey || isSolved) && (
          <button type="button" className="link" onClick={() => openElsewhere(scene, exercise)}>
            {`Open in ${exercise.elsewhere.view}`}
          </button>
        )}
      </div>
      <div className={styles.feedback} role="status">
        {isSolved && (
          <p className={styles.right}>
            {resultOf(exercise, answer) === 'right first time'
              ? '✓ Right first time. '
              : '✓ Right in the end. '}
          </p>
        )}
        {objection && (
          <Sentence>
            {/* The space is in the label, since a browser may drop one that stands alone between two elements. */}
            <b className={styles.wrong}>{'✗ Not yet. '}</b>
            <Glossed>{objection}</Glossed>
          </Sentence>
        )}
        {(isSolved || (hasKey && stage === 'shown')) && <Solution {...{ exercise, number, design }} />}
      </div>
    </form>
  );
}

export function ExerciseCard({
  exercise,
  number,
  sheet,
}: Omit<AttemptProps, 'design'> & { readonly sheet: Sheet }): ReactNode {
  const id = useId();
  const design = useMemo(() => exerciseDesign(exercise.universe), [exercise]);
  return (
    <section className={styles.exercise} data-exercise aria-labelledby={id}>
      <Question {...{ exercise, number, id }} level="h3" />
      {(sheet !== 'key' || exercise.kind === 'bound') && <Strips strips={exercise.given} design={design} />}
      {sheet === 'own' && <Attempt {...{ exercise, number, design }} />}
      {sheet === 'blank' && <Options {...{ exercise, design }} picked={[]} />}
      {sheet === 'key' && <Solution {...{ exercise, number, design }} />}
    </section>
  );
}
