import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../kernel/phrases.ts';
import { printMultiset } from '../../kernel/print.ts';
import { parseModel, readModel } from '../../language/model.ts';
import type { Model } from '../../language/syntax.ts';
import { useAdvice } from '../../store/advice.ts';
import { useClicker } from '../../store/clicker.ts';
import { useDrawingMode } from '../../ui/presented.ts';
import { FieldError } from '../../ui/TextField.tsx';
import { rem, type Size } from '../../ui/useWidth.ts';
import { ModelText } from '../../views/common/editor/ModelText.tsx';
import { FieldAdvice } from '../../views/common/FieldAdvice.tsx';
import type { LessonPictureProps } from '../content/lesson.ts';
import { fitTiles, NARROW } from '../predictions/fit.ts';
import { LoneTile } from '../predictions/Tiles.tsx';
import { Verdict } from '../predictions/Verdict.tsx';
import styles from './ModelTaskPicture.module.css';
import { answerText, judge, startText, type Assignment, type Judgement } from './task.ts';
import { useTaskText } from './useTaskText.ts';

const TALLEST = 440;

type Readable = Exclude<Judgement, { kind: 'unreadable' }>;

function verdictOn(judgement: Readable): string {
  switch (judgement.kind) {
    case 'redeclared':
      return 'Keep the universe and the variables as they were, so that the solutions can be compared.';
    case 'allowed':
      return `The model allows this, but ${judgement.meaning}.`;
    case 'forbidden':
      return `This keeps every rule, but the model forbids it, by ${judgement.statement}.`;
    case 'right':
      return `The model has just the ${counted(judgement.solutions.length, 'solution')} that it should.`;
  }
}

interface ExampleProps {
  readonly model: Model;
  readonly example: Assignment;
  readonly size: Size;
}

function Example({ model: { universe, variables }, example, size }: ExampleProps): ReactNode {
  const design = fitTiles(universe, [{ count: example.length, isOneLine: true }], size, useDrawingMode());
  return (
    <ul className={styles.example} translate="no" aria-label="Example">
      {example.map((multiset, i) => (
        <li key={i}>
          <LoneTile {...{ multiset, design }} />
          <b>{variables[i]}</b>
        </li>
      ))}
    </ul>
  );
}

function Solutions({
  model,
  solutions,
}: {
  readonly model: Model;
  readonly solutions: readonly Assignment[];
}): ReactNode {
  return (
    <table className={styles.solutions} translate="no" aria-label="All solutions">
      <thead>
        <tr>
          {model.variables.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {solutions.map((solution, row) => (
          <tr key={row}>
            {solution.map((value, i) => (
              <td key={i}>{printMultiset(value, model.universe)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A model for the student to mend, beside an assignment that it gets wrong. The clicker shows a right one. */
export default function ModelTaskPicture({ slide, size, isStill }: LessonPictureProps): ReactNode {
  const task = slide.task!;
  const start = startText(task);
  const wanted = useMemo(() => parseModel(answerText(task)), [task]);
  const [own, write] = useTaskText(slide.id, start);
  const [showsAnswer, showAnswer] = useState(isStill);
  const text = useDeferredValue(showsAnswer ? answerText(task) : own);
  const judgement = useMemo(() => judge(task, text), [task, text]);
  const advice = useAdvice(text, readModel, judgement.kind === 'unreadable' ? judgement.error : undefined);
  const isOpen = !showsAnswer && judgement.kind !== 'right';
  useClicker(
    (direction) => {
      const turns = direction > 0 ? isOpen : showsAnswer;
      if (turns) showAnswer(direction > 0);
      return turns;
    },
    isOpen ? 'reveal' : null,
  );

  const isNarrow = size.width < NARROW;
  const height = isNarrow && !isStill ? size.height : Math.min(TALLEST, size.height);
  const room = isNarrow
    ? { width: size.width, height: 100 }
    : { width: 0.44 * size.width, height: 0.4 * height };
  return (
    <div
      className={styles.task}
      style={{ minHeight: rem(height) }}
      data-picture="task"
      data-narrow={isNarrow || undefined}
    >
      <div className={styles.editor}>
        {showsAnswer ? (
          <div className={styles.text}>
            <ModelText text={answerText(task)} />
          </div>
        ) : (
          <textarea
            className={styles.text}
            aria-label="Model"
            aria-invalid={judgement.kind === 'unreadable'}
            aria-describedby="model-error"
            translate="no"
            autoCapitalize="off"
            autoCorrect="off"
            spellCheck={false}
            value={own}
            onChange={({ target }) => write(target.value)}
          />
        )}
        {!isStill && (
          <div className="cluster">
            <button type="button" className="link" onClick={() => showAnswer(!showsAnswer)}>
              {showsAnswer ? 'Back to your model' : 'Show an answer'}
            </button>
            {!showsAnswer && own !== start && (
              <button type="button" className="link" onClick={() => write(start)}>
                Start again
              </button>
            )}
          </div>
        )}
      </div>
      <div className={styles.outcome}>
        <div role="status">
          {judgement.kind !== 'unreadable' && (
            <Verdict
              isRight={showsAnswer || text === start ? undefined : judgement.kind === 'right'}
              text={verdictOn(judgement)}
            />
          )}
        </div>
        {advice.error && <FieldError id="model" error={advice.error} />}
        {advice.error && <FieldAdvice {...advice} onFix={write} />}
        {'example' in judgement && <Example model={wanted} example={judgement.example} size={room} />}
        {judgement.kind === 'right' && <Solutions model={wanted} solutions={judgement.solutions} />}
      </div>
    </div>
  );
}
