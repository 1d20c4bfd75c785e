import { useMemo, type ReactNode } from 'react';
import { orderingOf } from '../../../kernel/ordering.ts';
import { useDrawingMode } from '../../../ui/presented.ts';
import { TimelinePicture } from '../../../ui/timeline/TimelinePicture.tsx';
import { fitTiles, LABEL } from '../fit.ts';
import { StripRow } from '../Tiles.tsx';
import type { BoardProps } from './board.ts';
import styles from './boards.module.css';
import { BoardLegend, LEGEND_HEIGHT } from './BoardLegend.tsx';

const GIVEN_HEIGHT = 110;

const BADGES = ['[', ']'];

/** An order whose interval has two grips. The answer takes the interval's place, and the guess is then ringed. */
export function Bounds({ question, board, size, guess, answer, onGuess }: BoardProps<'bounds'>): ReactNode {
  const { setting, label, start, stateOf } = board;
  const { universe, given } = question;
  const ordering = useMemo(() => orderingOf(universe, setting.order), [universe, setting]);
  const mode = useDrawingMode();
  const [lower, upper] = answer?.solution ?? (guess.length > 0 ? guess : start);
  const room = size.height - LEGEND_HEIGHT - given.length * (GIVEN_HEIGHT + LABEL);

  function move(...ranks: number[]): void {
    onGuess(ranks.map((rank) => Math.min(start[1], Math.max(start[0], rank))));
  }

  return (
    <>
      {given.map((strip) => {
        const row = { count: strip.tiles.length, hasLabel: true, isOneLine: true };
        const design = fitTiles(universe, [row], { ...size, height: GIVEN_HEIGHT }, mode);
        return <StripRow key={strip.label} {...{ strip, design }} width={size.width} />;
      })}
      {given.length > 0 && (
        <p className={styles.label} translate="no">
          {label}
        </p>
      )}
      <TimelinePicture
        {...{ ordering, label }}
        size={{ ...size, height: room }}
        span={{ from: BigInt(lower), to: BigInt(upper) }}
        markOf={({ rank }) => {
          const state = stateOf(Number(rank), answer !== null);
          return { state, selected: state === 'member' };
        }}
        rings={answer ? guess.map((rank, end) => ({ rank: BigInt(rank), badge: BADGES[end] })) : []}
        onPick={(picked) => {
          const rank = Number(picked);
          if (rank - lower < upper - rank) move(rank, upper);
          else move(Math.min(lower, rank), rank);
        }}
        onDrag={answer ? undefined : ({ from, to }) => move(Number(from), Number(to))}
      />
      <BoardLegend
        marks={[
          ...question.options.map((_, rank) => stateOf(rank, answer !== null)),
          ...(answer && guess.length > 0 ? ['yours'] : []),
        ]}
      />
    </>
  );
}
