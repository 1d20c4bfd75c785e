import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { Lecture } from '../../scenario/lecture.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { useClicker } from '../../store/clicker.ts';
import { usePresenting } from '../../store/presenting.ts';
import { useScenario } from '../../store/scene.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { rem } from '../../ui/useWidth.ts';
import type { LessonPictureProps, LessonSlide } from '../content/lesson.ts';
import type { BoardProps } from './boards/board.ts';
import { Bounds } from './boards/Bounds.tsx';
import { Cards } from './boards/Cards.tsx';
import { OnLattice } from './boards/OnLattice.tsx';
import { Plane } from './boards/Plane.tsx';
import { Rows } from './boards/Rows.tsx';
import { Sequence } from './boards/Sequence.tsx';
import { NARROW } from './fit.ts';
import styles from './Prediction.module.css';
import { isComplete, needsCheck, type AnswerKey, type Guess } from './question.ts';
import { Verdict } from './Verdict.tsx';

/** The height that is kept for the verdict, so that revealing moves nothing, and that of a board on paper. */
const VERDICT = { wide: 78, presented: 98, narrow: 164 };
const ON_PAPER = 300;

const BOARDS = {
  cards: Cards,
  sequence: Sequence,
  rows: Rows,
  lattice: OnLattice,
  bounds: Bounds,
  plane: Plane,
};

interface Progress {
  readonly guess: Guess;
  readonly answer: AnswerKey | null;
}

const UNTRIED: Progress = { guess: [], answer: null };

/** How each visit to a slide was left. Going back restores the same `Lecture` object, and so finds its answer again. */
const visits = new WeakMap<Lecture, Progress>();

/** A key may take a search to find, so thumbnails and later visits share it. */
const keys = new WeakMap<LessonSlide, AnswerKey>();

/** A question that is answered in its picture. The answer is kept here, so it never edits the scene. */
export default function Prediction({ slide, size, isStill }: LessonPictureProps): ReactNode {
  const { ask, moral = '' } = slide.prediction!;
  const question = useMemo(() => ask(completeScenario(slide.picture ?? {})), [ask, slide]);
  const lecture = useScenario(({ scenario }) => scenario.lecture);
  const isPresenting = usePresenting();
  const board = useRef<HTMLDivElement>(null);

  function key(): AnswerKey {
    if (!keys.has(slide)) keys.set(slide, question.key());
    return keys.get(slide)!;
  }

  const [{ guess, answer }, setProgress] = useState(() =>
    isStill ? { guess: [], answer: key() } : ((lecture && visits.get(lecture)) ?? UNTRIED),
  );
  function update(progress: Progress): void {
    if (lecture) visits.set(lecture, progress);
    setProgress(progress);
  }
  const reveal = (given: Guess): void => update({ guess: given, answer: key() });

  useClicker(
    (direction) => {
      // Going back hides only an answer that nobody gave, so that a student's own stays.
      const isUsed = direction > 0 ? !answer : answer !== null && guess.length === 0;
      if (isUsed && direction < 0) update(UNTRIED);
      else if (isUsed) reveal(needsCheck(question) ? guess : []);
      return isUsed;
    },
    answer ? null : 'reveal',
  );

  function onGuess(next: Guess): void {
    if (answer) return;
    if (isComplete(question, next)) reveal(next);
    else update({ guess: next, answer: null });
  }

  function tryAgain(): void {
    update(UNTRIED);
    board.current!.querySelector<HTMLElement>('button, [tabindex="0"]')?.focus();
  }

  const Board = BOARDS[question.board.kind] as (props: BoardProps) => ReactNode;
  const verdictHeight =
    size.width < NARROW ? VERDICT.narrow : isPresenting ? VERDICT.presented : VERDICT.wide;
  const height = Number.isFinite(size.height) ? size.height - verdictHeight : ON_PAPER;
  const objection = answer && guess.length > 0 ? answer.objection(guess) : undefined;
  const explanation = `${answer?.reason} ${moral}`.trim();
  const untouched = question.board.kind === 'bounds' ? question.board.start : [];
  const canCheck = guess.length + untouched.length > 0;
  // An audience cannot tap or drag, so it is asked only to decide.
  const asksRoom = isPresenting && guess.length === 0;
  const roomPrompt = needsCheck(question)
    ? 'Decide on your answer.'
    : question.prompt.replace(/^Tap/, 'Pick');
  return (
    <div className={styles.prediction} data-picture="prediction" data-board={question.board.kind}>
      <div ref={board} className={styles.board} style={{ minHeight: rem(height) }}>
        <Board
          {...{ question, guess, answer, onGuess }}
          board={question.board}
          size={{ width: size.width, height }}
        />
      </div>
      <div className={styles.foot} style={{ minHeight: rem(verdictHeight) }}>
        <div role="status">
          {answer ? (
            <Verdict
              isRight={objection === undefined ? undefined : objection === null}
              text={objection ?? explanation}
              answer={objection ? explanation : undefined}
            />
          ) : (
            <Sentence className={styles.prompt}>{asksRoom ? roomPrompt : question.prompt}</Sentence>
          )}
        </div>
        {!isStill && (canCheck || !isPresenting) && (answer ? guess.length > 0 : needsCheck(question)) && (
          <button
            type="button"
            disabled={!canCheck}
            onClick={answer ? tryAgain : () => reveal(guess.length > 0 ? guess : untouched)}
          >
            <Sentence as="span">{answer ? 'Try again' : 'Check'}</Sentence>
          </button>
        )}
      </div>
    </div>
  );
}
