import type { ReactNode } from 'react';
import { useDrawingMode } from '../../../ui/presented.ts';
import { rem } from '../../../ui/useWidth.ts';
import { fitTiles, pitchOf, TILE_MARGIN } from '../fit.ts';
import { tapped } from '../question.ts';
import { LoneTile, Row } from '../Tiles.tsx';
import type { BoardProps } from './board.ts';
import styles from './boards.module.css';

/** Tiles to tap in turn, and the places that they fill. The answer then stands in the place of the tiles. */
export function Sequence({
  question,
  board,
  size,
  guess,
  answer,
  onGuess,
}: BoardProps<'sequence'>): ReactNode {
  const { universe, options } = question;
  // Each row is one line, so that the two can be compared place by place.
  const row = { count: options.length, hasLabel: true };
  const design = fitTiles(
    universe,
    [{ ...row, isOneLine: true }, row],
    size,
    useDrawingMode(),
    board.hasVectors,
  );
  const layout = { pitch: pitchOf(design), width: size.width };
  const tile = (option: number): ReactNode => (
    <LoneTile multiset={options[option].multiset!} design={design} />
  );
  return (
    <>
      <Row {...layout} name="Your answer" label={answer ? 'The answer' : 'To sort'}>
        {(answer?.solution ?? [...options.keys()]).map((option, place) => (
          <button
            key={place}
            type="button"
            className={styles.loose}
            aria-label={options[option].name}
            aria-pressed={!answer && guess.includes(option)}
            aria-disabled={answer !== null}
            data-place={answer ? 'right' : undefined}
            onClick={() => onGuess(tapped(question, guess, option))}
          >
            {tile(option)}
          </button>
        ))}
      </Row>
      <Row {...layout} label="Your order">
        {options.map((_, place) =>
          place < guess.length ? (
            <div
              key={place}
              className={styles.placed}
              data-place={answer ? (answer.solution[place] === guess[place] ? 'right' : 'wrong') : undefined}
            >
              {tile(guess[place])}
            </div>
          ) : (
            <div key={place}>
              <span
                className={styles.place}
                style={{ width: rem(design.width), height: rem(design.height), margin: rem(TILE_MARGIN) }}
              >
                {String(place + 1)}
              </span>
            </div>
          ),
        )}
      </Row>
    </>
  );
}
