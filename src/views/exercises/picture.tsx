import { range } from 'd3';
import { useId, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import type { SetExercise } from '../../exercises/generate.ts';
import { useClicker } from '../../store/clicker.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import { rem, type Size } from '../../ui/useWidth.ts';
import { MARKS } from '../common/marks.tsx';
import type { Picture } from '../common/view.ts';
import { setAnswer, useAnswer } from './answers.ts';
import { useExercises } from './inputs.ts';
import { useHasKey } from './key.ts';
import { Options } from './Options.tsx';
import styles from './picture.module.css';
import { Question } from './Question.tsx';
import { Solution } from './Solution.tsx';
import { exerciseDesign, PITCH, Strips } from './Strips.tsx';

/** The width of a row's label, the height of a box to tick, and a line of words with the width of its letters. */
const [LABEL, BOX, LINE, LETTER] = [88, 25, 26, 10.5];

/** The widest tile at which an exercise's rows fit under its words. */
function tileWidth(
  exercise: SetExercise,
  isRevealed: boolean,
  design: TileDesign,
  { width, height }: Size,
): number {
  const { question, reason, given, worked, options, kind } = exercise;
  const linesOf = (letters: number): number => Math.ceil((letters * LETTER) / width);
  const room =
    height - LINE * (linesOf(question.length + 45) + (isRevealed ? linesOf(reason.length + 20) : 0) + 2);
  const strips = isRevealed ? [...(kind === 'bound' ? given : []), ...worked] : given;
  const heightAt = (tile: number): number => {
    const across = Math.max(1, Math.floor((width - LABEL) / (tile + 4)));
    const down = (tile * (design.height + 4)) / PITCH + 4;
    const rows = strips.reduce((total, { tiles }) => total + Math.ceil(tiles.length / across), 0);
    const optionRows = isRevealed
      ? 0
      : Math.ceil(options.length / (kind === 'exact' ? Math.max(1, across >> 1) : across));
    return rows * down + optionRows * (down + BOX);
  };
  return range(168, 76, -4).find((tile) => heightAt(tile) <= room) ?? 76;
}

/** The exercises for a clicker: a question, then its answer, then the next question. */
function OneAtATime({ size }: { readonly size: Size }): ReactNode {
  const [exercises, id] = [useExercises(), useId()];
  const stepsEach = useHasKey() ? 2 : 1;
  const last = exercises.length * stepsEach - 1;
  const [reached, setReached] = useState(0);
  // Undo can shorten the set of exercises, so the step is clamped.
  const step = Math.min(reached, last);
  useClicker((direction) => {
    const next = step + direction;
    if (next < 0 || next > last) return false;
    setReached(next);
    return true;
  });

  const number = Math.floor(step / stepsEach) + 1;
  const isRevealed = step % stepsEach === 1;
  const exercise = exercises[number - 1];
  const { picked } = useAnswer(exercise);
  const design = useMemo(() => exerciseDesign(exercise.universe), [exercise]);
  const style = {
    '--tile': rem(tileWidth(exercise, isRevealed, design, size)),
    '--label': rem(LABEL),
    width: rem(size.width),
  };
  return (
    <div className={styles.slide} style={style as CSSProperties} data-picture aria-live="polite">
      <section key={exercise.id} data-exercise aria-labelledby={id}>
        <Question {...{ exercise, number, id }} level="h2" />
        {/* The worked rows repeat the given tiles, for every kind but `bound`. */}
        {(!isRevealed || exercise.kind === 'bound') && <Strips strips={exercise.given} design={design} />}
        {isRevealed ? (
          <Solution {...{ exercise, number, design }} />
        ) : (
          <Options {...{ exercise, picked, design }} onPick={(next) => setAnswer(exercise, next, 'open')} />
        )}
      </section>
      <p className="quiet">{`${isRevealed ? 'Answer' : 'Question'} ${number} of ${exercises.length}`}</p>
    </div>
  );
}

export const QUESTION: Picture = {
  id: 'question',
  title: 'Exercises, one at a time',
  Component: OneAtATime,
  facts: ({ exercises }) => [`Set ${exercises.seed}`],
  legend: [
    MARKS.member,
    MARKS.extra,
    { ...MARKS.support, meaning: 'the answer' },
    { ...MARKS.pruned, meaning: 'pruned' },
  ],
};
