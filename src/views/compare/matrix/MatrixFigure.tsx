import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Notion } from '../../../analysis/question.ts';
import { verdictIn, type Matrix, type Verdict } from '../../../analysis/relate.ts';
import { spellUniverse } from '../../../kernel/spelling.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useDrawingMode } from '../../../ui/presented.ts';
import { fitText } from '../../../ui/tile/label.ts';
import { abridged } from '../../../ui/words.ts';
import { canvas, stepOf, stepWithin } from '../figure.ts';
import { choose } from '../inputs.ts';
import { ADJECTIVE, OVER, verdictText } from '../words.ts';
import { layOutMatrix, type Grid } from './grid.ts';

const GAP = 3;
/** The room for a heading that is never cut, in ems. The estimate for each of the eight is within it. */
const SHORT_NAME = 2.4;

const SIGNS: Record<Verdict, string> = {
  more: 'M-4-5 5 0-4 5',
  less: 'M4-5-5 0 4 5',
  same: 'M-5-2.5h10M-5 2.5h10',
  incomparable: 'M-2.5-5v10M2.5-5v10',
};

function Legend({ height }: { readonly height: number }): ReactNode {
  return (Object.keys(SIGNS) as Verdict[]).map((verdict, i) => (
    <g
      key={verdict}
      className={`matrix-key ${verdict}`}
      transform={`translate(${14 + i * 70} ${height - 28})`}
      aria-hidden
    >
      <path d={SIGNS[verdict]} />
      <text x={11} y={4.5}>
        {verdict}
      </text>
    </g>
  ));
}

/** A caption with the universe and the question, so that an exported figure stands alone. */
function settingOf({ universe, question: { over, fixed } }: Matrix): string {
  return `${abridged(spellUniverse(universe), 18)}, ${OVER[over].toLowerCase()}${fixed === 'none' ? '' : `, ${fixed} fixed`}`;
}

function CellMark({ verdict, grid }: { readonly verdict: Verdict; readonly grid: Grid }): ReactNode {
  if (!grid.isWorded) return <path d={SIGNS[verdict]} />;
  if (verdict === 'incomparable') return <text y={4.5}>{grid.across < 96 ? 'incomp.' : verdict}</text>;
  return (
    <>
      <path d={SIGNS[verdict]} transform="translate(-22 0)" />
      <text x={8} y={5}>
        {verdict}
      </text>
    </>
  );
}

interface MatrixFigureProps {
  /** Null leaves the cells blank. */
  readonly matrix: Matrix | null;
  readonly names: readonly string[];
  readonly notion: Notion;
  readonly a: string;
  readonly b: string;
  readonly width: number;
}

export function MatrixFigure({ matrix, names, notion, a, b, width: room }: MatrixFigureProps): ReactNode {
  const id = useId();
  const titles = names.map(useNameOf());
  const grid = layOutMatrix(titles, room, useDrawingMode());
  const { width, height, left, top, across, down, isWorded, fontSize } = grid;
  const heading = (i: number, space: number): string =>
    fitText(titles[i], Math.max(SHORT_NAME, space / fontSize));
  const title = `Is the row more ${ADJECTIVE[notion]} than the column?`;

  function onKeyDown(event: KeyboardEvent): void {
    const step = stepOf(event);
    if (!step) return;
    const [column, row] = stepWithin([names.indexOf(b), names.indexOf(a)], step, [
      names.length,
      names.length,
    ]);
    choose({ a: names[row], b: names[column] });
  }

  function cell(i: number, j: number): ReactNode {
    const [row, column] = [names[i], names[j]];
    const verdict = matrix && verdictIn(matrix, row, column);
    return (
      <g
        key={column}
        id={`${id}-${i}-${j}`}
        className={`matrix-cell ${row === column ? 'itself' : (verdict ?? '')}`}
        transform={`translate(${left + (j + 0.5) * across} 0)`}
        role="gridcell"
        aria-label={
          verdict
            ? verdictText(titles[i], verdict, titles[j], notion)
            : `${titles[i]} and ${titles[j]}, not yet decided`
        }
        aria-selected={row === a && column === b}
        onClick={() => choose({ a: row, b: column })}
      >
        <rect x={(GAP - across) / 2} y={(GAP - down) / 2} width={across - GAP} height={down - GAP} rx={6} />
        {verdict && <CellMark verdict={verdict} grid={grid} />}
      </g>
    );
  }

  return (
    <svg
      translate="no"
      data-figure={`Matrix: ${title}`}
      className="compare-figure matrix"
      {...canvas(width, height)}
      data-overflows={width > room + 1 || undefined}
      role="grid"
      tabIndex={0}
      aria-label={title}
      aria-busy={!matrix}
      aria-activedescendant={`${id}-${names.indexOf(a)}-${names.indexOf(b)}`}
      onKeyDown={onKeyDown}
    >
      <text className="figure-title" x={2} y={16} aria-hidden>
        {title}
      </text>
      <g role="row" fontSize={fontSize}>
        <text role="columnheader" className="note" x={left - 7} y={top - 7} textAnchor="end">
          vs
        </text>
        {names.map((name, i) => (
          <text
            key={name}
            role="columnheader"
            className={name === b ? 'order chosen' : 'order'}
            x={left + (i + 0.5) * across}
            y={top - 7}
            textAnchor="middle"
            aria-label={titles[i]}
          >
            {heading(i, across)}
          </text>
        ))}
      </g>
      {names.map((name, i) => (
        <g key={name} role="row" transform={`translate(0 ${top + (i + 0.5) * down})`} fontSize={fontSize}>
          <text
            role="rowheader"
            className={name === a ? 'order chosen' : 'order'}
            x={left - 7}
            y={5}
            textAnchor="end"
            aria-label={titles[i]}
          >
            {heading(i, left - 6)}
          </text>
          {names.map((_, j) => cell(i, j))}
        </g>
      ))}
      {!isWorded && <Legend height={height} />}
      {matrix && (
        <text
          className="note"
          aria-hidden
          {...(!isWorded ? { x: 2, y: height - 4 } : { x: width - 2, y: 16, textAnchor: 'end' })}
        >
          {settingOf(matrix)}
        </text>
      )}
    </svg>
  );
}
