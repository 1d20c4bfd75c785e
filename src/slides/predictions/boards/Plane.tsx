import type { ReactNode } from 'react';
import { rem } from '../../../ui/useWidth.ts';
import type { BoardProps } from './board.ts';
import { NARROW } from '../fit.ts';
import styles from './boards.module.css';
import { OptionButton } from './OptionButton.tsx';

const ROOT_3 = Math.sqrt(3);
/** The corners of a triangle of side 2, the middles of the sides opposite, and the centre. */
const PLACES = [
  [1, 0],
  [0, ROOT_3],
  [2, ROOT_3],
  [1, ROOT_3],
  [1.5, ROOT_3 / 2],
  [0.5, ROOT_3 / 2],
  [1, 2 / ROOT_3],
];
/** The straight lines, each by the places of its first, middle and last point. */
const LINES = [
  [0, 5, 1],
  [0, 4, 2],
  [1, 3, 2],
  [0, 6, 3],
  [1, 6, 4],
  [2, 6, 5],
];
/** The room around the triangle for its points and their tags, and that of the list of lines. */
const MARGIN = { across: 36, above: 26, below: 48 };
const LIST = { width: 190, height: 56 };

/** The Fano plane with its points to tap. Its seventh line, the circle, is drawn with the answer. */
export function Plane(props: BoardProps<'plane'>): ReactNode {
  const { question, board, size, answer } = props;
  const isNarrow = size.width < NARROW;
  const unit = Math.min(
    (size.width - 2 * MARGIN.across - (isNarrow ? 0 : LIST.width)) / 2,
    (size.height - MARGIN.above - MARGIN.below - (isNarrow ? LIST.height : 0)) / ROOT_3,
  );
  const [width, height] = [2 * unit + 2 * MARGIN.across, ROOT_3 * unit + MARGIN.above + MARGIN.below];
  const places = PLACES.map(([x, y]) => [MARGIN.across + x * unit, MARGIN.above + y * unit]);
  const asSet = (points: readonly number[]): string =>
    `{${points
      .toSorted((a, b) => a - b)
      .map((point) => question.options[point].name)
      .join()}}`;
  return (
    <div className={styles.plane} data-narrow={isNarrow || undefined}>
      <div role="group" aria-label="Your answer" style={{ width: rem(width), height: rem(height) }}>
        <svg translate="no" viewBox={`0 0 ${width} ${height}`} aria-hidden>
          {LINES.map(([from, , to], i) => (
            <path key={i} d={`M${places[from].join()}L${places[to].join()}`} stroke={`var(--element-${i})`} />
          ))}
          {answer && <circle cx={places[6][0]} cy={places[6][1]} r={unit / ROOT_3} stroke="var(--ink)" />}
        </svg>
        {question.options.map(({ name }, option) => {
          const [x, y] = places[board.points.indexOf(option)];
          return (
            <OptionButton
              key={name}
              of={props}
              option={option}
              className={styles.point}
              style={{ left: rem(x), top: rem(y) }}
            >
              <span translate="no">{name}</span>
            </OptionButton>
          );
        })}
      </div>
      <ul className={styles.lines} translate="no" aria-label="Lines">
        {LINES.map((line, i) => (
          <li key={i} style={{ borderColor: `var(--element-${i})` }}>
            {asSet(line.map((place) => board.points[place]))}
          </li>
        ))}
        <li>{answer ? asSet(answer.solution) : '{ ? }'}</li>
      </ul>
    </div>
  );
}
