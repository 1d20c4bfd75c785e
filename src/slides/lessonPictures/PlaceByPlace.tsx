import { useState, type CSSProperties, type ReactNode } from 'react';
import { scanSequence } from '../../kernel/order.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { useClicker } from '../../store/clicker.ts';
import { useDrawingMode } from '../../ui/presented.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { rem } from '../../ui/useWidth.ts';
import type { LessonPictureProps } from '../content/lesson.ts';
import { fitTiles } from '../predictions/fit.ts';
import { settingOf } from '../predictions/questions/setting.ts';
import { LoneTile } from '../predictions/Tiles.tsx';
import styles from './PlaceByPlace.module.css';

/** The height of the sentence under the vectors, and the most that the picture takes on paper. */
const FOOT = 90;
const TALLEST = 480;

/** The picture's two multisets, with their vectors compared one place at a time as its first row's order does it. */
export default function PlaceByPlace({ slide, size, isStill }: LessonPictureProps): ReactNode {
  const inputs = completeScenario(slide.picture!);
  const { universe, order, text } = settingOf(inputs);
  const [x, y] = [inputs.orders.first!, inputs.orders.second!];
  const scan = scanSequence(order, x.length);
  const last = scan.findIndex((e) => x[e] !== y[e]) + 1;
  // Colex is shown beside lex, which stops at the first place that differs.
  const isColex = order.direction !== 'lex';
  const lexStop = x.findIndex((copies, e) => copies !== y[e]);
  const lexFirst = text(x[lexStop] < y[lexStop] ? x : y);
  const [step, setStep] = useState(isStill ? last : 0);
  useClicker(
    (direction) => {
      const moves = step + direction >= 0 && step + direction <= last;
      if (moves) setStep(step + direction);
      return moves;
    },
    step < last ? 'step' : null,
  );

  const height = Math.min(TALLEST, size.height) - FOOT;
  const cell = Math.min(size.width / (x.length + 2.7), height / (isColex ? 3.7 : 3.1));
  const room = { width: 1.7 * cell, height: Math.min(1.7 * cell, height / (isColex ? 3.4 : 2.8)) };
  const design = fitTiles(universe, [{ count: 1 }], room, useDrawingMode());
  const stateOf = (e: number): string | undefined =>
    scan.indexOf(e) >= step ? undefined : x[e] === y[e] ? 'tied' : 'decides';

  function sentence(): string {
    if (step === 0)
      return isColex
        ? `Lex stops at ${universe.elements[lexStop]}, and puts ${lexFirst} first. Now start from the right.`
        : 'Start from the left.';
    const e = scan[step - 1];
    const name = universe.elements[e];
    if (x[e] === y[e]) return `Both have ${x[e]} of ${name}: a tie, so go on.`;
    const [earlier, later] = x[e] < y[e] ? [x, y] : [y, x];
    const outcome = isColex
      ? `colex puts ${text(earlier)} first, and lex ${lexFirst}`
      : `${text(earlier)} comes first, whatever the other places hold`;
    return `At ${name}, ${earlier[e]} is less than ${later[e]}. So ${outcome}.`;
  }

  const vector = (multiset: typeof x): ReactNode => (
    <>
      <LoneTile {...{ multiset, design }} />
      <span className={styles.bracket}>⟨</span>
      {multiset.map((copies, e) => (
        <span key={e} className={styles.count} data-state={stateOf(e)}>
          {copies}
        </span>
      ))}
      <span className={styles.bracket}>⟩</span>
    </>
  );
  return (
    <div className={styles.picture} data-picture="vectors">
      <div
        className={styles.grid}
        style={{ '--cell': rem(cell), '--places': x.length } as CSSProperties}
        translate="no"
      >
        {universe.elements.map((name, e) => (
          <b key={name} style={{ gridColumn: e + 3, borderColor: `var(--element-${e})` }}>
            {name}
          </b>
        ))}
        {vector(x)}
        {x.map((copies, e) => (
          <span key={e} className={styles.sign} style={{ gridColumn: e + 3 }} data-state={stateOf(e)}>
            {!stateOf(e) ? '' : copies === y[e] ? '=' : copies < y[e] ? '<' : '>'}
          </span>
        ))}
        {vector(y)}
        {isColex && (
          <>
            <span className={styles.scan} style={{ gridColumn: `3 / span ${lexStop + 1}` }}>
              lex →
            </span>
            <span className={styles.scan} style={{ gridColumn: `span ${last} / -2` }}>
              ← colex
            </span>
          </>
        )}
      </div>
      <div className={styles.foot} style={{ minHeight: rem(FOOT) }}>
        <div role="status">
          <Sentence>{sentence()}</Sentence>
        </div>
        {!isStill && (
          <button type="button" className="controls" onClick={() => setStep(step < last ? step + 1 : 0)}>
            <Sentence as="span">{step < last ? 'Compare a place' : 'Start again'}</Sentence>
          </button>
        )}
      </div>
    </div>
  );
}
