import { line, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import type { Measure } from '../../../scenario/study.ts';
import type { Progress } from '../../../solver/search/progress.ts';
import { isFinished } from '../../../store/study.ts';
import { useFontSize } from '../../../ui/presented.ts';
import { elementColour } from '../../../ui/tile/glyph.ts';
import { textWidth } from '../../../ui/tile/label.ts';
import { rem, type Size } from '../../../ui/useWidth.ts';
import { logAxis, spread } from './geometry.ts';
import { amountOf, amountText, MEASURE_TITLES, type Results } from './results.ts';
import styles from './StudyPlot.module.css';

interface StudyPlotProps {
  readonly results: Results;
  readonly measure: Measure;
  readonly size: Size;
  /** Called with the places of a point's value and racer. */
  readonly onOpen?: (value: number, racer: number) => void;
}

interface DrawingProps extends StudyPlotProps {
  readonly fontSize: number;
  /** A run's mark at a place: a dot for a result, and a cross for a run that did not finish. */
  readonly markAt: (value: number, racer: number, x: number, y: number) => ReactNode;
}

const isUnfinished = (cell: Progress | undefined): boolean => cell?.status === 'limit';
const widest = (texts: readonly string[], fontSize: number): number =>
  fontSize * Math.max(...texts.map((text) => textWidth(text)));

export function Cross({ x, y }: { readonly x: number; readonly y: number }): ReactNode {
  return <path className={styles.cross} d={`M${x - 4.5} ${y - 4.5}l9 9m0 -9l-9 9`} />;
}

/** A line for each racer against the constant, labelled at its end. Unfinished runs stand above the scale. */
function Lines({ results, measure, size, fontSize, markAt }: DrawingProps): ReactNode {
  const { constant, values, names, cells } = results;
  const hasUnfinished = cells.flat().some(isUnfinished);
  const [top, bottom] = [fontSize * (hasUnfinished ? 4.4 : 2.4), size.height - 3 * fontSize];
  const amounts = cells
    .flat()
    .filter(isFinished)
    .map((cell) => amountOf(cell, measure));
  const y = logAxis(amounts, measure, [bottom, top], (bottom - top) / (2 * fontSize));
  const left =
    widest(
      y.ticks.map(({ text }) => text),
      fontSize,
    ) + 12;
  const right = size.width - Math.min(size.width * 0.4, widest(names, fontSize) + 30);
  const x = scaleLinear([values[0], values.at(-1)!], [left + 16, right]);
  const ticks = x.ticks(Math.min(values.length, (right - left) / (4 * fontSize))).filter(Number.isInteger);
  const points = names.map((_, racer) =>
    cells.map((row, i): [number, number] | null =>
      isFinished(row[racer]) ? [x(values[i]), y.place(amountOf(row[racer], measure))] : null,
    ),
  );
  const band = 2.3 * fontSize;
  // A line that stops short is labelled beside its crosses, since a leader from its end would read as a result.
  const ends = points.map((all) => all.at(-1) ?? [right, band]);
  const gap = Math.min(1.2 * fontSize, (bottom - fontSize) / names.length);
  const labels = spread(
    ends.map(([, level]) => level),
    gap,
    bottom,
  );
  const path = line<[number, number] | null>(
    (point) => point![0],
    (point) => point![1],
  ).defined(Boolean);

  return (
    <>
      <text x={0} y={fontSize}>{`${MEASURE_TITLES[measure]}, on a log scale`}</text>
      {hasUnfinished && (
        <rect className={styles.band} x={left} y={band - 11} width={right - left + 16} height={22} rx={6} />
      )}
      {y.ticks.map(({ at, text }) => (
        <g key={text}>
          <path className={styles.grid} d={`M${left} ${at}H${right}`} />
          <text x={left - 8} y={at} dy="0.35em" textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      {ticks.map((value) => (
        <text key={value} x={x(value)} y={bottom + 1.4 * fontSize} textAnchor="middle">
          {value}
        </text>
      ))}
      <text x={(left + right) / 2} y={size.height - 4} textAnchor="middle">
        {constant}
      </text>
      {names.map((name, racer) => (
        <g key={racer} color={elementColour(racer)}>
          <path className={styles.line} d={path(points[racer]) ?? ''} />
          {points[racer].at(-1) && (
            <path className={styles.leader} d={`M${ends[racer].join(' ')}L${right + 18} ${labels[racer]}`} />
          )}
          <circle className={styles.dot} cx={right + 18} cy={labels[racer]} r={3} />
          <text className={styles.name} x={right + 25} y={labels[racer]} dy="0.35em">
            {name}
          </text>
          {cells.map((row, i) => {
            if (!isUnfinished(row[racer])) return points[racer][i] && markAt(i, racer, ...points[racer][i]);
            const [before, all] = [row.slice(0, racer), row].map((some) => some.filter(isUnfinished).length);
            const pitch = Math.min(12, (right - left) / values.length / all);
            // Crosses at one value stand side by side, and those at the two ends lean inwards.
            const share = values.length > 1 ? i / (values.length - 1) : 0.5;
            return markAt(i, racer, x(values[i]) + pitch * (before - (all - 1) * share), band);
          })}
        </g>
      ))}
    </>
  );
}

/** With no constant varied, a row for each racer, the best first. Unfinished runs stand beyond the scale. */
function Ranking({
  results: {
    names,
    cells: [row],
  },
  measure,
  size,
  fontSize,
  markAt,
}: DrawingProps): ReactNode {
  const amounts = row.map((cell) => (isFinished(cell) ? amountOf(cell, measure) : Infinity));
  const texts = amounts.map((amount) => (amount < Infinity ? amountText(amount, measure) : ''));
  const left = Math.min(size.width * 0.45, widest(names, fontSize) + 22);
  const right = size.width - Math.max(widest(texts, fontSize) + 14, 3 * fontSize);
  const x = logAxis(amounts.filter(Number.isFinite), measure, [left, right], (right - left) / (5 * fontSize));
  const bottom = size.height - 3 * fontSize;
  const pitch = bottom / names.length;
  const ranked = names.map((_, racer) => racer).sort((a, b) => amounts[a] - amounts[b] || a - b);
  return (
    <>
      {x.ticks.map(({ at, text }) => (
        <g key={text}>
          <path className={styles.grid} d={`M${at} 0V${bottom}`} />
          <text x={at} y={bottom + 1.3 * fontSize} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      <text
        x={(left + right) / 2}
        y={size.height - 4}
        textAnchor="middle"
      >{`${MEASURE_TITLES[measure]}, on a log scale`}</text>
      {ranked.map((racer, place) => {
        const y = (place + 0.5) * pitch;
        const at = amounts[racer] < Infinity ? x.place(amounts[racer]) : size.width - 10;
        return (
          <g key={racer} color={elementColour(racer)}>
            <text className={styles.name} x={left - 14} y={y} dy="0.35em" textAnchor="end">
              {names[racer]}
            </text>
            {texts[racer] && <path className={styles.line} d={`M${left} ${y}H${at}`} />}
            {texts[racer] && (
              <text className={styles.name} x={at + 12} y={y} dy="0.35em">
                {texts[racer]}
              </text>
            )}
            {(texts[racer] || isUnfinished(row[racer])) && markAt(0, racer, at, y)}
          </g>
        );
      })}
    </>
  );
}

const USUAL_HEIGHT = 420;
const ROW_HEIGHT = 56;

/** The plot of a study. Its table has the same runs for the keyboard and for screen readers. */
export function StudyPlot({ results, measure, size: room, onOpen }: StudyPlotProps): ReactNode {
  const { constant, values, names, cells } = results;
  const fontSize = useFontSize(room.width < 500 ? 13 : 15);
  const height = Number.isFinite(room.height) ? room.height : USUAL_HEIGHT;
  const size = {
    width: room.width,
    height: constant ? height : Math.min(height, (names.length + 1) * ROW_HEIGHT * 1.5),
  };
  const markAt: DrawingProps['markAt'] = (value, racer, x, y) => {
    const cell = cells[value][racer]!;
    const outcome = isFinished(cell) ? amountText(amountOf(cell, measure), measure) : 'did not finish';
    return (
      <g
        key={value}
        data-run={isFinished(cell) ? 'finished' : 'unfinished'}
        className={onOpen && styles.run}
        onClick={() => onOpen?.(value, racer)}
      >
        <title>{`${names[racer]}${constant ? ` at ${constant} = ${values[value]}` : ''}: ${outcome}`}</title>
        <circle className={styles.target} cx={x} cy={y} r={9} />
        {isFinished(cell) ? <circle className={styles.dot} cx={x} cy={y} r={5} /> : <Cross x={x} y={y} />}
      </g>
    );
  };
  const Drawing = constant ? Lines : Ranking;
  return (
    <svg
      translate="no"
      data-picture
      className={styles.plot}
      role="img"
      aria-label={`${MEASURE_TITLES[measure]} of each racer`}
      viewBox={`0 0 ${size.width} ${size.height}`}
      style={{ width: rem(size.width), height: rem(size.height) }}
      fontSize={fontSize}
    >
      <Drawing {...{ results, measure, size, fontSize, markAt }} />
    </svg>
  );
}
