import { sceneInPage } from '../../store/page.ts';
import { useMemo, type ReactNode } from 'react';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { printMultiset } from '../../kernel/print.ts';
import { openInOrders, openInPropagate } from '../common/open.ts';
import { isSolved, NO_ANSWER, setAnswer, useAnswers } from './answers.ts';
import { mistakesIn, type Exercise } from '../../exercises/exercise.ts';
import { useHasKey } from './key.ts';
import { Options } from './Options.tsx';
import { Question, Solution, type NumberedProps } from './Solution.tsx';
import { exerciseDesign, Strips } from './Strips.tsx';

function open({ universe, elsewhere }: Exercise): void {
  if (elsewhere.view === 'Propagate') {
    const { model, main, step } = elsewhere;
    openInPropagate(sceneInPage(), { model, main, step, beside: null });
  } else {
    const { members, rows } = elsewhere;
    openInOrders(sceneInPage(), universe, members[0], {
      set: members.map((member) => printMultiset(member, universe)).join(', '),
      rows,
    });
  }
}

export function ExerciseCard({ exercise, number }: NumberedProps): ReactNode {
  const { id, universe, given, elsewhere } = exercise;
  const answer = useAnswers((answers) => answers[id]) ?? NO_ANSWER;
  const design = useMemo(() => exerciseDesign(universe), [universe]);
  const hasKey = useHasKey();
  const { picked, stage } = answer;
  const solved = isSolved(exercise, answer);
  const [mistake, ...others]: (number | undefined)[] =
    stage === 'checked' ? mistakesIn(exercise, picked) : [];

  return (
    <form
      className="card exercise"
      aria-labelledby={`exercise-${id}`}
      onSubmit={(event) => {
        event.preventDefault();
        if (stage === 'open') setAnswer(exercise, { picked, stage: 'checked' });
      }}
    >
      <Question exercise={exercise} number={number} />
      <Strips strips={given} design={design} />
      <Options exercise={exercise} answer={answer} design={design} faulted={mistake} />
      <div className="cluster marking">
        <button
          type="submit"
          className={stage === 'open' && picked.length > 0 ? 'primary' : undefined}
          disabled={picked.length === 0}
        >
          Check
        </button>
        {hasKey && stage !== 'open' && !solved && (
          <button
            type="button"
            onClick={() => setAnswer(exercise, { picked, stage: stage === 'shown' ? 'checked' : 'shown' })}
          >
            {stage === 'shown' ? 'Hide' : 'Show'} the answer
          </button>
        )}
        {/* The other view gives the answer away, so its link needs the key or a solved exercise. */}
        {stage !== 'open' && (hasKey || solved) && (
          <button type="button" className="link" onClick={() => open(exercise)}>
            Open in {elsewhere.view}
          </button>
        )}
      </div>
      <div className="marking feedback" role="status">
        {solved && <b className="right">✓ Right.</b>}
        {mistake !== undefined && (
          <p>
            <b className="wrong">✗ Not yet.</b> <Glossed>{exercise.objection(mistake)}</Glossed>
            {others.length > 0 && ` That is one of ${others.length + 1} mistakes.`}
          </p>
        )}
        {(solved || (hasKey && stage === 'shown')) && (
          <Solution exercise={exercise} number={number} design={design} />
        )}
      </div>
    </form>
  );
}
